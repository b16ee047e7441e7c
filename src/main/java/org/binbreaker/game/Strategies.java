package org.binbreaker.game;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Names;
import org.binbreaker.support.Numbers;

/** Finds strategies by name, and holds every strategy to the rules. */
public final class Strategies {
    private static final int MOST_PROBES = 1000;
    private static final int MOST_PARTS = 1_000_000_000;
    public static final List<String> FORMS =
            List.of("uniform", "choice:C", "split:D", "split-distinct:D", "split:D+choice:C");
    private static final Pattern NAME =
            Pattern.compile("uniform|choice:([^+]*)|split-distinct:([^+]*)|split:([^+]*)(?:\\+choice:([^+]*))?");

    private Strategies() {}

    /** A built-in strategy. */
    public static Strategy named(String name) {
        return named(name, List.of());
    }

    /** A built-in strategy, or one of the others given. */
    public static Strategy named(String name, List<Strategy> others) {
        Matcher form = NAME.matcher(Names.normalize(name));
        if (!form.matches()) {
            List<String> known = new ArrayList<>(FORMS);
            others.forEach(other -> known.add(other.name()));
            return others.stream()
                    .filter(other -> Names.same(other.name(), name))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(Names.unknown("strategy", name, known)));
        }
        boolean distinct = form.group(2) != null;
        String parts = form.group(distinct ? 2 : 3);
        String probes = form.group(form.group(1) != null ? 1 : 4);
        String of = " of strategy " + Names.quote(name);
        return new EvenSplit(
                parts == null ? EvenSplit.SINGLE_BALLS : Numbers.whole("D" + of, parts, 1, MOST_PARTS),
                probes == null ? 1 : (int) Numbers.whole("C" + of, probes, 1, MOST_PROBES),
                distinct);
    }

    /** The packets that are thrown when a bin of this load is deleted and this many bins survive it. */
    public static Packets packets(Strategy strategy, long load, int survivors) {
        if (load == 0) {
            return Packets.of();
        }
        Packets packets = strategy.cut(load);
        if (packets.balls() != load) {
            throw new BadInputException("strategy " + Names.quote(strategy.name()) + " made an illegal move: it cut "
                    + load + " balls into packets that hold " + packets.balls());
        }
        return strategy.distinct() && packets.count() > survivors ? Packets.even(load, survivors) : packets;
    }

    static void check(Strategy strategy) {
        if (strategy.probes() < 1 || strategy.probes() > (strategy.distinct() ? 1 : MOST_PROBES)) {
            throw new BadInputException("strategy " + Names.quote(strategy.name()) + " asks for " + strategy.probes()
                    + " probes: it may have 1 to " + MOST_PROBES + ", and only 1 if its targets are distinct");
        }
    }
}

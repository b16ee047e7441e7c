package org.binbreaker.game;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.binbreaker.formula.Size;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.text.Names;

/** Finds strategies by name, and holds every strategy to the rules. */
public final class Strategies {
    /** The D of a strategy that throws each ball by itself. */
    public static final long SINGLE_BALLS = Long.MAX_VALUE;

    /** The built-ins of the first release, whose names no plug-in may take. */
    public static final List<String> FORMS =
            List.of("uniform", "choice:C", "split:D", "split-distinct:D", "split:D+choice:C");

    /** The built-ins since then. A plug-in that has one of these names keeps it. */
    public static final List<String> LATER_FORMS =
            List.of("beta:B", "split:D+beta:B", "thin:L", "split:D+thin:L", "fill:D", "best:D");

    /** Each gives the strategy of a name, if the name has one of its forms. */
    private static final List<Function<String, Optional<Strategy>>> READERS = List.of(EvenSplit::read);

    private static final Pattern PAPER_NAME =
            Pattern.compile("(?<=^|\\+)(\\d+|two)-?(split-distinct|split|choice)s?(?=$|\\+)");

    /** As in {@code thin:1,000} or {@code beta:0,5}, where the comma starts no new name. */
    private static final Pattern REST_OF_A_NUMBER = Pattern.compile(",\\d+(,|$)");

    private Strategies() {}

    /** A built-in strategy. */
    public static Strategy named(String name) {
        return named(name, List.of());
    }

    /** A built-in strategy, or one of the others given. One with a formula can cut only once it is {@link #in} a game. */
    public static Strategy named(String name, List<Strategy> others) {
        List<String> known = new ArrayList<>(FORMS);
        known.addAll(LATER_FORMS);
        others.forEach(other -> known.add(other.name()));
        // A file holds only the name, so no spelling may reach a built-in whose name a plug-in has kept.
        return among(others, name)
                .or(() -> builtIn(name).map(found -> among(others, found.name()).orElse(found)))
                .or(() -> builtIn(PAPER_NAME
                        .matcher(Names.normalize(name))
                        .replaceAll(part -> "$2:" + part.group(1).replace("two", "2"))))
                .orElseThrow(() -> new BadInputException(Names.unknown("strategy", name, known)));
    }

    private static Optional<Strategy> among(List<Strategy> strategies, String name) {
        return strategies.stream()
                .filter(other -> Names.same(other.name(), name))
                .findFirst();
    }

    /** The names in a list. A comma separates them, unless it is within a number, a formula's brackets or a plug-in's name. */
    public static List<String> listed(String text, List<Strategy> others) {
        if (others.stream().anyMatch(other -> Names.same(other.name(), text))) {
            return List.of(text);
        }
        List<String> names = new ArrayList<>();
        int depth = 0;
        int from = 0;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
            if (next == ','
                    && depth == 0
                    && !REST_OF_A_NUMBER.matcher(text).region(at, text.length()).lookingAt()) {
                names.add(text.substring(from, at).strip());
                from = at + 1;
            }
        }
        String last = text.substring(from).strip();
        if (names.isEmpty() || !last.isEmpty()) {
            names.add(last);
        }
        return names;
    }

    /**
     * What a strategy is in a game of this size: a built-in's formulas are worked out, and it keeps its name. Any other
     * stays as it is, once it has shown that it tosses no coins.
     */
    public static Strategy in(Strategy strategy, Size size) {
        if (strategy instanceof BuiltInStrategy builtIn) {
            return builtIn.in(size);
        }
        Repeatability.check(strategy, size);
        return strategy;
    }

    /** The name, and what its formulas come to if that differs, as in {@code split:log2(n) = split:10}. */
    static String workedName(Strategy strategy) {
        return strategy instanceof BuiltInStrategy builtIn
                        && !builtIn.plainName().equals(builtIn.name())
                ? builtIn.name() + " = " + builtIn.plainName()
                : strategy.name();
    }

    /**
     * D, if the strategy is known to cut every load evenly into at most the same D packets. It is {@link #SINGLE_BALLS}
     * for single balls, and 1 for {@code fill:D}, whose placement shares that packet out.
     */
    public static OptionalLong fixedParts(Strategy strategy) {
        return strategy instanceof BuiltInStrategy builtIn ? builtIn.fixedParts() : OptionalLong.empty();
    }

    /**
     * If the strategy is known to cut every load evenly, a D that no load from {@code least} to {@code most} falls short
     * of. For a single load it is that load's D.
     */
    public static OptionalLong fewestParts(Strategy strategy, long least, long most) {
        return strategy instanceof BuiltInStrategy builtIn ? builtIn.fewestParts(least, most) : OptionalLong.empty();
    }

    /** Whether the strategy is known to cut every load into packets whose sizes differ by at most one. */
    public static boolean cutsEvenly(Strategy strategy) {
        return fewestParts(strategy, 1, 1).isPresent();
    }

    /**
     * The placements at a lower and an upper bound of C, B, L or D over all packets of this game, the start's included.
     * The bounds may be loose. A placer that treats all packets alike gives itself twice, and a plug-in's other nothing.
     */
    public static Optional<List<Placement>> extremePlacements(Game game) {
        Placer placer = game.strategy().placer();
        if (placer instanceof Placement placement) {
            return Optional.of(List.of(placement, placement));
        }
        return placer instanceof FormulaPlacer formula ? Optional.of(formula.extremes(game)) : Optional.empty();
    }

    /** A single ball in the first round of a game, or in the last. Past a long's range, balls and bins keep their ratio. */
    static Placer.Packet ballIn(Size size, boolean lastRound) {
        int shift = Math.max(0, size.balls().max(size.bins()).bitLength() - (Long.SIZE - 2));
        BigInteger bins = lastRound || size.recycle()
                ? size.survivors()
                : size.bins().subtract(BigInteger.ONE).max(size.survivors());
        return new Placer.Packet(
                1,
                1,
                size.balls().shiftRight(shift).longValueExact(),
                Math.max(1, bins.shiftRight(shift).longValueExact()));
    }

    private static Optional<Strategy> builtIn(String name) {
        return READERS.stream().flatMap(reader -> reader.apply(name).stream()).findFirst();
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
        if (!(strategy instanceof BuiltInStrategy) && !packets.equals(strategy.cut(load))) {
            throw Repeatability.differs(strategy, "to cut " + load + " balls");
        }
        return strategy.distinct() && packets.count() > survivors ? Packets.even(load, survivors) : packets;
    }

    /** The size of the largest of these packets, or 0 if there is none. */
    public static long largest(Packets packets) {
        return packets.runs().isEmpty() ? 0 : packets.runs().get(0).size();
    }

    public static void check(Strategy strategy) {
        int probes = strategy instanceof BuiltInStrategy ? 1 : strategy.probes();
        if (probes < 1 || probes > (strategy.distinct() ? 1 : Placements.MOST_DRAWS)) {
            throw new BadInputException(
                    "strategy " + Names.quote(strategy.name()) + " asks for " + probes + " probes: it may have 1 to "
                            + Placements.MOST_DRAWS + ", and only 1 if its targets are distinct");
        }
        if (strategy.distinct() && !strategy.placer().equals(Placements.UNIFORM)) {
            throw new BadInputException("strategy " + Names.quote(strategy.name())
                    + " has distinct targets, so each of its packets must go to a single draw");
        }
    }
}

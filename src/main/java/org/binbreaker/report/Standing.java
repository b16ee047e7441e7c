package org.binbreaker.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.binbreaker.campaign.store.Result;
import org.binbreaker.campaign.store.Store;
import org.binbreaker.campaign.task.StoredAnswer;
import org.binbreaker.campaign.task.Task;
import org.binbreaker.campaign.task.TaskOutput;
import org.binbreaker.game.Quantity;
import org.binbreaker.game.Value;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.method.Answer;
import org.binbreaker.method.Row;
import org.binbreaker.plot.Plot.Point;
import org.binbreaker.plot.draw.Palette;
import org.binbreaker.report.page.Grid.Cell;
import org.binbreaker.support.text.Names;

/**
 * What a campaign found about one game.
 *
 * @param families see {@link Manifest.Entry#families}
 * @param results its finished tasks, in the order of their names
 * @param best the optimum, or else the attack whose interval starts highest, so that a lucky noisy score does not win
 */
record Standing(LargeGame game, Set<String> families, List<Scored> results, Optional<Scored> best) {
    /** The common strategies first, and then the rest by name, with split:9 before split:10. */
    static final Comparator<String> STRATEGIES = Comparator.comparingInt(
                    (String name) -> Palette.COMMON.contains(name) ? Palette.COMMON.indexOf(name) : Integer.MAX_VALUE)
            .thenComparing(Names::stem)
            .thenComparingInt(String::length)
            .thenComparing(Comparator.naturalOrder());

    private static final Comparator<LargeGame> GAMES = Comparator.comparing(LargeGame::recycle)
            .thenComparing(game -> game.size().bins())
            .thenComparing(game -> game.size().balls())
            .thenComparing(game -> game.size().rounds())
            .thenComparing(LargeGame::objective)
            .thenComparingLong(game -> game.atLeast().orElse(-1))
            .thenComparing(game -> game.start().label(), Comparator.reverseOrder())
            .thenComparing(game -> game.strategy().name(), STRATEGIES);

    private static final Comparator<Scored> TASKS =
            Comparator.comparing((Scored result) -> result.task.label()).thenComparing(result -> result.task.id());
    private static final Comparator<Scored> ATTACKS = Comparator.comparing(Scored::optimal)
            .thenComparingDouble(Scored::low)
            .thenComparingDouble(result -> result.value().value());

    Standing(LargeGame game, Set<String> families, List<Scored> results) {
        this(game, families, results, results.stream().filter(Scored::adaptive).max(ATTACKS));
    }

    /** A finished task that has a value. */
    record Scored(Task task, StoredAnswer answer, Row row, boolean hasAttackFile) {
        Quantity value() {
            return row.value();
        }

        boolean adaptive() {
            return value() instanceof Value.Exact || value() instanceof Value.Estimate;
        }

        boolean optimal() {
            return adaptive() && answer.verdict().equals(Answer.OPTIMAL);
        }

        /** The lower end of its interval, or the value if that is exact. */
        double low() {
            return value() instanceof Value.Estimate estimate
                    ? (Double.isNaN(estimate.low()) ? 0 : estimate.low())
                    : value().value();
        }

        double high() {
            return value() instanceof Value.Estimate estimate ? estimate.high() : value().value();
        }

        /** Whether it is exact or has an interval. */
        boolean measured() {
            Point point = Point.of(0, value());
            return Double.isFinite(point.high() - point.low());
        }

        /** With all its digits. */
        Cell cell() {
            return new Cell(Labels.value(value()), value().value());
        }

        /** With the digits that a paper wants. */
        Cell briefCell() {
            return new Cell(Digits.labelled(value(), 1), value().value());
        }

        /** The same, but divided by its unit where that reads better. */
        Cell labelled() {
            return new Cell(
                    Digits.labelled(value(), row.game().unit()),
                    value().value() / row.game().unit());
        }

        /** As short as it can be, for a table whose key explains the signs. */
        Cell starred() {
            String text = (Role.of(value()) == Role.MODEL ? "model " : "")
                    + Digits.of(value(), row.game().unit())
                    + (optimal() ? "*" : "");
            return new Cell(text, value().value() / row.game().unit());
        }

        String command() {
            return "binbreaker " + answer.command();
        }
    }

    /** Each game that has a value, by n, m and T, in an order that does not depend on the campaign's. */
    static List<Standing> of(Store.Contents contents) {
        Map<LargeGame, Standing> byGame = new LinkedHashMap<>();
        for (int i = 0; i < contents.results().size(); i++) {
            Result result = contents.results().get(i);
            if (result.row().isPresent()) {
                Row row = result.row().get();
                Standing standing = byGame.computeIfAbsent(
                        row.game(), game -> new Standing(game, new TreeSet<>(), new ArrayList<>()));
                standing.families.addAll(contents.manifest().entries().get(i).families());
                boolean stored = result.files().contains(TaskOutput.attackFile(result.task()));
                standing.results.add(new Scored(result.task(), result.answer().orElseThrow(), row, stored));
            }
        }
        return byGame.values().stream()
                .map(one -> new Standing(
                        one.game,
                        one.families,
                        one.results.stream().sorted(TASKS).toList()))
                .sorted(Comparator.comparing(Standing::game, GAMES))
                .toList();
    }

    /** Groups in the order of their first members. */
    static <K> Map<K, List<Standing>> group(List<Standing> standings, Function<Standing, K> key) {
        return standings.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /** Those that have an adaptive attack. */
    static List<Standing> attacked(List<Standing> standings) {
        return standings.stream()
                .filter(standing -> standing.best().isPresent())
                .toList();
    }

    Optional<Scored> bound() {
        return results.stream()
                .filter(result -> result.value() instanceof Value.Bound)
                .min(Comparator.comparingDouble(Scored::high));
    }

    /** What no adaptive adversary can beat: the optimum, or else the least proved bound. */
    Optional<Scored> ceiling() {
        return best().filter(Scored::optimal).or(this::bound);
    }

    List<Scored> clairvoyant() {
        return results.stream()
                .filter(result -> result.value() instanceof Value.Clairvoyant)
                .toList();
    }

    /** Its clairvoyant result from the most sets of tapes. */
    Optional<Scored> mostTapes() {
        return clairvoyant().stream()
                .max(Comparator.comparingLong(
                        result -> result.task.terms().count().orElse(0)));
    }

    /** What deleting the heaviest bin earns. */
    Optional<Scored> baseline() {
        return results.stream()
                .filter(result ->
                        result.adaptive() && Names.same(result.task.terms().subject(), "heaviest"))
                .max(Comparator.comparingLong(
                        result -> result.task.terms().count().orElse(0)));
    }

    /** The highest value of the large-n model. */
    Optional<Scored> model() {
        return results.stream()
                .filter(result -> Role.of(result.value()) == Role.MODEL)
                .max(Comparator.comparingDouble(Scored::high));
    }

    String strategy() {
        return game.strategy().name();
    }

    /** The game without its strategy. Standings that share it can be compared. */
    LargeGame setting() {
        return new LargeGame(game.size(), Labels.ANY_STRATEGY, game.start(), game.objective(), game.atLeast());
    }
}

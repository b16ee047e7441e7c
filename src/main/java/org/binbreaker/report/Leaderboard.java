package org.binbreaker.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.binbreaker.campaign.task.StoredAnswer;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.report.Standing.Scored;
import org.binbreaker.report.page.Grid;
import org.binbreaker.report.page.Grid.Cell;
import org.binbreaker.report.page.Grid.Row;
import org.binbreaker.support.text.Numbers;

/** For each game, the best adaptive attack beside what no adaptive attack can beat. */
final class Leaderboard {
    static final String KEY =
            "The best adaptive attack on each game, with its rule and the command that replays it from this folder."
                    + " That is the optimum where it is known, and otherwise the attack whose interval starts highest."
                    + " A value with an interval is an estimate, from trials that played no part in the search."
                    + " The shortfall is the share of the optimum or proved bound that the attack does not reach."
                    + " A rule deletes the heaviest bin that it does not spare, or the lightest if it spares all;"
                    + " left is the rounds left.";

    private static final int LONGEST_NOTE = 400;
    /** How the first line of every rule with clauses begins. It is said once, in {@link #KEY}. */
    private static final String PREAMBLE = "Delete the heaviest bin that is not spared";

    private static final Cell EMPTY = new Cell("");

    private Leaderboard() {}

    /** A table for each goal, by its title. */
    static Map<String, Grid> tables(List<Standing> standings) {
        return byGoal(standings, group -> {
            List<String> header = new ArrayList<>(List.of(
                    "Strategy", "Game", "Best attack (95% interval)", "Found by", "Optimum or bound", "Shortfall"));
            LargeGame game = group.get(0).game();
            if (game.asksMeanCost()) {
                header.add(3, game.recycle() ? "For one round" : "Divided by n");
            }
            return new Grid(header, group.stream().map(Leaderboard::row).toList());
        });
    }

    /** The same, narrow enough for a paper. */
    static Map<String, Grid> briefTables(List<Standing> standings) {
        return byGoal(standings, group -> {
            String unit = group.get(0).game().perUnit();
            return new Grid(
                    List.of("Game", "Strategy", "Found by", "Best attack" + unit, "Optimum or bound" + unit),
                    group.stream().map(Leaderboard::briefRow).toList());
        });
    }

    /** What was found in words, with any very long line cut short. */
    static List<String> words(StoredAnswer answer) {
        return answer.words().stream()
                .map(line -> line.length() > LONGEST_NOTE
                        ? line.substring(0, LONGEST_NOTE) + " ... (the rest is in the attack file)"
                        : line)
                .toList();
    }

    private static Map<String, Grid> byGoal(List<Standing> standings, Function<List<Standing>, Grid> table) {
        Map<String, Grid> tables = new LinkedHashMap<>();
        List<Standing> shown = standings.stream()
                .filter(one -> one.best().isPresent() || one.bound().isPresent())
                .toList();
        Standing.group(shown, one -> Labels.goal(one.game()))
                .forEach((goal, group) -> tables.put(StringUtils.capitalize(goal), table.apply(group)));
        return tables;
    }

    private static Row row(Standing standing) {
        LargeGame game = standing.game();
        Optional<Scored> best = standing.best();
        Optional<Scored> ceiling = standing.ceiling();
        List<Cell> cells = new ArrayList<>(List.of(
                new Cell(standing.strategy()),
                Labels.cell(Labels.setting(game), game),
                best.map(Scored::cell).orElse(EMPTY),
                best.map(attack -> new Cell(attack.task().label())).orElse(EMPTY),
                ceiling.map(Scored::cell).orElse(EMPTY),
                best.flatMap(attack -> ceiling.map(limit -> shortfall(attack, limit)))
                        .orElse(EMPTY)));
        if (game.asksMeanCost()) {
            Optional<Double> perUnit = best.map(attack -> attack.value().value() / game.unit());
            cells.add(
                    3,
                    perUnit.map(share -> new Cell(Numbers.significant(share, 4), share))
                            .orElse(EMPTY));
        }
        Scored shown = best.or(() -> ceiling).orElseThrow();
        List<String> notes = words(shown.answer()).stream()
                .filter(line -> !line.strip().startsWith(PREAMBLE))
                .toList();
        return new Row(cells, notes, shown.command());
    }

    private static Row briefRow(Standing standing) {
        return Row.of(
                new Cell(Labels.brief(standing.game())),
                new Cell(standing.strategy()),
                standing.best().map(attack -> new Cell(attack.task().method())).orElse(EMPTY),
                standing.best().map(Scored::starred).orElse(EMPTY),
                standing.ceiling().map(Scored::starred).orElse(EMPTY));
    }

    private static Cell shortfall(Scored attack, Scored ceiling) {
        double most = ceiling.value().value();
        double percent = 100 * (1 - attack.value().value() / most);
        return attack.optimal() || most == 0
                ? new Cell("none", 0)
                : new Cell(Numbers.significant(percent, 2) + "%", percent);
    }
}

package org.binbreaker.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.binbreaker.report.Standing.Scored;
import org.binbreaker.report.StrategyRanking.Lead;
import org.binbreaker.report.page.Grid;
import org.binbreaker.report.page.Grid.Cell;
import org.binbreaker.report.page.Grid.Row;

/** The tables of each {@link StrategyRanking}: one for each goal at which two strategies met the same game, by its title. */
final class Ranking {
    static final String KEY = "Rank 1 held out best. A ceiling is the optimum or a proved bound."
            + " A lead is proved if the leader's ceiling is under the exact value of an attack on the other,"
            + " and proved (95%) if it is under that attack's 95% interval."
            + " Search only means that the attacks' intervals lie apart, but a stronger attack could undo the lead.";

    private Ranking() {}

    static Map<String, Grid> tables(List<Standing> standings) {
        return tables(
                standings,
                "Proved better than",
                Scored::labelled,
                (order, one) -> StrategyRanking.names(order.beatenBy(one)));
    }

    /** Narrow enough for a paper. */
    static Map<String, Grid> briefTables(List<Standing> standings) {
        return tables(
                standings,
                "Proved over ranks",
                Scored::starred,
                (order, one) -> order.beatenBy(one).stream()
                        .map(rival -> Integer.toString(order.rank(rival)))
                        .collect(Collectors.joining(", ")));
    }

    private static Map<String, Grid> tables(
            List<Standing> standings,
            String lastColumn,
            Function<Scored, Cell> number,
            BiFunction<StrategyRanking, Standing, String> beaten) {
        Map<String, Grid> tables = new LinkedHashMap<>();
        Standing.group(Standing.attacked(standings), one -> Labels.goal(one.game()))
                .forEach((goal, group) -> {
                    List<Row> rows = new ArrayList<>();
                    Standing.group(group, Standing::setting).values().stream()
                            .map(StrategyRanking::of)
                            .filter(order -> order.pairs() > 0)
                            .forEach(order -> order.ranked()
                                    .forEach(one -> rows.add(row(order, one, number, beaten.apply(order, one)))));
                    String unit = group.get(0).game().perUnit();
                    List<String> header = List.of(
                            "Game",
                            "Rank",
                            "Strategy",
                            "Attack" + unit,
                            "Ceiling" + unit,
                            "Lead over the next",
                            lastColumn);
                    if (!rows.isEmpty()) {
                        tables.put(StringUtils.capitalize(goal), new Grid(header, rows));
                    }
                });
        return tables;
    }

    private static Row row(StrategyRanking order, Standing standing, Function<Scored, Cell> number, String beaten) {
        int next = order.ranked().indexOf(standing) + 1;
        int rank = order.rank(standing);
        return Row.of(
                Labels.cell(Labels.brief(standing.game()), standing.game()),
                new Cell(Integer.toString(rank), rank),
                new Cell(standing.strategy()),
                number.apply(standing.best().orElseThrow()),
                standing.ceiling().map(number).orElse(new Cell("")),
                new Cell(
                        next < order.ranked().size()
                                ? Lead.of(standing, order.ranked().get(next)).label()
                                : ""),
                new Cell(beaten));
    }
}

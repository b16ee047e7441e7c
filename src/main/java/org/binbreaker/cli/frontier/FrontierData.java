package org.binbreaker.cli.frontier;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.binbreaker.frontier.Defence;
import org.binbreaker.frontier.Standings;
import org.binbreaker.frontier.Worst;
import org.binbreaker.game.Game;
import org.binbreaker.game.ValueJson;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.method.Row;
import org.binbreaker.report.ResultsCsv;
import org.binbreaker.support.data.Csv;
import org.binbreaker.support.data.Csv.Column;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.text.Names;

/**
 * What {@code frontier} gives to programs: its JSON and its CSV file.
 *
 * @param saved the file of each game's attack, if it has one
 */
record FrontierData(Standings standings, Map<Game, Path> saved) {
    /** {@link Json} writes this as null. */
    private static final Object NONE = Double.NaN;

    Json json() {
        Json json = new Json()
                .put("objective", standings.game().objective().label())
                .put("costObjective", standings.cost().label())
                .put("results", standings.defences(), this::result)
                .put("exact", standings.isExact())
                .put("caveat", FrontierText.caveat(standings));
        standings
                .budget()
                .ifPresent(budget -> json.put("budget", budget)
                        .put("best", standings.best().<Object>map(Defence::name).orElse(NONE))
                        .put("contenders", names(standings.contenders())));
        List<Json> missing = standings.missing().stream()
                .map(name -> new Json().put("game", name).put("reason", "stopped"))
                .toList();
        return json.put("missing", missing.isEmpty() ? null : missing);
    }

    /** The columns of a sweep for the load, and then those of the cost and the standing. */
    void writeCsv(Path file, long seed) {
        List<Column<Defence>> columns = new ArrayList<>();
        List<Row> loads =
                standings.defences().stream().map(one -> row(one.load())).toList();
        ResultsCsv.columns(loads, seed).forEach(column -> columns.add(column.of(one -> row(one.load()))));
        columns.add(new Column<>("costObjective", one -> standings.cost().label()));
        for (Column<Row> column : ResultsCsv.columns(loads, seed)) {
            String name = column.name();
            if (List.of("kind", "value", "standardError", "low", "high", "ceiling", "stopped", "file")
                    .contains(name)) {
                String own = name.equals("value") ? "cost" : "cost" + StringUtils.capitalize(name);
                columns.add(new Column<>(own, one -> column.cell().apply(row(one.cost()))));
            }
        }
        columns.add(new Column<>("dominated", standings::isDominated));
        columns.add(new Column<>("dominatedBy", one -> String.join("; ", names(standings.dominating(one)))));
        columns.add(new Column<>("budgetFit", this::fit));
        columns.add(new Column<>("best", one -> standings.best().map(one::equals)));
        Csv.write(file, columns, standings.defences());
    }

    private Json result(Defence defence) {
        return new Json()
                .put("strategy", defence.name())
                .putAll(attack(defence.load()))
                .put("cost", defence.cost().value().value())
                .put("dominated", standings.isDominated(defence))
                .put("dominatedBy", names(standings.dominating(defence)))
                .put("perhapsDominatedBy", names(standings.perhapsDominating(defence)))
                .put("budgetFit", fit(defence))
                .put("game", GameSpec.toJson(defence.game()))
                .put("costAttack", attack(defence.cost()));
    }

    private Json attack(Worst worst) {
        Row row = row(worst);
        return ValueJson.of(worst.value())
                .put("ceiling", worst.ceiling().map(ValueJson::of))
                .put("optimal", worst.optimal())
                .put("stopped", worst.stopped())
                .put("words", row.words())
                .put("file", row.file().map(Path::toString));
    }

    private Row row(Worst worst) {
        return worst.row().withFile(saved.get(worst.game()));
    }

    private Optional<String> fit(Defence defence) {
        return standings.fit(defence).map(fit -> Names.normalize(fit.name()));
    }

    private static List<String> names(List<Defence> defences) {
        return defences.stream().map(Defence::name).toList();
    }
}

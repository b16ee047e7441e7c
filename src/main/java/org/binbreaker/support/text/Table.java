package org.binbreaker.support.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Rows of text set in aligned columns, for a terminal. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    public Table row(String... cells) {
        return row(List.of(cells));
    }

    public Table row(List<String> cells) {
        rows.add(cells);
        return this;
    }

    /** A row for each item, under the columns' names. A column with nothing in it is left out. */
    public static <T> Table ofColumns(Map<String, Function<T, String>> columns, List<T> items) {
        Map<String, Function<T, String>> filled = new LinkedHashMap<>(columns);
        filled.values().removeIf(cell -> items.stream().map(cell).allMatch(String::isEmpty));
        Table table = new Table().row(List.copyOf(filled.keySet()));
        items.forEach(item ->
                table.row(filled.values().stream().map(cell -> cell.apply(item)).toList()));
        return table;
    }

    /** The rows, each indented by two spaces, with no line break after the last. */
    @Override
    public String toString() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size() - 1; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column).replaceAll("\\p{Cc}", "?");
                line.append("  ").append(cell).append(" ".repeat(Math.max(0, widths[column] - cell.length())));
            }
            lines.add(line.toString().stripTrailing());
        }
        return String.join("\n", lines);
    }
}

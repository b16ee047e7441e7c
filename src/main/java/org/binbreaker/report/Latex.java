package org.binbreaker.report;

import java.util.List;
import java.util.stream.Collectors;

/** Writes tables as LaTeX that needs no package, to be {@code \input} into a paper. */
final class Latex {
    private Latex() {}

    static String of(String title, Page.Grid grid) {
        StringBuilder out = new StringBuilder("% " + Escapes.latex(title) + "\n");
        out.append("\\begin{tabular}{" + "l".repeat(grid.header().size()) + "}\n\\hline\n");
        out.append(line(grid.header())).append("\\hline\n");
        grid.rows().forEach(row -> out.append(line(row.cells())));
        return out.append("\\hline\n\\end{tabular}\n").toString();
    }

    private static String line(List<String> cells) {
        return cells.stream().map(Escapes::latex).collect(Collectors.joining(" & ", "", " \\\\\n"));
    }
}

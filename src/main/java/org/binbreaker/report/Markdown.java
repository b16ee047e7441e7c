package org.binbreaker.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Writes a {@link Page} as GitHub's Markdown. */
final class Markdown {
    private Markdown() {}

    static String of(String title, List<Page.Block> blocks) {
        StringBuilder out = new StringBuilder("# " + Escapes.markdown(title) + "\n");
        for (Page.Block block : blocks) {
            out.append('\n');
            if (block instanceof Page.Heading heading) {
                out.append("#".repeat(heading.level()) + " " + Escapes.markdown(heading.text()) + "\n");
            } else if (block instanceof Page.Paragraph paragraph) {
                out.append(Escapes.markdown(paragraph.text()) + "\n");
            } else if (block instanceof Page.Figure figure) {
                out.append("![plot](" + figure.file() + ")\n\n" + Escapes.markdown(figure.caption()) + "\n");
            } else if (block instanceof Page.Grid grid) {
                table(grid, out);
            }
        }
        return out.toString();
    }

    private static void table(Page.Grid grid, StringBuilder out) {
        boolean annotated = grid.rows().stream().anyMatch(Page.Row::annotated);
        List<String> header = escaped(grid.header());
        if (annotated) {
            header.add("Details");
        }
        out.append(line(header)).append(line(Collections.nCopies(header.size(), "---")));
        for (Page.Row row : grid.rows()) {
            List<String> cells = escaped(row.cells());
            List<String> details = escaped(row.notes());
            if (!row.command().isEmpty()) {
                details.add(code(row.command()));
            }
            if (annotated) {
                cells.add(String.join("<br>", details));
            }
            out.append(line(cells));
        }
    }

    /** A code span could be ended by a backtick or a bar in the command, so such a command is set as plain text. */
    private static String code(String command) {
        return command.matches("[ -~&&[^`|]]*") ? "`" + command + "`" : Escapes.markdown(command);
    }

    private static List<String> escaped(List<String> texts) {
        return new ArrayList<>(texts.stream().map(Escapes::markdown).toList());
    }

    private static String line(List<String> cells) {
        return cells.stream().collect(joining(" | ", "| ", " |\n"));
    }
}

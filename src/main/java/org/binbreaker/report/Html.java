package org.binbreaker.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;

/** Writes a {@link Page} as one HTML file that has no script and fetches nothing. */
final class Html {
    private Html() {}

    static String of(String title, List<Page.Block> blocks) {
        StringBuilder contents = new StringBuilder();
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < blocks.size(); i++) {
            Page.Block block = blocks.get(i);
            if (block instanceof Page.Heading heading) {
                String text = Escapes.html(heading.text());
                body.append("<h" + heading.level() + " id=\"s" + i + "\">" + text + "</h" + heading.level() + ">\n");
                contents.append(heading.level() == 2 ? "<a href=\"#s" + i + "\">" + text + "</a>\n" : "");
            } else if (block instanceof Page.Paragraph paragraph) {
                body.append(element("p", paragraph.text()) + "\n");
            } else if (block instanceof Page.Figure figure) {
                body.append(figure(figure));
            } else if (block instanceof Page.Grid grid) {
                table(grid, body);
            }
        }
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
                """ + element("title", title) + "\n<style>\n" + style() + "</style>\n</head>\n<body>\n"
                + element("h1", title) + "\n<nav>\n" + contents + "</nav>\n" + body + "</body>\n</html>\n";
    }

    /** As an image, a plot's ids cannot clash with another's, and a browser offers to save it. */
    private static String figure(Page.Figure figure) {
        return "<figure><img alt=\"" + Escapes.html(figure.caption()) + "\" src=\"data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(figure.svg().getBytes(UTF_8)) + "\">\n<figcaption>"
                + Escapes.html(figure.caption()) + " " + element("code", figure.file()) + "</figcaption></figure>\n";
    }

    /** Each cell carries its column's name, which a narrow screen shows when it stacks the cells. */
    private static void table(Page.Grid grid, StringBuilder out) {
        out.append("<div class=\"table\"><table>\n<thead><tr>");
        grid.header().forEach(name -> out.append(element("th", name)));
        out.append("</tr></thead>\n");
        for (Page.Row row : grid.rows()) {
            out.append("<tbody><tr>");
            for (int i = 0; i < row.cells().size(); i++) {
                out.append("<td data-name=\"" + Escapes.html(grid.header().get(i)) + "\">"
                        + Escapes.html(row.cells().get(i)) + "</td>");
            }
            if (row.annotated()) {
                out.append("</tr><tr><td class=\"notes\" colspan=\""
                        + grid.header().size() + "\">");
                row.notes().forEach(note -> out.append(element("div", note)));
                out.append(row.command().isEmpty() ? "" : element("code", row.command()))
                        .append("</td>");
            }
            out.append("</tr></tbody>\n");
        }
        out.append("</table></div>\n");
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + Escapes.html(text) + "</" + tag + ">";
    }

    private static String style() {
        try (InputStream in = requireNonNull(Html.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package org.binbreaker.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.binbreaker.plot.draw.Figure;
import org.binbreaker.report.page.Page.Block;
import org.binbreaker.report.page.Page.Layout;
import org.binbreaker.report.page.Page.Picture;
import org.binbreaker.report.page.Page.Section;
import org.binbreaker.support.text.Escapes;
import org.binbreaker.support.text.Numbers;

/** Writes a {@link Page} as one HTML file that fetches nothing, and lets no script run but its own. */
final class Html {
    private static final Pattern SPACE_IN_FORMULA = Pattern.compile(" (?=[±=/] )|(?<= [±=/≤≈]) ");

    private final StringBuilder out = new StringBuilder();

    private Html() {}

    static String of(
            String title, String subtitle, List<Section> sections, String scriptFile, List<String> styleFiles) {
        String script = resource(scriptFile);
        Html html = new Html();
        html.out.append(Numbers.format(
                """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; \
                img-src data:; script-src 'sha256-%s'">
                %s
                <style>
                %s</style>
                </head>
                <body>
                <header>%s%s<nav>
                """,
                Base64.getEncoder().encodeToString(DigestUtils.sha256(script)),
                element("title", title),
                styleFiles.stream().map(Html::resource).collect(Collectors.joining()),
                element("h1", title),
                element("p", subtitle)));
        for (int i = 0; i < sections.size(); i++) {
            html.out.append(
                    "<a href=\"#s" + i + "\">" + Escapes.html(sections.get(i).title()) + "</a>\n");
        }
        html.out.append("</nav></header>\n");
        for (int i = 0; i < sections.size(); i++) {
            html.section(sections.get(i), " id=\"s" + i + "\"");
        }
        return html.out + "<script>" + script + "</script>\n</body>\n</html>\n";
    }

    /** A link to something inside a folded section opens it. */
    private void section(Section section, String id) {
        String heading = element("h2", section.title());
        if (section.layout() == Layout.FOLDED) {
            out.append("<details><summary>" + heading + "</summary><div" + id + ">\n");
            section.blocks().forEach(this::block);
            out.append("</div></details>\n");
        } else if (section.layout() == Layout.BESIDE) {
            out.append("<section" + id + " class=\"beside\"><div>" + heading + "\n");
            section.blocks().stream().filter(one -> !(one instanceof Picture)).forEach(this::block);
            out.append("</div><div>\n");
            section.blocks().stream().filter(Picture.class::isInstance).forEach(this::block);
            out.append("</div></section>\n");
        } else {
            out.append("<section" + id + ">" + heading + "\n");
            section.blocks().forEach(this::block);
            out.append("</section>\n");
        }
    }

    private void block(Block block) {
        if (block instanceof Page.Heading heading) {
            out.append(element("h3", heading.text()));
        } else if (block instanceof Page.Paragraph paragraph) {
            out.append((paragraph.small() ? "<p class=\"note\">" : "<p>") + unbroken(Escapes.html(paragraph.text()))
                    + "</p>");
        } else if (block instanceof Picture picture) {
            picture(picture);
        } else if (block instanceof Page.Tabular tabular) {
            table(tabular.grid());
        } else if (block instanceof Page.Markup markup) {
            out.append(markup.html());
        }
        out.append('\n');
    }

    /** As an image, which a browser offers to save. */
    private void picture(Picture picture) {
        String caption = Escapes.html(picture.caption());
        out.append("<figure><img alt=\"" + caption + "\" src=\"data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(picture.figure().svg().getBytes(UTF_8)) + "\">\n<figcaption>"
                + caption);
        if (!picture.stem().isEmpty()) {
            Figure.ENDINGS.forEach(
                    ending -> out.append(" <a href=\"" + picture.stem() + ending + "\">" + ending + "</a>"));
        }
        out.append("</figcaption></figure>");
    }

    /** Each cell of a list carries its column's name, which a narrow screen shows when it stacks the cells. */
    private void table(Grid grid) {
        out.append("<div class=\"table\"><table class=\"" + (grid.matrix() ? "matrix" : "list") + "\">\n<thead><tr>");
        grid.header().forEach(name -> out.append(element("th", name)));
        out.append("</tr></thead>\n");
        List<String> names = grid.header().stream()
                .map(name -> grid.matrix() ? "" : " data-name=\"" + Escapes.html(name) + "\"")
                .toList();
        for (Grid.Row row : grid.rows()) {
            out.append("<tbody><tr>");
            for (int i = 0; i < row.cells().size(); i++) {
                Grid.Cell cell = row.cells().get(i);
                String key = Double.isFinite(cell.key()) ? " data-key=\"" + Numbers.lossless(cell.key()) + "\"" : "";
                out.append("<td" + names.get(i) + key + ">"
                        + Escapes.html(cell.lines().get(0)));
                cell.lines().stream().skip(1).forEach(this::line);
                out.append("</td>");
            }
            if (row.annotated()) {
                out.append("</tr><tr><td class=\"notes\" colspan=\"" + names.size() + "\">");
                row.notes().forEach(this::line);
                out.append(row.command().isEmpty() ? "" : " " + element("code", row.command()))
                        .append("</td>");
            }
            out.append("</tr></tbody>\n");
        }
        out.append("</table></div>");
    }

    /** Keeps such as {@code n = 100} and {@code 27.5 ± 0.3} on one line. */
    private static String unbroken(String text) {
        return SPACE_IN_FORMULA.matcher(text).replaceAll("&nbsp;");
    }

    private void line(String text) {
        out.append(text.isEmpty() ? "" : " " + element("div", text));
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + Escapes.html(text) + "</" + tag + ">";
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(Html.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

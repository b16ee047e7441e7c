package org.binbreaker.plot;

import java.util.List;
import org.binbreaker.plot.Plot.Axis;
import org.binbreaker.plot.Plot.Point;
import org.binbreaker.plot.Plot.Series;
import org.binbreaker.plot.Plot.Style;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.Node;
import org.binbreaker.support.text.Names;

/** The stored form of a {@link Plot}, which leaves out the title. */
public final class PlotJson {
    private PlotJson() {}

    public static Json of(Plot plot) {
        return new Json().put("x", of(plot.x())).put("y", of(plot.y())).put("series", plot.series(), PlotJson::of);
    }

    public static Plot read(Node node) {
        return new Plot(
                axis(node.get("x")), axis(node.get("y")), node.get("series").items(PlotJson::series));
    }

    private static Json of(Axis axis) {
        return new Json().put("label", axis.label()).put("logarithmic", axis.logarithmic());
    }

    private static Json of(Series series) {

        return new Json()
                .put("name", series.name())
                .put("kind", label(series.style()))
                .put("points", series.points(), point -> List.of(point.x(), point.y(), point.low(), point.high()));
    }

    private static Axis axis(Node node) {
        return new Axis(node.get("label").text(), node.get("logarithmic").flag());
    }

    private static Series series(Node node) {
        return new Series(
                node.get("name").text(),
                node.get("kind")
                        .parse(name -> Names.choose("kind of series", name, List.of(Style.values()), PlotJson::label)),
                node.get("points").items(PlotJson::point));
    }

    private static Point point(Node node) {
        double[] read = node.items().stream().mapToDouble(Node::real).toArray();
        if (read.length != 4) {
            throw node.error("a point is four numbers: x, y and the two ends of its interval");
        }
        return new Point(read[0], read[1], read[2], read[3]);
    }

    private static String label(Style style) {
        return Names.normalize(style.name());
    }
}

package org.binbreaker.claims;

import java.util.List;
import org.binbreaker.game.Value;
import org.binbreaker.game.Value.Estimate;
import org.binbreaker.support.Json;
import org.binbreaker.support.Names;
import org.binbreaker.support.Node;

/** A claim's plot, as plain data. */
public record Figure(Axis x, Axis y, List<Series> series) {
    static final Axis BINS = new Axis("bins n", true);

    public record Axis(String label, boolean logarithmic) {
        private static Axis read(Node node) {
            return new Axis(node.get("label").text(), node.get("logarithmic").flag());
        }

        private Json toJson() {
            return new Json().put("label", label).put("logarithmic", logarithmic);
        }
    }

    /** What a series shows. */
    public enum Kind {
        /** Exact or estimated values. */
        MEASURED,
        /** A stated or fitted law. */
        LAW,
        /** A proved bound on the series before it. */
        BOUND;

        private String label() {
            return Names.normalize(name());
        }
    }

    /** A value with its 95% interval, which has no width unless the value is an estimate. */
    public record Point(double x, double y, double low, double high) {
        static Point of(double x, double y) {
            return new Point(x, y, y, y);
        }

        /** The value in a unit. */
        static Point of(double x, Value value, double unit) {
            Value plain = value instanceof Value.Clairvoyant revealed ? revealed.reached() : value;
            return plain instanceof Estimate estimate && Double.isFinite(estimate.high() - estimate.low())
                    ? new Point(x, estimate.value() / unit, estimate.low() / unit, estimate.high() / unit)
                    : of(x, plain.value() / unit);
        }

        private static Point read(Node node) {
            List<Node> numbers = node.items();
            if (numbers.size() != 4) {
                throw node.error("a point is four numbers: x, y and the two ends of its interval");
            }
            double[] read = numbers.stream().mapToDouble(Node::real).toArray();
            return new Point(read[0], read[1], read[2], read[3]);
        }
    }

    public record Series(String name, Kind kind, List<Point> points) {
        private static Series read(Node node) {
            return new Series(
                    node.get("name").text(),
                    node.get("kind")
                            .parse(name -> Names.choose("kind of series", name, List.of(Kind.values()), Kind::label)),
                    node.get("points").items().stream().map(Point::read).toList());
        }

        private Json toJson() {
            List<List<Double>> rows = points.stream()
                    .map(point -> List.of(point.x, point.y, point.low, point.high))
                    .toList();
            return new Json().put("name", name).put("kind", kind.label()).put("points", rows);
        }
    }

    /** A plot against n with a linear y axis. */
    static Figure againstBins(String yLabel, List<Series> series) {
        return new Figure(BINS, new Axis(yLabel, false), series);
    }

    static Figure read(Node node) {
        return new Figure(
                Axis.read(node.get("x")),
                Axis.read(node.get("y")),
                node.get("series").items().stream().map(Series::read).toList());
    }

    Json toJson() {
        return new Json()
                .put("x", x.toJson())
                .put("y", y.toJson())
                .put("series", series.stream().map(Series::toJson).toList());
    }
}

package org.binbreaker.report;

import java.util.List;
import java.util.Optional;
import org.binbreaker.game.Value;

/**
 * A chart of some series against two labelled axes. Immutable.
 *
 * <pre>{@code new Plot("", Axis.log("bins n"), Axis.linear("mean max load"), List.of(series)).svg()}</pre>
 *
 * @param title drawn above the chart, unless it is empty
 */
record Plot(String title, Axis x, Axis y, List<Series> series) {
    /** An axis. A logarithmic one leaves out the points that are not positive. */
    record Axis(String label, boolean logarithmic) {
        static Axis linear(String label) {
            return new Axis(label, false);
        }

        static Axis log(String label) {
            return new Axis(label, true);
        }

        boolean shows(double coordinate) {
            return Double.isFinite(coordinate) && (!logarithmic || coordinate > 0);
        }
    }

    /** A point with an error bar from {@code low} to {@code high}. An end that is not a number is not drawn. */
    record Point(double x, double y, double low, double high) {
        static Point of(double x, double y) {
            return new Point(x, y, y, y);
        }

        /** An estimate gets its 95% interval as the bar. */
        static Point of(double x, Value value) {
            Value plain = value instanceof Value.Clairvoyant revealed ? revealed.reached() : value;
            return plain instanceof Value.Estimate estimate
                    ? new Point(x, estimate.value(), estimate.low(), estimate.high())
                    : of(x, plain.value());
        }

        Point dividedBy(double divisor) {
            return new Point(x, y / divisor, low / divisor, high / divisor);
        }
    }

    enum Style {
        /** Markers with error bars, joined by a line. */
        MEASURED,
        /** Markers with error bars. */
        MARKERS,
        /** A plain line. */
        LINE,
        /** A dashed line, for a fit or a stated law. */
        DASHED,
        /** Hollow markers on a dashed line, in the colour of the series before it: a bound on that series. */
        BOUND
    }

    /** Points under one name in the legend. They are joined in the order of x. */
    record Series(String name, Style style, List<Point> points) {}

    /** A complete SVG document, or nothing on a machine whose Java cannot measure text for want of fonts. */
    Optional<String> svg() {
        return Fonts.available() ? Optional.of(Charts.svg(this)) : Optional.empty();
    }
}

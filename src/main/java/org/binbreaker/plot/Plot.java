package org.binbreaker.plot;

import java.util.List;
import org.binbreaker.game.Quantities;
import org.binbreaker.game.Quantity;
import org.binbreaker.game.Value;

/**
 * Some series against two labelled axes, as plain data. Claims and campaigns make and store plots, and reports draw them.
 *
 * <pre>{@code new Plot(Axis.log("bins n"), Axis.linear("mean max load"), List.of(series))}</pre>
 *
 * @param title drawn above it, unless it is empty
 */
public record Plot(String title, Axis x, Axis y, List<Series> series) {
    public Plot(Axis x, Axis y, List<Series> series) {
        this("", x, y, series);
    }

    /** A plot against n with a linear y axis. */
    public static Plot againstBins(String yLabel, List<Series> series) {
        return new Plot(Axis.BINS, Axis.linear(yLabel), series);
    }

    /** An axis. A logarithmic one leaves out the points that are not positive. */
    public record Axis(String label, boolean logarithmic) {
        public static final Axis BINS = log("bins n");

        public static Axis linear(String label) {
            return new Axis(label, false);
        }

        public static Axis log(String label) {
            return new Axis(label, true);
        }

        public boolean shows(double coordinate) {
            return Double.isFinite(coordinate) && (!logarithmic || coordinate > 0);
        }
    }

    /** A point with an error bar from {@code low} to {@code high}. An end that is not a number is not drawn. */
    public record Point(double x, double y, double low, double high) {
        public static Point of(double x, double y) {
            return new Point(x, y, y, y);
        }

        /** An estimate gets its 95% interval as the bar. */
        public static Point of(double x, Quantity value) {
            return Quantities.plain(value) instanceof Value.Estimate estimate
                    ? new Point(x, estimate.value(), estimate.low(), estimate.high())
                    : of(x, value.value());
        }

        /** For a file, which holds only finite numbers: a bar without ends gets no width. */
        public Point storable() {
            return Double.isFinite(high - low) ? this : of(x, y);
        }

        public Point dividedBy(double divisor) {
            return new Point(x, y / divisor, low / divisor, high / divisor);
        }
    }

    public enum Style {
        /** Markers with error bars, joined by a line. */
        MEASURED,
        /** Markers with error bars. */
        MARKERS,
        /** A plain line. */
        LINE,
        /** A dashed line, for a law that is stated, fitted or computed. */
        LAW,
        /** Hollow markers on a dashed line: a bound on the series before it. The room between them is shaded. */
        BOUND,
        /** Small hollow markers on a dotted line, for what a naive adversary earns. */
        BASELINE,
        /** A line of dashes and dots, for the large-n model. */
        MODEL
    }

    /** Points that are joined in the order of x. A name such as {@code split:2, model} gives them that strategy's look. */
    public record Series(String name, Style style, List<Point> points) {}
}

package org.binbreaker.plot.draw;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.binbreaker.plot.Plot;
import org.binbreaker.plot.Plot.Point;
import org.binbreaker.plot.Plot.Series;
import org.binbreaker.plot.Plot.Style;
import org.binbreaker.plot.draw.Drawing.Box;
import org.binbreaker.plot.draw.Drawing.Fill;
import org.binbreaker.plot.draw.Drawing.Mark;
import org.binbreaker.plot.draw.Drawing.Pen;
import org.binbreaker.plot.draw.Drawing.Spot;
import org.binbreaker.plot.draw.Drawing.Stamps;
import org.binbreaker.plot.draw.Drawing.Stroke;
import org.binbreaker.plot.draw.Drawing.Text;
import org.binbreaker.plot.draw.Frame.LegendEntry;
import org.binbreaker.plot.draw.Palette.Look;
import org.binbreaker.support.text.Numbers;

/** Turns a {@link Plot} into a {@link Drawing}. */
final class PlotLayout {
    /** A bound above this multiple of everything else would squeeze it, and runs off the top instead. */
    static final double HEADROOM = 2;

    private static final double BAND_OPACITY = 0.14;
    private static final List<Double> DASHED = List.of(3.5, 2.0);
    private static final List<Double> DOTTED = List.of(0.9, 1.4);
    private static final List<Double> DASH_DOTTED = List.of(5.0, 1.5, 1.0, 1.5);

    /** A series as it is drawn, with the points that the axes can show, in the order of x. */
    private record Trace(String name, Style style, Look look, List<Point> points) {
        Pen pen() {
            return switch (style) {
                case MEASURED, MARKERS, LINE -> new Pen(look.colour(), 0.9);
                case LAW, BOUND -> new Pen(look.colour(), 0.7, DASHED);
                case BASELINE -> new Pen(look.colour(), 0.9, DOTTED);
                case MODEL -> new Pen(look.colour(), 0.7, DASH_DOTTED);
            };
        }

        /** Its line, and its markers unless it is a plain line through several points. */
        List<Mark> through(List<Spot> line, List<Spot> places) {
            List<Mark> marks = new ArrayList<>();
            if (style != Style.MARKERS && points.size() > 1) {
                marks.add(new Stroke(pen(), line));
            }
            boolean solid = style == Style.MEASURED || style == Style.MARKERS;
            boolean minor = style == Style.BASELINE || style == Style.MODEL;
            if (solid || minor || style == Style.BOUND || points.size() == 1) {
                double size = minor || points.size() > 20 ? 0.65 : 1;
                List<Spot> corners = look.marker().stream()
                        .map(corner -> new Spot(size * corner.x(), size * corner.y()))
                        .toList();
                marks.add(new Stamps(
                        corners, new Pen(look.colour(), 0.5), solid ? look.colour() : Drawing.WHITE, places));
            }
            return marks;
        }
    }

    private final Plot plot;
    private final List<Trace> traces;
    private final Frame frame;

    private PlotLayout(Plot plot, Palette palette) {
        this.plot = plot;
        traces = traces(plot, palette);
        List<Double> xs = traces.stream()
                .flatMap(trace -> trace.points().stream())
                .map(Point::x)
                .toList();
        frame = new Frame(
                plot.title(),
                Scale.around(plot.x().label(), plot.x().logarithmic(), xs),
                Scale.around(plot.y().label(), plot.y().logarithmic(), heights()));
    }

    static Drawing of(Plot plot, Palette palette) {
        return new PlotLayout(plot, palette).draw();
    }

    private static List<Trace> traces(Plot plot, Palette palette) {
        List<Trace> traces = new ArrayList<>();
        Set<String> measured = new HashSet<>();
        int spares = 0;
        for (Series series : plot.series()) {
            Optional<String> strategy = palette.strategyOf(series.name());
            Style style = series.style();
            Look look;
            if (strategy.isPresent()) {
                look = palette.of(strategy.get());
                style = style == Style.MEASURED && !measured.add(strategy.get()) ? Style.BASELINE : style;
            } else if (style == Style.BOUND && !traces.isEmpty()) {
                look = traces.get(traces.size() - 1).look();
            } else {
                look = palette.spare(spares++);
            }
            List<Point> points = series.points().stream()
                    .filter(point -> plot.x().shows(point.x()) && plot.y().shows(point.y()))
                    .sorted(Comparator.comparingDouble(Point::x))
                    .toList();
            if (!points.isEmpty()) {
                traces.add(new Trace(series.name(), style, look, points));
            }
        }
        return traces;
    }

    /** What the y axis has to show. */
    private List<Double> heights() {
        List<Double> heights = new ArrayList<>();
        List<Double> bounds = new ArrayList<>();
        for (Trace trace : traces) {
            trace.points().stream()
                    .flatMap(point -> Stream.of(point.y(), point.low(), point.high()))
                    .filter(plot.y()::shows)
                    .forEach(trace.style() == Style.BOUND ? bounds::add : heights::add);
        }
        double top = heights.stream().max(Double::compare).orElse(0.0);
        double most = top > 0 && !plot.y().logarithmic() ? HEADROOM * top : Double.POSITIVE_INFINITY;
        bounds.forEach(bound -> heights.add(bound <= most ? bound : 1.2 * top));
        return heights;
    }

    /** An earlier series lies on top of a later one. */
    private Drawing draw() {
        List<Mark> bands = new ArrayList<>();
        List<Mark> marks = new ArrayList<>();
        List<LegendEntry> keys = new ArrayList<>();
        for (int i = 0; i < traces.size(); i++) {
            Trace trace = traces.get(i);
            Optional<Mark> band = i > 0 ? band(traces.get(i - 1), trace) : Optional.empty();
            band.ifPresent(bands::add);
            trace.points().forEach(point -> marks.addAll(extras(trace, point)));
            marks.addAll(0, trace.through(places(trace.points()), places(trace.points())));
            keys.add(new LegendEntry(trace.name(), (x, y) -> sample(trace, band.isPresent(), x, y)));
        }
        bands.addAll(marks);
        return frame.around(bands, keys);
    }

    /** Shades the room between a series and its bound, from the first to the last x that both have. */
    private Optional<Mark> band(Trace below, Trace bound) {
        List<Double> shared = bound.points().stream()
                .map(Point::x)
                .filter(x -> below.points().stream().anyMatch(point -> point.x() == x))
                .toList();
        if (bound.style() != Style.BOUND
                || below.style() != Style.MEASURED
                || !below.look().equals(bound.look())
                || shared.isEmpty()) {
            return Optional.empty();
        }
        List<Spot> outline = new ArrayList<>(within(below, shared));
        Collections.reverse(outline);
        outline.addAll(within(bound, shared));
        if (shared.size() == 1) {
            Spot foot = outline.get(0);
            outline = new Box(foot.x() - 2, outline.get(1).y(), foot.x() + 2, foot.y()).corners();
        }
        return Optional.of(new Fill(bound.look().colour(), BAND_OPACITY, List.of(outline)));
    }

    private List<Spot> within(Trace trace, List<Double> xs) {
        return places(trace.points().stream()
                .filter(point -> point.x() >= xs.get(0) && point.x() <= xs.get(xs.size() - 1))
                .toList());
    }

    /** A point's error bar, if that is longer than a marker; or the number, if it is above the plot. */
    private List<Mark> extras(Trace trace, Point point) {
        Spot at = frame.place(point.x(), point.y());
        Box area = frame.area();
        if (at.y() < area.top()) {
            double side = (at.x() - area.left()) / (area.right() - area.left());
            return List.of(Text.aligned(
                    "↑" + roundedUp(point.y()),
                    at.x(),
                    area.top() + 7,
                    side,
                    Typeface.SIZE,
                    trace.look().colour()));
        }
        double low = plot.y().shows(point.low())
                ? frame.place(point.x(), point.low()).y()
                : point.low() <= 0 ? area.bottom() : at.y();
        double high = plot.y().shows(point.high())
                ? frame.place(point.x(), point.high()).y()
                : at.y();
        return low - high > 2
                ? List.of(new Stroke(new Pen(trace.look().colour(), 0.6), at.x(), low, at.x(), high))
                : List.of();
    }

    static String roundedUp(double bound) {
        return Numbers.significant(bound, 3, RoundingMode.CEILING);
    }

    private static List<Mark> sample(Trace trace, boolean banded, double x, double y) {
        List<Mark> marks = new ArrayList<>();
        if (banded) {
            Box shade = new Box(x, y, x + Frame.SAMPLE, y + 4);
            marks.add(new Fill(trace.look().colour(), BAND_OPACITY, List.of(shade.corners())));
        }
        marks.addAll(trace.through(
                List.of(new Spot(x, y), new Spot(x + Frame.SAMPLE, y)), List.of(new Spot(x + Frame.SAMPLE / 2, y))));
        return marks;
    }

    private List<Spot> places(List<Point> points) {
        return points.stream().map(point -> frame.place(point.x(), point.y())).toList();
    }
}

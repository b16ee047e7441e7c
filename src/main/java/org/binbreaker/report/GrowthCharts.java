package org.binbreaker.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.plot.Plot;
import org.binbreaker.plot.Plot.Axis;
import org.binbreaker.plot.Plot.Point;
import org.binbreaker.plot.Plot.Series;
import org.binbreaker.plot.Plot.Style;
import org.binbreaker.plot.draw.Figure;
import org.binbreaker.plot.draw.Palette;

/** Plots of how the values of a {@link Slice} grow. */
final class GrowthCharts {
    /** More curves than this cannot be told apart. */
    static final int MOST_STRATEGIES = 7;

    private GrowthCharts() {}

    /**
     * First every strategy's attack, with all else that is known about the featured one. Then a plot of its own for
     * each strategy about which more is known. Lone points with at most one segment among them show no
     * growth, and are left out.
     */
    static List<Chart> of(Slice slice, Palette palette) {
        Map<String, List<Series>> curves = new LinkedHashMap<>();
        slice.byStrategy().forEach((strategy, own) -> curves.put(strategy, curves(slice, own)));
        String featured = slice.featured();
        List<String> strategies = curves.keySet().stream()
                .sorted(Comparator.comparing(strategy -> !strategy.equals(featured)))
                .toList();
        String name = (slice.lead() == Role.CLAIRVOYANT ? "revealed-" : "growth-") + slice.stem();
        List<Chart> charts = new ArrayList<>();
        for (int first = 0; first < strategies.size(); first += MOST_STRATEGIES) {
            List<Series> series = new ArrayList<>();
            for (String strategy : strategies.subList(first, Math.min(strategies.size(), first + MOST_STRATEGIES))) {
                List<Series> own = curves.getOrDefault(strategy, List.of());
                series.addAll(strategy.equals(featured) ? own : own.subList(0, 1));
            }
            add(charts, name, slice, series, palette);
        }
        curves.forEach((strategy, own) -> {
            if (curves.size() > 1 && own.stream().skip(1).anyMatch(GrowthCharts::isCurve)) {
                add(charts, name + "-" + strategy, slice, own, palette);
            }
        });
        return charts;
    }

    /** With an axis for the values that is logarithmic if those that are not bounds lie far apart. */
    static Plot plot(String title, Axis x, String label, List<Series> series) {
        boolean onlyBounds = series.stream().allMatch(one -> one.style() == Style.BOUND);
        DoubleSummaryStatistics range = series.stream()
                .filter(one -> onlyBounds || one.style() != Style.BOUND)
                .flatMap(one -> one.points().stream())
                .mapToDouble(Point::y)
                .summaryStatistics();
        return new Plot(title, x, new Axis(label, range.getMin() > 0 && range.getMax() > 25 * range.getMin()), series);
    }

    /** The baseline is left out where it is the best attack all along. */
    private static List<Series> curves(Slice slice, List<Standing> own) {
        List<Series> curves = new ArrayList<>();
        for (Role role : slice.roles()) {
            List<Point> points = own.stream()
                    .flatMap(one -> role.in(one).stream()
                            .map(result -> Point.of(slice.across().place(one.game()), result.value())
                                    .dividedBy(one.game().unit())))
                    .toList();
            boolean repeats = role == Role.BASELINE
                    && own.stream()
                            .allMatch(one ->
                                    role.in(one).isEmpty() || role.in(one).equals(one.best()));
            if (!points.isEmpty() && !repeats) {
                curves.add(new Series(role.seriesName(own.get(0).strategy()), role.style(), points));
            }
        }
        return curves;
    }

    private static void add(List<Chart> charts, String name, Slice slice, List<Series> series, Palette palette) {
        int joined = series.stream()
                .filter(GrowthCharts::isCurve)
                .mapToInt(one -> one.points().size())
                .sum();
        if (joined > (series.size() == 1 ? 1 : 2)) {
            LargeGame game = slice.anyGame();
            Plot plot = plot("", slice.across().axis(game), Labels.valueAxis(game), series);
            charts.add(new Chart(name, () -> Figure.of(plot, palette), caption(slice, series)));
        }
    }

    private static String caption(Slice slice, List<Series> series) {
        Set<Style> styles = series.stream().map(Series::style).collect(Collectors.toSet());
        String solid = slice.lead() == Role.CLAIRVOYANT ? "orders found under revealed coins" : "attacks found";
        return StringUtils.capitalize(slice.title()) + "."
                + (styles.contains(Style.MEASURED) ? " Solid: the best " + solid + "; bars are 95% intervals." : "")
                + (styles.containsAll(Set.of(Style.MEASURED, Style.BOUND)) ? " Shaded: between attack and proof." : "");
    }

    private static boolean isCurve(Series series) {
        return series.points().size() > 1;
    }
}

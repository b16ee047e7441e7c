package org.binbreaker.growth;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.log;
import static org.binbreaker.support.text.Numbers.significant;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.binbreaker.engine.Estimates;
import org.binbreaker.formula.Formula;
import org.binbreaker.formula.Size;
import org.binbreaker.game.Quantities;
import org.binbreaker.game.Quantity;
import org.binbreaker.game.Value.Estimate;

/**
 * One quantity at several sizes, and its least-squares fits to laws such as {@code ln(n)}. A fit describes the sizes
 * that were tried, and proves nothing about others.
 */
public record Growth(List<Point> points) {
    /** Two points fix a line, and leave no scatter to judge it by. */
    public static final int FEWEST_SIZES = 3;

    /** Under this, ln ln n is not positive. */
    public static final int FEWEST_BINS = 3;

    /** A law that misses by 100% is no rival. */
    public static final double HOPELESS_MISFIT = 1;

    /** The chance that lies above a 95% interval. */
    private static final double UPPER_TAIL = 0.025;

    /** A value, with the standard error that a fit should allow it. */
    public record Point(Size size, double value, double error) {
        public static Point of(Size size, Quantity quantity) {
            double error =
                    Quantities.plain(quantity) instanceof Estimate estimate ? Estimates.fittingError(estimate) : 0;
            return new Point(size, quantity.value(), error);
        }

        /** The value as a multiple of a law. */
        public double over(Formula law) {
            return value / law.at(size);
        }
    }

    /**
     * The curve {@code offset + factor * law}.
     *
     * @param misfit the root mean square of its relative errors
     */
    public record Fit(double offset, double factor, Formula law, double misfit) {
        double at(Size size) {
            return offset + factor * law.at(size);
        }

        /** Whether it is worth a reader's time. */
        public boolean plausible() {
            return misfit < HOPELESS_MISFIT;
        }

        @Override
        public String toString() {
            return (offset == 0 ? "" : significant(offset, 3) + " + ")
                    + significant(factor, 3)
                    + (law.text().equals("1") ? " (constant)" : " * " + law.text());
        }
    }

    /** Whether there are enough sizes to fit, and every logarithm that a fit takes exists. */
    public boolean fittable() {
        return sizes() >= FEWEST_SIZES
                && points.stream()
                        .allMatch(point -> point.value > 0 && point.size.bins().doubleValue() >= FEWEST_BINS);
    }

    /** The number of different n. */
    public long sizes() {
        return points.stream().map(point -> point.size.bins()).distinct().count();
    }

    /** The closest multiple of a law, in the logarithms: its factor is the geometric mean of value / law. */
    public Fit multiple(Formula law) {
        return fit(0, factor(law).value(), law);
    }

    /** That factor, with a 95% interval for how much it varies from size to size, which dwarfs the sampling error. */
    public Estimate factor(Formula law) {
        Estimate level = Estimates.mean(
                points.stream().mapToDouble(point -> log(point.over(law))).toArray(), 0);
        double reach = level.standardError() == 0
                ? 0
                : Estimates.mean(level.value(), level.standardError(), level.trials())
                                .high()
                        - level.value();
        double factor = exp(level.value());
        return new Estimate(
                factor, factor * level.standardError(), factor / exp(reach), factor * exp(reach), points.size());
    }

    /**
     * The closest {@code offset + factor * law}, by weighted least squares.
     *
     * @param unit what each point's error is divided by, such as its value
     */
    public Fit withOffset(Formula law, ToDoubleFunction<Point> unit) {
        ToDoubleFunction<Point> x = point -> law.at(point.size);
        ToDoubleFunction<Point> weight = point -> 1 / square(unit.applyAsDouble(point));
        double slope = slope(x, Point::value, weight);
        return fit(mean(Point::value, weight) - slope * mean(x, weight), slope, law);
    }

    /**
     * The p for which value / unit is closest to a multiple of {@code base^p}. Its 95% interval is Student's, from the
     * scatter about the fit or from the points' own errors, whichever is wider.
     */
    public Estimate power(Formula base, Formula unit) {
        ToDoubleFunction<Point> x = point -> log(base.at(point.size));
        ToDoubleFunction<Point> y = point -> log(point.over(unit));
        double slope = slope(x, y, point -> 1);
        double meanX = mean(x, point -> 1);
        double meanY = mean(y, point -> 1);
        ToDoubleFunction<Point> fromMean = point -> x.applyAsDouble(point) - meanX;
        double spread = sum(point -> square(fromMean.applyAsDouble(point)));
        int freedom = points.size() - 2;
        // Two variances of the slope: from the residuals, and from the errors of ln(value), which are relative ones.
        double scatter = sum(point -> square(y.applyAsDouble(point) - meanY - slope * fromMean.applyAsDouble(point)))
                / (freedom * spread);
        double sampling = sum(point -> square(fromMean.applyAsDouble(point) / spread * point.error / point.value));
        double error = Math.sqrt(Math.max(scatter, sampling));
        double reach = error * TDistribution.of(freedom).inverseSurvivalProbability(UPPER_TAIL);
        return new Estimate(slope, error, slope - reach, slope + reach, points.size());
    }

    /** The weighted covariance of x and y over the weighted variance of x, or 0 if x does not vary. */
    private double slope(ToDoubleFunction<Point> x, ToDoubleFunction<Point> y, ToDoubleFunction<Point> weight) {
        double meanX = mean(x, weight);
        double meanY = mean(y, weight);
        double variance = mean(point -> square(x.applyAsDouble(point) - meanX), weight);
        return variance == 0
                ? 0
                : mean(point -> (x.applyAsDouble(point) - meanX) * (y.applyAsDouble(point) - meanY), weight) / variance;
    }

    private Fit fit(double offset, double factor, Formula law) {
        Fit curve = new Fit(offset, factor, law, 0);
        double squares = mean(point -> square(curve.at(point.size) / point.value - 1), point -> 1);
        return new Fit(offset, factor, law, Math.sqrt(squares));
    }

    private double mean(ToDoubleFunction<Point> term, ToDoubleFunction<Point> weight) {
        return sum(point -> term.applyAsDouble(point) * weight.applyAsDouble(point)) / sum(weight);
    }

    private double sum(ToDoubleFunction<Point> term) {
        return points.stream().mapToDouble(term).sum();
    }

    private static double square(double number) {
        return number * number;
    }
}

package org.binbreaker.engine;

import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.interval.BinomialConfidenceInterval;
import org.apache.commons.statistics.interval.Interval;
import org.binbreaker.game.Value.Estimate;

/** Turns samples into estimates with 95% intervals. */
public final class Estimates {
    private static final double MISS_RATE = 0.05;

    private Estimates() {}

    /** The mean of independent samples, with Student's interval. */
    public static Estimate mean(double[] samples) {
        Moments moments = new Moments();
        for (double sample : samples) {
            moments.add(sample);
        }
        return mean(moments.mean(), moments.standardError(), samples.length);
    }

    /**
     * A mean with Student's interval. Samples that all agree do not prove that they always will: the interval then
     * allows for an outcome one unit away that is as likely as it can be and still go unseen.
     */
    public static Estimate mean(double mean, double standardError, long trials) {
        if (trials < 2) {
            return new Estimate(mean, Double.NaN, Double.NaN, Double.NaN, trials);
        }
        double reach = standardError == 0
                ? unseen(trials)
                : standardError * TDistribution.of((double) trials - 1).inverseSurvivalProbability(MISS_RATE / 2);
        return new Estimate(mean, standardError, mean - reach, mean + reach, trials);
    }

    /**
     * A probability, with the Clopper-Pearson interval. With no hit or no miss, the standard error is half the width
     * of that interval, so that an unseen event never reads as an impossible one.
     */
    public static Estimate probability(long hits, long trials) {
        double share = (double) hits / (double) trials;
        if (hits == 0 || hits == trials) {
            double reach = unseen(trials);
            return new Estimate(share, reach / 2, Math.max(0, share - reach), Math.min(1, share + reach), trials);
        }
        Interval interval = BinomialConfidenceInterval.CLOPPER_PEARSON.fromErrorRate(
                Math.toIntExact(trials), (int) hits, MISS_RATE);
        double error = Math.sqrt(share * (1 - share) / (double) trials);
        return new Estimate(share, error, interval.getLowerBound(), interval.getUpperBound(), trials);
    }

    /** The upper end of the interval for an event that none of the trials saw. */
    private static double unseen(long trials) {
        return -StrictMath.expm1(StrictMath.log(MISS_RATE / 2) / (double) trials);
    }
}

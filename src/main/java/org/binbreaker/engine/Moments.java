package org.binbreaker.engine;

import java.util.Arrays;

/** A running mean and variance (Welford's method), which stay accurate when the mean dwarfs the spread. One thread. */
public final class Moments {
    private long count;
    private double mean;
    private double squaredDeviations;

    public static Moments[] several(int count) {
        Moments[] several = new Moments[count];
        Arrays.setAll(several, i -> new Moments());
        return several;
    }

    /** Adds each part to the total in the same place, and returns the totals. */
    public static Moments[] addEach(Moments[] totals, Moments[] parts) {
        for (int i = 0; i < totals.length; i++) {
            totals[i].add(parts[i]);
        }
        return totals;
    }

    public void add(double sample) {
        add(1, sample, 0);
    }

    /** Adds one sample several times. */
    public void add(double sample, long times) {
        add(times, sample, 0);
    }

    public void add(Moments other) {
        add(other.count, other.mean, other.squaredDeviations);
    }

    private void add(long otherCount, double otherMean, double otherDeviations) {
        if (otherCount > 0) {
            double shift = otherMean - mean;
            double share = (double) otherCount / (double) (count + otherCount);
            squaredDeviations += otherDeviations + shift * shift * share * (double) count;
            mean += shift * share;
            count += otherCount;
        }
    }

    public long count() {
        return count;
    }

    public double mean() {
        return mean;
    }

    /** The standard error of the mean; NaN with fewer than two samples. */
    public double standardError() {
        return count < 2 ? Double.NaN : Math.sqrt(squaredDeviations / (double) (count - 1) / (double) count);
    }
}

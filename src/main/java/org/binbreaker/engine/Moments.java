package org.binbreaker.engine;

/** A running mean and variance (Welford's method), which stay accurate when the mean dwarfs the spread. One thread. */
public final class Moments {
    private long count;
    private double mean;
    private double squaredDeviations;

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

package org.binbreaker.engine;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.binbreaker.game.Board;
import org.binbreaker.support.Coins;
import org.binbreaker.support.Work;

/**
 * Draws most of a uniform start in about sqrt(n) steps instead of m.
 *
 * <p>Independent Poisson loads, given their sum s, are distributed as s uniform throws. So it draws such loads with a
 * mean sum a little under m, starts again if the sum passes m, and leaves the missing balls to be thrown. The same
 * idea draws the histogram of those loads: an independent Poisson number of bins for each common load, again if they
 * pass n, and then the missing bins one by one. Loads less likely than 1e-25 times the likeliest are left out.
 */
final class PoissonStart {
    /** Below this, throwing each ball is as fast. */
    static final int FEWEST_BALLS = 100;

    private static final double NEGLIGIBLE = 1e-25;
    private static final double FEWEST_BINS_FOR_A_SAMPLER = 2;

    private final int bins;
    private final long balls;
    private final Work work;

    /** Loads are indexed from this one, the lowest that is not negligible. */
    private final long lowest;

    private final DiscreteSampler anyLoad;

    /** How many bins have each common load, from index {@code firstCommon} on. */
    private final DiscreteSampler[] commonCounts;

    private final int firstCommon;
    private final DiscreteSampler rareCount;
    private final DiscreteSampler rareLoad;

    PoissonStart(int bins, long balls, Coins coins, Work work) {
        this.bins = bins;
        this.balls = balls;
        this.work = work;
        double mean = (balls - Math.sqrt((double) balls)) / bins;
        long mode = (long) mean;
        double[] below = tail(mean, mode, -1);
        double[] above = tail(mean, mode, 1);
        lowest = mode - below.length + 1;
        double[] weights = new double[below.length + above.length - 1];
        Arrays.setAll(weights, i -> i < below.length ? below[below.length - 1 - i] : above[i - below.length + 1]);
        anyLoad = GuideTableDiscreteSampler.of(coins, weights);

        double binsPerWeight = Math.max(0.5, bins - Math.sqrt(bins)) / sum(weights);
        int from = 0;
        while (from < weights.length && weights[from] * binsPerWeight < FEWEST_BINS_FOR_A_SAMPLER) {
            from++;
        }
        int to = from;
        while (to < weights.length && weights[to] * binsPerWeight >= FEWEST_BINS_FOR_A_SAMPLER) {
            to++;
        }
        firstCommon = from;
        commonCounts = new DiscreteSampler[to - from];
        Arrays.setAll(commonCounts, i -> PoissonSampler.of(coins, weights[firstCommon + i] * binsPerWeight));
        double[] rare = weights.clone();
        Arrays.fill(rare, from, to, 0);
        rareCount = PoissonSampler.of(coins, sum(rare) * binsPerWeight);
        rareLoad = GuideTableDiscreteSampler.of(coins, rare);
    }

    /** Fills the board with n bins that hold at most m balls, and returns how many they hold. */
    long draw(Board board) {
        while (true) {
            board.clear(board.roundsLeft());
            long total = 0;
            for (int i = commonCounts.length - 1; i >= 0; i--) {
                total += add(board, firstCommon + i, commonCounts[i].sample());
            }
            total += addEach(board, rareLoad, rareCount.sample());
            if (board.survivors() <= bins) {
                total += addEach(board, anyLoad, bins - board.survivors());
                if (total <= balls) {
                    return total;
                }
            }
        }
    }

    private long addEach(Board board, DiscreteSampler load, int count) {
        long total = 0;
        for (int i = 1; i <= count; i++) {
            total += add(board, load.sample(), 1);
            if (i % 4096 == 0) {
                work.checkStop();
            }
        }
        return total;
    }

    private long add(Board board, int index, int count) {
        board.add(lowest + index, count);
        return (lowest + index) * count;
    }

    /** Poisson probabilities relative to the mode's, going from the mode in one direction until they are negligible. */
    private static double[] tail(double mean, long mode, int direction) {
        DoubleStream.Builder weights = DoubleStream.builder();
        double weight = 1;
        for (long load = mode; weight > NEGLIGIBLE; load += direction) {
            weights.add(weight);
            weight *= direction > 0 ? mean / (double) (load + 1) : (double) load / mean;
        }
        return weights.build().toArray();
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}

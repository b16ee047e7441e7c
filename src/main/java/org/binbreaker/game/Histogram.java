package org.binbreaker.game;

import java.util.Arrays;

/**
 * The loads of interchangeable bins, kept as the number of bins at or above each load. Rank 0 is the heaviest bin.
 * For one thread at a time.
 *
 * <p>Most bins are light, and a branch on a random load is mispredicted half the time. So the counts for loads 1 to
 * 8 are packed two to a word, where they are compared and changed without branching. Loads up to 64 have an array
 * cell each, and higher ones cost space only if some bin has them.
 */
final class Histogram {
    private static final int PACKED = 8;
    private static final int DENSE = 64;
    private static final long EACH_HALF = 0x1_0000_0001L;
    private static final long SIGN_BITS = EACH_HALF << 31;

    /** At {@code 4 * load + word}, what one bin of that load adds to that packed word. Padded to a power of two. */
    private static final long[] ONE_BIN = new long[64];

    static {
        for (int load = 1; load <= PACKED; load++) {
            for (int level = 0; level < load; level++) {
                ONE_BIN[4 * load + level / 2] += 1L << (32 * (level % 2));
            }
        }
    }

    private int bins;
    private long atLeast1And2;
    private long atLeast3And4;
    private long atLeast5And6;
    private long atLeast7And8;

    /** Indexed by load, from {@code PACKED + 1} to {@code DENSE}. */
    private final int[] atLeastDense = new int[DENSE + 1];

    /** The bins with a load of {@code DENSE} or more. */
    private final SparseLevels heavy = new SparseLevels();

    int bins() {
        return bins;
    }

    /** Removes every bin. */
    void clear() {
        bins = 0;
        atLeast1And2 = 0;
        atLeast3And4 = 0;
        atLeast5And6 = 0;
        atLeast7And8 = 0;
        Arrays.fill(atLeastDense, 0);
        heavy.clear();
    }

    void copyFrom(Histogram other) {
        bins = other.bins;
        atLeast1And2 = other.atLeast1And2;
        atLeast3And4 = other.atLeast3And4;
        atLeast5And6 = other.atLeast5And6;
        atLeast7And8 = other.atLeast7And8;
        System.arraycopy(other.atLeastDense, 0, atLeastDense, 0, DENSE + 1);
        heavy.copyFrom(other.heavy);
    }

    /** The load of the bin of this rank, which must be below {@link #bins()}. */
    long loadAt(int rank) {
        // Adding 2^31 - 1 - rank to a count sets its sign bit exactly if the count is above the rank.
        long bias = (Integer.MAX_VALUE - rank) * EACH_HALF;
        int load = Long.bitCount((atLeast1And2 + bias) & SIGN_BITS)
                + Long.bitCount((atLeast3And4 + bias) & SIGN_BITS)
                + (Long.bitCount((atLeast5And6 + bias) & SIGN_BITS) + Long.bitCount((atLeast7And8 + bias) & SIGN_BITS));
        return rank >= atLeastDense[PACKED + 1] ? load : highLoadAt(rank);
    }

    /** The number of bins with at least this load. */
    int atLeast(long load) {
        if (load > PACKED) {
            return load <= DENSE ? atLeastDense[(int) load] : heavy.atLeast(load);
        }
        if (load <= 0) {
            return bins;
        }
        long lower = load <= 2 ? atLeast1And2 : atLeast3And4;
        long upper = load <= 6 ? atLeast5And6 : atLeast7And8;
        return (int) ((load <= 4 ? lower : upper) >>> (32 * ((load - 1) & 1)));
    }

    /** Adds bins of one load. A negative count removes bins, which must be there. */
    void add(long load, int count) {
        bins += count;
        int row = row(load);
        atLeast1And2 += count * ONE_BIN[row];
        atLeast3And4 += count * ONE_BIN[row | 1];
        atLeast5And6 += count * ONE_BIN[row | 2];
        atLeast7And8 += count * ONE_BIN[row | 3];
        if (load > PACKED) {
            addDense(PACKED, load, count);
            if (load >= DENSE) {
                heavy.add(load, count);
            }
        }
    }

    /** Raises one bin, which must be there, to a higher load. */
    void raise(long from, long to) {
        int old = row(from);
        int row = row(to);
        atLeast1And2 += ONE_BIN[row] - ONE_BIN[old];
        atLeast3And4 += ONE_BIN[row | 1] - ONE_BIN[old | 1];
        atLeast5And6 += ONE_BIN[row | 2] - ONE_BIN[old | 2];
        atLeast7And8 += ONE_BIN[row | 3] - ONE_BIN[old | 3];
        if (to > PACKED) {
            raiseHigh(from, to);
        }
    }

    private void raiseHigh(long from, long to) {
        if (from >= DENSE) {
            heavy.raise(from, to);
            return;
        }
        addDense(Math.max(PACKED, (int) from), to, 1);
        if (to >= DENSE) {
            heavy.add(to, 1);
        }
    }

    private void addDense(int above, long upTo, int count) {
        for (int load = (int) Math.min(upTo, DENSE); load > above; load--) {
            atLeastDense[load] += count;
        }
    }

    private long highLoadAt(int rank) {
        if (rank < atLeastDense[DENSE]) {
            return heavy.loadAt(rank);
        }
        int load = 0;
        for (int step = DENSE / 2; step > 0; step /= 2) {
            load += step & ((rank - atLeastDense[Math.max(PACKED + 1, load + step)]) >> 31);
        }
        return load;
    }

    /** The mask changes nothing; it lets the compiler drop the bounds checks. */
    private static int row(long load) {
        return (load > PACKED ? 4 * PACKED : 4 * (int) load) & 60;
    }
}

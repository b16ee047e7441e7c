package org.binbreaker.exact;

import org.binbreaker.adversary.PolicyTable;
import org.binbreaker.support.Numbers;

/**
 * A rough forecast of a solve. It depends on the task alone, not on the machine or the number of threads.
 *
 * @param seconds on one core of the machine in docs/exact.md
 * @param bytes of heap
 * @param listed the positions that its policy table will list; 0 if it makes none
 */
public record Effort(double seconds, double bytes, double listed) {
    /** A solve that would take longer, on one core, is refused. */
    public static final double MOST_SECONDS = 24 * 3600;

    static final Effort BEYOND_REACH =
            new Effort(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static final double QUICK_BYTES = 1e9;
    /** The rest of the heap is left to the garbage collector. */
    private static final double USABLE_SHARE = 0.7;

    /** Whether it takes at most this long on one core, and at most 1 GB. The answer is the same on every machine. */
    public boolean within(double mostSeconds) {
        return seconds <= mostSeconds && bytes <= QUICK_BYTES && storable();
    }

    /** Whether this JVM can do it. */
    public boolean fits() {
        return seconds <= MOST_SECONDS && bytes <= usableBytes() && storable();
    }

    /** This and another solve, one after the other. */
    public Effort then(Effort other) {
        return new Effort(seconds + other.seconds, Math.max(bytes, other.bytes), Math.max(listed, other.listed));
    }

    /** Such as {@code about 40 s and 1.2 GB}. */
    public String describe(int threads) {
        return "about " + Numbers.roughTime(Math.max(0.1, seconds / threads)) + " and " + size(bytes);
    }

    boolean storable() {
        return listed <= PolicyTable.MOST_POSITIONS;
    }

    static double usableBytes() {
        return USABLE_SHARE * Runtime.getRuntime().maxMemory();
    }

    static String size(double bytes) {
        return bytes < 1e9
                ? Numbers.significant(Math.max(1, bytes / 1e6), 2) + " MB"
                : Numbers.significant(bytes / 1e9, 2) + " GB";
    }
}

package org.binbreaker.exact;

import java.util.Arrays;

/**
 * The peaks and the amounts of recourse that a game may have reached by some round. Each pair of them is a
 * <em>slot</em>, and a table has one cell per position and slot. What nobody reads has the single value 0. Immutable.
 */
final class Tallies {
    static final long[] UNREAD = {0};

    private final long[] peaks;
    private final long[] recourses;

    /** Both ascending and not empty. */
    Tallies(long[] peaks, long[] recourses) {
        this.peaks = peaks;
        this.recourses = recourses;
    }

    int width() {
        return peaks.length * recourses.length;
    }

    long peak(int slot) {
        return peaks[slot / recourses.length];
    }

    long recourse(int slot) {
        return recourses[slot % recourses.length];
    }

    /** The first slot that can go with a position whose heaviest bin has this load. Lower ones have too low a peak. */
    int firstSlot(long heaviest) {
        return ceiling(peaks, heaviest) * recourses.length;
    }

    /** Whether {@link #firstSlot} can be above 0. */
    boolean hasPeaks() {
        return peaks.length > 1;
    }

    /** Where a slot below the first goes when its peak is brought up to date. */
    int lifted(int slot, int firstSlot) {
        return firstSlot + slot % recourses.length;
    }

    /** Where each slot goes when this load is deleted. The peak catches up once the balls have landed. */
    int[] after(long load, Tallies next) {
        int[] slots = new int[width()];
        Arrays.setAll(slots, slot -> next.firstSlot(peak(slot)) + ceiling(next.recourses, recourse(slot) + load));
        return slots;
    }

    /** The index of the first value that is no smaller, or of the last: a tally sticks at its highest value. */
    private static int ceiling(long[] values, long value) {
        int found = Arrays.binarySearch(values, value);
        return Math.min(found < 0 ? -found - 1 : found, values.length - 1);
    }
}

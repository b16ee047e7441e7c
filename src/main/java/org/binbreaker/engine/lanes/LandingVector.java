package org.binbreaker.engine.lanes;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.binbreaker.engine.lanes.LoadVector.ASIDE;
import static org.binbreaker.engine.lanes.LoadVector.AT_LEAST;
import static org.binbreaker.engine.lanes.LoadVector.CUT;
import static org.binbreaker.engine.lanes.LoadVector.DRAWS;
import static org.binbreaker.engine.lanes.LoadVector.FIRST;
import static org.binbreaker.engine.lanes.LoadVector.INTS;
import static org.binbreaker.engine.lanes.LoadVector.LOAD_1;
import static org.binbreaker.engine.lanes.LoadVector.MOST_LOAD;
import static org.binbreaker.engine.lanes.LoadVector.OTHER_RANK;
import static org.binbreaker.engine.lanes.LoadVector.PACKETS;
import static org.binbreaker.engine.lanes.LoadVector.PEAK;
import static org.binbreaker.engine.lanes.LoadVector.RANK;
import static org.binbreaker.engine.lanes.LoadVector.SECOND_SHIFT;
import static org.binbreaker.engine.lanes.LoadVector.WIDTH;

import jdk.incubator.vector.IntVector;

/** The steps that land packets on the histograms of a {@link LoadVector}, at targets that have been drawn. */
final class LandingVector {
    /** The loads that {@link #land} covers at once, with two bits of an int for each. A multiple of 3. */
    private static final int BAND = 15;

    private static final int BAND_BITS = 2 * BAND;

    /** A bit that no bin's rank has. */
    private static final int NO_RANK = 1 << 30;

    private final int[] rows;

    LandingVector(LoadVector loads) {
        rows = loads.rows;
    }

    /**
     * Cuts the landing's one packet in two, so that the targets in this row and the next end as level as they can: the
     * heavier gets half of what is left once the lighter has caught up, rounded down. It charges for the two draws.
     */
    void level(int ranks, int guess) {
        int[] cells = rows;
        IntVector rank = fromArray(INTS, cells, ranks);
        IntVector otherRank = fromArray(INTS, cells, ranks + WIDTH);
        IntVector heavier = rank.min(otherRank);
        IntVector lighter = rank.max(otherRank);
        int end = LOAD_1 + guess * WIDTH;
        while (heavier.lt(fromArray(INTS, cells, end)).anyTrue()) {
            end += WIDTH;
        }
        IntVector cut = fromArray(INTS, cells, CUT);
        IntVector balls = cut.and(FIRST);
        IntVector excess = balls;
        for (int row = LOAD_1; row != end; row += WIDTH) {
            IntVector count = fromArray(INTS, cells, row);
            excess = excess.add(
                    heavier.sub(count).lanewise(XOR, lighter.sub(count)).lanewise(ASHR, 31));
        }
        IntVector share =
                excess.max(0).lanewise(LSHR, 1).and(heavier.sub(lighter).lanewise(ASHR, 31));
        lighter.intoArray(cells, RANK);
        heavier.intoArray(cells, OTHER_RANK);
        cut.sub(share).add(share.lanewise(LSHL, SECOND_SHIFT)).intoArray(cells, CUT);
        fromArray(INTS, cells, PACKETS).add(share.min(1)).intoArray(cells, PACKETS);
        fromArray(INTS, cells, DRAWS).add(balls.min(1).lanewise(LSHL, 1)).intoArray(cells, DRAWS);
    }

    /**
     * Lands two packets, perhaps on one bin, at the ranks in this row and the next, and returns {@code mostLoad}. If one
     * would pass that load, it lands none, and returns a higher load that some packet reaches.
     */
    int land(int ranks, int mostLoad) {
        int[] cells = rows;
        IntVector rank = fromArray(INTS, cells, ranks);
        IntVector otherRank = fromArray(INTS, cells, ranks + WIDTH);
        IntVector from = IntVector.zero(INTS);
        IntVector otherFrom = from;
        // Each pass takes three loads, since looping costs as much as one.
        int end = LOAD_1 + (mostLoad + 2) / 3 * 3 * WIDTH;
        for (int row = LOAD_1; row != end; row += 3 * WIDTH) {
            IntVector first = fromArray(INTS, cells, row);
            IntVector second = fromArray(INTS, cells, row + WIDTH);
            IntVector third = fromArray(INTS, cells, row + 2 * WIDTH);
            from = from.add(rank.sub(first)
                    .lanewise(LSHR, 31)
                    .add(rank.sub(second).lanewise(LSHR, 31))
                    .add(rank.sub(third).lanewise(LSHR, 31)));
            otherFrom = otherFrom.add(otherRank
                    .sub(first)
                    .lanewise(LSHR, 31)
                    .add(otherRank.sub(second).lanewise(LSHR, 31))
                    .add(otherRank.sub(third).lanewise(LSHR, 31)));
        }
        IntVector cut = fromArray(INTS, cells, CUT);
        IntVector to = from.add(cut.and(FIRST));
        otherFrom = otherFrom.blend(to, rank.eq(otherRank));
        IntVector otherTo = otherFrom.add(cut.lanewise(LSHR, SECOND_SHIFT).and(FIRST));
        IntVector highest = to.max(otherTo);
        if (highest.compare(GT, mostLoad).anyTrue()) {
            return highest.reduceLanes(MAX);
        }
        fromArray(INTS, cells, PEAK).max(highest).intoArray(cells, PEAK);
        IntVector ones = IntVector.broadcast(INTS, 0x5555_5555);
        int row = LOAD_1;
        int base = 0;
        do {
            // Two bits for each load count the packets that start below it, less those that end below it.
            IntVector gains = ones.lanewise(
                            LSHL, from.lanewise(LSHL, 1).sub(base).max(0).min(BAND_BITS))
                    .sub(ones.lanewise(
                            LSHL, to.lanewise(LSHL, 1).sub(base).max(0).min(BAND_BITS)))
                    .add(ones.lanewise(
                                    LSHL,
                                    otherFrom.lanewise(LSHL, 1).sub(base).max(0).min(BAND_BITS))
                            .sub(ones.lanewise(
                                    LSHL,
                                    otherTo.lanewise(LSHL, 1).sub(base).max(0).min(BAND_BITS))));
            base += BAND_BITS;
            for (int last = Math.min(row + BAND * WIDTH, end); row != last; row += 3 * WIDTH) {
                fromArray(INTS, cells, row).add(gains.and(3)).intoArray(cells, row);
                fromArray(INTS, cells, row + WIDTH)
                        .add(gains.lanewise(LSHR, 2).and(3))
                        .intoArray(cells, row + WIDTH);
                fromArray(INTS, cells, row + 2 * WIDTH)
                        .add(gains.lanewise(LSHR, 4).and(3))
                        .intoArray(cells, row + 2 * WIDTH);
                gains = gains.lanewise(LSHR, 6);
            }
        } while (row != end);
        return mostLoad;
    }

    /**
     * Lands single balls one after another, at the ranks in so many rows from this one on, which it overwrites. A lane
     * lands as many as its first size. A load gains a bin if the target has the load below and not this one. Four loads
     * at a time stay in registers while all the balls pass. Returns a bound on the loads reached, and leaves the peaks
     * to {@link LoadVector#raisePeaks}.
     */
    int landBalls(int ranks, int balls) {
        int[] cells = rows;
        int row = LOAD_1;
        boolean anyGoesOn;
        do {
            IntVector first = fromArray(INTS, cells, row);
            IntVector second = fromArray(INTS, cells, row + WIDTH);
            IntVector third = fromArray(INTS, cells, row + 2 * WIDTH);
            IntVector fourth = fromArray(INTS, cells, row + 3 * WIDTH);
            IntVector left = fromArray(INTS, cells, CUT).and(FIRST);
            IntVector goesOn = IntVector.zero(INTS);
            for (int at = ranks; at != ranks + balls * WIDTH; at += WIDTH) {
                left = left.sub(1);
                // A lane with no ball, or whose ball has landed, has a rank that no bin has.
                IntVector rank = fromArray(INTS, cells, at)
                        .or(left.and(Integer.MIN_VALUE).lanewise(LSHR, 1));
                IntVector hasFirst = rank.sub(first).lanewise(LSHR, 31);
                IntVector hasSecond = rank.sub(second).lanewise(LSHR, 31);
                IntVector hasThird = rank.sub(third).lanewise(LSHR, 31);
                IntVector hasFourth = rank.sub(fourth).lanewise(LSHR, 31);
                first = first.add(rank.sub(NO_RANK).lanewise(LSHR, 31)).sub(hasFirst);
                second = second.add(hasFirst).sub(hasSecond);
                third = third.add(hasSecond).sub(hasThird);
                fourth = fourth.add(hasThird).sub(hasFourth);
                goesOn = goesOn.or(hasFourth);
                rank.or(hasFourth.sub(1).and(NO_RANK)).intoArray(cells, at);
            }
            first.intoArray(cells, row);
            second.intoArray(cells, row + WIDTH);
            third.intoArray(cells, row + 2 * WIDTH);
            fourth.intoArray(cells, row + 3 * WIDTH);
            row += 4 * WIDTH;
            anyGoesOn = goesOn.eq(1).anyTrue();
        } while (anyGoesOn);
        return Math.min((row - LOAD_1) / WIDTH, 2 * MOST_LOAD);
    }

    /**
     * Lands up to two balls whose ranks, in this row and the next, are both from before either has landed. Returns a bound on
     * the loads reached, which is {@code guess} if that will do. If the ranks are equal in some lane, it lands none and
     * returns -1.
     */
    int landTwoBalls(int ranks, int guess) {
        int[] cells = rows;
        if (fromArray(INTS, cells, ranks)
                .eq(fromArray(INTS, cells, ranks + WIDTH))
                .anyTrue()) {
            return -1;
        }
        IntVector cut = fromArray(INTS, cells, CUT);
        IntVector reached = cut.and(1);
        IntVector otherReached = cut.lanewise(LSHR, SECOND_SHIFT).and(1);
        IntVector first = fromArray(INTS, cells, ranks).or(reached.sub(1).lanewise(LSHR, 1));
        IntVector second =
                fromArray(INTS, cells, ranks + WIDTH).or(otherReached.sub(1).lanewise(LSHR, 1));
        IntVector heavier = first.min(second);
        IntVector lighter = first.max(second);
        int top = AT_LEAST + guess * WIDTH;
        while (heavier.lt(fromArray(INTS, cells, top)).anyTrue()) {
            top += WIDTH;
        }
        IntVector below = reached.add(otherReached);
        IntVector to = reached;
        for (int row = LOAD_1; row != top + WIDTH; row += WIDTH) {
            IntVector count = fromArray(INTS, cells, row);
            IntVector heavy = heavier.sub(count).lanewise(LSHR, 31);
            IntVector here = lighter.sub(count).lanewise(LSHR, 31).add(heavy);
            count.add(below).sub(here).intoArray(cells, row);
            to = to.add(heavy);
            below = here;
        }
        fromArray(INTS, cells, PEAK).max(to).intoArray(cells, PEAK);
        return (top - AT_LEAST) / WIDTH;
    }

    /**
     * Lands two packets, one after the other, and takes their targets out. Returns the highest load that they reach.
     * No bin may be heavier than {@code top}.
     */
    int landAside(int top) {
        int[] cells = rows;
        IntVector cut = fromArray(INTS, cells, CUT);
        IntVector to = cut.and(FIRST);
        IntVector otherTo = cut.lanewise(LSHR, SECOND_SHIFT).and(FIRST);
        // A lane with no packet gets a rank that no bin has.
        IntVector rank =
                fromArray(INTS, cells, RANK).max(to.sub(1).lanewise(ASHR, 31).lanewise(LSHR, 1));
        IntVector otherRank = fromArray(INTS, cells, OTHER_RANK)
                .max(otherTo.sub(1).lanewise(ASHR, 31).lanewise(LSHR, 1));
        for (int load = 1; load <= top; load++) {
            IntVector count = fromArray(INTS, cells, AT_LEAST + load * WIDTH);
            IntVector reached = rank.sub(count).lanewise(LSHR, 31);
            count = count.sub(reached);
            IntVector otherReached = otherRank.sub(count).lanewise(LSHR, 31);
            count.sub(otherReached).intoArray(cells, AT_LEAST + load * WIDTH);
            to = to.add(reached);
            otherTo = otherTo.add(otherReached);
        }
        IntVector highest = to.max(otherTo);
        fromArray(INTS, cells, PEAK).max(highest).intoArray(cells, PEAK);
        int reach = highest.reduceLanes(MAX);
        IntVector below = IntVector.zero(INTS);
        for (int load = 1; load <= reach; load++) {
            fromArray(INTS, cells, ASIDE + load * WIDTH)
                    .add(below.sub(to).lanewise(LSHR, 31))
                    .add(below.sub(otherTo).lanewise(LSHR, 31))
                    .intoArray(cells, ASIDE + load * WIDTH);
            below = below.add(1);
        }
        return reach;
    }

    /** Returns the bins that were taken out. */
    void putBack(int top) {
        int[] cells = rows;
        for (int load = 1; load <= top; load++) {
            fromArray(INTS, cells, ASIDE + load * WIDTH)
                    .add(fromArray(INTS, cells, AT_LEAST + load * WIDTH))
                    .intoArray(cells, AT_LEAST + load * WIDTH);
            IntVector.zero(INTS).intoArray(cells, ASIDE + load * WIDTH);
        }
    }
}

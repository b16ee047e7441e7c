package org.binbreaker.engine.lanes;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The histograms of one vector of games, and the steps of a round on them. A bin of some rank has at least a load if
 * the rank is under that load's count, so the sign of their difference stands for the comparison.
 */
final class LoadVector {
    static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED.length() > Vectors.MOST_WIDTH
            ? IntVector.SPECIES_512
            : IntVector.SPECIES_PREFERRED;
    static final int WIDTH = INTS.length();

    /** A step costs time for each load up to the highest. With more than 32 for each lane, scalar code is as fast. */
    static final int MOST_LOAD = 32 * WIDTH - 1;

    /** A round can double the highest load. The last level stays empty. */
    static final int LEVELS = 2 * MOST_LOAD + 2;

    /** The loads that {@link #land} covers at once, with two bits of an int for each. A multiple of 3. */
    private static final int BAND = 15;

    private static final int BAND_BITS = 2 * BAND;

    /** A bit that no bin's rank has. */
    private static final int NO_RANK = 1 << 30;

    // A landing is packed in an int: the sizes of its two packets, how many it has, and the deleted load. A burst of
    // single balls has their number in place of the first size.
    static final int SECOND_SHIFT = 9;
    static final int COUNT_SHIFT = 18;
    static final int LOAD_SHIFT = 23;
    static final int FIRST = (1 << SECOND_SHIFT) - 1;
    static final int SECOND = FIRST << SECOND_SHIFT;
    static final int MOST_PACKETS = 31;

    /** The present landing. */
    static final int CUT = 0;

    // The targets of a landing's two packets.
    static final int RANK = WIDTH;
    static final int OTHER_RANK = 2 * WIDTH;

    /** The targets of rounds to come, in pairs of rows like those two. */
    static final int AHEAD = 3 * WIDTH;

    static final int MOST_AHEAD = 32;

    /** Rows that pick some lanes: each is like {@link #CUT} in those, and 0 in the others. */
    static final int PICKED = AHEAD + 2 * MOST_AHEAD * WIDTH;

    /** One for the lanes that share a placement, and two for each chance in it. */
    private static final int MOST_PICKED = 1 + 2 * LandingKind.MOST_DEPTH;

    /** The rank to delete, which {@link #delete} sets back to 0. */
    static final int SPARED = PICKED + MOST_PICKED * WIDTH;

    static final int HEAVIEST = SPARED + WIDTH;

    // The games themselves begin here: the costs since the caller last cleared these rows, and the peak.
    static final int RECOURSE = HEAVIEST + WIDTH;
    static final int PACKETS = RECOURSE + WIDTH;
    static final int DRAWS = PACKETS + WIDTH;
    static final int PEAK = DRAWS + WIDTH;

    // Tables with a row for each load: the bins with at least that load, and the same for those that are set aside.
    static final int AT_LEAST = PEAK + WIDTH;
    private static final int LOAD_1 = AT_LEAST + WIDTH;
    private static final int ASIDE = AT_LEAST + LEVELS * WIDTH;

    /** Rows with a cell for each lane. They share an array so that one check of bounds covers many. */
    final int[] rows;

    LoadVector(boolean setsBinsAside) {
        rows = new int[ASIDE + (setsBinsAside ? LEVELS * WIDTH : 0)];
        fill(AT_LEAST, Integer.MAX_VALUE);
    }

    void fill(int row, int value) {
        IntVector.broadcast(INTS, value).intoArray(rows, row);
    }

    /** Raises the rank to delete to what one link of a quota spares. The peaks lie in the range. */
    void spare(int most, int[] leastByPeak, int lowestPeak, int highestPeak) {
        int[] cells = rows;
        IntVector over = fromArray(INTS, cells, PEAK).sub(lowestPeak);
        IntVector heavy = IntVector.zero(INTS);
        for (int tried = lowestPeak; tried <= highestPeak; tried++) {
            // A lane with a lower peak takes this count too. Its own is at least as large.
            over = over.sub(1);
            IntVector count = fromArray(INTS, cells, AT_LEAST + leastByPeak[tried] * WIDTH);
            heavy = heavy.max(count.and(over.lanewise(ASHR, 31)));
        }
        heavy.min(most).max(fromArray(INTS, cells, SPARED)).intoArray(cells, SPARED);
    }

    /** Makes the target the rank to delete, in the lanes where that is negative. */
    void spareDrawn() {
        IntVector spared = fromArray(INTS, rows, SPARED);
        spared.blend(fromArray(INTS, rows, RANK), spared.lt(0)).intoArray(rows, SPARED);
    }

    /** Fills the row of the heaviest loads. No bin may be heavier than {@code top}. */
    void findHeaviest(int top) {
        int[] cells = rows;
        IntVector heaviest = IntVector.zero(INTS);
        for (int row = LOAD_1; row != LOAD_1 + top * WIDTH; row += WIDTH) {
            heaviest = fromArray(INTS, cells, row).min(1).add(heaviest);
        }
        heaviest.intoArray(cells, HEAVIEST);
    }

    /**
     * Deletes a bin, with its rank brought into a range, and looks up its first landing. Returns a bound on the loads
     * that it deleted, which is {@code guess} if that will do.
     *
     * @param steps a row for each load: how the first landing differs from that of the load below
     */
    int delete(int leastRank, int mostRank, int[] steps, int guess) {
        int[] cells = rows;
        IntVector rank = fromArray(INTS, cells, SPARED).max(leastRank).min(mostRank);
        IntVector cut = IntVector.zero(INTS);
        cut.intoArray(cells, SPARED);
        int top = guess;
        while (rank.lt(fromArray(INTS, cells, AT_LEAST + (top + 1) * WIDTH)).anyTrue()) {
            top++;
        }
        for (int row = LOAD_1; row != LOAD_1 + top * WIDTH; row += WIDTH) {
            IntVector count = fromArray(INTS, cells, row);
            IntVector reached = rank.sub(count).lanewise(ASHR, 31);
            cut = cut.add(reached.and(fromArray(INTS, steps, row - AT_LEAST)));
            count.add(reached).intoArray(cells, row);
        }
        cut.intoArray(cells, CUT);
        fromArray(INTS, cells, RECOURSE).add(cut.lanewise(LSHR, LOAD_SHIFT)).intoArray(cells, RECOURSE);
        fromArray(INTS, cells, PACKETS)
                .add(cut.lanewise(LSHR, COUNT_SHIFT).and(MOST_PACKETS))
                .intoArray(cells, PACKETS);
        return top;
    }

    int heaviestDeleted() {
        return fromArray(INTS, rows, CUT).lanewise(LSHR, LOAD_SHIFT).reduceLanes(MAX);
    }

    /** The least load above this one that some lane deleted, or else a number above every level. */
    int nextDeleted(int load) {
        IntVector ahead = fromArray(INTS, rows, CUT).lanewise(LSHR, LOAD_SHIFT).sub(load + 1);
        return load + 1 + ahead.and(2 * LEVELS - 1).reduceLanes(MIN);
    }

    /** Whether the landing has one of these bits in every lane. */
    boolean allHave(int bits) {
        return !fromArray(INTS, rows, CUT).and(bits).eq(0).anyTrue();
    }

    /**
     * Looks up a later landing for the loads that were deleted.
     *
     * @param changes pairs of a load and the step that the landing takes there, ascending, and then a load too high
     */
    void cutAgain(int heaviestDeleted, int[] changes) {
        int[] cells = rows;
        IntVector deleted = fromArray(INTS, cells, CUT).lanewise(LSHR, LOAD_SHIFT);
        IntVector cut = deleted.lanewise(LSHL, LOAD_SHIFT);
        IntVector negated = deleted.not();
        for (int at = 0; changes[at] <= heaviestDeleted; at += 2) {
            cut = cut.add(negated.add(changes[at]).lanewise(ASHR, 31).and(changes[at + 1]));
        }
        cut.intoArray(cells, CUT);
        fromArray(INTS, cells, PACKETS)
                .add(cut.lanewise(LSHR, COUNT_SHIFT).and(MOST_PACKETS))
                .intoArray(cells, PACKETS);
    }

    /** Picks the lanes that deleted a load in this range. */
    void pickDeleted(int least, int most, int into) {
        IntVector cut = fromArray(INTS, rows, CUT);
        IntVector deleted = cut.lanewise(LSHR, LOAD_SHIFT);
        IntVector inside = deleted.sub(most + 1).and(deleted.sub(least).not());
        cut.and(inside.lanewise(ASHR, 31)).intoArray(rows, into);
    }

    /** Picks, of some lanes, those whose target has at least this load. */
    void pickHeavy(int picked, int load, int into) {
        IntVector heavy = fromArray(INTS, rows, RANK).sub(fromArray(INTS, rows, AT_LEAST + load * WIDTH));
        fromArray(INTS, rows, picked).and(heavy.lanewise(ASHR, 31)).intoArray(rows, into);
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
     * to {@link #raisePeaks}.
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
        return (row - LOAD_1) / WIDTH;
    }

    /** Raises each peak to the heaviest load of its game, but not above {@code top}. */
    void raisePeaks(int top) {
        findHeaviest(top);
        fromArray(INTS, rows, PEAK).max(fromArray(INTS, rows, HEAVIEST)).intoArray(rows, PEAK);
    }

    /**
     * Lands two balls whose ranks, in this row and the next, are both from before either has landed. Returns a bound on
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

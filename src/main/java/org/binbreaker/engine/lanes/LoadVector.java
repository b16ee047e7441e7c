package org.binbreaker.engine.lanes;

import static jdk.incubator.vector.IntVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MAX;
import static jdk.incubator.vector.VectorOperators.MIN;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The histograms of one vector of games, and the steps that delete a bin and cut its balls. A bin of some rank has at
 * least a load if the rank is under that load's count, so the sign of their difference stands for the comparison.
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
    static final int LOAD_1 = AT_LEAST + WIDTH;

    /** An empty row comes before this table, for the steps that take several loads at a time to run into. */
    static final int ASIDE = AT_LEAST + (LEVELS + 1) * WIDTH;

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

    /** Raises each peak to the heaviest load of its game. No peak is under {@code least}, and no bin over {@code top}. */
    void raisePeaks(int least, int top) {
        int[] cells = rows;
        IntVector heaviest = IntVector.broadcast(INTS, least);
        for (int row = LOAD_1 + least * WIDTH; row != LOAD_1 + top * WIDTH; row += WIDTH) {
            heaviest = fromArray(INTS, cells, row).min(1).add(heaviest);
        }
        fromArray(INTS, cells, PEAK).max(heaviest).intoArray(cells, PEAK);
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
}

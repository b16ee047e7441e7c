package org.binbreaker.engine.lanes;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.MIN;
import static jdk.incubator.vector.VectorOperators.ROL;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.binbreaker.engine.lanes.CoinSheet.ODD;
import static org.binbreaker.engine.lanes.CoinSheet.SECOND_WORD;
import static org.binbreaker.engine.lanes.LoadVector.AHEAD;
import static org.binbreaker.engine.lanes.LoadVector.CUT;
import static org.binbreaker.engine.lanes.LoadVector.DRAWS;
import static org.binbreaker.engine.lanes.LoadVector.FIRST;
import static org.binbreaker.engine.lanes.LoadVector.INTS;
import static org.binbreaker.engine.lanes.LoadVector.OTHER_RANK;
import static org.binbreaker.engine.lanes.LoadVector.RANK;
import static org.binbreaker.engine.lanes.LoadVector.WIDTH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The {@code Coins} of one vector of games: a xoroshiro128++ in each lane (Blackman and Vigna, ACM TOMS 47, 2021). From
 * the words a and b it puts out rol(a + b, 17) + a, and with x = a ^ b moves on to rol(a, 49) ^ x ^ (x << 21) and
 * rol(x, 28). Each method spells that out, since a vector that is passed to a method may be boxed. Longs are
 * blended by bits, since Java 17 boxes their masks on 128-bit vectors.
 */
final class CoinVector {
    private static final VectorSpecies<Long> LONGS = INTS.withLanes(long.class);
    private static final VectorSpecies<Double> DOUBLES = INTS.withLanes(double.class);
    private static final int HALF = WIDTH / 2;
    private static final long LOW_HALF = 0xffff_ffffL;

    /** The doubles from here to twice this are the whole numbers, and show them in their low bits. */
    private static final double WHOLE = 0x1p52;

    /** The last bit of this double is worth as much as that of an output. */
    private static final double SMALL = 0x1p-12;

    private static final long SMALL_BITS = Double.doubleToLongBits(SMALL);
    private static final long TWICE_SMALL_BITS = Double.doubleToLongBits(2 * SMALL);
    private static final long ONE_BITS = Double.doubleToLongBits(1);

    private final CoinSheet state = new CoinSheet(1);

    /** The top 63 bits of an output for each packet and lane, on their way from one step to the next. */
    private final long[] outputs = new long[LoadVector.MOST_PACKETS * WIDTH];

    void moveTo(int lane, long firstWord, long secondWord) {
        state.set(0, lane, firstWord, secondWord);
    }

    void moveTo(CoinSheet sheet, int row) {
        state.copyFrom(sheet, row);
    }

    long firstWord(int lane) {
        return state.firstWord(0, lane);
    }

    long secondWord(int lane) {
        return state.secondWord(0, lane);
    }

    void copyFrom(CoinVector other) {
        moveTo(other.state, 0);
    }

    /**
     * Makes the next two results of {@code Coins#below} the two ranks in these rows. A lane uses up the first draw if
     * its cut has one of {@code bits}, and both if it has one of {@code otherBits}.
     *
     * <p>A rank is the bound times an output's top 63 bits, read as a fraction, rounded down. Vectors have no high
     * product, but fused products of doubles give it exactly: round the product with the top 52 bits to the nearest whole
     * number, find the error, which fits a double, and step down if it is negative even with the other 11 bits added.
     */
    void draw(int[] rows, int bits, int bound, int otherBits, int otherBound) {
        long[] words = state.words;
        DoubleVector factor = DoubleVector.broadcast(DOUBLES, (double) bound);
        DoubleVector whole = DoubleVector.broadcast(DOUBLES, WHOLE);
        DoubleVector otherFactor = DoubleVector.broadcast(DOUBLES, (double) otherBound);
        LongVector ranks = LongVector.zero(LONGS);
        LongVector otherRanks = ranks;
        LongVector cut = IntVector.fromArray(INTS, rows, CUT).reinterpretAsLongs();
        for (int half = 0; half < 2; half++) {
            LongVector first = fromArray(LONGS, words, half * ODD);
            LongVector second = fromArray(LONGS, words, half * ODD + SECOND_WORD);
            LongVector output = first.add(second).lanewise(ROL, 17).add(first);
            DoubleVector high = output.lanewise(LSHR, 12).or(ONE_BITS).reinterpretAsDoubles();
            DoubleVector low =
                    output.and(0xffe).or(SMALL_BITS).reinterpretAsDoubles().sub(SMALL);
            DoubleVector nearest = high.fma(factor, whole);
            DoubleVector error = low.fma(factor, high.fma(factor, whole.sub(nearest)));
            LongVector rank =
                    nearest.reinterpretAsLongs().sub(error.reinterpretAsLongs().lanewise(LSHR, 63));
            ranks = ranks.lanewise(LSHR, 32).or(rank.lanewise(LSHL, 32));

            LongVector mixed = first.lanewise(XOR, second);
            LongVector nextFirst = first.lanewise(ROL, 49).lanewise(XOR, mixed).lanewise(XOR, mixed.lanewise(LSHL, 21));
            LongVector nextSecond = mixed.lanewise(ROL, 28);
            output = nextFirst.add(nextSecond).lanewise(ROL, 17).add(nextFirst);
            high = output.lanewise(LSHR, 12).or(ONE_BITS).reinterpretAsDoubles();
            low = output.and(0xffe).or(SMALL_BITS).reinterpretAsDoubles().sub(SMALL);
            nearest = high.fma(otherFactor, whole);
            error = low.fma(otherFactor, high.fma(otherFactor, whole.sub(nearest)));
            rank = nearest.reinterpretAsLongs().sub(error.reinterpretAsLongs().lanewise(LSHR, 63));
            otherRanks = otherRanks.lanewise(LSHR, 32).or(rank.lanewise(LSHL, 32));

            LongVector none = cut.and(bits & LOW_HALF).sub(1).lanewise(ASHR, 63);
            LongVector underTwo = cut.and(otherBits & LOW_HALF).sub(1).lanewise(ASHR, 63);
            cut = cut.lanewise(LSHR, 32);
            mixed = nextFirst.lanewise(XOR, nextSecond);
            LongVector last = nextFirst.lanewise(ROL, 49).lanewise(XOR, mixed).lanewise(XOR, mixed.lanewise(LSHL, 21));
            last = last.lanewise(XOR, last.lanewise(XOR, nextFirst).and(underTwo));
            last.lanewise(XOR, last.lanewise(XOR, first).and(none)).intoArray(words, half * ODD);
            last = mixed.lanewise(ROL, 28);
            last = last.lanewise(XOR, last.lanewise(XOR, nextSecond).and(underTwo));
            last.lanewise(XOR, last.lanewise(XOR, second).and(none)).intoArray(words, half * ODD + SECOND_WORD);
        }
        // The fractions had 1 added.
        ranks.reinterpretAsInts().sub(bound).intoArray(rows, RANK);
        otherRanks.reinterpretAsInts().sub(otherBound).intoArray(rows, OTHER_RANK);
    }

    /**
     * Aims one or more packets, each at the highest of the next few results of {@code Coins#below}, and charges for the draws.
     * A rank grows with its output, so only the highest output is scaled.
     *
     * @param picked a row that is like a cut: a lane aims as many of the packets as its first size
     * @param into the first of the rows that get the targets; they stay as they were in a lane that aims none
     */
    void aimAtLightest(int[] rows, int picked, int packets, int draws, int bound, int into) {
        drawHighest(rows, picked, packets, draws);
        drawRanks(rows, picked, packets, draws, bound, into);
    }

    /** Every generator runs on in registers to the last packet, but is stored only where its lane may end. */
    private void drawHighest(int[] rows, int picked, int packets, int draws) {
        long[] words = state.words;
        long[] highests = outputs;
        LongVector evenFirst = fromArray(LONGS, words, 0);
        LongVector oddFirst = fromArray(LONGS, words, ODD);
        LongVector evenSecond = fromArray(LONGS, words, SECOND_WORD);
        LongVector oddSecond = fromArray(LONGS, words, SECOND_WORD + ODD);
        LongVector evenHighest = LongVector.zero(LONGS);
        LongVector oddHighest = evenHighest;
        IntVector sizes = IntVector.fromArray(INTS, rows, picked).and(FIRST);
        int firstEnd = packets == 1 ? 0 : Math.min(packets, sizes.reduceLanes(MIN)) * WIDTH;
        LongVector ends = sizes.mul(WIDTH).reinterpretAsLongs();
        LongVector evenEnd = ends.and(LOW_HALF);
        LongVector oddEnd = ends.lanewise(LSHR, 32);
        int at = 0;
        int left = draws;
        do {
            LongVector output = evenFirst.add(evenSecond).lanewise(ROL, 17).add(evenFirst);
            evenHighest = output.lanewise(LSHR, 1).max(evenHighest);
            LongVector mixed = evenFirst.lanewise(XOR, evenSecond);
            evenFirst = evenFirst.lanewise(ROL, 49).lanewise(XOR, mixed.lanewise(XOR, mixed.lanewise(LSHL, 21)));
            evenSecond = mixed.lanewise(ROL, 28);

            output = oddFirst.add(oddSecond).lanewise(ROL, 17).add(oddFirst);
            oddHighest = output.lanewise(LSHR, 1).max(oddHighest);
            mixed = oddFirst.lanewise(XOR, oddSecond);
            oddFirst = oddFirst.lanewise(ROL, 49).lanewise(XOR, mixed.lanewise(XOR, mixed.lanewise(LSHL, 21)));
            oddSecond = mixed.lanewise(ROL, 28);
            if (--left == 0) {
                evenHighest.intoArray(highests, at);
                oddHighest.intoArray(highests, at + HALF);
                evenHighest = LongVector.zero(LONGS);
                oddHighest = evenHighest;
                at += WIDTH;
                left = draws;
                if (at < firstEnd) {
                    continue;
                }
                LongVector aimed = evenEnd.sub(at).lanewise(LSHR, 63).sub(1);
                LongVector old = fromArray(LONGS, words, 0);
                old.lanewise(XOR, old.lanewise(XOR, evenFirst).and(aimed)).intoArray(words, 0);
                old = fromArray(LONGS, words, SECOND_WORD);
                old.lanewise(XOR, old.lanewise(XOR, evenSecond).and(aimed)).intoArray(words, SECOND_WORD);
                aimed = oddEnd.sub(at).lanewise(LSHR, 63).sub(1);
                old = fromArray(LONGS, words, ODD);
                old.lanewise(XOR, old.lanewise(XOR, oddFirst).and(aimed)).intoArray(words, ODD);
                old = fromArray(LONGS, words, SECOND_WORD + ODD);
                old.lanewise(XOR, old.lanewise(XOR, oddSecond).and(aimed)).intoArray(words, SECOND_WORD + ODD);
            }
        } while (at != packets * WIDTH);
    }

    /** Scales the outputs as {@link #draw} does, for the even lanes and then for the odd ones. */
    private void drawRanks(int[] rows, int picked, int packets, int draws, int bound, int into) {
        long[] highests = outputs;
        DoubleVector factor = DoubleVector.broadcast(DOUBLES, (double) bound);
        DoubleVector whole = DoubleVector.broadcast(DOUBLES, WHOLE - bound);
        IntVector sizes = IntVector.fromArray(INTS, rows, picked).and(FIRST);
        IntVector aims = sizes.neg().lanewise(ASHR, 31);
        for (int at = 0; at != packets * WIDTH; at += WIDTH) {
            LongVector output = fromArray(LONGS, highests, at);
            DoubleVector high = output.lanewise(LSHR, 11).or(ONE_BITS).reinterpretAsDoubles();
            DoubleVector low = output.and(0x7ff)
                    .or(TWICE_SMALL_BITS)
                    .reinterpretAsDoubles()
                    .sub(2 * SMALL);
            DoubleVector nearest = high.fma(factor, whole);
            DoubleVector error = low.fma(factor, high.fma(factor, whole.sub(nearest)));
            LongVector even =
                    nearest.reinterpretAsLongs().sub(error.reinterpretAsLongs().lanewise(LSHR, 63));

            output = fromArray(LONGS, highests, at + HALF);
            high = output.lanewise(LSHR, 11).or(ONE_BITS).reinterpretAsDoubles();
            low = output.and(0x7ff).or(TWICE_SMALL_BITS).reinterpretAsDoubles().sub(2 * SMALL);
            nearest = high.fma(factor, whole);
            error = low.fma(factor, high.fma(factor, whole.sub(nearest)));
            LongVector odd =
                    nearest.reinterpretAsLongs().sub(error.reinterpretAsLongs().lanewise(LSHR, 63));

            IntVector ranks = even.and(LOW_HALF).or(odd.lanewise(LSHL, 32)).reinterpretAsInts();
            IntVector before = IntVector.fromArray(INTS, rows, into + at);
            before.lanewise(XOR, before.lanewise(XOR, ranks).and(aims)).intoArray(rows, into + at);
        }
        IntVector.fromArray(INTS, rows, DRAWS)
                .add(sizes.min(packets).mul(draws))
                .intoArray(rows, DRAWS);
    }

    /** Has the picked lanes make the next {@code Coins#toss}. This row then picks the heads, and the next the tails. */
    void drawToss(int[] rows, int picked, long threshold, int into) {
        long[] words = state.words;
        IntVector cut = IntVector.fromArray(INTS, rows, picked);
        LongVector sizes = cut.reinterpretAsLongs();
        LongVector signs = LongVector.zero(LONGS);
        for (int half = 0; half != 2 * ODD; half += ODD) {
            LongVector first = fromArray(LONGS, words, half);
            LongVector second = fromArray(LONGS, words, half + SECOND_WORD);
            LongVector output = first.add(second).lanewise(ROL, 17).add(first);
            signs = signs.lanewise(LSHR, 32)
                    .or(output.lanewise(LSHR, 2).sub(threshold).and(Long.MIN_VALUE));

            LongVector mixed = first.lanewise(XOR, second);
            LongVector nextFirst = first.lanewise(ROL, 49).lanewise(XOR, mixed.lanewise(XOR, mixed.lanewise(LSHL, 21)));
            LongVector nextSecond = mixed.lanewise(ROL, 28);
            LongVector kept = sizes.and(FIRST).sub(1).lanewise(ASHR, 63);
            sizes = sizes.lanewise(LSHR, 32);
            nextFirst.lanewise(XOR, nextFirst.lanewise(XOR, first).and(kept)).intoArray(words, half);
            nextSecond.lanewise(XOR, nextSecond.lanewise(XOR, second).and(kept)).intoArray(words, half + SECOND_WORD);
        }
        IntVector heads = cut.and(signs.reinterpretAsInts().lanewise(ASHR, 31));
        cut.sub(heads).intoArray(rows, into + WIDTH);
        heads.intoArray(rows, into);
    }

    /** Draws as {@link #draw} does for several rounds that each use both ranks, with a bound that falls by so much a round. */
    void drawAhead(int[] rows, int rounds, int bound, int fall) {
        long[] words = state.words;
        LongVector evenFirst = fromArray(LONGS, words, 0);
        LongVector oddFirst = fromArray(LONGS, words, ODD);
        LongVector evenSecond = fromArray(LONGS, words, SECOND_WORD);
        LongVector oddSecond = fromArray(LONGS, words, SECOND_WORD + ODD);
        DoubleVector factor = DoubleVector.broadcast(DOUBLES, (double) bound);
        DoubleVector nextFactor = factor;
        for (int row = AHEAD; row != AHEAD + 2 * rounds * WIDTH; row += WIDTH) {
            DoubleVector whole = DoubleVector.broadcast(DOUBLES, WHOLE).sub(factor);
            LongVector output = evenFirst.add(evenSecond).lanewise(ROL, 17).add(evenFirst);
            LongVector mixed = evenFirst.lanewise(XOR, evenSecond);
            evenFirst = evenFirst.lanewise(ROL, 49).lanewise(XOR, mixed.lanewise(XOR, mixed.lanewise(LSHL, 21)));
            evenSecond = mixed.lanewise(ROL, 28);
            DoubleVector high = output.lanewise(LSHR, 12).or(ONE_BITS).reinterpretAsDoubles();
            DoubleVector low =
                    output.and(0xffe).or(SMALL_BITS).reinterpretAsDoubles().sub(SMALL);
            DoubleVector nearest = high.fma(factor, whole);
            DoubleVector error = low.fma(factor, high.fma(factor, whole.sub(nearest)));
            LongVector even =
                    nearest.reinterpretAsLongs().sub(error.reinterpretAsLongs().lanewise(LSHR, 63));

            output = oddFirst.add(oddSecond).lanewise(ROL, 17).add(oddFirst);
            mixed = oddFirst.lanewise(XOR, oddSecond);
            oddFirst = oddFirst.lanewise(ROL, 49).lanewise(XOR, mixed.lanewise(XOR, mixed.lanewise(LSHL, 21)));
            oddSecond = mixed.lanewise(ROL, 28);
            high = output.lanewise(LSHR, 12).or(ONE_BITS).reinterpretAsDoubles();
            low = output.and(0xffe).or(SMALL_BITS).reinterpretAsDoubles().sub(SMALL);
            nearest = high.fma(factor, whole);
            error = low.fma(factor, high.fma(factor, whole.sub(nearest)));
            LongVector odd =
                    nearest.reinterpretAsLongs().sub(error.reinterpretAsLongs().lanewise(LSHR, 63));

            even.and(LOW_HALF).or(odd.lanewise(LSHL, 32)).reinterpretAsInts().intoArray(rows, row);
            DoubleVector afterNext = factor.sub((double) fall);
            factor = nextFactor;
            nextFactor = afterNext;
        }
        evenFirst.intoArray(words, 0);
        oddFirst.intoArray(words, ODD);
        evenSecond.intoArray(words, SECOND_WORD);
        oddSecond.intoArray(words, SECOND_WORD + ODD);
    }
}

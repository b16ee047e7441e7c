package org.binbreaker.support;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** A random generator that can move to another stream, so that samplers built on it serve many trials. One thread. */
public final class Coins implements UniformRandomProvider {
    private XoRoShiRo128PlusPlus source;

    Coins(Streams streams, long index) {
        source = generator(streams, index);
    }

    /** Moves to the start of a stream. */
    public void reset(Streams streams, long index) {
        source = generator(streams, index);
    }

    @Override
    public long nextLong() {
        return source.next();
    }

    /**
     * A number from 0 to {@code bound - 1}, each with a probability within 2^-63 of equal. It takes exactly one draw
     * and grows with it, which keeps games on common random numbers in step.
     */
    public int below(int bound) {
        return (int) Math.multiplyHigh(source.next() >>> 1, 2L * bound);
    }

    private static XoRoShiRo128PlusPlus generator(Streams streams, long index) {
        return new XoRoShiRo128PlusPlus(streams.word(index), streams.word(~index));
    }
}

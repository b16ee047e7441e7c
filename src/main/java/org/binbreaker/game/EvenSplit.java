package org.binbreaker.game;

/**
 * The built-in strategies: at most {@code parts} packets whose sizes differ by at most one.
 *
 * @param parts the most packets, or {@link #SINGLE_BALLS}
 */
public record EvenSplit(long parts, int probes, boolean distinct) implements Strategy {
    public static final long SINGLE_BALLS = Long.MAX_VALUE;

    @Override
    public String name() {
        if (parts == SINGLE_BALLS) {
            return probes == 1 ? "uniform" : "choice:" + probes;
        }
        return (distinct ? "split-distinct:" : "split:") + parts + (probes == 1 ? "" : "+choice:" + probes);
    }

    @Override
    public Packets cut(long balls) {
        return Packets.even(balls, parts);
    }
}

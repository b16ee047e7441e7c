package org.binbreaker.clairvoyant.funnel;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How a funnel shares out the rounds. The inner levels together have a share of 1. Immutable. */
record Shape(Map<Knob, Double> settings) {
    private static final int MOST_LEVELS = 200;

    enum Knob {
        /** The relay's share. */
        RELAY,
        LEVELS,
        /** The outermost level's share. */
        OUTER,
        /** How many times as much the last inner level gets as the first. */
        WIDENING,
        /** How strongly the inner levels prefer feeders that lose nothing; see {@link FeederPricing}. */
        STRICTNESS
    }

    static Shape of(double relay, int levels, double outer, double strictness) {
        return new Shape(Map.of(
                Knob.RELAY, relay,
                Knob.LEVELS, (double) levels,
                Knob.OUTER, outer,
                Knob.WIDENING, 1.4,
                Knob.STRICTNESS, strictness));
    }

    /** The knobs that change anything. */
    List<Knob> knobs(boolean spreads) {
        if (spreads) {
            return levels() > 1 ? List.of(Knob.OUTER) : List.of();
        }
        return Stream.of(Knob.values()).filter(knob -> get(knob) > 0).toList();
    }

    Shape turned(Knob knob, double factor) {
        Map<Knob, Double> turned = new EnumMap<>(settings);
        turned.put(knob, get(knob) * factor);
        return new Shape(turned);
    }

    int levels() {
        return (int) Math.max(1, Math.min(MOST_LEVELS, Math.round(get(Knob.LEVELS))));
    }

    int strictness(int level) {
        return level == levels() - 1 ? 0 : (int) Math.round(get(Knob.STRICTNESS));
    }

    double relayShare() {
        return get(Knob.RELAY) / (get(Knob.RELAY) + 1 + get(Knob.OUTER));
    }

    /** A level's part of the rounds that the relay and the levels before it have left. */
    double share(int level) {
        int inner = levels() - 1;
        if (level == inner) {
            return 1;
        }
        double growth = StrictMath.pow(get(Knob.WIDENING), 1.0 / Math.max(1, inner - 1));
        double all = 0;
        double unspent = 0;
        for (int other = 0; other < inner; other++) {
            all += StrictMath.pow(growth, other);
            unspent += other >= level ? StrictMath.pow(growth, other) : 0;
        }
        return StrictMath.pow(growth, level) / (unspent + all * get(Knob.OUTER));
    }

    private double get(Knob knob) {
        return settings.getOrDefault(knob, 0.0);
    }
}

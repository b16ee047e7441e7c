package org.binbreaker.game;

import java.util.List;
import java.util.Optional;
import org.binbreaker.game.Value.Estimate;

/** What tables, plots and files do alike with a {@link Quantity}. It is not part of the public API. */
public final class Quantities {
    private Quantities() {}

    /** The number itself, whether or not the coins were revealed. */
    public static Quantity plain(Quantity value) {
        return value instanceof Value.Clairvoyant revealed ? revealed.reached() : value;
    }

    /** The two ends of its 95% interval, if it has one. */
    public static Optional<List<Double>> interval(Quantity value) {
        return plain(value) instanceof Estimate mean && Double.isFinite(mean.high() - mean.low())
                ? Optional.of(List.of(mean.low(), mean.high()))
                : Optional.empty();
    }

    /** In another unit, such as n or T. */
    public static Estimate divided(Estimate mean, double unit) {
        return new Estimate(
                mean.value() / unit, mean.standardError() / unit, mean.low() / unit, mean.high() / unit, mean.trials());
    }
}

package org.binbreaker.certificate.check.pair;

import java.util.Optional;
import java.util.OptionalLong;
import org.apache.commons.numbers.fraction.BigFraction;
import org.binbreaker.game.Placements;
import org.binbreaker.game.Placer;

/**
 * A placement that, with the chance looks / outOf, takes the lighter of two draws, and otherwise the first.
 *
 * @param limit under thinning, the draws are compared only by whether their loads reach this
 */
public record TwoDraws(long looks, long outOf, OptionalLong limit) {
    /** Reads {@code choice:2}, {@code thin:L}, and {@code beta:B} for a fraction B. */
    static Optional<TwoDraws> of(Placer placer) {
        if (placer.equals(new Placements.Lightest(2))) {
            return Optional.of(new TwoDraws(1, 1, OptionalLong.empty()));
        }
        if (placer instanceof Placements.Thinned thinned && thinned.otherwise().equals(Placements.UNIFORM)) {
            return Optional.of(new TwoDraws(1, 1, OptionalLong.of(thinned.limit())));
        }
        if (placer instanceof Placements.Chance coin
                && coin.first().equals(new Placements.Lightest(2))
                && coin.second().equals(Placements.UNIFORM)) {
            return coin.exactly().get().flatMap(TwoDraws::withChance);
        }
        return Optional.empty();
    }

    private static Optional<TwoDraws> withChance(BigFraction chance) {
        return chance.getDenominator().abs().bitLength() < Long.SIZE
                ? Optional.of(new TwoDraws(
                        chance.getNumerator().abs().longValueExact(),
                        chance.getDenominator().abs().longValueExact(),
                        OptionalLong.empty()))
                : Optional.empty();
    }

    /** 1 if a packet that looks prefers the load to the other, -1 if it prefers the other, and else 0. */
    int lead(int load, int other) {
        return limit.isPresent()
                ? Boolean.compare(other >= limit.getAsLong(), load >= limit.getAsLong())
                : Integer.compare(other, load);
    }
}

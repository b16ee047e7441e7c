package org.binbreaker.certificate.check.pair;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.binbreaker.game.Packets;

/**
 * The law of what two given bins, out of r, receive in one round.
 *
 * @param chances each chance times r^2 * spare, which makes it a polynomial. {@link Amounts#NONE} is always there
 * @param spare a polynomial that is positive for r >= 2
 * @param degree that of r^2 * spare
 */
record PairLanding(Map<Amounts, Polynomial> chances, Polynomial spare, int degree) {
    /** The balls that each of the two gets, as far as a table with the given top can tell. */
    record Amounts(int first, int second) {
        static final Amounts NONE = new Amounts(0, 0);
    }

    static PairLanding of(Packets packets, boolean distinct, Polynomial bins, int top) {
        List<Integer> sizes = packets.runs().stream()
                .flatMap(run ->
                        Stream.generate(() -> (int) Math.min(top, run.size())).limit(run.count()))
                .toList();
        return distinct ? apart(sizes, bins) : independent(sizes, bins, top);
    }

    /** Nothing lands, and the spare is a constant. */
    static PairLanding none(Polynomial bins, long spare) {
        return new PairLanding(Map.of(Amounts.NONE, bins.toThe(2).times(spare)), Polynomial.line(spare, 0), 2);
    }

    /** Each packet hits either bin with chance 1 / r, and misses both with chance (r - 2) / r. */
    private static PairLanding independent(List<Integer> sizes, Polynomial bins, int top) {
        int degree = Math.max(2, sizes.size());
        Map<Amounts, Polynomial> chances = Map.of(Amounts.NONE, bins.toThe(degree - sizes.size()));
        for (int size : sizes) {
            Map<Amounts, Polynomial> next = new LinkedHashMap<>();
            chances.forEach((got, chance) -> {
                next.merge(got, chance.times(bins.plus(-2)), Polynomial::plus);
                next.merge(new Amounts(Math.min(top, got.first + size), got.second), chance, Polynomial::plus);
                next.merge(new Amounts(got.first, Math.min(top, got.second + size)), chance, Polynomial::plus);
            });
            chances = next;
        }
        return new PairLanding(chances, bins.toThe(degree - 2), degree);
    }

    /** The two bins take two of r places, of which p hold a packet, in each of the r (r - 1) ways alike. */
    private static PairLanding apart(List<Integer> sizes, Polynomial bins) {
        Polynomial empty = bins.plus(-sizes.size());
        Map<Amounts, Polynomial> chances = new LinkedHashMap<>();
        chances.put(Amounts.NONE, bins.times(empty).times(empty.plus(-1)));
        for (int i = 0; i < sizes.size(); i++) {
            chances.merge(new Amounts(sizes.get(i), 0), bins.times(empty), Polynomial::plus);
            chances.merge(new Amounts(0, sizes.get(i)), bins.times(empty), Polynomial::plus);
            for (int j = 0; j < sizes.size(); j++) {
                if (j != i) {
                    chances.merge(new Amounts(sizes.get(i), sizes.get(j)), bins, Polynomial::plus);
                }
            }
        }
        return new PairLanding(chances, bins.plus(-1), 3);
    }
}

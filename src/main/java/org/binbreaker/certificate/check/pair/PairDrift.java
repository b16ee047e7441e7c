package org.binbreaker.certificate.check.pair;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.binbreaker.certificate.check.pair.PairInequality.Kind;
import org.binbreaker.certificate.check.pair.PairInequality.Term;
import org.binbreaker.certificate.check.pair.PairLanding.Amounts;
import org.binbreaker.game.Game;
import org.binbreaker.game.Packets;

/**
 * Makes the drift inequality for a deleted load k, in the rounds from one knot to the next, which r bins survive:
 *
 * <pre>
 * slack(a, b) = (r - 1) K(t, a, b) + K(t, a, k) + K(t, b, k) - r E[K(t + 1, a + X, b + Y)]
 *               + allowance - charge(k) - w growth(k) - W(a, b) / r
 * </pre>
 *
 * A round before 0 deletes nothing and throws one new ball. It has k = 0, and r K(t, a, b) for the first three terms.
 * Each term is multiplied by 2r, by the stretch's length and by the landing's spare.
 */
final class PairDrift {
    /** One changed bin moves the mean effect of a packet of s balls by at most this times s * steepness / r. */
    private static final int DISTURBANCE = 12;

    private final int top;
    private final int load;
    private final long length;
    private final boolean placing;
    private final Packets packets;

    /** The rounds of the stretch before this one. */
    private final Polynomial done;

    private final Polynomial survivors;

    /** What the survivors hold before the packets land. */
    private final Polynomial balls;

    private final PairLanding landing;
    private final PairInequality drift;

    PairDrift(PairGame setting, int from, int to, int top, int load) {
        Game game = setting.game();
        this.top = top;
        this.load = load;
        length = (long) to - from;
        placing = from < 0;
        packets = placing ? Packets.of(1) : setting.packets(load);
        done = Polynomial.line(0, length - 1);
        survivors = placing ? Polynomial.line(game.bins(), 0) : done.times(-1).plus(game.binsAfter(from + 1));
        balls = placing ? done.plus(game.balls() + from) : Polynomial.line(game.balls() - load, 0);
        boolean distinct = game.strategy().distinct();
        landing = setting.twoDraws()
                .map(draws -> PairLanding.none(survivors, draws.outOf()))
                .orElseGet(() -> PairLanding.of(packets, distinct, survivors, top));
        drift = new PairInequality(
                top, setting.looks(), landing.degree(), cleared().times(length));
        for (int side = 0; side < 2; side++) {
            addTables(side);
            Polynomial blend = side == 0 ? Polynomial.line(1, -1) : Polynomial.line(0, 1);
            drift.add(Kind.ALLOWANCE, side, 0, cleared().times(length).times(blend));
            drift.addWitness(
                    side, balls, survivors, landing.spare().times(length).times(blend));
        }
        drift.add(Kind.CHARGE, 0, load, cleared().times(-length));
        drift.add(
                Kind.TAIL_WEIGHT, 0, 0, growth(distinct).times(landing.spare()).times(-2 * length));
        setting.twoDraws().ifPresent(draws -> {
            addLooking(0, draws);
            addLooking(1, draws);
            addTailCredit(draws);
            addDisturbance();
        });
    }

    PairInequality inequality() {
        return drift;
    }

    private Polynomial cleared() {
        return survivors.times(landing.spare()).times(2);
    }

    /** The part of one side's knot in K before the round, times the length. */
    private Polynomial before(int side) {
        return side == 0 ? done.times(-1).plus(length) : done;
    }

    private Polynomial after(int side) {
        return before(side).plus(side == 0 ? -1 : 1);
    }

    private void addTables(int side) {
        Polynomial before = cleared().times(before(side));
        landing.chances().forEach((amounts, chance) -> {
            Polynomial weight = chance.times(after(side)).times(-2);
            // These two have a degree too many, which cancels in their sum.
            Polynomial standing = before.times(survivors.plus(placing ? 0 : -1));
            drift.addTable(side, amounts, amounts.equals(Amounts.NONE) ? weight.plus(standing) : weight);
        });
        if (!placing) {
            List<BigDecimal> weight = drift.weight(before);
            drift.addBothWays((terms, a, b, c) -> terms.add(new Term(Kind.TABLE, side, a, load, 1, weight)));
        }
    }

    /**
     * r times the mean change in the sum of the squared loads, if no packet looks. With q the sum of the packets' squares,
     * and j balls thrown among B, that change is q - k^2 + 2jB / r, and (j^2 - q) / r more where packets may meet.
     */
    private Polynomial growth(boolean distinct) {
        long squares = packets.runs().stream()
                .mapToLong(run -> run.count() * run.size() * run.size())
                .sum();
        long thrown = packets.balls();
        return survivors
                .times(squares - (long) load * load)
                .plus(balls.times(2 * thrown))
                .plus(distinct ? 0 : thrown * thrown - squares);
    }

    /**
     * Takes off what each packet would add if it were the first to land. One of s balls that looks with the chance beta
     * adds (K(a + s, b) - K(a, b)) (1 + beta ((r - 2) lead(a, c) + lead(a, b)) / r), and the same for b.
     */
    private void addLooking(int side, TwoDraws draws) {
        // The nine weights, by lead(a, c) and then by lead(a, b).
        List<List<BigDecimal>> weights = IntStream.range(0, 9)
                .mapToObj(leads -> survivors.plus(-2).times(leads / 3 - 1).plus(leads % 3 - 1))
                .map(lead -> lead.times(draws.looks()).plus(survivors.times(draws.outOf())))
                .map(chance -> drift.weight(chance.times(after(side)).times(2)))
                .toList();
        drift.addBothWays((terms, a, b, c) -> {
            List<BigDecimal> weight = weights.get(3 * (draws.lead(a, c) + 1) + draws.lead(a, b) + 1);
            for (Packets.Run run : packets.runs()) {
                terms.add(new Term(Kind.TABLE, side, a + seen(run), b, -run.count(), weight));
            }
            terms.add(new Term(Kind.TABLE, side, a, b, packets.count(), weight));
        });
    }

    /** By looking, a packet of s balls adds at least s beta lead(a, b) (b - a) (r - 1) / r less to the squares. */
    private void addTailCredit(TwoDraws draws) {
        long sizes = packets.runs().stream()
                .mapToLong(run -> run.count() * seen(run))
                .sum();
        List<BigDecimal> weight =
                drift.weight(survivors.plus(-1).times(draws.looks()).times(2 * length));
        drift.add((terms, a, b, c) ->
                terms.add(new Term(Kind.TAIL_WEIGHT, 0, 0, 0, sizes * draws.lead(a, b) * (b - a), weight)));
    }

    /** A packet sees where the earlier ones landed. Each two packets pay s (12 steepness + 2 top w) / r for that. */
    private void addDisturbance() {
        long largest = packets.runs().stream().mapToLong(this::seen).max().orElse(0);
        Polynomial price = landing.spare().times(-packets.count() * (packets.count() - 1) * largest);
        for (int side = 0; side < 2; side++) {
            drift.add(Kind.STEEPNESS, side, 0, price.times(after(side)).times(DISTURBANCE));
        }
        drift.add(Kind.TAIL_WEIGHT, 0, 0, price.times(length).times(2L * top));
    }

    /** A packet's size, as far as the tables can tell. */
    private int seen(Packets.Run run) {
        return (int) Math.min(top, run.size());
    }
}

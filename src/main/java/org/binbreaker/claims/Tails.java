package org.binbreaker.claims;

import static org.binbreaker.support.Numbers.format;
import static org.binbreaker.support.Numbers.grouped;

import java.util.List;
import java.util.stream.Collectors;
import org.binbreaker.adversary.Adversary;
import org.binbreaker.engine.Cost;
import org.binbreaker.engine.Splitting;
import org.binbreaker.game.Game;
import org.binbreaker.game.Value.Estimate;

/** Rare-event estimates, and whether they fall as "with high probability" demands. */
final class Tails {
    private Tails() {}

    /** The probability that the game asks about. */
    static Measurement measure(String quantity, Game game, Adversary adversary, double seconds, Lab lab) {
        return Measurement.of(quantity, game, adversary.name(), estimate(game, adversary, seconds, lab));
    }

    static Estimate estimate(Game game, Adversary adversary, double seconds, Lab lab) {
        long games = Cost.gamesIn(game, seconds * lab.depth().effort(), 4000, 1_000_000);
        Estimate estimate = Splitting.estimate(game, adversary, lab.streams("tail", game), games, lab.work());
        lab.work().checkStop();
        return estimate;
    }

    /** Consistent if the probability has fallen from the smallest size to the largest, and is then under 1 / n. */
    static Check check(Sweep tail) {
        Figure.Point first = point(tail.points().get(0));
        Figure.Point last = point(tail.last());
        boolean falls = last.high() < first.low() && last.high() < 1 / last.x();
        String powers = tail.points().stream()
                .map(Tails::point)
                .map(point -> point.y() > 0
                        ? format("n^%.1f at n = %s", power(point.y(), point), grouped((long) point.x()))
                        : format("under n^%.1f at n = %s", power(point.high(), point), grouped((long) point.x())))
                .collect(Collectors.joining(", "));
        return new Check(
                tail.quantity() + " falls at least as fast as 1 / n",
                falls ? Verdict.CONSISTENT : Verdict.INCONCLUSIVE,
                format(
                        "Rare-event estimates for the attacks found: %s. The last is %s.",
                        powers, Words.interval(last.y(), last.low(), last.high())),
                List.of());
    }

    private static Figure.Point point(Measurement measurement) {
        return Figure.Point.of(measurement.bins(), measurement.value(), 1);
    }

    private static double power(double probability, Figure.Point point) {
        return StrictMath.log(probability) / StrictMath.log(point.x());
    }
}

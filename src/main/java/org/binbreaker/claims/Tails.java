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
    private static final double SLOWEST_FALL = 0.5;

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

    /**
     * Consistent if, from the first size to the last one with enough hits for an interval, the probability falls faster
     * than 1 / sqrt(n) even between the least favourable ends of the two intervals.
     */
    static Check check(Sweep tail) {
        List<Figure.Point> points = tail.points().stream().map(Tails::point).toList();
        List<Figure.Point> solid =
                points.stream().filter(point -> point.low() > 0).toList();
        String subject = tail.quantity() + " falls at least as fast as a power of n";
        String estimates = points.stream()
                .map(point -> format(
                        point.low() > 0 ? "n^%.1f at n = %s" : "under n^%.1f (too few hits) at n = %s",
                        StrictMath.log(point.low() > 0 ? point.y() : point.high()) / StrictMath.log(point.x()),
                        grouped((long) point.x())))
                .collect(Collectors.joining(", ", "Rare-event estimates for the attacks found: ", "."));
        if (solid.size() < 2) {
            return new Check(subject, Verdict.INCONCLUSIVE, estimates, List.of());
        }
        Figure.Point first = solid.get(0);
        Figure.Point last = solid.get(solid.size() - 1);
        double span = StrictMath.log(last.x() / first.x());
        double slowest = StrictMath.log(last.high() / first.low()) / span;
        String power = Words.interval(
                StrictMath.log(last.y() / first.y()) / span, StrictMath.log(last.low() / first.high()) / span, slowest);
        return new Check(
                subject,
                slowest < -SLOWEST_FALL ? Verdict.CONSISTENT : Verdict.INCONCLUSIVE,
                format(
                        "%s From n = %s it goes as n to the power %s.",
                        estimates, Words.range((long) first.x(), (long) last.x()), power),
                List.of());
    }

    private static Figure.Point point(Measurement measurement) {
        return Figure.Point.of(measurement.bins(), measurement.value(), 1);
    }
}

package org.binbreaker.claims.lab;

import static org.binbreaker.support.text.Numbers.format;
import static org.binbreaker.support.text.Numbers.grouped;

import java.util.List;
import java.util.stream.Collectors;
import org.binbreaker.adversary.Adversary;
import org.binbreaker.claims.evidence.Check;
import org.binbreaker.claims.evidence.Measurement;
import org.binbreaker.claims.evidence.Phrases;
import org.binbreaker.claims.evidence.Sweep;
import org.binbreaker.claims.evidence.Verdict;
import org.binbreaker.engine.Cost;
import org.binbreaker.engine.rare.Splitting;
import org.binbreaker.game.Game;
import org.binbreaker.game.Value.Estimate;
import org.binbreaker.plot.Plot;

/** Rare-event estimates, and whether they fall as "with high probability" demands. */
public final class TailChecks {
    private static final double SLOWEST_FALL = 0.5;

    private TailChecks() {}

    /** The probability that the game asks about. */
    public static Measurement measure(String quantity, Game game, Adversary adversary, double seconds, Lab lab) {
        return Measurement.of(quantity, game, adversary.name(), estimate(game, adversary, seconds, lab));
    }

    public static Estimate estimate(Game game, Adversary adversary, double seconds, Lab lab) {
        long games = Cost.gamesIn(game, seconds * lab.scale(), 4000, 1_000_000);
        Estimate estimate = Splitting.estimate(game, adversary, lab.streams("tail", game), games, lab.work());
        lab.work().checkStop();
        return estimate;
    }

    /**
     * Consistent if, from the first size to the last one with enough hits for an interval, the probability falls faster
     * than 1 / sqrt(n) even between the least favourable ends of the two intervals.
     */
    public static Check check(Sweep tail) {
        List<Plot.Point> points = tail.points().stream().map(TailChecks::point).toList();
        List<Plot.Point> solid =
                points.stream().filter(point -> point.low() > 0).toList();
        String subject = tail.quantity() + " falls at least as fast as a power of n";
        String estimates = points.stream()
                .map(point -> format(
                        point.low() > 0 ? "n^%.1f at n = %s" : "under n^%.1f (too few hits) at n = %s",
                        StrictMath.log(point.low() > 0 ? point.y() : point.high()) / StrictMath.log(point.x()),
                        grouped((long) point.x())))
                .collect(Collectors.joining(", ", "Rare-event estimates for the attacks found: ", "."));
        if (solid.size() < 2) {
            return new Check(subject, Verdict.INCONCLUSIVE, estimates);
        }
        Plot.Point first = solid.get(0);
        Plot.Point last = solid.get(solid.size() - 1);
        double span = StrictMath.log(last.x() / first.x());
        double slowest = StrictMath.log(last.high() / first.low()) / span;
        String power = Phrases.interval(
                StrictMath.log(last.y() / first.y()) / span, StrictMath.log(last.low() / first.high()) / span, slowest);
        return new Check(
                subject,
                slowest < -SLOWEST_FALL ? Verdict.CONSISTENT : Verdict.INCONCLUSIVE,
                format(
                        "%s From n = %s it goes as n to the power %s.",
                        estimates, Phrases.range((long) first.x(), (long) last.x()), power));
    }

    private static Plot.Point point(Measurement measurement) {
        return Plot.Point.of(measurement.bins(), measurement.value()).storable();
    }
}

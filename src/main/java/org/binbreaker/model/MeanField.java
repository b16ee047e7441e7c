package org.binbreaker.model;

import java.util.Comparator;
import java.util.List;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.support.Work;

/** The model of one game, ready for any number of adversaries. Thread-safe. */
final class MeanField {
    /** The peak is random at any n. An adversary that reads it is followed at this many of its quantiles. */
    private static final int PEAKS = 8;

    private static final int MOST_CHANGES_OF_A_CANDIDATE = 1000;

    private final LargeGame game;
    private final double fineness;
    private final List<InitialHistogram> starts;

    /** @param fineness what every time step is divided by */
    MeanField(LargeGame game, double fineness, Work work) {
        this.game = game;
        this.fineness = fineness;
        starts = InitialHistogram.of(game, fineness, work);
    }

    /** For a rule that is known to change smoothly. */
    Earnings of(StoredAdversary adversary, Work work) {
        return of(adversary, ScannedPolicy.smooth(Limits.policy(adversary, game)), work);
    }

    /** The same for a rule on trial, which has the least merit if it would take a step for each of too many loads. */
    Earnings ofCandidate(StoredAdversary rule, Work work) {
        return of(rule, ScannedPolicy.smooth(Limits.policy(rule, game)), MOST_CHANGES_OF_A_CANDIDATE, work);
    }

    Earnings of(StoredAdversary adversary, ScannedPolicy policy, Work work) {
        return of(adversary, policy, Long.MAX_VALUE, work);
    }

    private Earnings of(StoredAdversary adversary, ScannedPolicy policy, long mostChanges, Work work) {
        int peaks = adversary.readsPeak() ? PEAKS : 1;
        return starts.stream()
                .map(start -> {
                    Earnings[] byPeak = new Earnings[peaks];
                    work.forEach(peaks, quantile -> {
                        double luck = -StrictMath.log((quantile + 0.5) / peaks);
                        byPeak[quantile] =
                                new FluidIntegrator(game, start, policy, fineness, luck).play(mostChanges, work);
                    });
                    return Earnings.mean(List.of(byPeak));
                })
                .max(Comparator.comparingDouble(Earnings::value))
                .orElseThrow();
    }
}

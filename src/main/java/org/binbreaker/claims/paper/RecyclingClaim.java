package org.binbreaker.claims.paper;

import static org.binbreaker.support.text.Numbers.format;
import static org.binbreaker.support.text.Numbers.grouped;
import static org.binbreaker.support.text.Numbers.significant;

import java.util.ArrayList;
import java.util.List;
import org.binbreaker.adversary.rule.BuiltIns;
import org.binbreaker.claims.evidence.Measurement;
import org.binbreaker.claims.evidence.Phrases;
import org.binbreaker.claims.evidence.Sweep;
import org.binbreaker.claims.evidence.Verdict;
import org.binbreaker.claims.lab.Claim;
import org.binbreaker.claims.lab.Evidence;
import org.binbreaker.claims.lab.Lab;
import org.binbreaker.claims.lab.Proofs;
import org.binbreaker.game.Game;
import org.binbreaker.game.Quantities;
import org.binbreaker.game.Value.Estimate;
import org.binbreaker.plot.Plot;

/** The bounds on ball recycling that the paper cites. They are about T going to infinity, so no game refutes them. */
public final class RecyclingClaim {
    public static final Claim CLAIM = new Claim(
            "recycling",
            "Bender, Christensen, Conway, Farach-Colton, Johnson and Tsai (Optimal Ball Recycling, arXiv:1807.01804): when"
                    + " bins are recycled under uniform, the best adversary's long-run recourse in a round is at least"
                    + " 2m / (n + 1) and at most 2m / n + 1.",
            10,
            RecyclingClaim::examine);

    private static final List<Integer> BALLS_A_BIN = List.of(1, 4);
    private static final String UPPER = "T * (2m / n + 1)";

    private RecyclingClaim() {}

    private static void examine(Lab lab, Evidence evidence) {
        List<Integer> sizes = List.of(10, 100, 1000, 10_000).subList(0, lab.pick(2, 3, 4));
        int roundsABin = lab.pick(100, 1000, 1000);
        List<Plot.Series> series = new ArrayList<>();
        List<String> summary = new ArrayList<>();
        for (int ballsABin : BALLS_A_BIN) {
            String balls = "m = " + (ballsABin == 1 ? "" : ballsABin) + "n";
            String quantity = format("uniform recourse with %s, recycled for T = %dn", balls, roundsABin);
            List<Game> games = sizes.stream()
                    .map(bins -> Game.of(bins, "uniform")
                            .withBalls((long) ballsABin * bins)
                            .withRecycle(true)
                            .withRounds(roundsABin * bins))
                    .toList();
            List<Measurement> attacks = new ArrayList<>();
            for (Game game : games) {
                Estimate recourse = lab.play(game, BuiltIns.HEAVIEST, 0.3).value();
                attacks.add(evidence.add(Measurement.of(quantity, game, "heaviest", recourse)));
                checkBetween(game, recourse, evidence);
            }
            Game largest = games.get(games.size() - 1);
            Sweep played = new Sweep(attacks);
            Sweep bound = Proofs.addMean(largest, played, "T", lab, evidence);
            series.add(played.over(UPPER, balls + ", heaviest"));
            series.add(bound.over(UPPER, balls + ", proved bound"));
            summary.add(format(
                    "with %s heaviest earns %s a round, and at most %s is proved",
                    balls,
                    played.lastOver("T"),
                    Phrases.atMost(bound.last().value().value(), largest.rounds())));
        }
        evidence.note("These games are finite, so their start moves each mean a little from the long-run average.");
        evidence.conclude(
                format("At n = %s, %s.", grouped(sizes.get(sizes.size() - 1)), String.join("; ", summary)),
                Plot.againstBins("mean recourse in a round / (2m / n + 1)", series));
    }

    private static void checkBetween(Game game, Estimate recourse, Evidence evidence) {
        double least = 2.0 * (double) game.balls() / (game.bins() + 1);
        double most = 2.0 * (double) game.balls() / game.bins() + 1;
        Estimate each = Quantities.divided(recourse, game.rounds());
        evidence.check(
                format(
                        "heaviest earns between the bounds at n = %s, m = %s",
                        grouped(game.bins()), grouped(game.balls())),
                least <= each.low() && each.high() <= most ? Verdict.CONSISTENT : Verdict.INCONCLUSIVE,
                format(
                        "Its mean recourse in a round is %s, where the bounds are %s and %s.",
                        each.brief(), significant(least, 4), significant(most, 4)));
    }
}

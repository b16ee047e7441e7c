package org.binbreaker.claims.paper;

import static org.binbreaker.support.text.Numbers.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.binbreaker.adversary.Player;
import org.binbreaker.claims.evidence.Check;
import org.binbreaker.claims.evidence.LawCheck;
import org.binbreaker.claims.evidence.Measurement;
import org.binbreaker.claims.evidence.Phrases;
import org.binbreaker.claims.evidence.Sweep;
import org.binbreaker.claims.lab.Claim;
import org.binbreaker.claims.lab.Evidence;
import org.binbreaker.claims.lab.Lab;
import org.binbreaker.engine.Estimates;
import org.binbreaker.formula.Formula;
import org.binbreaker.game.Game;
import org.binbreaker.game.Position;
import org.binbreaker.game.Start;
import org.binbreaker.game.Value;
import org.binbreaker.game.histogram.Board;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.plot.Plot;

/** The toy game: m balls in one bin, and only bins with two balls or more may be deleted. */
public final class ToyClaim {
    public static final Claim CLAIM = new Claim(
            "toy",
            "Put k = O(log n) balls in one bin, and let the adversary delete bins that hold two or more, under split:2,"
                    + " until there is none. The recourse is O(k log k) with high probability. Below, k is m.",
            3,
            ToyClaim::examine);

    private static final String LAW = "m * log2(m)";

    /** The two extreme orders: keep few bins occupied for as long as possible, or many. */
    private static final Map<String, Player> ORDERS = new TreeMap<>(Map.of(
            "heaviest",
            Position::heaviest,
            "lightest with two balls",
            position -> position.loadAt(position.atLeast(2) - 1)));

    private ToyClaim() {}

    private static void examine(Lab lab, Evidence evidence) {
        evidence.note(Phrases.MEANS_ONLY);
        List<Game> lemma = IntStream.of(6, 8, 12, 16, 20, 24, 28)
                .mapToObj(balls -> game(1 << balls, balls))
                .toList();
        List<Game> crowded = IntStream.rangeClosed(3, lab.pick(7, 10, 13))
                .mapToObj(exponent -> game(1 << (2 * exponent), 1 << exponent))
                .toList();
        List<Plot.Series> series = new ArrayList<>();
        Sweep within = examine("m = log2(n)", lemma, lab, evidence, series);
        Sweep beyond = examine("m = sqrt(n)", crowded, lab, evidence, series);
        evidence.conclude(
                format(
                        "Mean recourse is %s k log2(k) at k = log2(n), and still %s at k = sqrt(n).",
                        within.lastOver(LAW), beyond.lastOver(LAW)),
                Plot.againstBins("recourse / (k log2 k)", series));
    }

    private static Sweep examine(
            String regime, List<Game> games, Lab lab, Evidence evidence, List<Plot.Series> series) {
        List<Measurement> means = new ArrayList<>();
        List<Plot.Point> extremes = new ArrayList<>();
        for (Game game : games) {
            int trials = (int) Math.max(100, 1e6 * lab.scale() / (double) (10 + game.balls()));
            String order = Collections.max(
                    ORDERS.keySet(),
                    Comparator.comparingDouble(name -> Estimates.mean(play("choose", game, name, trials / 4, lab))
                            .value()));
            double[] recourses = play("score", game, order, trials, lab);
            // Two balls that meet both move again. Larger packets meet too seldom to move the mean as much.
            Value mean = Estimates.mean(recourses, 2);
            means.add(Measurement.of("toy recourse, " + regime, game, order, mean));
            double largest = Arrays.stream(recourses).max().orElseThrow();
            extremes.add(Plot.Point.of(game.bins(), largest / Formula.parse(LAW).at(GameSpec.sizeOf(game))));
        }
        Sweep sweep = evidence.add(new Sweep(means));
        Check check = new LawCheck(sweep).atMost(LAW, "m", "m * log2(m)^2", "m^2");
        double extreme = extremes.stream().mapToDouble(Plot.Point::y).max().orElseThrow();
        evidence.check(check.withFinding(
                check.finding() + " No single game passed " + Phrases.atMost(extreme, 1) + " times the law."));
        series.add(sweep.over(LAW, "mean, " + regime.replace("m =", "k =")));
        series.add(new Plot.Series("largest seen, " + regime.replace("m =", "k ="), Plot.Style.MEASURED, extremes));
        return sweep;
    }

    private static Game game(int bins, int balls) {
        return Game.of(bins, "split:2").withBalls(balls).withStart(Start.FLAT);
    }

    /** The recourse of each trial. As in the paper, half of the bins survive at least. */
    public static double[] play(String purpose, Game game, String order, int trials, Lab lab) {
        Player player = Objects.requireNonNull(ORDERS.get(order));
        Game ofLikelyLength = game.withRounds((int) Math.min(game.rounds(), game.balls()));
        return lab
                .matches(purpose, ofLikelyLength, trials, match -> {
                    Board board = match.board();
                    board.clear(game.rounds());
                    board.add(0, game.bins() - 1);
                    board.add(game.balls(), 1);
                    while (board.heaviest() > 1 && board.roundsLeft() > 0) {
                        match.step(player.choose(board));
                    }
                    return board.recourse();
                })
                .stream()
                .mapToDouble(Long::doubleValue)
                .toArray();
    }
}

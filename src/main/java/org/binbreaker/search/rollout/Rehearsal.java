package org.binbreaker.search.rollout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.binbreaker.adversary.Plan;
import org.binbreaker.adversary.Player;
import org.binbreaker.engine.Batches;
import org.binbreaker.engine.Match;
import org.binbreaker.engine.Moments;
import org.binbreaker.game.Board;
import org.binbreaker.game.Game;
import org.binbreaker.game.Position;
import org.binbreaker.search.race.Judge;
import org.binbreaker.support.Streams;

/**
 * Rollouts for one stage. Rehearsal games are played up to the stage. From each such position, every candidate plays
 * the stage and the present player finishes the game, all on the same coins. Those coins are not the rehearsal's.
 *
 * @param player the plan as it stands
 */
record Rehearsal(Judge judge, Player player, Plan.Stage stage, Streams streams, double games) {
    /** Deleting the same load needs no second rollout, and a round seldom offers more different loads than this. */
    private static final int USUAL_LOADS = 4;

    /** Each candidate's gain over the present player, by group of positions. One sample is one position's mean. */
    <K> Map<K, Moments[]> gains(List<Player> candidates, Function<Position, K> group) {
        Game game = judge.game();
        double tail = (stage.firstLeft() + 2.0) / (game.rounds() + 2);
        double perRollout =
                tail * (isOneRound() ? Math.min(USUAL_LOADS, candidates.size() + 1) : candidates.size() + 1);
        int rollouts = (int) Math.max(1, Math.min(1000, 2 / perRollout));
        double perPosition = 1.2 - tail + rollouts * perRollout;
        long positions = Math.max(2, (long) (games / perPosition));
        Map<K, Moments[]> totals = new HashMap<>();
        Batches.Batch<Map<K, Moments[]>> batch = (match, first, end) -> {
            Map<K, Moments[]> part = new HashMap<>();
            Board position = new Board();
            for (long trial = first; trial < end; trial++) {
                match.begin(streams, trial);
                match.playUntil(stage.firstLeft(), player);
                position.copyFrom(match.board());
                double[] gains = gainsAt(position, candidates, match, streams.child(trial), rollouts);
                Moments[] moments = part.computeIfAbsent(group.apply(position), key -> Moments.several(gains.length));
                for (int i = 0; i < gains.length; i++) {
                    moments[i].add(gains[i]);
                }
            }
            return part;
        };
        new Batches(game, judge.work()).run(positions, perPosition, batch, part -> {
            part.forEach((key, moments) -> totals.merge(key, moments, Moments::addEach));
            judge.work().progress(judge.stage(), judge.ledger().fraction(0));
        });
        return totals;
    }

    private boolean isOneRound() {
        return stage.firstLeft() == stage.lastLeft();
    }

    private double[] gainsAt(Board position, List<Player> candidates, Match match, Streams coins, int rollouts) {
        long[] loads = new long[candidates.size() + 1];
        double[] means = new double[loads.length];
        for (int i = 0; i < loads.length; i++) {
            Player candidate = i == 0 ? player : candidates.get(i - 1);
            loads[i] = isOneRound() ? candidate.choose(position) : i;
            int same = 0;
            while (loads[same] != loads[i]) {
                same++;
            }
            means[i] = same < i ? means[same] : mean(position, candidate, match, coins, rollouts);
        }
        double[] gains = new double[candidates.size()];
        Arrays.setAll(gains, i -> means[i + 1] - means[0]);
        return gains;
    }

    private double mean(Board position, Player candidate, Match match, Streams coins, int rollouts) {
        double sum = 0;
        for (int rollout = 0; rollout < rollouts; rollout++) {
            match.resume(position, coins, rollout);
            match.playUntil(stage.lastLeft() - 1, candidate);
            sum += (double) judge.game().payoff(match.finish(player));
        }
        return sum / rollouts;
    }
}

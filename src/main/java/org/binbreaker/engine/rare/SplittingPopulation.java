package org.binbreaker.engine.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.sampling.ListSampler;
import org.binbreaker.adversary.Player;
import org.binbreaker.engine.lanes.CoinSheet;
import org.binbreaker.engine.lanes.Vectors;
import org.binbreaker.engine.trial.LockstepTrials;
import org.binbreaker.support.Work;
import org.binbreaker.support.random.Coins;

/**
 * A fixed number of trials that climbs through levels of the outcome: generalized splitting with fixed effort (Botev
 * and Kroese, Statistics and Computing 22, 2012). Trials that reach a level are split into copies. Each copy has some
 * blocks of its coins drawn again, and the change is kept only if the trial still reaches the level; that leaves the
 * distribution given the level unchanged. So, for levels fixed beforehand, the product of the shares that pass is an
 * unbiased estimate. Every trial is played forward by a player that sees only the board. One thread.
 */
final class SplittingPopulation {
    private final BlockedGame game;
    private final LockstepTrials starts;
    private final Player player;
    private final Coins coins;
    private final Work work;
    private final int size;
    private final CoinSheet sheet;
    private final Chain[] chains = new Chain[Vectors.MOST_WIDTH];
    private List<Trial> trials = new ArrayList<>();

    // The coins of the trials, as a chain holds them, and room for those of their copies. The two take turns.
    private long[][] words;
    private long[][] spareWords;

    /** A trial's place in {@link #words}, and the objective's outcome. */
    private record Trial(int place, long outcome) {}

    /** The trials that are passed are begun afresh, and used from then on. */
    SplittingPopulation(BlockedGame game, LockstepTrials starts, Player player, Coins coins, int size, Work work) {
        this.game = game;
        this.starts = starts;
        this.player = player;
        this.coins = coins;
        this.size = size;
        this.work = work;
        sheet = new CoinSheet(game.blocks());
        Arrays.setAll(chains, lane -> new Chain(sheet, lane, game.blocks()));
        words = new long[size][2 * game.blocks()];
        spareWords = new long[size][2 * game.blocks()];
        game.begin(starts, player);
        while (trials.size() < size) {
            addFresh(Math.min(starts.size(), size - trials.size()));
        }
    }

    private void addFresh(int count) {
        for (int lane = 0; lane < count; lane++) {
            chains[lane].beginFresh(coins);
        }
        LockstepTrials played = play((1 << count) - 1);
        for (int lane = 0; lane < count; lane++) {
            chains[lane].copyInto(words[trials.size()]);
            trials.add(new Trial(trials.size(), game.outcome(played, lane)));
        }
    }

    /** The outcomes, in ascending order. */
    long[] outcomes() {
        return trials.stream().mapToLong(Trial::outcome).sorted().toArray();
    }

    /** Drops the trials under a level, and returns the share that stays. */
    double keep(long level) {
        trials.removeIf(trial -> trial.outcome() < level);
        return (double) trials.size() / size;
    }

    /** Splits the trials that were kept at this level until the population is full again. */
    void split(long level) {
        ListSampler.shuffle(coins, trials);
        game.begin(starts, player);
        Trial[] copies = new Trial[size];
        int[] places = new int[starts.size()];
        int free = 0;
        for (int first = 0; first < trials.size(); first += starts.size()) {
            int count = Math.min(starts.size(), trials.size() - first);
            for (int lane = 0; lane < count; lane++) {
                Trial parent = trials.get(first + lane);
                int share = (size + first + lane) / trials.size();
                chains[lane].begin(words[parent.place()], parent.outcome(), share, coins);
                places[lane] = free;
                free += share;
            }
            for (int growing = (1 << count) - 1; growing != 0; ) {
                growing = copyOnce(growing, level, places, copies);
            }
        }
        trials = new ArrayList<>(Arrays.asList(copies));
        long[][] parents = words;
        words = spareWords;
        spareWords = parents;
    }

    /** Has each chain whose bit is set make a copy, in its next place. Returns the bits of those with more to make. */
    private int copyOnce(int growing, long level, int[] places, Trial[] copies) {
        for (int move = 0; move < Chain.MOVES; move++) {
            tryMoves(growing, level);
        }
        int stillGrowing = 0;
        for (int rest = growing; rest != 0; rest &= rest - 1) {
            int lane = Integer.numberOfTrailingZeros(rest);
            int place = places[lane]++;
            copies[place] = new Trial(place, chains[lane].copyInto(spareWords[place]));
            stillGrowing |= chains[lane].isComplete() ? 0 : 1 << lane;
        }
        return stillGrowing;
    }

    private void tryMoves(int growing, long level) {
        for (int rest = growing; rest != 0; rest &= rest - 1) {
            chains[Integer.numberOfTrailingZeros(rest)].propose();
        }
        LockstepTrials played = play(growing);
        for (int rest = growing; rest != 0; rest &= rest - 1) {
            int lane = Integer.numberOfTrailingZeros(rest);
            chains[lane].decide(game.outcome(played, lane), level);
        }
    }

    private LockstepTrials play(int members) {
        work.checkStop();
        return game.play(starts, player, sheet, members);
    }
}

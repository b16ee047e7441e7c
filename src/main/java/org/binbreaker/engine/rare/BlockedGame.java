package org.binbreaker.engine.rare;

import java.util.stream.IntStream;
import org.binbreaker.adversary.Player;
import org.binbreaker.engine.Cost;
import org.binbreaker.engine.lanes.CoinSheet;
import org.binbreaker.engine.lanes.Vectors;
import org.binbreaker.engine.trial.LockstepTrials;
import org.binbreaker.game.Game;
import org.binbreaker.game.Start;
import org.binbreaker.support.random.Streams;

/**
 * A game as a function of its coins. The start and the rounds are cut into blocks, and each block takes its coins
 * from a stream of its own, so that one block can be drawn again while the others stay as they were.
 */
final class BlockedGame {
    private static final int START_BLOCKS = 32;
    private static final int EVEN_ROUND_BLOCKS = 96;

    /** A block takes at most one part in so many of the rounds that are left. */
    private static final int PARTS_OF_THE_REST = 6;

    private static final Streams BLOCK_COINS = Streams.of(0, "coins of a block, by its key");

    private final Game game;
    private final int startBlocks;

    /** The rounds left after each block of rounds. Blocks shrink toward the end, where single rounds matter. */
    private final int[] roundsLeftAfter;

    BlockedGame(Game game) {
        this.game = game;
        startBlocks = game.start() instanceof Start.Random ? (int) Math.min(START_BLOCKS, game.balls()) : 0;
        int longest = game.rounds() / EVEN_ROUND_BLOCKS;
        roundsLeftAfter = IntStream.iterate(
                        game.rounds(),
                        left -> left >= 0,
                        left -> left - Math.max(1, Math.min(longest, left / PARTS_OF_THE_REST)))
                .skip(1)
                .toArray();
    }

    /** At least one, even where a game has no coins. */
    int blocks() {
        return Math.max(1, startBlocks + roundsLeftAfter.length);
    }

    /** The cost of a trial, in ordinary games. */
    double cost() {
        return 1 + (2.0 * blocks() + (startBlocks > 0 ? (double) game.balls() : 0)) / Cost.steps(game);
    }

    /** A sheet has a row for each block, with the places where its streams begin. This gives a lane that of a key. */
    static void setBlock(CoinSheet sheet, int block, int lane, long key) {
        sheet.set(block, lane, BLOCK_COINS.word(key), BLOCK_COINS.word(~key));
    }

    /** Begins as many trials as one vector holds, for {@link #play} to copy. */
    void begin(LockstepTrials starts, Player player) {
        starts.beginUnthrown(Vectors.width(), LockstepTrials.suitsLanes(game, player));
    }

    /** Plays the members whose bits are set to the end. With independent uniform keys, those are ordinary trials. */
    LockstepTrials play(LockstepTrials starts, Player player, CoinSheet sheet, int members) {
        LockstepTrials trials = starts.fork(members);
        for (int block = 0; block < startBlocks; block++) {
            trials.moveCoins(sheet, block);
            trials.scatter((game.balls() + block) / startBlocks);
        }
        for (int block = 0; block < roundsLeftAfter.length; block++) {
            trials.moveCoins(sheet, startBlocks + block);
            trials.playUntil(roundsLeftAfter[block], player);
        }
        return trials;
    }

    long outcome(LockstepTrials played, int member) {
        return game.objective().of(played.position(member));
    }
}

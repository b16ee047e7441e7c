package org.binbreaker.engine.rare;

import java.util.Arrays;
import org.binbreaker.engine.lanes.CoinSheet;
import org.binbreaker.support.random.Coins;

/**
 * The copies of one trial, as a Markov chain: each is some moves from the last, and a move gives some blocks new coins.
 * All moves are drawn at the outset, so that no result depends on how many chains are played side by side. A chain
 * shows its proposals in one lane of a sheet, and is used for one trial after another.
 */
final class Chain {
    /** Moves tried between one copy and the next. */
    static final int MOVES = 3;

    private final CoinSheet sheet;
    private final int lane;
    private final int blocks;

    /** The coins of the latest trial that was accepted: two words for each block, where its stream begins. */
    private final long[] words;

    private long outcome;
    private int moves;
    private int tried;

    /** Where each move begins in {@link #changes}, and where the last one ends. */
    private int[] starts = new int[1];

    /** Pairs of a block and its new key. */
    private long[] changes = new long[0];

    Chain(CoinSheet sheet, int lane, int blocks) {
        this.sheet = sheet;
        this.lane = lane;
        this.blocks = blocks;
        words = new long[2 * blocks];
    }

    /** Begins at an ordinary trial, which has yet to be played. */
    void beginFresh(Coins coins) {
        for (int block = 0; block < blocks; block++) {
            BlockedGame.setBlock(sheet, block, lane, coins.nextLong());
            accept(block);
        }
    }

    /** Begins at a trial with these coins and this outcome, to make so many copies. */
    void begin(long[] parent, long itsOutcome, int copies, Coins coins) {
        System.arraycopy(parent, 0, words, 0, words.length);
        for (int block = 0; block < blocks; block++) {
            show(block);
        }
        outcome = itsOutcome;
        moves = MOVES * copies;
        tried = 0;
        if (starts.length <= moves) {
            starts = new int[moves + 1];
        }
        for (int move = 0; move < moves; move++) {
            starts[move + 1] = drawMove(starts[move], coins);
        }
    }

    /** Redraws a run of blocks or a scattering of them, of any scale. The choice must not depend on the trial. */
    private int drawMove(int from, Coins coins) {
        int scales = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, blocks / 2));
        int least = 1 << coins.below(scales);
        int end = from + 2 * (least + coins.below(least));
        if (end > changes.length) {
            changes = Arrays.copyOf(changes, 2 * end);
        }
        boolean run = coins.nextBoolean();
        int block = coins.below(blocks);
        for (int at = from; at < end; at += 2) {
            changes[at] = block;
            changes[at + 1] = coins.nextLong();
            block = run ? (block + 1 == blocks ? 0 : block + 1) : coins.below(blocks);
        }
        return end;
    }

    /** Makes the next move on the sheet. */
    void propose() {
        for (int at = starts[tried]; at < starts[tried + 1]; at += 2) {
            BlockedGame.setBlock(sheet, (int) changes[at], lane, changes[at + 1]);
        }
    }

    /** Moves on to the trial that was proposed if its outcome reaches the level, and else takes the move back. */
    void decide(long proposed, long level) {
        boolean accepted = proposed >= level;
        for (int at = starts[tried]; at < starts[tried + 1]; at += 2) {
            int block = (int) changes[at];
            if (accepted) {
                accept(block);
            } else {
                show(block);
            }
        }
        outcome = accepted ? proposed : outcome;
        tried++;
    }

    boolean isComplete() {
        return tried == moves;
    }

    /** Writes out the coins of the latest trial, and returns its outcome. */
    long copyInto(long[] copy) {
        System.arraycopy(words, 0, copy, 0, words.length);
        return outcome;
    }

    private void accept(int block) {
        words[2 * block] = sheet.firstWord(block, lane);
        words[2 * block + 1] = sheet.secondWord(block, lane);
    }

    private void show(int block) {
        sheet.set(block, lane, words[2 * block], words[2 * block + 1]);
    }
}

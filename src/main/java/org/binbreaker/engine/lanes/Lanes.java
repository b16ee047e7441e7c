package org.binbreaker.engine.lanes;

import static org.binbreaker.engine.lanes.LoadVector.AT_LEAST;
import static org.binbreaker.engine.lanes.LoadVector.CUT;
import static org.binbreaker.engine.lanes.LoadVector.DRAWS;
import static org.binbreaker.engine.lanes.LoadVector.HEAVIEST;
import static org.binbreaker.engine.lanes.LoadVector.LEVELS;
import static org.binbreaker.engine.lanes.LoadVector.PACKETS;
import static org.binbreaker.engine.lanes.LoadVector.PEAK;
import static org.binbreaker.engine.lanes.LoadVector.RECOURSE;
import static org.binbreaker.engine.lanes.LoadVector.SPARED;
import static org.binbreaker.engine.lanes.LoadVector.WIDTH;

import java.util.Arrays;
import java.util.Objects;
import org.binbreaker.adversary.Player;
import org.binbreaker.adversary.Quota;
import org.binbreaker.adversary.Ranking;
import org.binbreaker.adversary.Sparing;
import org.binbreaker.game.Game;
import org.binbreaker.game.Placement;
import org.binbreaker.game.Position;
import org.binbreaker.game.histogram.Board;
import org.binbreaker.support.random.Coins;

/**
 * One vector of games in the same round. It may be made only once {@link Vectors#ready}, and for a strategy that has a
 * {@link LandingKind}. One thread.
 */
public final class Lanes {
    private static final int ROUNDS_BETWEEN_TRIMS = 64;

    /** So many rounds of 511 packets, with a little over 1,000 draws each, fit an int. A multiple of the above. */
    private static final int ROUNDS_BETWEEN_SETTLINGS = 1024;

    private final CutTable cuts;
    private final LoadVector loads;
    private final int[] rows;
    private final CoinVector coins = new CoinVector();
    private final LoadBounds bounds = new LoadBounds();
    private final LaneLander lander;
    private final int lostInARound;

    /** What is added to the cells from the row of the recourse up to that of the peak. */
    private final long[] settled = new long[PEAK - RECOURSE];

    private final Lane[] positions = new Lane[WIDTH];
    private final int[] leastByPeak = new int[LEVELS];
    private int survivors;
    private int roundsLeft;

    /** Whether a player is being asked, so that the row of the heaviest loads is up to date. */
    private boolean asking;

    public Lanes(Game game) {
        cuts = CutTable.of(game);
        loads = new LoadVector(cuts.distinct);
        rows = loads.rows;
        lander = new LaneLander(game, cuts, loads, coins, bounds);
        lostInARound = game.binsAfter(0) - game.binsAfter(1);
        Arrays.setAll(positions, Lane::new);
    }

    /** Whether a game is light enough to be taken in. */
    public boolean fits(Board board) {
        return board.peak() < LEVELS && fits((int) board.heaviest(), board.survivors());
    }

    /** Distinct targets are cut anew when the survivors are few, which is left to the scalar engine. */
    private boolean fits(int heaviest, int bins) {
        return heaviest <= cuts.mostLoad && (!cuts.distinct || bins > 2 * cuts.landings[heaviest]);
    }

    /** Empties the lanes. Each must then take a game. */
    public void clear() {
        Arrays.fill(rows, RECOURSE, AT_LEAST, 0);
        Arrays.fill(rows, AT_LEAST + WIDTH, AT_LEAST + (bounds.top + 1) * WIDTH, 0);
        bounds.clear();
        asking = false;
    }

    /** Takes in a game that {@link #fits}, to an empty lane. */
    public void take(int lane, Board board, Coins itsCoins) {
        int heaviest = (int) board.heaviest();
        for (int load = 1; load <= heaviest; load++) {
            rows[AT_LEAST + load * WIDTH + lane] = board.atLeast(load);
        }
        rows[PEAK + lane] = (int) board.peak();
        settled[lane] = board.recourse();
        settled[PACKETS - RECOURSE + lane] = board.packets();
        settled[DRAWS - RECOURSE + lane] = board.draws();
        takeCoins(lane, itsCoins);
        survivors = board.survivors();
        roundsLeft = board.roundsLeft();
        bounds.include(heaviest, (int) board.peak());
    }

    public void takeCoins(int lane, Coins itsCoins) {
        coins.moveTo(lane, itsCoins.firstWord(), itsCoins.secondWord());
    }

    public void moveCoins(CoinSheet sheet, int row) {
        coins.moveTo(sheet, row);
    }

    /** Writes a game out, for the scalar engine to go on with. */
    public void give(int lane, Board board, Coins itsCoins) {
        Position position = positions[lane];
        board.clear(roundsLeft);
        for (int load = bounds.top; load >= 0; load--) {
            board.add(load, position.count(load));
        }
        board.setPast(position.peak(), position.recourse());
        board.setCounts(position.packets(), position.draws());
        itsCoins.moveTo(coins.firstWord(lane), coins.secondWord(lane));
    }

    public void copyFrom(Lanes other) {
        int end = AT_LEAST + (Math.max(bounds.top, other.bounds.top) + 1) * WIDTH;
        System.arraycopy(other.rows, RECOURSE, rows, RECOURSE, end - RECOURSE);
        System.arraycopy(other.settled, 0, settled, 0, settled.length);
        coins.copyFrom(other.coins);
        bounds.copyFrom(other.bounds);
        survivors = other.survivors;
        roundsLeft = other.roundsLeft;
    }

    /** A live view of one game. */
    public Position position(int lane) {
        return positions[lane];
    }

    /** Plays some rounds, and returns how many: fewer than asked if some game no longer fits. */
    public int play(int rounds, Player player) {
        // Java 17 remembers one interface for each class, so tests for two in every round would make threads contend.
        Ranking staged = !(player instanceof Sparing) && player instanceof Ranking ranking ? ranking : null;
        int played = 0;
        for (; played < rounds && fits(bounds.top, survivors); played++) {
            int spared = spare(staged == null ? player : staged.inEach(positions));
            bounds.usualDeleted = loads.delete(spared, survivors - 1, cuts.firstSteps, bounds.usualDeleted);
            survivors -= lostInARound;
            roundsLeft--;
            lander.redistribute(survivors, rounds - played);
            if (roundsLeft % ROUNDS_BETWEEN_TRIMS == 0 || bounds.top > cuts.mostLoad) {
                bounds.trim(rows);
                if (roundsLeft % ROUNDS_BETWEEN_SETTLINGS == 0) {
                    settle();
                }
            }
        }
        lander.returnUnusedCoins();
        return played;
    }

    /** Throws single balls as a random start does, and returns how many: fewer if some game no longer fits. */
    public int scatter(Placement placement, int balls) {
        return lander.scatter(placement, balls, survivors);
    }

    private void settle() {
        for (int cell = 0; cell < settled.length; cell++) {
            settled[cell] += rows[RECOURSE + cell];
            rows[RECOURSE + cell] = 0;
        }
    }

    /** Returns the bins that all lanes spare, and leaves any more in their own cells. */
    private int spare(Player player) {
        if (player instanceof Sparing.Top plain) {
            return plain.bins().applyAsInt(roundsLeft);
        }
        return player instanceof Sparing sparing ? spare(sparing.quota(roundsLeft)) : ask(player);
    }

    private int spare(Quota quota) {
        if (quota.isRandom()) {
            loads.fill(SPARED, Ranking.RANDOM_RANK);
            spareAtRandom();
        }
        int spared = 0;
        for (Quota link = quota; link != null; link = link.next()) {
            if (link.least() <= 0 && link.slope() == 0) {
                spared = Math.max(spared, link.most());
            } else {
                spareByLoad(link);
            }
        }
        return spared;
    }

    private void spareByLoad(Quota link) {
        int from = link.slope() == 0 ? bounds.highestPeak : bounds.lowestPeak;
        int least = (int) Math.max(0, Math.min(LEVELS - 1, link.least()));
        for (int peak = from; peak <= bounds.highestPeak; peak++) {
            // Quota#leastAt in ints, whose min and max compile without branches.
            leastByPeak[peak] = Math.max(least, Math.min(LEVELS - 1, (int) (link.offset() + link.slope() * peak)));
        }
        loads.spare(link.most(), leastByPeak, from, bounds.highestPeak);
    }

    /** A player that has no quota is shown each game in turn. */
    private int ask(Player player) {
        loads.findHeaviest(bounds.top);
        asking = true;
        int anyAtRandom = 0;
        for (int lane = 0; lane < WIDTH; lane++) {
            int spared = Ranking.spared(player, positions[lane]);
            rows[SPARED + lane] = spared;
            anyAtRandom |= spared;
        }
        asking = false;
        if (anyAtRandom < 0) {
            spareAtRandom();
        }
        return 0;
    }

    /** Draws the rank to delete, in the lanes where it is {@link Ranking#RANDOM_RANK}. */
    private void spareAtRandom() {
        System.arraycopy(rows, SPARED, rows, CUT, WIDTH);
        lander.draw(Integer.MIN_VALUE, survivors, 0, survivors);
        loads.spareDrawn();
    }

    private final class Lane implements Position {
        private final int lane;

        Lane(int lane) {
            this.lane = lane;
        }

        @Override
        public int survivors() {
            return survivors;
        }

        @Override
        public int roundsLeft() {
            return roundsLeft;
        }

        /** A binary search, without a branch. */
        @Override
        public long loadAt(int rank) {
            Objects.checkIndex(rank, survivors);
            int load = 0;
            for (int step = Integer.highestOneBit(bounds.top); step > 0; step >>= 1) {
                load += step & ((rank - rows[AT_LEAST + (load + step) * WIDTH + lane]) >> 31);
            }
            return load;
        }

        @Override
        public long heaviest() {
            return asking ? rows[HEAVIEST + lane] : loadAt(0);
        }

        @Override
        public int atLeast(long load) {
            return load <= 0 ? survivors : load >= LEVELS ? 0 : rows[AT_LEAST + (int) load * WIDTH + lane];
        }

        @Override
        public long peak() {
            return rows[PEAK + lane];
        }

        @Override
        public long recourse() {
            return cost(RECOURSE);
        }

        @Override
        public long packets() {
            return cost(PACKETS);
        }

        @Override
        public long draws() {
            return cost(cuts.kind == LandingKind.PAIRS ? PACKETS : DRAWS);
        }

        private long cost(int row) {
            return settled[row - RECOURSE + lane] + rows[row + lane];
        }
    }
}

package org.binbreaker.engine.trial;

import org.binbreaker.adversary.Player;
import org.binbreaker.adversary.Quota;
import org.binbreaker.adversary.Sparing;
import org.binbreaker.engine.lanes.CoinSheet;
import org.binbreaker.engine.lanes.LandingKind;
import org.binbreaker.engine.lanes.Lanes;
import org.binbreaker.engine.lanes.Vectors;
import org.binbreaker.game.Game;
import org.binbreaker.game.Position;
import org.binbreaker.support.Work;
import org.binbreaker.support.random.Coins;
import org.binbreaker.support.random.Streams;
import org.jspecify.annotations.Nullable;

/**
 * Some trials of one game, all in the same round. Each member is a {@link Match}. They are moved onto {@link Lanes}
 * while that pays and back when it does not, which changes no result. One thread.
 */
public final class LockstepTrials {
    /** A round on lanes takes about as long as three scalar ones, however many lanes are in use. */
    public static final int FEWEST_FOR_LANES = 4;

    /** A player with no quota is asked about every lane, in use or not. */
    private static final double LEAST_SHARE_TO_ASK = 0.75;

    private static final int MOST_MEAN_LOAD_FOR_LANES = 200;

    /** The rounds or balls between two looks at where the games belong, and at whether to stop. Even. */
    private static final int STRETCH = 1 << 10;

    private final Game game;
    private final Work work;
    private final Match[] matches = new Match[Vectors.MOST_WIDTH];
    private long first;
    private int size;
    private int roundsLeft;
    private int sinceCheck;

    /** A bit for each member that is to be played. */
    private int playing;

    private boolean sideBySide;
    private @Nullable Lanes lanes;

    /** The lanes while they hold the games, and the matches are out of date. */
    private @Nullable Lanes holder;

    private @Nullable LockstepTrials fork;

    public LockstepTrials(Game game, Work work) {
        this(game, work, new Match(game, work));
    }

    private LockstepTrials(Game game, Work work, Match match) {
        this.game = game;
        this.work = work;
        matches[0] = match;
    }

    /** Whether lanes can play the strategy, and the loads are likely to stay low enough for much of the game. */
    public static boolean suitsLanes(Game game) {
        return game.rounds() > 0
                && game.balls() <= (long) MOST_MEAN_LOAD_FOR_LANES * game.bins()
                && LandingKind.of(game).isPresent();
    }

    /** The same for one player, who may roll one bin up to any height if bins move whole. */
    public static boolean suitsLanes(Game game, Player player) {
        return suitsLanes(game)
                && (!LandingKind.movesBinsWhole(game.strategy())
                        || (player instanceof Sparing sparing && sparesSome(sparing.quota(game.rounds()))));
    }

    private static boolean sparesSome(Quota quota) {
        return quota.isRandom() || quota.most() > 0 || quota.next() != null;
    }

    /** Begins these trials. Unless {@code sideBySide}, they keep off the lanes. */
    public void begin(Streams streams, long firstTrial, int count, boolean sideBySide) {
        reset(firstTrial, count, sideBySide);
        boolean together = sideBySide && Opening.throwsAll(game);
        for (int member = 0; member < size; member++) {
            long balls = matches[member].layOut(streams, first + member);
            matches[member].scatter(together ? 0 : balls);
        }
        scatter(together ? game.balls() : 0);
    }

    /** Begins trials with no coins yet, and leaves the balls of a random start for the caller to {@link #scatter}. */
    public void beginUnthrown(int count, boolean sideBySide) {
        reset(0, count, sideBySide);
        for (int member = 0; member < size; member++) {
            matches[member].beginUnthrown();
        }
    }

    private void reset(long firstTrial, int count, boolean onLanes) {
        resize(firstTrial, count, (1 << count) - 1);
        sideBySide = onLanes;
        roundsLeft = game.rounds();
        holder = null;
    }

    public int size() {
        return size;
    }

    public long trial(int member) {
        return first + member;
    }

    /** Holds until the trials are played on. */
    public Position position(int member) {
        return holder == null ? matches[member].board() : holder.position(member);
    }

    /** A match for the caller's own use, at the price of these trials. */
    public Match match() {
        return matches[0];
    }

    /** Trials for the caller to begin and play as it likes. They take the place of the last {@link #fork}. */
    public LockstepTrials spare() {
        if (fork == null) {
            fork = new LockstepTrials(game, work, new Match(matches[0]));
        }
        return fork;
    }

    /** Gives a member the coins of another stream. */
    public void switchCoins(int member, Streams streams, long index) {
        Coins coins = matches[member].coins();
        coins.reset(streams, index);
        if (holder != null) {
            holder.takeCoins(member, coins);
        }
    }

    /** Moves the coins of each member to its place in a row of the sheet. */
    public void moveCoins(CoinSheet sheet, int row) {
        if (holder != null) {
            holder.moveCoins(sheet, row);
            return;
        }
        for (int member = 0; member < size; member++) {
            matches[member].coins().moveTo(sheet.firstWord(row, member), sheet.secondWord(row, member));
        }
    }

    /** A copy of all members, with their coins. It takes the place of the last copy. */
    public LockstepTrials fork() {
        return fork(playing);
    }

    /** A copy of the members whose bits are set. The positions of the others mean nothing. */
    public LockstepTrials fork(int members) {
        LockstepTrials copy = spare();
        copy.resize(first, size, members);
        copy.sideBySide = sideBySide;
        copy.roundsLeft = roundsLeft;
        Lanes held = enterLanes();
        copy.holder = Integer.bitCount(members) < FEWEST_FOR_LANES || held == null ? null : copy.lanes();
        if (held != null && copy.holder != null) {
            copy.holder.copyFrom(held);
            return copy;
        }
        for (int member = 0; member < size; member++) {
            Match match = copy.matches[member];
            if (copy.plays(member) && held != null) {
                held.give(member, match.board(), match.coins());
            } else if (copy.plays(member)) {
                match.board().copyFrom(matches[member].board());
                match.coins().copyFrom(matches[member].coins());
            }
        }
        return copy;
    }

    /** Plays until this many rounds are left. */
    public void playUntil(int target, Player player) {
        boolean pays = player instanceof Sparing || Integer.bitCount(playing) >= LEAST_SHARE_TO_ASK * Vectors.width();
        while (roundsLeft > target) {
            int rounds = Math.min(STRETCH, roundsLeft - target);
            Lanes held = pays ? enterLanes() : null;
            int played = held == null ? 0 : held.play(rounds, player);
            roundsLeft -= rounds;
            if (played < rounds) {
                leaveLanes();
                for (int rest = playing; rest != 0; rest &= rest - 1) {
                    matches[Integer.numberOfTrailingZeros(rest)].playUntil(roundsLeft, player);
                }
            }
            spend(rounds);
        }
    }

    /** Throws balls of a random start. */
    public void scatter(long count) {
        for (long left = count; left > 0; left -= STRETCH) {
            int balls = (int) Math.min(STRETCH, left);
            Lanes held = enterLanes();
            int thrown = held == null ? 0 : held.scatter(matches[0].placementAtStart(), balls);
            if (thrown < balls) {
                leaveLanes();
                for (int rest = playing; rest != 0; rest &= rest - 1) {
                    matches[Integer.numberOfTrailingZeros(rest)].scatter(balls - thrown);
                }
            }
            spend(balls);
        }
    }

    /** What a member's finished game is worth. */
    public long payoff(int member) {
        return game.payoff(game.objective().of(position(member)));
    }

    /** Whether the games are on lanes at present. */
    boolean onLanes() {
        return holder != null;
    }

    private void spend(int steps) {
        sinceCheck += steps;
        if (sinceCheck >= STRETCH) {
            sinceCheck = 0;
            work.checkStop();
        }
    }

    private void resize(long firstTrial, int count, int members) {
        first = firstTrial;
        size = count;
        playing = members;
        for (int member = count - 1; matches[member] == null; member--) {
            matches[member] = new Match(matches[0]);
        }
    }

    private boolean plays(int member) {
        return (playing >>> member & 1) != 0;
    }

    /** The lanes, if the games are on them or can be put there. */
    private @Nullable Lanes enterLanes() {
        if (holder != null || !sideBySide || Integer.bitCount(playing) < FEWEST_FOR_LANES || !Vectors.hold(size)) {
            return holder;
        }
        Lanes entered = lanes();
        entered.clear();
        for (int lane = 0; lane < Vectors.width(); lane++) {
            // A spare lane doubles a member, since one that stood out would slow them all.
            Match match = matches[plays(lane) ? lane : Integer.numberOfTrailingZeros(playing)];
            if (!entered.fits(match.board())) {
                return null;
            }
            entered.take(lane, match.board(), match.coins());
        }
        holder = entered;
        return entered;
    }

    private void leaveLanes() {
        for (int member = 0; holder != null && member < size; member++) {
            if (plays(member)) {
                holder.give(member, matches[member].board(), matches[member].coins());
            }
        }
        holder = null;
    }

    private Lanes lanes() {
        if (lanes == null) {
            lanes = new Lanes(game);
        }
        return lanes;
    }
}

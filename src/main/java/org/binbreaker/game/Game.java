package org.binbreaker.game;

import java.util.OptionalLong;
import org.binbreaker.formula.Size;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.text.Numbers;

/**
 * One bin-deletion game. Immutable, and valid once constructed.
 *
 * <pre>{@code Game game = Game.of(1000, "split:2").withObjective(Objective.MAX_LOAD);}</pre>
 *
 * @param bins n, from 1 to {@link #MOST_BINS}
 * @param balls m, from 0 to {@link #MOST_BALLS}
 * @param rounds T, from 0 to n - 1, or to {@link #MOST_RECYCLED_ROUNDS} if bins come back
 * @param strategy how the balls of a deleted bin move; a formula is worked out for this game
 * @param start where the balls begin
 * @param objective the quantity that the adversary wants large
 * @param atLeast if present, the adversary wants the probability of reaching this, not the mean
 * @param recycle whether a chosen bin is emptied and stays, so that its own balls may land in it again
 */
public record Game(
        int bins,
        long balls,
        int rounds,
        Strategy strategy,
        Start start,
        Objective objective,
        OptionalLong atLeast,
        boolean recycle) {
    public static final int MOST_BINS = 1_000_000_000;

    /** With {@link #MOST_BINS}, this keeps every recourse within a {@code long}. */
    public static final long MOST_BALLS = 8_000_000_000L;

    public static final int MOST_RECYCLED_ROUNDS = 2_000_000_000;

    public Game {
        if (bins < 1 || bins > MOST_BINS) {
            throw new BadInputException("bins must be from 1 to " + Numbers.grouped(MOST_BINS) + ", not " + bins);
        }
        if (balls < 0 || balls > MOST_BALLS) {
            throw new BadInputException("balls must be from 0 to " + Numbers.grouped(MOST_BALLS) + ", not " + balls);
        }
        if (recycle && (rounds < 0 || rounds > Games.mostRecycledRounds(balls))) {
            throw new BadInputException("rounds must be from 0 to " + Numbers.grouped(Games.mostRecycledRounds(balls))
                    + " when bins are recycled, not " + rounds);
        }
        if (!recycle && (rounds < 0 || rounds >= bins)) {
            throw new BadInputException(
                    "rounds must be from 0 to n - 1 = " + (bins - 1) + ", since one bin has to survive, not " + rounds);
        }
        Size size = Size.of(bins, balls, rounds).withRecycle(recycle);
        Games.checkStart(start, size);
        if (atLeast.orElse(0) < 0) {
            throw new BadInputException("at-least must not be negative");
        }
        strategy = Strategies.in(strategy, size);
        Strategies.check(strategy);
    }

    /** A game whose deleted bins are gone for good. */
    public Game(
            int bins,
            long balls,
            int rounds,
            Strategy strategy,
            Start start,
            Objective objective,
            OptionalLong atLeast) {
        this(bins, balls, rounds, strategy, start, objective, atLeast, false);
    }

    /** The default game against a built-in strategy: n balls, n / 2 rounds, a random start and mean recourse. */
    public static Game of(int bins, String strategy) {
        return of(bins, Strategies.named(strategy));
    }

    /** The default game against any strategy. */
    public static Game of(int bins, Strategy strategy) {
        return new Game(bins, bins, bins / 2, strategy, Start.RANDOM, Objective.RECOURSE, OptionalLong.empty());
    }

    public Game withBalls(long count) {
        return new Game(bins, count, rounds, strategy, start, objective, atLeast, recycle);
    }

    public Game withRounds(int count) {
        return new Game(bins, balls, count, strategy, start, objective, atLeast, recycle);
    }

    /** With another start. Given loads also set the number of balls. */
    public Game withStart(Start other) {
        long count = other instanceof Start.Loads given ? given.balls() : balls;
        return new Game(bins, count, rounds, strategy, other, objective, atLeast, recycle);
    }

    /** Asks for the mean of this objective. */
    public Game withObjective(Objective other) {
        return new Game(bins, balls, rounds, strategy, start, other, OptionalLong.empty(), recycle);
    }

    /** Asks for the probability that the objective reaches this level. */
    public Game withAtLeast(long level) {
        return new Game(bins, balls, rounds, strategy, start, objective, OptionalLong.of(level), recycle);
    }

    /** With bins that come back, or not. Ask for this before more rounds than n - 1. */
    public Game withRecycle(boolean comeBack) {
        return new Game(bins, balls, rounds, strategy, start, objective, atLeast, comeBack);
    }

    /** The number of bins once this many rounds are played, which is also how many the last of them could draw. */
    public int binsAfter(int played) {
        return recycle ? bins : bins - played;
    }

    /** What an outcome of the objective is worth: itself, or 1 or 0 under {@link #atLeast}. */
    public long payoff(long outcome) {
        return atLeast.isEmpty() ? outcome : outcome >= atLeast.getAsLong() ? 1 : 0;
    }

    /** The quantity in words, such as {@code mean recourse} or {@code P(max-load >= 12)}. */
    public String goal() {
        return Games.goal(objective, atLeast);
    }

    /** The game in one line. */
    @Override
    public String toString() {
        Size size = Size.of(bins, balls, rounds).withRecycle(recycle);
        return Strategies.workedName(strategy) + ", " + Games.setting(size, start) + ", " + goal();
    }
}

package org.binbreaker.game.spec;

import java.util.Optional;
import java.util.OptionalLong;
import org.binbreaker.formula.Size;
import org.binbreaker.game.Game;
import org.binbreaker.game.Games;
import org.binbreaker.game.Objective;
import org.binbreaker.game.Start;
import org.binbreaker.game.Strategies;
import org.binbreaker.game.Strategy;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.text.Numbers;

/**
 * A game of any size, with n up to 10^100: what requests, tasks and rows hold. A method that plays it takes its {@link
 * #playable} form.
 */
public record LargeGame(Size size, Strategy strategy, Start start, Objective objective, OptionalLong atLeast) {
    public LargeGame {
        strategy = Strategies.in(strategy, size);
        Strategies.check(strategy);
        Games.checkStart(start, size);
    }

    public static LargeGame of(Game game) {
        return new LargeGame(GameSpec.sizeOf(game), game.strategy(), game.start(), game.objective(), game.atLeast());
    }

    /** The same game, if it is small enough to play. */
    public Optional<Game> playable() {
        return excess().isEmpty() ? Optional.of(game()) : Optional.empty();
    }

    /** The same game, or a refusal that names the limit which it passes. */
    public Game game() {
        excess().ifPresent(limit -> {
            throw new BadInputException(limit);
        });
        return new Game(
                size.bins().intValueExact(),
                size.balls().longValueExact(),
                size.rounds().intValueExact(),
                strategy,
                start,
                objective,
                atLeast,
                recycle());
    }

    /** The limit of a {@link Game} that it passes, if any. */
    public Optional<String> excess() {
        if (bins() > Game.MOST_BINS) {
            return Optional.of("the number of bins (n) is limited to " + Numbers.grouped(Game.MOST_BINS));
        }
        if (balls() > (double) Game.MOST_BALLS) {
            return Optional.of("balls is limited to " + Numbers.grouped(Game.MOST_BALLS));
        }
        long most = Games.mostRecycledRounds(size.balls().longValueExact());
        return rounds() > (double) most
                ? Optional.of("rounds is limited to " + Numbers.grouped(most))
                : Optional.empty();
    }

    /** Whether a chosen bin is emptied and stays. */
    public boolean recycle() {
        return size.recycle();
    }

    public double bins() {
        return size.bins().doubleValue();
    }

    public double balls() {
        return size.balls().doubleValue();
    }

    public double rounds() {
        return size.rounds().doubleValue();
    }

    /** After the last round. */
    public double survivors() {
        return recycle() ? bins() : size.bins().subtract(size.rounds()).doubleValue();
    }

    /** Whether it asks for the mean of a cost, which grows with the game and so reads better divided by its {@link #unit}. */
    public boolean asksMeanCost() {
        return objective.isCost() && atLeast.isEmpty();
    }

    /** For a mean cost n, or T if bins are recycled, as the literature quotes that cost for one round. Otherwise 1. */
    public double unit() {
        return !asksMeanCost() ? 1 : recycle() ? Math.max(1, rounds()) : bins();
    }

    /** What follows a quantity's name once it is divided by that, such as {@code " / n"}. */
    public String perUnit() {
        return !asksMeanCost() ? "" : recycle() ? " / T" : " / n";
    }

    /** The quantity in words, such as {@code mean recourse} or {@code P(max-load >= 12)}. */
    public String goal() {
        return Games.goal(objective, atLeast);
    }

    /** The game as {@link GameSpec#read} reads it. Releases that cannot recycle bins refuse the key for that. */
    public Json toJson() {
        return new Json()
                .put("bins", size.bins())
                .put("balls", size.balls())
                .put("rounds", size.rounds())
                .put("strategy", strategy.name())
                .put("start", start.label())
                .put("objective", objective.label())
                .put("atLeast", atLeast.isEmpty() ? null : atLeast.getAsLong())
                .put("recycle", recycle() ? true : null);
    }

    /** The game in one line. */
    @Override
    public String toString() {
        return playable()
                .map(Game::toString)
                .orElseGet(() -> strategy.name() + ", " + Games.setting(size, start) + ", " + goal());
    }
}

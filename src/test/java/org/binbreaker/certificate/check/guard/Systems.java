package org.binbreaker.certificate.check.guard;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.binbreaker.certificate.check.plain.PlainGame;
import org.binbreaker.game.Game;
import org.binbreaker.game.Packets;
import org.binbreaker.game.Start;
import org.binbreaker.game.Strategies;
import org.binbreaker.game.Strategy;
import org.binbreaker.support.Work;

/** Short ways to write games and systems by hand. */
final class Systems {
    private Systems() {}

    /** A plug-in's strategy. */
    record Cut(String name, LongFunction<Packets> rule, int probes, boolean distinct) implements Strategy {
        @Override
        public Packets cut(long balls) {
            return rule.apply(balls);
        }
    }

    static Game flat(String strategy, int bins, long balls, int rounds) {
        return flat(Strategies.named(strategy), bins, balls, rounds);
    }

    static Game flat(Strategy strategy, int bins, long balls, int rounds) {
        return Game.of(bins, strategy).withBalls(balls).withRounds(rounds).withStart(Start.FLAT);
    }

    /** A system whose only knots are 0 and T, with as many steps as the caps ask for. */
    static GuardSystem system(Game game, List<Integer> heights, Guard... guards) {
        return new GuardSystem(
                heights, List.of(0L, (long) game.rounds()), guards[0].caps().size() - 1, List.of(guards));
    }

    static GuardSystem poured(Game game, List<Integer> heights, Guard... guards) {
        GuardSystem system = system(game, heights, guards);
        return new GuardSystem(heights, system.knots(), system.steps(), system.guards(), true);
    }

    /** The same weights at both knots. */
    static List<List<Double>> steady(double... weights) {
        return List.of(list(weights), list(weights));
    }

    /** Weights at two knots, of which only that of the first height is not 0. */
    static List<List<Double>> moving(double early, double late, int heights) {
        return IntStream.range(0, 2)
                .mapToObj(knot -> list(Arrays.copyOf(new double[] {knot == 0 ? early : late}, heights)))
                .toList();
    }

    static Guard plain(List<List<Double>> weights, double... caps) {
        return new Guard(0, 0, weights, list(caps));
    }

    static Guard priced(double price, List<List<Double>> weights, double... caps) {
        return new Guard(0, price, weights, list(caps));
    }

    static Guard tagged(double tag, List<List<Double>> weights, double... caps) {
        return new Guard(tag, 0, weights, list(caps));
    }

    /** A tag with a price of 1/2. */
    static Guard handedOver(double tag, Handover handover, List<List<Double>> weights, double... caps) {
        return new Guard(tag, 0.5, Optional.of(handover), weights, list(caps));
    }

    static List<Double> list(double... numbers) {
        return Arrays.stream(numbers).boxed().toList();
    }

    static Optional<String> failure(Game game, GuardSystem system) {
        return GuardChecker.failure(PlainGame.of(game), system, Work.on(1));
    }
}

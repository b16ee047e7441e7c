package org.binbreaker.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.game.Packets;
import org.binbreaker.game.Start;
import org.binbreaker.game.Strategies;
import org.binbreaker.game.Strategy;
import org.binbreaker.testing.Reference;

/** Seeded random games of every strategy, start and objective, the degenerate ones included. */
public final class SmallGames {
    private SmallGames() {}

    /** Cuts as no built-in does: one ball, two balls and the rest. */
    private record Uneven(int probes, boolean distinct) implements Strategy {
        @Override
        public String name() {
            return "uneven:" + probes + distinct;
        }

        @Override
        public Packets cut(long balls) {
            return balls < 4 ? Packets.of(balls) : Packets.of(1, 2, balls - 3);
        }
    }

    public static Stream<Game> random(long seed, int count, int mostBins, int mostBalls) {
        Random random = new Random(seed);
        List<Strategy> strategies = new ArrayList<>(List.of(new Uneven(2, false), new Uneven(1, true)));
        Stream.concat(Reference.STRATEGIES.stream(), Stream.of("split-distinct:3", "split-distinct:4", "choice:3"))
                .forEach(name -> strategies.add(Strategies.named(name)));
        return Stream.generate(() -> {
                    int bins = 1 + Math.max(random.nextInt(mostBins), random.nextInt(mostBins));
                    int balls = Math.max(random.nextInt(mostBalls + 1), random.nextInt(mostBalls + 1));
                    Game game = Game.of(bins, strategies.get(random.nextInt(strategies.size())))
                            .withBalls(balls)
                            .withRounds(Math.max(random.nextInt(bins), random.nextInt(bins)))
                            .withStart(start(random, bins, balls))
                            .withObjective(List.of(Objective.values()).get(random.nextInt(3)));
                    int levels = game.objective() == Objective.RECOURSE ? 2 * balls + 2 : balls + 2;
                    return random.nextInt(5) < 2 ? game.withAtLeast(random.nextInt(levels)) : game;
                })
                .limit(count);
    }

    private static Start start(Random random, int bins, int balls) {
        long[] loads = new long[bins];
        random.ints(balls, 0, bins).forEach(bin -> loads[bin]++);
        return switch (random.nextInt(4)) {
            case 0 -> Start.RANDOM;
            case 1 -> Start.FLAT;
            case 2 -> new Start.Worst((balls + bins - 1) / bins + random.nextInt(3));
            default -> new Start.Loads(Arrays.stream(loads).boxed().toList());
        };
    }
}

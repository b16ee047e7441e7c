package org.binbreaker.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.binbreaker.game.EvenSplit;
import org.binbreaker.game.Game;
import org.binbreaker.game.Start;

/** The rules played out plainly, on a list of bins. It shares no code with the engine or the adversaries. */
final class NumberedBins {
    private final Game game;
    private final EvenSplit strategy;
    private final Random random;
    private final List<long[]> alive = new ArrayList<>();
    private long peak;

    private NumberedBins(Game game, Random random) {
        this.game = game;
        this.random = random;
        strategy = (EvenSplit) game.strategy();
    }

    /** The recourse, max load and final load of one game. */
    static long[] play(Game game, String adversary, Random random) {
        return new NumberedBins(game, random).play(adversary);
    }

    private long[] play(String adversary) {
        for (int bin = 0; bin < game.bins(); bin++) {
            alive.add(new long[1]);
        }
        for (int ball = 0; ball < game.balls(); ball++) {
            add(game.start() instanceof Start.Flat ? alive.get(ball % game.bins()) : target(alive), 1);
        }
        List<long[]> fixedOrder = new ArrayList<>(alive);
        Collections.shuffle(fixedOrder, random);
        long recourse = 0;
        for (int round = 0; round < game.rounds(); round++) {
            long[] victim =
                    adversary.equals("oblivious") ? fixedOrder.get(round) : pick(adversary, game.rounds() - round);
            alive.remove(victim);
            recourse += victim[0];
            move(victim[0]);
        }
        return new long[] {
            recourse, peak, alive.stream().mapToLong(bin -> bin[0]).max().orElseThrow()
        };
    }

    private long[] pick(String adversary, int left) {
        List<long[]> sorted = new ArrayList<>(alive);
        sorted.sort(Comparator.comparingLong(bin -> -bin[0]));
        long[] lightest = sorted.get(sorted.size() - 1);
        String[] words = adversary.split("[:,]", -1);
        return switch (words[0]) {
            case "heaviest" -> sorted.get(0);
            case "lightest" -> lightest;
            case "below" ->
                sorted.stream()
                        .filter(bin -> bin[0] < Long.parseLong(words[1]))
                        .findFirst()
                        .orElse(lightest);
            default -> {
                int spared =
                        (int) Math.max(1, Double.parseDouble(words[1]) * Math.pow(left, Double.parseDouble(words[2])));
                yield spared < sorted.size() ? sorted.get(spared) : lightest;
            }
        };
    }

    private void move(long balls) {
        List<long[]> open = new ArrayList<>(alive);
        long packets =
                Math.min(balls, strategy.distinct() ? Math.min(strategy.parts(), open.size()) : strategy.parts());
        for (long left = balls; left > 0; packets--) {
            long size = (left + packets - 1) / packets;
            long[] bin = target(open);
            add(bin, size);
            left -= size;
            if (strategy.distinct()) {
                open.remove(bin);
            }
        }
    }

    private long[] target(List<long[]> bins) {
        long[] best = bins.get(random.nextInt(bins.size()));
        for (int probe = 1; probe < strategy.probes(); probe++) {
            long[] other = bins.get(random.nextInt(bins.size()));
            best = other[0] < best[0] ? other : best;
        }
        return best;
    }

    private void add(long[] bin, long balls) {
        bin[0] += balls;
        peak = Math.max(peak, bin[0]);
    }
}

package org.binbreaker.clairvoyant;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.binbreaker.support.Progress;
import org.binbreaker.support.Streams;
import org.binbreaker.support.Work;

/** Simulated annealing on an order. A move gives a deletion another time, or deletes a survivor in its place. */
final class Annealing {
    static final String NAME = "annealing";
    private static final int MOST_BINS = 1_000_000;
    private static final double STEPS_PER_BIN = 200_000;
    private static final double MOST_STEPS = 2e8;
    // With fewer steps than these for each tape entry that the order reads, annealing is not worth starting.
    private static final int STEPS_TO_BEAT_HEAVIEST = 20;
    private static final int STEPS_TO_BEAT_A_FUNNEL = 200;
    /** With fewer steps for each bin, a hot start would not cool back to where it began. */
    private static final double STEPS_PER_BIN_FOR_FULL_HEAT = 20_000;

    private static final int BINS_IN_ALL_CHAINS = 1000;
    private static final int MOVES_BETWEEN_CHECKS = 16;
    private static final int MOVES_BETWEEN_REPORTS = 4096;

    private final Deal deal;
    private final Schedule schedule;
    private final UniformRandomProvider random;
    /** The bin to fill, which always survives; -1 for recourse. */
    private final int target;

    private final int[] deleted;
    private final int[] survivors;
    private long score;

    private Annealing(Replay start, int target, UniformRandomProvider random) {
        this.deal = start.deal;
        this.target = target;
        this.random = random;
        int standIn = start.fullestSurvivor();
        deleted = Arrays.stream(start.order())
                .map(bin -> bin == target ? standIn : bin)
                .toArray();
        schedule = new Schedule(deal, deleted);
        survivors = IntStream.range(0, deal.bins())
                .filter(bin -> !schedule.deletes(bin) && bin != target)
                .toArray();
        score = score();
    }

    /**
     * Runs a cool and a hot chain from the incumbent's order. A small game gets more chains, which for load aim at
     * other bins.
     */
    static void run(Incumbent incumbent, double effort, Streams streams, Work work) {
        Replay start = incumbent.best();
        Deal deal = start.deal;
        long steps = (long) (effort * Math.min(MOST_STEPS, STEPS_PER_BIN * deal.bins()));
        int fewestStepsPerRead =
                incumbent.finder().equals(Baselines.HEAVIEST) ? STEPS_TO_BEAT_HEAVIEST : STEPS_TO_BEAT_A_FUNNEL;
        if (deal.bins() > MOST_BINS || steps < fewestStepsPerRead * (start.reads() + deal.rounds())) {
            return;
        }
        int[] otherTargets = deal.heaviestBins(Math.min(deal.bins(), BINS_IN_ALL_CHAINS / deal.bins()));
        int[][] orders = new int[2 + otherTargets.length][];
        work.forEach(orders.length, chain -> {
            if (!work.shouldStop()) {
                int target = deal.scoresRecourse() ? -1 : chain < 2 ? start.fullestSurvivor() : otherTargets[chain - 2];
                orders[chain] = new Annealing(start, target, streams.open(chain))
                        .cool(
                                heat(deal, chain % 2 == 1, steps),
                                steps,
                                chain == 0 ? work : work.withProgress(Progress.NONE));
            }
        });
        for (int[] order : orders) {
            if (order != null) {
                incumbent.offer(order, NAME);
            }
        }
    }

    /** In balls. A change moves the score by about the mean load, or for single balls by about its square root. */
    private static double heat(Deal deal, boolean hot, long steps) {
        double meanLoad = Math.max(1, (double) deal.game().balls() / deal.bins());
        double patience = Math.min(1, Math.sqrt((double) steps / deal.bins() / STEPS_PER_BIN_FOR_FULL_HEAT));
        return patience * (deal.scoresRecourse() ? 0.7 : 0.15) * (hot ? 2.5 * meanLoad : Math.sqrt(meanLoad));
    }

    /** Cools evenly to zero, and returns the best order it noted. */
    private int[] cool(double heat, long steps, Work work) {
        int[] best = deleted.clone();
        long bestScore = score;
        long first = schedule.steps();
        long nextNote = 0;
        long done = 0;
        for (long moves = 1; done < steps; moves++) {
            move(heat * Math.max(0, 1 - 1.1 * (double) done / (double) steps));
            done = schedule.steps() - first + moves;
            // A note costs a sort, so a large game that improves all the time takes few.
            if (score > bestScore && done >= nextNote) {
                best = schedule.order();
                bestScore = score;
                nextNote = done + (long) deal.bins() * deal.bins() / 8;
            }
            if (moves % MOVES_BETWEEN_REPORTS == 0) {
                work.progress(NAME, Math.min(1, (double) done / (double) steps));
            }
            if (moves % MOVES_BETWEEN_CHECKS == 0 && work.shouldStop()) {
                break;
            }
        }
        return score > bestScore ? schedule.order() : best;
    }

    private void move(double temperature) {
        int out = random.nextInt(deleted.length);
        int in = survivors.length > 0 && random.nextBoolean() ? random.nextInt(survivors.length) : -1;
        int before = deleted[out];
        int after = in < 0 ? before : survivors[in];
        long time = schedule.time(before);
        replace(before, after, random.nextLong(Schedule.LATEST));
        long changed = score();
        if (changed >= score || random.nextDouble() < StrictMath.exp((double) (changed - score) / temperature)) {
            score = changed;
            deleted[out] = after;
            if (in >= 0) {
                survivors[in] = before;
            }
        } else {
            replace(after, before, time);
        }
    }

    private void replace(int before, int after, long time) {
        if (before != after) {
            schedule.spare(before);
        }
        schedule.delete(after, time);
    }

    private long score() {
        return target < 0 ? schedule.recourse() : schedule.finalLoad(target);
    }
}

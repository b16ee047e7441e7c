package org.binbreaker.model;

import java.util.List;
import org.binbreaker.adversary.ContinuousPolicy.Reserve;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.support.Work;

/**
 * The expected histogram, moved on by many rounds at a time.
 *
 * <p>The bins with at least a given load are a queue: packets add to it, and each round takes one away if there are more
 * than are spared. What is deleted decides what is thrown, and that decides what is deleted, so a step repeats until the
 * two agree. Its first passes are also the stages of a Runge-Kutta method. That is of fourth order in the hits on a bin,
 * which the far tail needs, and of second order in the rest.
 */
final class Fluid {
    static final int STAGES = 4;
    private static final int MOST_PASSES = 40;

    /** The share by which the balls deleted and thrown in a step may differ. That adds up, so it is less in a long game. */
    private static final double AGREEMENT = 1e-5;

    private static final double LONG_TURNOVER = 30;

    /** Where a step hits a smaller share of the bins, hardly any is hit three times, and two stages will do. */
    private static final double FEW_HITS = 1e-5;

    /** A queue that is busier than this is falling behind. */
    private static final double BACKLOG = 1 - 1e-6;

    /** With fewer bins unspared, in square roots of the survivors, deleting the lightest is nearer the truth. */
    private static final double ROOM_FOR_A_QUEUE = 0.4;

    final Tail bins = new Tail();

    /** In the last step: the bins lifted to each load in a round, and the share of rounds that deleted such a load. */
    final Tail lifted = new Tail();

    final Tail deleted = new Tail();
    final MeanRoundLandings landings;

    /** The bins that the last step's packets could land on, half way through it. */
    final Tail exposed = new Tail();

    private final Tail next = new Tail();
    private final Tail chosen = new Tail();
    private final Tail firstGuess = new Tail();
    private final LargeGame game;
    private final boolean atRandom;
    private final double tolerance;

    /** @param atRandom whether a random bin is deleted, whatever the reserves */
    Fluid(LargeGame game, InitialHistogram start, boolean atRandom, double fineness) {
        this.game = game;
        this.atRandom = atRandom;
        tolerance = AGREEMENT / fineness / fineness / Math.max(1, FluidIntegrator.turnover(game) / LONG_TURNOVER);
        landings = new MeanRoundLandings(game, game.strategy().placer(), fineness);
        bins.set(start.bins());
    }

    /** How many of these bins the reserves hold. It is infinite if they would hold any bin at all. */
    static double spared(List<Reserve> reserves, Tail bins) {
        double spared = 0;
        for (Reserve reserve : reserves) {
            spared = Math.max(
                    spared,
                    reserve.least() <= 0 ? reserve.most() : Math.min(reserve.most(), bins.get(reserve.least())));
        }
        return spared;
    }

    /**
     * Plays so many rounds, which leave so many survivors, while the reserves go from the first to the last.
     *
     * @param stretch how many times as long as usual the step was made, since it matters so little; its error grows with
     *     the square of that, and so may the disagreement
     */
    void step(double rounds, double stretch, double survivors, List<Reserve> first, List<Reserve> last, Work work) {
        double sparedAtFirst = Math.min(bins.at[0], spared(first, bins));
        if (landings.drawFrom((bins.at[0] + survivors) / 2)) {
            landings.load(deleted);
        }
        advanceChains(rounds);
        exposed.set(bins);
        double allowed = tolerance * stretch * stretch;
        int part = rounds * landings.packets() < FEW_HITS * survivors ? 2 : STAGES;
        for (int pass = 1; ; pass++, part--) {
            work.checkStop();
            landings.land(exposed, lifted);
            next.setSum(bins, rounds, lifted);
            next.trim(game.atLeast().orElse(0));
            lifted.setTop(Math.max(lifted.top, next.top));
            bins.setTop(Math.max(bins.top, next.top));
            double change = choose(rounds, sparedAtFirst, spared(last, next));
            next.at[0] = survivors;
            next.clamp();
            if (part <= 1 && (change <= allowed * landings.balls() || pass == MOST_PASSES)) {
                bins.set(next);
                return;
            }
            deleted.set(chosen);
            landings.load(deleted);
            expose(1.0 / Math.max(2, part));
        }
    }

    /**
     * Where no bin is light, a load may be a <i>chain</i>: deleting it is sure to make another. Its share of the rounds
     * then grows by as much in a round as in a pass. So it is moved on by the step's rounds, whatever the passes were.
     */
    private void advanceChains(double rounds) {
        int least = bins.lastWith(bins.at[0] * (1 - Tail.ROUNDING));
        boolean moved = false;
        for (int load = least + 2; !atRandom && load <= deleted.top; load++) {
            double gain = chosen.get(load) - deleted.at[load];
            if (gain > 0 && least + landings.surePartOf(load) >= load) {
                deleted.at[load] = Math.min(deleted.at[load - 1], firstGuess.get(load) + rounds * gain);
                moved = true;
            }
        }
        if (moved) {
            landings.load(deleted);
        }
        firstGuess.set(deleted);
    }

    /** Deletes the step's bins from {@link #next}, and returns how far their mean load is from that of the pass before. */
    private double choose(double rounds, double sparedAtFirst, double sparedAtLast) {
        double survivors = bins.at[0];
        double pairing = landings.pairing();
        double nearlyAll = (survivors - rounds) * (1 - Tail.ROUNDING) - ROOM_FOR_A_QUEUE * Math.sqrt(survivors);
        double change = 0;
        chosen.setTop(0);
        chosen.at[0] = 1;
        for (int load = 1; load <= next.top; load++) {
            double share;
            double busy = 1;
            if (atRandom && game.recycle()) {
                share = exposed.get(load) / survivors;
            } else if (atRandom) {
                share = bins.at[load] / survivors + rounds * lifted.at[load] / (2 * survivors - rounds);
            } else if (sparedAtLast >= nearlyAll && !game.recycle()) {
                // The lightest go. Under recycling one empty bin takes all such rounds, as the queue below finds.
                share = (bins.at[load] - survivors) / rounds + lifted.at[load] + 1;
            } else {
                double excess = Math.max(0, next.at[load] - sparedAtLast);
                double lack = sparedAtFirst - bins.at[load];
                double open = lack > 0 ? excess / (excess + lack) : 1;
                busy = excess > 0 ? busy(excess, open * rounds, pairing) : 0;
                share = open * busy;
            }
            if (share <= 0) {
                break;
            }
            chosen.setTop(load);
            chosen.at[load] = share;
            if (share > chosen.at[load - 1]) {
                chosen.at[load] = chosen.at[load - 1];
            }
            // A step may delete 10^97 bins and keep one, which a subtraction would lose.
            next.at[load] = busy < BACKLOG && chosen.at[load] == share
                    ? sparedAtLast + pairing * busy * busy / (2 * (1 - busy))
                    : next.at[load] - rounds * chosen.at[load];
        }
        for (int load = Math.max(chosen.top, deleted.top); load >= 1; load--) {
            change += Math.abs(chosen.get(load) - deleted.get(load));
        }
        return change;
    }

    /**
     * The share of the rounds that take a bin from a queue. A queue that is busy for a share d of the time keeps
     * {@code pairing * d^2 / (2 (1 - d))} bins waiting, by Pollaczek and Khinchine's formula. They are few, but under
     * {@code heaviest} it is a hit on one of them that makes the peak.
     *
     * @param excess the bins beyond those spared that it would end with, if none were taken
     * @param rounds those of the step, less the ones in which it fills up to the bins that are spared
     */
    private static double busy(double excess, double rounds, double pairing) {
        double sum = excess + rounds;
        double filled = excess / sum;
        double slack = 2 * filled - 1;
        return 2 * filled / (1 + Math.sqrt(slack * slack + 2 * pairing * filled / sum));
    }

    /** Takes the bins part of the way through the step. A bin that is lifted meets the rest of its round's packets. */
    private void expose(double share) {
        double later = atRandom || game.strategy().distinct() ? 0 : landings.pairing() / 2;
        exposed.setTop(bins.top);
        next.setTop(bins.top);
        for (int load = 0; load <= bins.top; load++) {
            exposed.at[load] = bins.at[load] + share * (next.at[load] - bins.at[load]);
        }
        for (int load = 1; load <= deleted.top; load++) {
            exposed.at[load] += later * Math.min(lifted.at[load], deleted.at[load]);
        }
    }
}

package org.binbreaker.model;

import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import org.binbreaker.adversary.ContinuousPolicy;
import org.binbreaker.adversary.ContinuousPolicy.Reserve;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.support.Work;
import org.jspecify.annotations.Nullable;

/**
 * One adversary's way through one game: picks the steps of a {@link Fluid}, and adds up what they earn. A load's
 * <i>hazard</i> is minus the logarithm of the chance that no bin has it. Bins reach a high load one by one and nearly
 * independently, so that is about the expected number that do.
 */
final class FluidIntegrator {
    /** A hazard past which a load is as good as sure. */
    static final double CERTAIN = 40;

    /** Near either end of the game, a step is this share of the rounds to that end. */
    private static final double SHARE_TO_THE_END = 0.015;

    private static final double FEWEST_ROUNDS_TO_THE_END = 10;

    /** The most draws that a step makes for each bin. */
    private static final double HITS_ON_A_BIN = 0.25;

    /** The fewest steps of the game's middle are about this plus ln n, over {@link #HITS_ON_A_BIN}. */
    private static final double LEAST_DEPTH = 100;

    /** Near an end, steps are longer where the rounds to it add less than one part in this many to the result. */
    private static final double SMALL_PART = 20;

    private static final double MOST_STRETCH = 12;

    /** Where the rounds left add less than this, a step of a result plays half of them. */
    private static final double NO_PART = 1e-12;

    private static final int BISECTIONS = 20;

    /** A step lifts no bin by this much more than its stages' packets. */
    private static final int FAR_ABOVE = 100;

    /** A turn this few rounds away counts as reached. */
    private static final double TURN_SLACK = 1e-3;

    /** Where the spared bins become a handful only during the game, that matters if each will still be hit this often. */
    private static final double HITS_TO_FOLLOW_A_FEW = 0.25;

    private final LargeGame game;
    private final ContinuousPolicy policy;
    private final double fineness;
    private final double luck;
    private final Fluid fluid;

    /** The rounds left at which a step must end, since the policy turns there. */
    private final NavigableSet<Double> turns;

    private final double allRounds;
    private final double lastSurvivors;

    /** The steps of the game's middle that keep the far tail right, for each unit of {@link #turnover}. */
    private final double stepsForTheTail;

    /** The hazards of each load for any time so far, and for the bins that are spared now. */
    private final Tail reached;

    private final Tail held;
    private final Tail firstArrivals = new Tail();
    private final RangeWatch watch;
    private @Nullable FewSpared few;
    private boolean alwaysSpared = true;
    private List<Reserve> reserves;
    private double left;
    private double played;
    private double cost;
    private long changes;

    /**
     * @param fineness what every step is divided by
     * @param luck the peak that the adversary is shown is the highest load with at least this hazard
     */
    FluidIntegrator(LargeGame game, InitialHistogram start, ScannedPolicy scanned, double fineness, double luck) {
        this.game = game;
        policy = scanned.policy();
        turns = scanned.turns();
        this.fineness = fineness;
        this.luck = luck;
        fluid = new Fluid(game, start, policy.equals(ContinuousPolicy.RANDOM), fineness);
        allRounds = game.rounds();
        lastSurvivors = game.survivors();
        double depth =
                (LEAST_DEPTH + StrictMath.log(game.bins())) * (game.atLeast().isPresent() ? 2 : 1);
        stepsForTheTail = depth / turnover(game);
        reached = start.hazards();
        held = start.hazards();
        watch = new RangeWatch(game, fluid, fineness);
        left = allRounds;
        reserves = left == 0 ? List.of() : reservesAt(left, reached.lastWith(luck));
        int count = countIfFew(reserves);
        few = count > 0 && !game.objective().isCost()
                ? new FewSpared(start.bins(), start.certain(), reached, count)
                : null;
    }

    /** The sum of 1 / survivors over the rounds: how often a bin is hit if each round throws one packet. */
    static double turnover(LargeGame game) {
        double perSurvivor = game.rounds() / game.survivors();
        return game.recycle() ? perSurvivor : StrictMath.log1p(perSurvivor);
    }

    /** Gives the game up, with the least merit, once so many steps were cut short by a change in what is spared. */
    Earnings play(long mostChanges, Work work) {
        while (left > 0 && changes <= mostChanges) {
            step(work);
        }
        long operations = fluid.landings.operations();
        if (left > 0) {
            return new Earnings(0, Double.NEGATIVE_INFINITY, Set.of(), operations);
        }
        return game.objective().isCost()
                ? Earnings.ofCost(cost > Tail.ROUNDING * allRounds ? cost : 0, watch.signs(), operations)
                : Earnings.ofLoads(hazards(), game.atLeast(), watch.signs(), operations);
    }

    private void step(Work work) {
        int peak = reached.lastWith(luck);
        reserves = reservesAt(left, peak);
        double weight = weight(peak);
        double rounds = length(weight);
        List<Reserve> last = reservesAt(left - rounds, peak);
        if (!alike(reserves, last)) {
            changes++;
            double before = 0;
            for (int i = 0; i < BISECTIONS || (before == 0 && rounds > left / 1e9); i++) {
                double middle = (before + rounds) / 2;
                if (alike(reserves, reservesAt(left - middle, peak))) {
                    before = middle;
                } else {
                    rounds = middle;
                }
            }
            last = reservesAt(left - before, peak);
        }
        fluid.step(rounds, stretch(weight), lastSurvivors + (game.recycle() ? 0 : left - rounds), reserves, last, work);
        record(rounds, peak);
        boolean atRandom = policy.equals(ContinuousPolicy.RANDOM);
        watch.check(rounds, atRandom ? fluid.bins.at[0] : Fluid.spared(last, fluid.bins), few != null);
        left -= rounds;
        played += rounds;
    }

    /**
     * A step is short beside the time between hits on a bin. It is also short beside the rounds to either end, where the
     * heaviest bins are deleted; less so if they add little to the hazard of the next peak.
     */
    private double length(double weight) {
        double hits = fluid.landings.mostDraws();
        double rounds =
                fluid.bins.at[0] * Math.min(1 / (1 + hits), HITS_ON_A_BIN / fineness / (hits + stepsForTheTail));
        boolean idle = weight < NO_PART && left < played;
        double share = idle
                ? 1 - StrictMath.pow(0.5, 1 / fineness)
                : Math.min(0.5, SHARE_TO_THE_END * stretch(weight) / fineness);
        Double turn = turns.lower(left - TURN_SLACK);
        return Math.min(turn == null ? left : left - turn, Math.min(rounds, roundsToAnEnd() * share));
    }

    private double roundsToAnEnd() {
        return FEWEST_ROUNDS_TO_THE_END + Math.min(left, played + Fluid.spared(reserves, fluid.bins));
    }

    /** The share of the result that the rounds to the nearer end add, times {@link #SMALL_PART}. */
    private double weight(int peak) {
        double next = (double) game.atLeast().orElse(peak + 1);
        double parts = SMALL_PART * roundsToAnEnd();
        return game.objective().isCost() || reached.get(next) <= 0
                ? parts / allRounds
                : Math.max(parts / allRounds, parts * fluid.lifted.get(next) / reached.get(next));
    }

    private static double stretch(double weight) {
        return Math.max(1, Math.min(MOST_STRETCH, 1 / StrictMath.cbrt(weight)));
    }

    private void record(double rounds, int peak) {
        MeanRoundLandings landings = fluid.landings;
        cost += rounds
                * switch (game.objective()) {
                    case RECOURSE -> landings.balls();
                    case PACKETS -> landings.connections();
                    case DRAWS -> landings.draws();
                    case MAX_LOAD, FINAL_LOAD -> 0;
                };
        landings.firstArrivals(
                fluid.deleted, countsAnyTime() ? reached.lastWith(CERTAIN) + 1 : Integer.MAX_VALUE, firstArrivals);
        reached.setSum(reached, rounds, firstArrivals);
        if (game.objective().isCost()) {
            return;
        }
        if (!countsAnyTime()) {
            held.setSum(held, rounds, firstArrivals);
            double safe = leastSpared(reserves);
            for (int load = 0; load < safe && load <= held.top; load++) {
                held.at[load] = fluid.bins.get(load);
            }
            alwaysSpared &= safe <= 0;
        }
        followFew(rounds, countIfFew(reservesAt(left - rounds / 2, peak)));
    }

    /** Whether a load counts once any bin has had it. */
    private boolean countsAnyTime() {
        return switch (game.objective()) {
            case MAX_LOAD -> true;
            case FINAL_LOAD, RECOURSE, PACKETS, DRAWS -> false;
        };
    }

    /** Keeps {@link #few} going for as long as only so many bins are spared, and each packet goes to one bin. */
    private void followFew(double rounds, int count) {
        if (count < (countsAnyTime() ? 0 : 1) || fluid.landings.shares()) {
            if (few != null && few.isHandful()) {
                reached.raiseTo(few.hazards);
                held.raiseTo(few.hazards);
            }
            few = null;
        } else if (few != null) {
            few.follow(fluid, rounds, count, game.atLeast().orElse(0));
        } else if (count > 0
                && count <= FewSpared.HANDFUL
                && left * fluid.landings.packets() > HITS_TO_FOLLOW_A_FEW * fluid.bins.at[0]) {
            few = new FewSpared(fluid.bins, false, countsAnyTime() ? reached : held, count);
        }
    }

    /** A load that is not spared at the end is there just if the next round would delete it. */
    private Tail hazards() {
        if (few != null) {
            return few.hazards;
        }
        if (countsAnyTime() || alwaysSpared) {
            return reached;
        }
        if (policy.equals(ContinuousPolicy.RANDOM)) {
            return held;
        }
        double safe = leastSpared(reserves);
        double above = held.get(safe);
        for (int load = 1; load < safe && load <= held.top; load++) {
            held.at[load] = above + Math.min(CERTAIN, -StrictMath.log1p(-fluid.deleted.get(load)));
        }
        return held;
    }

    /** The heaviest bin is spared if it has this load. */
    static double leastSpared(List<Reserve> reserves) {
        double least = Double.POSITIVE_INFINITY;
        for (Reserve reserve : reserves) {
            least = reserve.most() >= 1 ? Math.min(least, reserve.least()) : least;
        }
        return least;
    }

    /** A round with r left stands for the time from r to r - 1. */
    private List<Reserve> reservesAt(double time, int peak) {
        return policy.reserves(Math.max(1, Math.min(allRounds, time + 0.5)), peak);
    }

    /** The bins that are spared, if they are few and their loads play no part; or else -1. */
    private static int countIfFew(List<Reserve> reserves) {
        double count = 0;
        for (Reserve reserve : reserves) {
            if (reserve.most() > FewSpared.MOST || (reserve.most() > 0 && reserve.least() > 0)) {
                return -1;
            }
            count = Math.max(count, reserve.most());
        }
        return (int) count;
    }

    /** Whether no reserve begins, ends or changes its load from the one to the other. Loads that no bin is near are alike. */
    private boolean alike(List<Reserve> some, List<Reserve> others) {
        double outOfReach = (Fluid.STAGES + 1.0) * fluid.bins.top + FAR_ABOVE;
        boolean alike = some.size() == others.size();
        for (int i = 0; alike && i < some.size(); i++) {
            Reserve one = some.get(i);
            Reserve other = others.get(i);
            alike = Math.min(one.least(), outOfReach) == Math.min(other.least(), outOfReach)
                    && (one.most() == 0) == (other.most() == 0);
        }
        return alike;
    }
}

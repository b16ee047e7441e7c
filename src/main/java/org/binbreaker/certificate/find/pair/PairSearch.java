package org.binbreaker.certificate.find.pair;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.binbreaker.certificate.check.Proof;
import org.binbreaker.certificate.check.pair.PairChecker;
import org.binbreaker.certificate.check.pair.PairChecker.Shortfall;
import org.binbreaker.certificate.check.pair.PairGame;
import org.binbreaker.certificate.check.pair.PairJson;
import org.binbreaker.certificate.check.pair.PairPotential;
import org.binbreaker.certificate.check.pair.PairPotential.Stretch;
import org.binbreaker.certificate.find.BestProof;
import org.binbreaker.certificate.find.ProofSearch;
import org.binbreaker.certificate.find.cone.InteriorPoint;
import org.binbreaker.game.Game;
import org.binbreaker.method.Effort;
import org.binbreaker.support.StoppedException;
import org.binbreaker.support.Work;

/** Looks for the pair potential that proves the least: one semidefinite program, whose answer is rounded and repaired. */
public final class PairSearch implements ProofSearch {
    private static final int MOST_STEPS = 170;

    /** The solver's gap means something only once its dual is this near to feasible. */
    private static final double FEASIBLE = 1e-7;

    /** The solver works in doubles, and cannot resolve a bound that is smaller than this. */
    private static final double LEAST_BOUND = 1e-9;

    /** Under a time limit, the rest is kept for checking the point at hand. */
    private static final double SOLVING_SHARE = 0.85;

    /** The time for checking the point at hand, once the work is stopped. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private static final int HIGHEST_LEVEL_AMONG_MANY = 32;

    private final Game game;
    private final Effort effort;

    public PairSearch(Game game, Effort effort) {
        this.game = game;
        this.effort = effort;
    }

    /** Whether there is such a thing as a pair potential for this game that may beat the trivial bound. */
    public static boolean suits(Game game) {
        return PairGame.obstacle(game).isEmpty() && game.atLeast().orElse(0) <= game.balls();
    }

    /**
     * Whether it deserves a share of the time, in a game that it suits. Among many bins, the tables for a high level take
     * minutes, and are too coarse to beat guards.
     */
    public static boolean mayBeatGuards(Game game) {
        return PairPlan.mayExist(new PairGame(game))
                && (game.bins() <= PairPlan.MOST_BINS_FOR_A_MEAN_LOAD
                        || game.atLeast().orElse(0) <= HIGHEST_LEVEL_AMONG_MANY);
    }

    @Override
    public double likelySeconds() {
        double mean = (double) game.balls() / game.binsAfter(game.rounds());
        double likelyLoad = mean + 2.5 * Math.sqrt(mean / 2) * StrictMath.log(game.bins());
        return PairPlan.of(game, effort, likelyLoad)
                .map(PairPlan::likelySeconds)
                .orElse(0.0);
    }

    @Override
    public void run(BestProof best, Work work) {
        double known = best.certificate().claim().doubleValue();
        try {
            PairPlan.of(game, effort, known)
                    .filter(plan -> known > LEAST_BOUND)
                    .ifPresent(plan -> solve(new PairProgram(plan, work), best, work));
        } catch (OutOfMemoryError full) {
            // Its rows are by far the most that certify holds, and the earlier proofs must not be lost with them.
            throw new StoppedException();
        }
    }

    private void solve(PairProgram program, BestProof best, Work work) {
        InteriorPoint solver = program.solver();
        double tolerance = game.objective().isCost() ? effort.pick(1e-3, 1e-4, 3e-5) : effort.pick(1e-2, 3e-3, 3e-4);
        Work solving = work.withShareOfTime(SOLVING_SHARE);
        try {
            for (int step = 0; step < MOST_STEPS && solver.step(solving); step++) {
                work.progress("pair potential", (double) step / MOST_STEPS);
                if (solver.infeasibility() < FEASIBLE
                        && solver.gap() < tolerance * Math.max(LEAST_BOUND, solver.cost())) {
                    break;
                }
            }
        } catch (StoppedException stop) {
            if (solver.cost() < best.certificate().claim().doubleValue()) {
                offer(program.read(solver.point()), best, work.shouldStop() ? work.withGrace(GRACE) : work);
            }
            throw stop;
        }
        offer(program.read(solver.point()), best, work);
    }

    /** The solver's point lies inside the inequalities, so its rounded numbers nearly always pass as they are. */
    private void offer(PairPotential rounded, BestProof best, Work work) {
        if (!best.offer(new Proof.ByPairs(game, rounded), work)) {
            best.offer(new Proof.ByPairs(game, repaired(game, rounded, work)), work);
        }
    }

    /** Raises each allowance by what the checker finds it to lack. */
    static PairPotential repaired(Game game, PairPotential given, Work work) {
        List<Shortfall> shortfalls = PairChecker.shortfalls(game, given, work);
        List<Stretch> stretches = IntStream.range(0, given.stretches().size())
                .mapToObj(i -> {
                    Stretch stretch = given.stretches().get(i);
                    return new Stretch(
                            raised(stretch.firstAllowance(), shortfalls.get(i)),
                            raised(stretch.lastAllowance(), shortfalls.get(i)),
                            stretch.bands());
                })
                .toList();
        return new PairPotential(
                given.level(),
                given.tailWeight(),
                given.knots(),
                stretches,
                raised(given.endAllowance(), shortfalls.get(stretches.size())),
                given.endWitness());
    }

    private static BigDecimal raised(BigDecimal allowance, Shortfall shortfall) {
        return allowance
                .add(shortfall.amount())
                .round(PairVariables.STORED)
                .setScale(PairJson.MOST_PLACES, RoundingMode.CEILING)
                .stripTrailingZeros();
    }
}

package org.binbreaker.verify;

import org.binbreaker.adversary.Attack;
import org.binbreaker.engine.Cost;
import org.binbreaker.engine.Simulator;
import org.binbreaker.exact.Arithmetic;
import org.binbreaker.exact.Solution;
import org.binbreaker.exact.Solve;
import org.binbreaker.game.Game;
import org.binbreaker.game.Start;
import org.binbreaker.game.Value;
import org.binbreaker.game.Value.Estimate;
import org.binbreaker.game.Value.Exact;
import org.binbreaker.support.Names;
import org.binbreaker.support.Numbers;
import org.binbreaker.support.Streams;
import org.binbreaker.support.Work;
import org.binbreaker.verify.Agreement.Range;

/** Evaluates a saved attack again, and compares the result with what its file claims. */
final class AttackCheck {
    private static final double EXACT_SECONDS = 300;
    private static final double EXACT_TOLERANCE = 1e-10;
    private static final double SAMPLING_SECONDS = 1;
    private static final int FEWEST_TRIALS = 10;
    private static final int MOST_TRIALS = 200_000;

    private final Attack attack;
    private final Game game;
    private final Streams streams;
    private final Work work;

    AttackCheck(Attack attack, long seed, Work work) {
        this.attack = attack;
        this.work = work;
        game = attack.game();
        streams = Streams.of(seed, "verify");
    }

    Verdict run() {
        if (attack.value() instanceof Exact claimed) {
            Solve<Solution> solve = solve(claimed.fraction().isPresent() ? Arithmetic.FRACTION : Arithmetic.DECIMAL);
            if (solve.effort().within(EXACT_SECONDS) || game.start() instanceof Start.Worst) {
                return exactly(claimed, solve.run(work).value());
            }
            Verdict sampled = byTrials();
            return new Verdict(sampled.verified(), "too large to evaluate exactly; " + sampled.evidence());
        }
        Estimate claimed = (Estimate) attack.value();
        if (claimed.value() < claimed.low() || claimed.value() > claimed.high()) {
            return new Verdict(false, "the value lies outside its own interval");
        }
        if (game.atLeast().isPresent() && (claimed.value() < 0 || claimed.value() > 1)) {
            return new Verdict(false, "the value is not a probability");
        }
        return byTrials();
    }

    private static Verdict exactly(Exact claimed, Exact found) {
        if (!claimed.fraction().map(Names::normalize).equals(found.fraction())) {
            return new Verdict(
                    false,
                    "the fraction is wrong: evaluating it again gives "
                            + found.fraction().orElseThrow());
        }
        boolean same = Math.abs(claimed.value() - found.value()) <= EXACT_TOLERANCE * found.value();
        return new Verdict(same, (same ? "" : "the value is wrong: ") + "evaluating it again gives " + found);
    }

    private Verdict byTrials() {
        long trials = Cost.gamesIn(game, SAMPLING_SECONDS, FEWEST_TRIALS, MOST_TRIALS);
        Estimate fresh =
                Simulator.play(game, attack.adversary(), streams, trials, work).value();
        work.checkStop();
        Value claimed = attack.value();
        Range allowed =
                game.atLeast().isEmpty() ? Agreement.ofMeans(claimed, fresh) : Agreement.ofChances(claimed, fresh);
        String evidence = Numbers.grouped(fresh.trials()) + " fresh trials give " + fresh + ", so a claim from "
                + allowed + " passes";
        boolean agrees = allowed.holds(claimed.value());
        return new Verdict(agrees, (agrees ? "" : "the value is wrong: ") + evidence);
    }

    private Solve<Solution> solve(Arithmetic arithmetic) {
        return Solve.value(game, attack.adversary(), arithmetic);
    }
}

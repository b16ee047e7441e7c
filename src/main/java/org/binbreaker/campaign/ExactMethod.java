package org.binbreaker.campaign;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.binbreaker.adversary.Attack;
import org.binbreaker.exact.Arithmetic;
import org.binbreaker.exact.Effort;
import org.binbreaker.exact.Policy;
import org.binbreaker.exact.Solution;
import org.binbreaker.exact.Solve;
import org.binbreaker.game.Game;
import org.binbreaker.game.Value;

/** The optimum. It comes with its fraction and its policy where those cost little. */
final class ExactMethod implements Method {
    private static final double QUICK_SECONDS = 120;
    private static final double QUICK_BYTES = 2e9;
    private static final double NORMAL_SECONDS = 900;
    private static final double NORMAL_BYTES = 8e9;
    private static final double SECONDS_FOR_A_FRACTION = 0.5;
    private static final double SECONDS_FOR_A_POLICY = 5;

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public List<Task.Terms> terms(Options options) {
        return List.of(Task.Terms.atDepth(options));
    }

    /** The solver's own message names this machine's memory, which has no place in results.csv. */
    @Override
    public Optional<String> refusal(Task task) {
        Effort effort = optimum(task).effort();
        boolean allowed = switch (task.terms().depth()) {
            case "quick" -> effort.seconds() <= QUICK_SECONDS && effort.bytes() <= QUICK_BYTES;
            case "normal" -> effort.seconds() <= NORMAL_SECONDS && effort.bytes() <= NORMAL_BYTES;
            default -> true;
        };
        if (!allowed && effort.seconds() <= Effort.MOST_SECONDS) {
            return Optional.of("solving it exactly takes " + effort.describe(1) + ", too much for depth "
                    + task.terms().depth());
        }
        return effort.fits() ? Optional.empty() : Optional.of("too large to solve exactly");
    }

    @Override
    public double seconds(Task task) {
        return planned(task).effort().seconds();
    }

    @Override
    public double bytes(Task task) {
        return planned(task).effort().bytes();
    }

    @Override
    public Output run(Task task, Context context) {
        Optional<Policy> policy = policy(task).map(solve -> solve.run(context.work()));
        Value.Exact value = policy.map(Policy::solution)
                .orElseGet(() -> optimum(task).run(context.work()))
                .value();
        Optional<Attack> attack = policy.filter(Policy::storable).map(best -> best.attack(task.seed()));
        SortedMap<String, Curve> curves =
                attack.map(best -> Portrait.of(best, context.work())).orElseGet(TreeMap::new);
        return AttackOutput.optimal(task, value, attack, curves);
    }

    private static Solve<?> planned(Task task) {
        return policy(task).<Solve<?>>map(solve -> solve).orElseGet(() -> optimum(task));
    }

    private static Solve<Solution> optimum(Task task) {
        return Solve.optimum(task.game().orElseThrow(), Arithmetic.DECIMAL);
    }

    private static Optional<Solve<Policy>> policy(Task task) {
        Game game = task.game().orElseThrow();
        return Optional.of(Solve.policy(game, Arithmetic.FRACTION))
                .filter(solve -> solve.effort().within(SECONDS_FOR_A_FRACTION))
                .or(() -> Optional.of(Solve.policy(game, Arithmetic.DECIMAL))
                        .filter(solve -> solve.effort().within(SECONDS_FOR_A_POLICY)));
    }
}

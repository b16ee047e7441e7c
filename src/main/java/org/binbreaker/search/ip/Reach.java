package org.binbreaker.search.ip;

import java.util.List;
import org.binbreaker.search.ip.DecisionProcess.Move;
import org.binbreaker.search.ip.DecisionProcess.State;
import org.binbreaker.support.Work;

/**
 * The least and the greatest probability with which any adversary gets to each state. They take the place of "big M"
 * in the program, and the tighter they are, the less the solver has to branch.
 */
final class Reach {
    private final double[] least;
    private final double[] most;

    Reach(DecisionProcess process, Work work) {
        least = new double[process.states.size()];
        most = new double[least.length];
        work.forEach(least.length, target -> {
            work.checkStop();
            least[target] = extreme(process, target, -1);
            most[target] = Math.max(Double.MIN_NORMAL, extreme(process, target, 1));
        });
    }

    double least(int state) {
        return least[state];
    }

    /** Never 0. */
    double most(int state) {
        return most[state];
    }

    /** Expectimax for a payoff of {@code sign} in the target alone. */
    private static double extreme(DecisionProcess process, int target, int sign) {
        List<State> states = process.states;
        double[] values = new double[states.size()];
        values[target] = sign;
        for (int state = target - 1; state >= 0; state--) {
            if (states.get(state).round() < states.get(target).round()) {
                values[state] = best(states.get(state).moves(), values);
            }
        }
        return Math.abs(best(process.starts, values));
    }

    private static double best(List<Move> moves, double[] values) {
        double best = Double.NEGATIVE_INFINITY;
        for (Move move : moves) {
            best = Math.max(best, move.mean(values));
        }
        return best;
    }
}

package org.binbreaker.certificate.find.guard;

import java.util.List;
import org.binbreaker.game.Objective;
import org.binbreaker.method.Effort;

/**
 * How fine one pass of the tuning is. The choice affects only how tight a proof is, and how long it takes to find.
 *
 * @param gap the distance between heights, in proportion to their size
 * @param stretch the longest stretch between two knots, by the {@link org.binbreaker.certificate.find.Clock}
 * @param closing the further knots in the last stretch
 * @param samples the model looks at the start of each stretch, and at this many later instants
 * @param softness the margin that the model keeps in each inequality, in proportion to its terms
 * @param steps the most steps between two knots
 * @param checks about the most pairs of a node and a deleted load that one guard may cost the checker
 * @param seconds the most tuning, counted so that it is the same on every machine
 */
record TuningResolution(
        double gap,
        double stretch,
        int closing,
        int samples,
        double softness,
        int steps,
        double checks,
        double seconds) {
    /** For finding out how high the loads go. */
    static TuningResolution rough(Effort effort) {
        return new TuningResolution(
                /* gap= */ 0.16,
                /* stretch= */ 0.35,
                /* closing= */ 0,
                /* samples= */ 2,
                /* softness= */ 0.05,
                /* steps= */ 32,
                /* checks= */ 1e6,
                /* seconds= */ effort.pick(0.2, 1.0, 3.0));
    }

    /** The passes that each end in a proof, from coarse to fine. */
    static List<TuningResolution> passes(Effort effort, Objective objective) {
        TuningResolution safe = rough(effort).heights(0.14).knots(0.35, 1).model(3, 0.04, effort.pick(0.5, 3.0, 6.0));
        if (effort == Effort.QUICK) {
            // The margin that keeps a first pass safe also misleads it, by much more than a few runs cost.
            return List.of(safe, safe.model(3, 0.012, 0.3).checker(64, 1e6));
        }
        double middleSeconds = effort.pick(0.0, 8.0, 20.0);
        double fineSeconds = effort.pick(0.0, 16.0, 40.0);
        double finestSeconds = 90;
        // A cost is decided by the common loads, and needs many knots. A load needs many heights.
        List<TuningResolution> all = objective.isCost()
                ? List.of(
                        safe,
                        safe.knots(0.1, 1).model(1, 0.012, middleSeconds).checker(32, 5e6),
                        safe.knots(0.04, 1).model(1, 0.003, fineSeconds).checker(48, 2e7),
                        safe.knots(0.03, 2).model(2, 0.001, finestSeconds).checker(128, 4e7))
                : List.of(
                        safe,
                        safe.heights(0.1)
                                .knots(0.2, 2)
                                .model(2, 0.015, middleSeconds)
                                .checker(64, 5e6),
                        safe.heights(0.08)
                                .knots(0.2, 2)
                                .model(3, 0.005, fineSeconds)
                                .checker(128, 2e7),
                        safe.heights(0.06)
                                .knots(0.1, 3)
                                .model(3, 0.002, finestSeconds)
                                .checker(256, 4e7));
        return all.subList(0, effort == Effort.NORMAL ? 3 : 4);
    }

    /** The same, for a draft that need not be tight. */
    TuningResolution brief() {
        return model(samples, softness, seconds / 3);
    }

    /** The same with less margin, which a priced tag or a tuned tail can bear. */
    TuningResolution sharper() {
        return model(2, 0.4 * softness, 0.75 * seconds).checker(2 * steps, checks);
    }

    private TuningResolution heights(double gap) {
        return new TuningResolution(gap, stretch, closing, samples, softness, steps, checks, seconds);
    }

    private TuningResolution knots(double stretch, int closing) {
        return new TuningResolution(gap, stretch, closing, samples, softness, steps, checks, seconds);
    }

    private TuningResolution model(int samples, double softness, double seconds) {
        return new TuningResolution(gap, stretch, closing, samples, softness, steps, checks, seconds);
    }

    private TuningResolution checker(int steps, double checks) {
        return new TuningResolution(gap, stretch, closing, samples, softness, steps, checks, seconds);
    }
}

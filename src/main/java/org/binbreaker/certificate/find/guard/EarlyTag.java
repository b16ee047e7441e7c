package org.binbreaker.certificate.find.guard;

import java.util.Arrays;
import org.binbreaker.certificate.check.guard.Deletion;
import org.binbreaker.certificate.check.guard.SumBound;
import org.binbreaker.game.Game;

/** The model of a priced tag before its handover: the checker's own {@link SumBound}, times the price. Not thread-safe. */
final class EarlyTag {
    /** The bound is differentiated by moving a logarithm of the draft by this much. */
    private static final double NUDGE = 1e-7;

    /** The model begins to keep a deleted bin's term where its logarithm is this far under the checker's limit. */
    private static final double RAMP = 3;

    private final CostCurve hinges;
    final double base;

    /** The draft's vector as the early instants read it, with the hinges added to the tag's own weights. */
    final double[] logs;

    final double[] logPulls;
    private final Draft draft;
    private final double tag;
    private final double covered;

    EarlyTag(Draft draft) {
        this.draft = draft;
        Mesh mesh = draft.mesh;
        Game game = mesh.game;
        int guard = draft.top();
        SumBound bound = new SumBound(Arrays.copyOf(mesh.nodes, mesh.columns), draft.tag(guard), draft.bend(guard));
        double[] weights = new double[mesh.heightCount()];
        Arrays.setAll(weights, height -> draft.price(guard) * bound.weight(height));
        hinges = new CostCurve(mesh, weights);
        logs = draft.logs.clone();
        logPulls = new double[logs.length];
        for (int knot = 0; knot < mesh.knots.length && mesh.knots[knot] <= mesh.handover; knot++) {
            for (int height = 0; height < weights.length; height++) {
                int index = draft.weight(guard, knot, height);
                logs[index] += Series.log1p(weights[height] / Series.exp(logs[index]));
            }
        }
        int bins = (int) mesh.bins((double) mesh.handover);
        base = draft.price(guard) * bound.base(bins, game.balls() + Math.min(0, mesh.handover));
        tag = draft.tag(guard);
        covered = StrictMath.log(bins);
    }

    /** The hinges that stay when a bin is deleted. The checker keeps all or none, which would leave a cliff in the loss. */
    double kept(Deletion deletion) {
        return keptShare(deletion) * hinges.at(deletion.least());
    }

    /** Pulls on {@link #kept}, and returns the pull on the tag. */
    double pullKept(Deletion deletion, double derivative) {
        double share = keptShare(deletion);
        hinges.pull(deletion.least(), derivative * share);
        return share > 0 && share < 1 ? derivative * hinges.at(deletion.least()) * deletion.most() / RAMP : 0;
    }

    private double keptShare(Deletion deletion) {
        return Math.max(0, Math.min(1, 1 + (tag * deletion.most() - covered) / RAMP));
    }

    /** Passes the pulls so far, and this one on the base, on to the gradient of the draft's vector. */
    void settle(double onBase, double[] gradient) {
        double[] pulls = hinges.weightPulls();
        for (int index = 0; index < logs.length; index++) {
            gradient[index] += logPulls[index] * Series.exp(draft.logs[index] - logs[index]);
        }
        for (int knot = 0; knot < draft.mesh.knots.length; knot++) {
            for (int height = 0; height < pulls.length; height++) {
                int index = draft.weight(draft.top(), knot, height);
                pulls[height] += logPulls[index] / Series.exp(logs[index]);
            }
        }
        for (int index : new int[] {draft.slack(draft.top()), draft.factor(draft.top())}) {
            double[] nudged = draft.logs.clone();
            nudged[index] += NUDGE;
            EarlyTag moved = new EarlyTag(draft.with(nudged));
            double change = onBase * (moved.base - base);
            for (int i = 0; i < pulls.length; i++) {
                change += pulls[i] * (moved.hinges.weights[i] - hinges.weights[i]);
            }
            gradient[index] += change / NUDGE;
        }
    }
}

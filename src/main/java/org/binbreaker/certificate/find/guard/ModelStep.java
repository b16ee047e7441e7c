package org.binbreaker.certificate.find.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binbreaker.certificate.check.guard.Multipliers;
import org.jspecify.annotations.Nullable;

/**
 * The model of one step of the checker, shrunk to an instant: the guards' costs, and the positions that the caps allow. Derivatives flow back
 * through it as pulls, by reverse differentiation. Not thread-safe.
 */
final class ModelStep {
    private static final int BALL_ROWS = 2;

    final Draft draft;
    final Mesh mesh;
    final boolean isStart;
    final double time;
    final double bins;
    final double leastMean;
    final double[] caps;
    final double[] capPulls;
    final double[] factorPulls;
    final CostCurve[] least;
    final CostCurve[] most;
    final CostCurve[] trend;

    private final @Nullable EarlyTag earlyTag;
    private final double[] logs;
    private final int knot;
    private final double share;
    private final double length;
    private final double parts;
    private final double[][] rows;
    private final double[][] rowPulls;
    private final Multipliers program;

    /** At {@code share} of the way from a knot to the next. */
    ModelStep(Draft draft, @Nullable EarlyTag tag, int knot, double share, double[] caps) {
        this.draft = draft;
        this.knot = knot;
        this.share = share;
        this.caps = caps;
        mesh = draft.mesh;
        earlyTag = mesh.knots[knot] < mesh.handover ? tag : null;
        logs = earlyTag == null ? draft.logs : earlyTag.logs;
        isStart = mesh.knots[knot] < 0;
        length = (double) (mesh.knots[knot + 1] - mesh.knots[knot]);
        parts = Math.min(mesh.steps, length);
        time = (double) mesh.knots[knot] + share * length;
        double early = Math.max((double) mesh.knots[knot], time - length / parts / 2);
        double late = Math.min((double) mesh.knots[knot + 1], time + length / parts / 2);
        bins = mesh.bins(late);
        leastMean = Math.max(0, mesh.meanLoad(early) - 2.0 * (mesh.stop - 1) / bins);
        capPulls = new double[caps.length];
        factorPulls = new double[caps.length];
        least = new CostCurve[caps.length];
        most = new CostCurve[caps.length];
        trend = new CostCurve[caps.length];
        List<double[]> all = new ArrayList<>(List.of(new double[mesh.columns], new double[mesh.columns]));
        double mostMean = mesh.meanLoad(late) * (1 + 1 / bins) + 1e-9;
        for (int node = 0; node < mesh.columns; node++) {
            all.get(0)[node] = (leastMean - mesh.nodes[node]) / mostMean;
            all.get(1)[node] = mesh.nodes[node] / mostMean - 1;
        }
        for (int g = 0; g < caps.length; g++) {
            setCosts(g);
            if (draft.roles.get(g).confines()) {
                all.add(row(g));
            }
        }
        rows = all.toArray(double[][]::new);
        rowPulls = new double[rows.length][mesh.columns];
        program = new Multipliers(rows);
    }

    /**
     * The allowed position in which some values have their highest mean.
     *
     * @param shares the share of the bins at each node
     * @param multipliers what the mean would gain if each row were lower by 1
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and is made millions of times.
    record Worst(double mean, double[] shares, double[] multipliers) {}

    Worst worst(double[] values) {
        Worst worst = new Worst(program.solve(values), new double[values.length], new double[rows.length]);
        program.addShares(1, worst.shares);
        for (int row = BALL_ROWS; row < rows.length; row++) {
            worst.multipliers[row] = program.of(row);
        }
        return worst;
    }

    /** Pulls on a worst mean, and returns the pull on each value. */
    double[] pull(Worst worst, double derivative) {
        double[] pulls = new double[worst.shares.length];
        for (int node = 0; node < pulls.length; node++) {
            if (worst.shares[node] != 0) {
                pulls[node] = derivative * worst.shares[node];
                for (int row = BALL_ROWS; row < rows.length; row++) {
                    rowPulls[row][node] -= worst.multipliers[row] * pulls[node];
                }
            }
        }
        return pulls;
    }

    /** A guard's priced tag, if it has one and this instant lies before the handover. */
    @Nullable
    EarlyTag earlyTag(int guard) {
        return guard == draft.top() ? earlyTag : null;
    }

    /** How far a guard's cap is above the least that the bins can cost. */
    double room(int guard) {
        return caps[guard] - (bins - 1) * least[guard].at(leastMean);
    }

    void pullRoom(int guard, double derivative) {
        capPulls[guard] += derivative;
        least[guard].pull(leastMean, -derivative * (bins - 1));
    }

    /** Passes all pulls so far on to the caps, and to the gradient of the draft's vector. */
    void settle(double[] gradient) {
        double[] onLogs = earlyTag == null ? gradient : earlyTag.logPulls;
        for (int g = 0; g < caps.length; g++) {
            if (BALL_ROWS + g < rows.length) {
                settleRow(g);
            }
            gradient[draft.factor(g)] += factorPulls[g] * draft.value(draft.factor(g));
            double[] onLeast = least[g].weightPulls();
            double[] onMost = most[g].weightPulls();
            double[] onTrend = trend[g].weightPulls();
            for (int i = 0; i < onLeast.length; i++) {
                int early = draft.weight(g, knot, i);
                int late = draft.weight(g, knot + 1, i);
                double change = logs[late] - logs[early];
                double down = onLeast[i] * least[g].weights[i];
                double up = onMost[i] * most[g].weights[i];
                double weight = least[g].weights[i] * spread(change);
                double onLog = down + up + onTrend[i] * trend[g].weights[i];
                double onSpread = change / Math.sqrt(change * change + 0.1) / (2 * parts) / spread(change);
                double onChange = (up - down) * onSpread + onTrend[i] * weight * paceSlope(change) * bins / length;
                onLogs[early] += onLog * (1 - share) - onChange;
                onLogs[late] += onLog * share + onChange;
            }
        }
    }

    private void setCosts(int guard) {
        double[][] weights = new double[3][mesh.heightCount()];
        for (int i = 0; i < mesh.heightCount(); i++) {
            double early = logs[draft.weight(guard, knot, i)];
            double change = logs[draft.weight(guard, knot + 1, i)] - early;
            double weight = Series.exp(early + share * change);
            weights[0][i] = weight / spread(change);
            weights[1][i] = weight * spread(change);
            weights[2][i] = weight * pace(change) * bins / length;
        }
        least[guard] = new CostCurve(mesh, weights[0]);
        most[guard] = new CostCurve(mesh, weights[1]);
        trend[guard] = new CostCurve(mesh, weights[2]);
    }

    /** A weight's relative rate of change, bent so that the trapezoid rule gives its whole change exactly. */
    private double pace(double change) {
        double growth = Series.exp(change / mesh.resolution.samples());
        return 2 * mesh.resolution.samples() * (growth - 1) / (growth + 1);
    }

    private double paceSlope(double change) {
        double ratio = pace(change) / (2 * mesh.resolution.samples());
        return 1 - ratio * ratio;
    }

    /** The factor by which a weight strays from its middle within one step of the checker, made smooth. */
    private double spread(double change) {
        return 1 + Math.sqrt(change * change + 0.1) / (2 * parts);
    }

    private double[] row(int guard) {
        double[] row = new double[mesh.columns];
        Arrays.setAll(row, node -> bins * least[guard].values[node] / caps[guard] - 1);
        return row;
    }

    private void settleRow(int guard) {
        for (int node = 0; node < mesh.columns; node++) {
            double pull = rowPulls[BALL_ROWS + guard][node];
            least[guard].pulls[node] += pull * bins / caps[guard];
            capPulls[guard] -= pull * (rows[BALL_ROWS + guard][node] + 1) / caps[guard];
        }
    }
}

package org.binbreaker.certificate.find.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Tunes a draft by limited-memory BFGS (Nocedal, 1980), with the weak Wolfe search that Lewis and Overton (2013) advise
 * where the function has kinks. The libraries' versions take no preconditioner, and give up on an infinite value.
 * Not thread-safe.
 */
final class Descent {
    private static final int MEMORY = 150;
    private static final double LONGEST_MOVE = 1;
    private static final int PATIENCE = 150;

    private final TuningLoss loss;
    private final List<double[]> moves = new ArrayList<>();
    private final List<double[]> turns = new ArrayList<>();
    private final List<Double> curvatures = new ArrayList<>();
    private Draft draft;
    private double score;
    private double[] gradient;
    private int evaluations;

    Descent(Draft start, TuningLoss loss) {
        this.loss = loss;
        draft = start;
        CapIntegrator run = new CapIntegrator(start);
        score = run.score(loss);
        gradient = run.gradient();
    }

    Draft draft() {
        return draft;
    }

    /** Goes on until so many runs were computed or the score all but stands still. */
    Descent run(int most, double tolerance) {
        double mark = score;
        int marked = evaluations;
        while (evaluations < most && Double.isFinite(score)) {
            if (!move(direction())) {
                if (moves.isEmpty()) {
                    break;
                }
                moves.clear();
                turns.clear();
                curvatures.clear();
            }
            if (score < mark - tolerance) {
                mark = score;
                marked = evaluations;
            } else if (evaluations > marked + PATIENCE) {
                break;
            }
        }
        return this;
    }

    private double[] direction() {
        double[] direction = gradient.clone();
        double[] parts = new double[moves.size()];
        for (int i = parts.length - 1; i >= 0; i--) {
            parts[i] = dot(moves.get(i), direction) / curvatures.get(i);
            add(direction, -parts[i], turns.get(i));
        }
        double scale = 0;
        for (int i = Math.max(0, parts.length - 8); i < parts.length; i++) {
            scale = Math.max(scale, curvatures.get(i) / dot(turns.get(i), draft.smoothed(turns.get(i))));
        }
        double[] result = new double[direction.length];
        add(result, parts.length == 0 ? 1 : scale, draft.smoothed(direction));
        for (int i = 0; i < parts.length; i++) {
            add(result, parts[i] - dot(turns.get(i), result) / curvatures.get(i), moves.get(i));
        }
        Arrays.setAll(result, i -> -result[i]);
        return result;
    }

    /** Searches along a direction, and says whether the score fell. */
    private boolean move(double[] direction) {
        double slope = dot(gradient, direction);
        double longest =
                LONGEST_MOVE / Arrays.stream(direction).map(Math::abs).max().orElseThrow();
        double[] origin = draft.logs;
        double[] firstGradient = gradient;
        double firstScore = score;
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double length = moves.isEmpty() ? longest / 10 : Math.min(1, longest);
        for (int tries = 0; tries < 20 && slope < 0; tries++) {
            double[] logs = origin.clone();
            add(logs, length, direction);
            CapIntegrator run = new CapIntegrator(draft.with(logs));
            evaluations++;
            double reached = run.score(loss);
            double[] there = reached < Math.min(score, firstScore + 1e-4 * length * slope) ? run.gradient() : null;
            if (there == null || !Double.isFinite(dot(there, there) + reached)) {
                high = length;
            } else {
                low = length;
                draft = run.draft;
                score = reached;
                gradient = there;
                if (dot(there, direction) > 0.9 * slope || length >= longest) {
                    break;
                }
            }
            length = Double.isInfinite(high)
                    ? Math.min(longest, 3 * length)
                    : low + (high - low) * (low == 0 ? 0.3 : 0.5);
        }
        if (low > 0) {
            remember(origin, firstGradient);
        }
        return low > 0;
    }

    private void remember(double[] origin, double[] firstGradient) {
        double[] move = draft.logs.clone();
        add(move, -1, origin);
        double[] turn = gradient.clone();
        add(turn, -1, firstGradient);
        if (dot(move, turn) > 0) {
            moves.add(move);
            turns.add(turn);
            curvatures.add(dot(move, turn));
        }
        if (moves.size() > MEMORY) {
            moves.remove(0);
            turns.remove(0);
            curvatures.remove(0);
        }
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    private static void add(double[] sum, double factor, double[] term) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * term[i];
        }
    }
}

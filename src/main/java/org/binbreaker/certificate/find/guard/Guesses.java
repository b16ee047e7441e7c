package org.binbreaker.certificate.find.guard;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * First drafts. Each cost is ln(1 + e^(alpha (load - mean)) theta / bins): exponential where bins are many, and a
 * straight line where a single bin matters. The few constants are found by trying.
 */
final class Guesses {
    private Guesses() {}

    /** Guards of these roles, each of which fails with a chance of about exp(-slack). */
    static Draft first(Mesh mesh, List<GuardRole> roles, double slack, TuningLoss loss) {
        Function<double[], Draft> family = logs -> {
            Draft draft = new Draft(mesh, roles);
            for (int g = 0; g < roles.size(); g++) {
                boolean bulk = roles.get(g) == GuardRole.BULK;
                double theta = bulk ? logs[1] + 2 * (draft.top() - 1 - g) : logs[2];
                fill(draft, g, StrictMath.exp(logs[0] + (bulk ? logs[5] : 0)), theta, logs[3]);
                draft.logs[draft.slack(g)] = StrictMath.log(slack);
                draft.logs[draft.factor(g)] = logs[0] + logs[4];
                if (roles.get(g) == GuardRole.PRICED_TAG) {
                    // The tagged sum of loads that spread like Poisson's about their mean, and a little more.
                    double perBin =
                            1 + mesh.meanLoad((double) mesh.handover) * StrictMath.expm1(Math.min(3, draft.tag(g)));
                    draft.logs[draft.slack(g)] =
                            StrictMath.log(StrictMath.log(mesh.bins((double) mesh.handover)) + perBin);
                }
            }
            return draft;
        };
        double reach = Math.max(1, mesh.stop - mesh.meanLoad(mesh.game.rounds()));
        List<double[]> starts = new ArrayList<>();
        for (double alpha = 1; alpha < 70; alpha *= 1.6) {
            starts.add(new double[] {StrictMath.log(alpha / reach), StrictMath.log(10 * slack), 1, 1, 0.3, 0});
        }
        return best(family, starts, new double[] {0.2, 1.5, 1.5, 1, 0.3, 0.3}, loss);
    }

    /** Adds a priced guard, whose cost is about a parabola that fades as the game ends. */
    static Draft priced(Draft given, TuningLoss loss) {
        Mesh mesh = given.mesh;
        List<GuardRole> roles = new ArrayList<>(given.roles);
        roles.add(GuardRole.PRICED);
        int priced = given.roles.size();
        Function<double[], Draft> family = logs -> {
            Draft draft = new Draft(mesh, roles).with(given.logs);
            draft.logs[draft.factor(priced)] = logs[0];
            for (int knot = 0; knot < mesh.knots.length; knot++) {
                double time = Math.max(0, (double) mesh.knots[knot]);
                double mean = mesh.meanLoad(time) + 0.5;
                double late = StrictMath.log(mesh.bins(mesh.game.rounds()) / mesh.bins(time));
                for (int height = 0; height < mesh.heightCount(); height++) {
                    draft.logs[draft.weight(priced, knot, height)] = logs[0]
                            + logs[1]
                            + StrictMath.log(mesh.width(height) / mean)
                            - logs[2] * StrictMath.exp(3 * late)
                            - logs[3] * StrictMath.log1p(mesh.nodes[height + 1] / mean);
                }
            }
            return draft;
        };
        double price = -StrictMath.log((double) mesh.game.balls() * mesh.stop) / 2;
        return best(family, List.of(new double[] {price, 0, 0.5, 0.3}), new double[] {1.5, 0.6, 0.6, 0.3}, loss);
    }

    /**
     * Moves a priced tag's handover to a later time. The hinges of the bound that it follows until then grow as packets
     * land, so its own cost has to begin with a multiple of them, and use that up.
     */
    static Draft handedOver(Draft given, long time, TuningLoss loss) {
        Draft moved = given.on(given.mesh.withHandover(time));
        Mesh mesh = moved.mesh;
        int top = moved.top();
        double[] sums = new EarlyTag(moved).logs;
        Function<double[], Draft> family = logs -> {
            Draft draft = moved.with(moved.logs);
            draft.logs[draft.slack(top)] += logs[0];
            for (int knot = 0; knot < mesh.knots.length && mesh.knots[knot] <= time; knot++) {
                double left = (double) (time - mesh.knots[knot]) / (double) (time - mesh.knots[0]);
                double multiple = StrictMath.exp(logs[1]) + left * StrictMath.exp(logs[2]);
                for (int index = draft.weight(top, knot, 0); index < draft.weight(top, knot + 1, 0); index++) {
                    double own = moved.value(index);
                    draft.logs[index] = StrictMath.log(own + multiple * (StrictMath.exp(sums[index]) - own));
                }
            }
            return draft;
        };
        List<double[]> starts =
                List.of(new double[] {0, -3, -1}, new double[] {0.04, -2, 0}, new double[] {0.08, -1, 1});
        return best(family, starts, new double[] {0.02, 1, 1}, loss);
    }

    private static void fill(Draft draft, int guard, double alpha, double logTheta, double fading) {
        Mesh mesh = draft.mesh;
        int last = mesh.knots.length - 1;
        for (int knot = 0; knot <= last; knot++) {
            double time = (double) mesh.knots[knot];
            double scale = logTheta + fading * (last - knot) / last - StrictMath.log(mesh.bins(time));
            for (int height = 0; height < mesh.heightCount(); height++) {
                double exponent = scale + alpha * (mesh.nodes[height + 1] - mesh.meanLoad(time));
                draft.logs[draft.weight(guard, knot, height)] = StrictMath.log(
                                alpha * alpha * mesh.width(height) * draft.tagScale(guard))
                        - Math.min(60, exponent > 0 ? exponent / 2 : -exponent)
                        - 2 * StrictMath.log1p(StrictMath.exp(-Math.abs(exponent)));
            }
        }
    }

    /** A compass search from the best of some starts. */
    private static Draft best(
            Function<double[], Draft> family, List<double[]> starts, double[] steps, TuningLoss loss) {
        double[] best = starts.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (double[] start : starts) {
            double score = new CapIntegrator(family.apply(start)).score(loss);
            if (score < least) {
                least = score;
                best = start;
            }
        }
        for (double shrink : new double[] {1, 1, 0.5, 0.5}) {
            for (int move = 0; move < 2 * steps.length; move++) {
                for (int repeat = 0; repeat < 4; repeat++) {
                    double[] next = best.clone();
                    next[move / 2] += steps[move / 2] * (move % 2 == 0 ? shrink : -shrink);
                    double score = new CapIntegrator(family.apply(next)).score(loss);
                    if (!(score < least)) {
                        break;
                    }
                    least = score;
                    best = next;
                }
            }
        }
        return family.apply(best);
    }
}

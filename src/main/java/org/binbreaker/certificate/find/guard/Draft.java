package org.binbreaker.certificate.find.guard;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A system without its caps, as a vector to be tuned. For each guard the vector holds the logarithms of: its weights,
 * knot by knot; its slack, which is how far the cap starts above what is to be expected; and its tag or price.
 */
final class Draft {
    /** A lower price is always better for a mean. At this one, Jensen's inequality loses next to nothing. */
    private static final double TAG_PRICE = 1e-3;

    private static final double RESTLESSNESS = 3e-3;

    final Mesh mesh;
    final List<GuardRole> roles;
    final double[] logs;

    Draft(Mesh mesh, List<GuardRole> roles) {
        this.mesh = mesh;
        this.roles = roles;
        logs = new double[weight(roles.size(), 0, 0)];
    }

    Draft with(double[] others) {
        Draft draft = new Draft(mesh, roles);
        System.arraycopy(others, 0, draft.logs, 0, others.length);
        return draft;
    }

    int weight(int guard, int knot, int height) {
        return guard * (mesh.knots.length * mesh.heightCount() + 2) + knot * mesh.heightCount() + height;
    }

    int slack(int guard) {
        return weight(guard, mesh.knots.length, 0);
    }

    int factor(int guard) {
        return slack(guard) + 1;
    }

    double value(int index) {
        return StrictMath.exp(logs[index]);
    }

    double tag(int guard) {
        return roles.get(guard).hasTag() ? value(factor(guard)) : 0;
    }

    double price(int guard) {
        return switch (roles.get(guard)) {
            case PRICED -> value(factor(guard));
            case PRICED_TAG -> TAG_PRICE;
            case BULK, TOP, TAGGED -> 0;
        };
    }

    /** A priced tag has no slack. In its place stands tag * bend, which is about the logarithm of the tagged sum. */
    double bend(int guard) {
        return value(slack(guard)) / tag(guard);
    }

    /** What the tag's term counts for in a guard that has one. */
    double tagScale(int guard) {
        return roles.get(guard) == GuardRole.PRICED_TAG ? TAG_PRICE : 1;
    }

    /** The guard that bounds the highest load. */
    int top() {
        return roles.lastIndexOf(GuardRole.BULK) + 1;
    }

    /**
     * Each guard times exp(-amount). A root of a supermartingale is one too, by Jensen's inequality, so this gives the
     * drift of heavy loads a margin.
     */
    Draft shrunk(double amount) {
        Draft draft = with(Arrays.stream(logs).map(log -> log - amount).toArray());
        if (roles.get(top()) == GuardRole.PRICED_TAG) {
            draft.logs[slack(top())] += amount;
        }
        return draft;
    }

    /** The same guards on other heights and knots. */
    Draft on(Mesh other) {
        Draft draft = new Draft(other, roles);
        double[] heights = IntStream.range(1, mesh.columns)
                .mapToDouble(node -> mesh.nodes[node])
                .toArray();
        double[] times = Arrays.stream(mesh.knots).asDoubleStream().toArray();
        for (int g = 0; g < roles.size(); g++) {
            int guard = g;
            for (int height = 0; height < other.heightCount(); height++) {
                int load = other.nodes[height + 1];
                double[] overTime = new double[times.length];
                for (int knot = 0; knot < times.length; knot++) {
                    int first = weight(guard, knot, 0);
                    double[] densities = new double[heights.length];
                    Arrays.setAll(densities, i -> logs[first + i] - StrictMath.log(mesh.width(i)));
                    overTime[knot] = between(heights, densities, load) + StrictMath.log(other.width(height));
                }
                for (int knot = 0; knot < other.knots.length; knot++) {
                    draft.logs[draft.weight(g, knot, height)] = between(times, overTime, (double) other.knots[knot]);
                }
            }
            draft.logs[draft.slack(g)] = logs[slack(g)];
            draft.logs[draft.factor(g)] = logs[factor(g)];
        }
        return draft;
    }

    /**
     * A charge for weights that swing between knots, which the model's few instants would misjudge. It adds its own
     * gradient to the given one.
     */
    double restlessness(double[] gradient) {
        double unit = RESTLESSNESS / (mesh.heightCount() * (mesh.knots.length - 1.0));
        double sum = 0;
        for (int g = 0; g < roles.size(); g++) {
            for (int early = weight(g, 0, 0); early < weight(g, mesh.knots.length - 1, 0); early++) {
                int late = early + mesh.heightCount();
                double change = logs[late] - logs[early];
                double rise = Math.max(0, change - 0.3);
                sum += unit * (change * change + 300 * rise * rise);
                gradient[late] += 2 * unit * (change + 300 * rise);
                gradient[early] -= 2 * unit * (change + 300 * rise);
            }
        }
        return sum;
    }

    /** Spreads a change of the vector over neighbouring heights and knots, since good guards are smooth in both. */
    double[] smoothed(double[] change) {
        double[] result = change.clone();
        int heights = mesh.heightCount();
        int knots = mesh.knots.length;
        for (int g = 0; g < roles.size(); g++) {
            for (int knot = 0; knot < knots; knot++) {
                smooth(result, weight(g, knot, 0), 1, heights, 1 - 1 / (1 + heights / 6.0));
            }
            for (int height = 0; height < heights; height++) {
                smooth(result, weight(g, 0, height), heights, knots, 0.9);
            }
            result[factor(g)] *= roles.get(g).hasTag() ? 0.01 : 0.1;
            result[slack(g)] *= roles.get(g) == GuardRole.PRICED_TAG ? 0.003 : 0.1;
        }
        return result;
    }

    /** Multiplies by the matrix whose entries are a correlation to the power of their distance from the diagonal. */
    private static void smooth(double[] values, int first, int stride, int count, double correlation) {
        double[] fromAbove = new double[count];
        for (int i = count - 2; i >= 0; i--) {
            fromAbove[i] = correlation * (fromAbove[i + 1] + values[first + (i + 1) * stride]);
        }
        double fromBelow = 0;
        for (int i = 0; i < count; i++) {
            fromBelow = correlation * fromBelow + values[first + i * stride];
            values[first + i * stride] = fromBelow + fromAbove[i];
        }
    }

    private static double between(double[] places, double[] values, double place) {
        int found = Arrays.binarySearch(places, place);
        int above = found >= 0 ? found : -found - 1;
        if (above == 0 || above == places.length) {
            return values[Math.min(above, places.length - 1)];
        }
        double share = (place - places[above - 1]) / (places[above] - places[above - 1]);
        return values[above - 1] + share * (values[above] - values[above - 1]);
    }
}

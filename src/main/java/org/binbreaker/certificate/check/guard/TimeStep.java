package org.binbreaker.certificate.check.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.binbreaker.certificate.check.guard.GuardSystem.Mark;
import org.binbreaker.certificate.check.math.Interval;
import org.binbreaker.certificate.check.math.Up;
import org.binbreaker.game.Game;

/**
 * The rounds between two marks, with each quantity at its worst over all of them, between the packets of a round too.
 * Immutable.
 */
public final class TimeStep {
    private final Game game;
    private final GuardSystem system;
    private final int[] nodes;
    private final Mark from;
    private final Mark to;
    private final List<Costs> costs = new ArrayList<>();

    /**
     * A guard's cost never leaves the range from {@code least} to {@code most}, and moves by {@code trend} a round.
     *
     * @param early its priced tag, if the step lies before the handover. Those hinges are then part of {@code most}
     */
    record Costs(HingeCost least, HingeCost most, HingeCost trend, Optional<PricedTag> early) {}

    public TimeStep(Game game, GuardSystem system, Mark from, Mark to) {
        this.game = game;
        this.system = system;
        this.from = from;
        this.to = to;
        nodes = system.nodes();
        double rounds = (double) (to.time() - from.time());
        for (Guard guard : system.guards()) {
            double[] early = system.weights(guard, from);
            double[] late = system.weights(guard, to);
            Optional<PricedTag> tag = guard.handover()
                    .map(unused -> new PricedTag(game, nodes, guard))
                    .filter(one -> one.isEarly(to.time()));
            costs.add(new Costs(
                    new HingeCost(nodes, i -> Interval.of(Math.min(early[i], late[i]))),
                    new HingeCost(nodes, i -> {
                        Interval own = Interval.of(Math.max(early[i], late[i]));
                        return tag.isPresent() ? own.plus(tag.get().weight(i)) : own;
                    }),
                    new HingeCost(
                            nodes,
                            i -> Interval.of(late[i])
                                    .minus(Interval.of(early[i]))
                                    .over(rounds)),
                    tag));
        }
    }

    public long rounds() {
        return to.time() - from.time();
    }

    /** Whether its rounds place the balls of the random start, one each, and delete nothing. */
    boolean isStart() {
        return from.time() < 0;
    }

    /** The fewest bins on which a packet may land. */
    int fewestBins() {
        return game.binsAfter((int) Math.max(0, to.time()));
    }

    /** The most bins on which a packet may land. */
    int mostBins() {
        return game.binsAfter((int) Math.max(0, from.time() + 1));
    }

    Costs costs(int guard) {
        return costs.get(guard);
    }

    /** At most the cost of all bins but one, by Jensen's inequality. */
    double floor(int guard) {
        double cost = costs(guard).least.at(leastMeanLoad()).low();
        return Math.max(0, Interval.of(cost).times(fewestBins() - 1).low());
    }

    /** The positions in which no guard has failed, if no cap exceeds its ceiling. One bin may be left out of them. */
    Region region(double[] ceilings) {
        int counted = fewestBins() - (system.guards().stream().anyMatch(Guard::isTagged) ? 1 : 0);
        double mostMean = Up.quotient((double) (game.balls() + Math.min(0, to.time())), counted);
        double leastMean = leastMeanLoad();
        List<double[]> rows = new ArrayList<>();
        rows.add(row(node -> -nodes[node], -leastMean, mostMean));
        rows.add(row(node -> nodes[node], mostMean, mostMean));
        for (int g = 0; g < ceilings.length; g++) {
            if (system.guards().get(g).confines()) {
                HingeCost cost = costs(g).least;
                double share = Up.quotient(Math.max(0, ceilings[g]), counted);
                rows.add(row(node -> cost.atNode(node).low(), share, share));
            }
        }
        return new Region(rows);
    }

    @Override
    public String toString() {
        return "t = " + from.time() + (rounds() > 1 ? " to " + (to.time() - 1) : "");
    }

    /** The balls of one bin may be in flight, and those of another left out. */
    private double leastMeanLoad() {
        long balls = game.balls() + Math.min(0, from.time()) - 2L * (system.stop() - 1);
        return Math.max(0, Interval.of((double) balls).over(mostBins()).low());
    }

    /** Says that a function's mean is at most a limit. The unit only keeps the numbers near 1. */
    private double[] row(IntToDoubleFunction function, double limit, double unit) {
        double[] row = new double[nodes.length];
        double divisor = Math.max(1e-100, unit);
        Arrays.setAll(
                row, node -> Math.min(1e200, -Up.quotient(Up.sum(limit, -function.applyAsDouble(node)), divisor)));
        return row;
    }
}

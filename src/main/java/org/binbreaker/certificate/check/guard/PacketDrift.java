package org.binbreaker.certificate.check.guard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binbreaker.certificate.check.math.Interval;
import org.binbreaker.certificate.check.math.Up;
import org.binbreaker.game.Game;
import org.binbreaker.game.Strategies;
import org.jspecify.annotations.Nullable;

/**
 * Bounds what the packets of a round add to one guard, in one step. A round is taken packet by packet, each with its
 * share of the round's time, so the position that a packet meets is still in the region, whatever landed before it.
 * Not thread-safe.
 */
public final class PacketDrift {
    private static final int MOST_REMEMBERED = 64;

    private final Game game;
    private final TimeStep step;
    private final Guard guard;
    private final TimeStep.Costs costs;
    private final int[] nodes;
    private final Region region;
    private final boolean poured;
    private final Shares shares;
    private final @Nullable ProbeCredit credit;
    private final double[] trend;
    private final double mostTrend;
    private final Map<Long, double[]> landings = new HashMap<>();

    /**
     * Packets of one size. For each, the logarithm of the mean factor on the guard's exponential is at most {@code
     * growth}, before the cap's rise and the deleted bin's cost are set against it.
     */
    public record Need(long count, Interval timeShare, double growth) {}

    /** What a round needs, and at most the cost that the deleted bin frees. */
    public record Balance(List<Need> needs, double freed) {
        /** The drift inequality, where the cap rises by at least {@code rate} in a round. NaN fails it. */
        boolean holds(double rate) {
            double spent = 0;
            for (Need need : needs) {
                double each = Up.sum(need.growth, -need.timeShare.times(rate).low());
                spent = each <= 0 ? spent : Up.sum(spent, Up.product((double) need.count, each));
            }
            return spent <= freed;
        }
    }

    /** For the guard of this index, where no guard's cap exceeds its ceiling during the step. */
    public PacketDrift(Game game, GuardSystem system, TimeStep step, int index, double[] ceilings) {
        this.game = game;
        this.step = step;
        guard = system.guards().get(index);
        costs = step.costs(index);
        nodes = system.nodes();
        region = step.region(ceilings);
        poured = system.poured();
        boolean probes = ProbeCredit.isEarnedBy(game.strategy()) && !guard.isTagged();
        shares = probes || poured ? Shares.within(region, nodes) : new Shares(nodes);
        credit = probes ? new ProbeCredit(ProbeCredit.placement(game.strategy()), shares) : null;
        // The tagged bin has no share in the cost.
        Interval bins = new Interval(step.fewestBins() - (guard.isTagged() ? 1 : 0), step.mostBins());
        trend = new double[nodes.length];
        for (int node = 0; node < nodes.length; node++) {
            trend[node] = costs.trend().atNode(node).times(bins).high();
        }
        mostTrend = Math.max(0, region.mostMean(trend));
    }

    /** Every round that the step may hold. */
    public List<Deletion> deletions() {
        return step.isStart() ? List.of(Deletion.PLACEMENT) : Deletion.all(nodes, game.strategy(), step.fewestBins());
    }

    /** Distinct targets change the cut once the packets outnumber the survivors. Such a step must be one round. */
    public boolean cutsAlike(Deletion deletion) {
        return step.isStart()
                || Strategies.packets(game.strategy(), deletion.most(), step.mostBins())
                        .equals(deletion.packets());
    }

    public Balance balance(Deletion deletion) {
        long balls = deletion.packets().balls();
        int bins = step.fewestBins();
        // With distinct targets, a packet avoids the bins that the earlier ones took.
        long taken = game.strategy().distinct() ? Math.max(0, deletion.packets().count() - 1) : 0;
        double crowding = Up.quotient(bins, (double) (bins - taken));
        List<Need> needs = new ArrayList<>();
        for (Deletion.Run run : deletion.runs(game.strategy(), poured)) {
            double size = (double) run.size();
            Interval share = balls == 0 ? Interval.ONE : Interval.of(size).over((double) balls);
            double growth;
            if (run.poured()) {
                Pouring pouring = new Pouring(costs.most(), shares, (int) run.size());
                growth = Up.sum(survivorsPart(share, pouring.landing(bins), 1), pouring.onEmpty());
            } else {
                double survivors = survivorsPart(share, landing(run.size()), crowding);
                growth = Up.sum(survivors, costs.most().at(size).high());
            }
            needs.add(new Need(run.count(), share, Up.sum(growth, charge(deletion, size, share, crowding))));
        }
        return new Balance(needs, Math.max(0, freed(deletion)));
    }

    /** What a packet adds through the tag and the price. Before a handover, its landing pays for the tag. */
    private double charge(Deletion deletion, double size, Interval share, double crowding) {
        if (guard.tag() == 0) {
            return Up.product(share.high(), Up.product(guard.price(), deletion.most()));
        }
        if (costs.early().isPresent()) {
            return Up.product(share.high(), costs.early().get().kept(deletion));
        }
        double gain = Up.expm1(Up.product(guard.tag(), size));
        double hit = Up.log1p(Up.product(gain, Up.quotient(crowding, step.fewestBins())));
        return guard.hasPricedTag() ? Up.product(guard.price(), hit) : hit;
    }

    /** A recycled bin stays, so its term stays too if it is the tagged one, and then it frees only its tag. */
    private double freed(Deletion deletion) {
        int load = deletion.least();
        double cost = costs.least().at(load).low();
        if (costs.early().isPresent()) {
            return Math.nextDown(cost + costs.early().get().freed(deletion));
        }
        return guard.isTagged() && game.recycle()
                ? Math.min(cost, Interval.of(guard.tag()).times(load).low())
                : cost;
    }

    /**
     * The most that a + ln(1 + y) can be, where time adds a to the survivors' cost, and y is their mean landing. For a
     * given a + y, that rises with a.
     */
    private double survivorsPart(Interval timeShare, double[] landing, double crowding) {
        double[] values = new double[nodes.length];
        for (int node = 0; node < values.length; node++) {
            double time = Up.product(trend[node], trend[node] < 0 ? timeShare.low() : timeShare.high());
            values[node] = Up.sum(time, Up.product(crowding, landing[node]));
        }
        double both = region.mostMean(values);
        double time = Up.product(mostTrend, timeShare.high());
        return both > time ? Up.sum(time, Up.log1p(Up.sum(both, -time))) : both;
    }

    /** By how much, less 1, a packet multiplies the exponential more on a bin of each load than on an empty one. */
    private double[] landing(long size) {
        if (landings.size() > MOST_REMEMBERED) {
            landings.clear();
        }
        return landings.computeIfAbsent(size, unused -> {
            HingeCost cost = costs.most();
            double onEmpty = cost.at((double) size).low();
            double[] values = new double[nodes.length];
            for (int node = 1; node < values.length; node++) {
                double rise = Up.sum(
                        cost.at((double) (nodes[node] + size)).high(),
                        -cost.atNode(node).low());
                values[node] = Up.expm1(Up.sum(rise, -onEmpty));
            }
            return credit == null ? values : credit.discounted(values);
        });
    }
}

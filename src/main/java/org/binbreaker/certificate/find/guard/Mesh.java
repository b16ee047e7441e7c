package org.binbreaker.certificate.find.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.binbreaker.certificate.check.guard.Deletion;
import org.binbreaker.certificate.check.guard.ProbeCredit;
import org.binbreaker.certificate.check.guard.StartLaw;
import org.binbreaker.certificate.find.Clock;
import org.binbreaker.game.Game;
import org.binbreaker.game.Placement;
import org.binbreaker.game.Start;
import org.binbreaker.support.Work;

/** The loads and times at which the guards of one system have weights. The choice affects only how tight they are. */
final class Mesh {
    private static final int MOST_NODES = 200;
    private static final int MOST_STRETCHES = 24;

    final Game game;

    /** Whether it takes credit for pouring, and so has a height at every load. */
    final boolean poured;

    final Placement placement;
    final int stop;

    /** The knot at which a priced tag is handed over. */
    final long handover;

    final TuningResolution resolution;

    /** Every run of the model on this mesh heeds it. */
    final Work work;

    /** The load 0, the heights, and then one load so high that no packet carries a bin past it. */
    final int[] nodes;

    /** The nodes that a bin can hold, which are all but the last. */
    final int columns;

    final long[] knots;
    final int steps;
    final StartLaw start;

    /** Between nodes the drift lies under its chord, or nearly, so the model deletes only the loads at nodes,
     * and not all of those if it pours. */
    final List<Deletion> deletions;

    private final int[] nodesBelow;
    private final IdentityHashMap<Deletion, List<Deletion.Run>> runs = new IdentityHashMap<>();

    private Mesh(Game game, boolean poured, int stop, long handover, TuningResolution resolution, Work work) {
        this.handover = handover;
        this.game = game;
        this.poured = poured;
        placement = ProbeCredit.placement(game.strategy());
        this.work = work;
        this.stop = stop;
        this.resolution = resolution;
        knots = knots(game, handover, resolution);
        double coarseness = 1;
        int[] held = heights(coarseness);
        while (held.length > MOST_NODES) {
            coarseness *= 1.3;
            held = heights(coarseness);
        }
        int[] deleted = held;
        held = poured ? IntStream.range(0, stop).toArray() : held;
        columns = held.length;
        nodes = Arrays.copyOf(held, columns + 1);
        nodes[columns] = 2 * stop;
        nodesBelow = new int[stop];
        for (int node = 0; node < columns; node++) {
            Arrays.fill(nodesBelow, nodes[node], Math.min(stop, nodes[node + 1]), node);
        }
        double checks = Deletion.all(held, game.strategy(), game.bins()).size()
                * (pairs() + columns + 20.0)
                * (knots.length - 1);
        steps = (int)
                Math.max(Math.min(8, resolution.steps()), Math.min(resolution.steps(), resolution.checks() / checks));
        int[] loads = held;
        deletions = Arrays.stream(deleted)
                .mapToObj(load ->
                        Deletion.from(load, nodeBelow(load), loads, game.strategy(), game.binsAfter(game.rounds())))
                .toList();
        deletions.forEach(deletion -> runs.put(deletion, deletion.runs(game.strategy(), poured)));
        runs.put(Deletion.PLACEMENT, Deletion.PLACEMENT.runs(game.strategy(), false));
        StartLaw law = StartLaw.of(game, knots[0], stop);
        start = new StartLaw(
                law.bins(),
                law.groups().stream().filter(group -> group.bins() > 1e-250).toList(),
                law.thrown(),
                law.overflow());
    }

    /** A mesh whose handover comes at the very start. */
    static Mesh of(Game game, boolean poured, int stop, TuningResolution resolution, Work work) {
        return new Mesh(game, poured, stop, followsStart(game) ? -game.balls() : 0, resolution, work);
    }

    Mesh withHandover(long time) {
        return new Mesh(game, poured, stop, time, resolution, work);
    }

    Mesh with(int otherStop, TuningResolution other) {
        return new Mesh(game, poured, otherStop, handover, other, work);
    }

    /** Whether the guards must follow the placing of the balls, to take credit for its probes. */
    static boolean followsStart(Game game) {
        return ProbeCredit.isEarnedBy(game.strategy()) && game.start() instanceof Start.Random;
    }

    /** About the seconds that the model of one guard takes, the same on every machine. */
    double modelSeconds() {
        return (knots.length - 1.0)
                * (2 * resolution.samples() + 1)
                * deletions.size()
                * (pairs() + columns + 65)
                * 3e-8;
    }

    /** The packets of one of the {@link #deletions}, or of a ball of the start. */
    List<Deletion.Run> runs(Deletion deletion) {
        return Objects.requireNonNull(runs.get(deletion));
    }

    /** The work of pouring one load, in heights. */
    private double pairs() {
        return poured ? columns * columns / 6.0 : 0;
    }

    int heightCount() {
        return columns - 1;
    }

    double bins(double time) {
        return game.recycle() ? game.bins() : game.bins() - Math.max(0, time);
    }

    double meanLoad(double time) {
        return ((double) game.balls() + Math.min(0, time)) / bins(time);
    }

    /** The loads for which the weight of this height stands. */
    double width(int height) {
        return (nodes[Math.min(columns - 1, height + 2)] - nodes[height]) / (height + 2 < columns ? 2.0 : 1.0);
    }

    /** The last node that is not above a load. */
    int nodeBelow(double load) {
        return nodesBelow[Math.min(stop - 1, (int) load)];
    }

    private int[] heights(double coarseness) {
        double mean = meanLoad(game.rounds());
        double widest = Math.max(1, stop - mean) * resolution.gap() * 0.7;
        double lowest = meanLoad((double) knots[0]) - 2 * Math.max(1, stop - mean);
        List<Integer> loads = new ArrayList<>();
        for (int load = 0; load < stop - 1; ) {
            loads.add(load);
            double gap = Math.max(Math.min(load * resolution.gap(), widest) * coarseness, (lowest - load) / 2);
            load += (int) Math.max(1, Math.round(gap));
        }
        loads.add(stop - 1);
        return loads.stream().mapToInt(Integer::intValue).toArray();
    }

    private static long[] knots(Game game, long handover, TuningResolution resolution) {
        double span = Clock.span(game);
        double early = handover > 0 ? Clock.span(game.withRounds((int) handover)) : 0;
        int first = (int) Math.min(MOST_STRETCHES / 2.0, Math.ceil(early / resolution.stretch()));
        int stretches =
                (int) Math.min(MOST_STRETCHES - first, Math.max(2, Math.ceil((span - early) / resolution.stretch())));
        double passed = handover > 0 ? early / span : 0;
        int placing = (int) Math.min(MOST_STRETCHES / 2.0, 1 + 2 * Math.sqrt((double) game.balls() / game.bins()));
        LongStream before = LongStream.range(0, followsStart(game) ? placing : 0)
                .map(i -> game.balls() * i / placing - game.balls());
        LongStream untilHandover = LongStream.range(0, first).map(i -> Clock.round(game, passed * (double) i, first));
        long[] after = LongStream.rangeClosed(0, stretches)
                .map(i -> Clock.round(game, (double) i + passed * (double) (stretches - i), stretches))
                .toArray();
        // A cost should fade to nothing by the end, which takes weights that move geometrically a few more knots.
        double last = game.rounds() - (double) after[stretches - 1];
        LongStream closing = LongStream.rangeClosed(1, resolution.closing())
                .map(i -> game.rounds() - Math.round(last * StrictMath.pow(0.35, (double) i)));
        return Stream.of(before, untilHandover, LongStream.of(handover), Arrays.stream(after), closing)
                .flatMapToLong(times -> times)
                .distinct()
                .sorted()
                .toArray();
    }
}

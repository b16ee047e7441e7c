package org.binbreaker.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.binbreaker.adversary.Player;
import org.binbreaker.engine.lanes.Vectors;
import org.binbreaker.engine.trial.LockstepTrials;
import org.binbreaker.game.Game;
import org.binbreaker.support.StoppedException;
import org.binbreaker.support.Work;
import org.binbreaker.support.random.Streams;

/**
 * Spreads numbered trials over the threads in batches, and hands their results over in order. The batches depend on
 * the game alone, so sums over them do not depend on the number of threads. One thread may call it at a time.
 */
public final class Batches {
    private static final double STEPS_IN_A_BATCH = 200_000;
    private static final int TRIALS_FOR_AN_IDLE_LANE = 24;
    private static final int GROUPS_IN_A_TIME_LIMIT = 2;

    private final Game game;
    private final Work work;
    private final Queue<LockstepTrials> idle = new ConcurrentLinkedQueue<>();

    /** Plays the trials from {@code first} up to but not including {@code end}, on spare ones of its thread. */
    @FunctionalInterface
    public interface Batch<R> {
        R play(LockstepTrials spare, long first, long end);
    }

    /** Plays the trials of a batch a group at a time, and gathers them in an {@code R}. */
    public interface LockstepBatch<R> {
        /** Those that {@link #play} gives to the group. */
        List<Player> players();

        /** The result of a batch of this many trials, before any is played. */
        R empty(int trials);

        /** Plays a group that has just begun, and adds each member in turn to the result that it belongs to. */
        void play(LockstepTrials group, IntFunction<R> resultOf);
    }

    public Batches(Game game, Work work) {
        Simulator.checkPlayable(game);
        this.game = game;
        this.work = work;
    }

    /** Announces games, so that lanes can warm up if they will pay. Returns whether they may get to play them. */
    public static boolean expect(Game game, double games, Work work) {
        return LockstepTrials.suitsLanes(game) && Vectors.expect(Cost.seconds(game) * games, work);
    }

    /**
     * Runs trials 0 to {@code trials - 1}, each of which costs about as much as {@code gamesEach} games. If the work is
     * stopped it throws {@link StoppedException}, and what was handed over by then is a run from trial 0 with no gap.
     */
    public <R> void run(long trials, double gamesEach, Batch<R> batch, Consumer<R> sink) {
        spread(trials, size(trials, gamesEach), batch, sink);
    }

    /** The same, by groups in lockstep. A group may span batches, so how the games are played never changes a sum. */
    public <R> void run(long trials, double gamesEach, Streams streams, LockstepBatch<R> batch, Consumer<R> sink) {
        long size = size(trials, gamesEach);
        long joined = joinForLanes(trials, size, gamesEach);
        boolean sideBySide = joined * size >= LockstepTrials.FEWEST_FOR_LANES
                && batch.players().stream().anyMatch(player -> LockstepTrials.suitsLanes(game, player))
                && expect(game, gamesEach * (double) trials, work);
        Batch<List<R>> task = (group, first, end) -> {
            List<R> results = new ArrayList<>();
            for (long from = first; from < end; from += size) {
                results.add(batch.empty((int) Math.min(size, end - from)));
            }
            for (long from = first; from < end; from += group.size()) {
                int before = (int) (from - first);
                long groups = (end - from - 1) / Vectors.width() + 1;
                group.begin(streams, from, (int) ((end - from - 1) / groups + 1), sideBySide);
                batch.play(group, member -> results.get((before + member) / (int) size));
            }
            return results;
        };
        spread(trials, sideBySide ? joined * size : size, task, results -> results.forEach(sink));
    }

    private long size(long trials, double gamesEach) {
        long fitting = (long) (STEPS_IN_A_BATCH / (Cost.steps(game) * gamesEach));
        return Math.max(1 + trials / (1 << 30), Math.min(fitting, trials / 8));
    }

    /**
     * How many batches a thread takes at once, to fill its lanes. The threads still get equal shares, and since a stop
     * loses the batches in progress, they take only a part of the time that remains.
     */
    private long joinForLanes(long trials, long size, double gamesEach) {
        double batches = Math.ceil((double) trials / (double) size);
        double most = Math.ceil(batches / work.threads());
        Optional<Duration> remaining = work.remaining();
        if (remaining.isPresent()) {
            double seconds = Cost.seconds(game) * gamesEach * (double) size;
            most = Math.min(most, (double) remaining.get().toMillis() / 1000 / (GROUPS_IN_A_TIME_LIMIT * seconds));
        }
        int width = Vectors.ready() ? Vectors.width() : Vectors.MOST_WIDTH;
        long joined = 1;
        while (joined + 1 <= most && Math.floorMod(-joined * size, width) > joined * size / TRIALS_FOR_AN_IDLE_LANE) {
            joined++;
        }
        double turns = Math.ceil(batches / (double) joined / work.threads());
        return (long) Math.ceil(batches / (turns * work.threads()));
    }

    private <R> void spread(long trials, long size, Batch<R> task, Consumer<R> sink) {
        InOrder<R> results = new InOrder<>(sink);
        work.forEach((int) ((trials + size - 1) / size), index -> {
            work.checkStop();
            LockstepTrials spare = idle.poll();
            LockstepTrials group = spare == null ? new LockstepTrials(game, work) : spare;
            results.put(index, task.play(group, index * size, Math.min(trials, (index + 1) * size)));
            idle.add(group);
        });
    }

    private static final class InOrder<R> {
        private final Consumer<R> sink;
        private final Map<Integer, R> waiting = new HashMap<>();
        private int next;

        InOrder(Consumer<R> sink) {
            this.sink = sink;
        }

        synchronized void put(int index, R result) {
            waiting.put(index, result);
            for (R ready = waiting.remove(next); ready != null; ready = waiting.remove(next)) {
                sink.accept(ready);
                next++;
            }
        }
    }
}

package org.binbreaker.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.binbreaker.game.Game;
import org.binbreaker.support.StoppedException;
import org.binbreaker.support.Work;

/**
 * Spreads numbered trials over the threads in batches, and hands their results over in order. The batches depend on
 * the game alone, so sums over them do not depend on the number of threads. One thread may call it at a time.
 */
public final class Batches {
    private static final double STEPS_IN_A_BATCH = 200_000;

    private final Game game;
    private final Work work;
    private final Queue<Match> idle = new ConcurrentLinkedQueue<>();

    /** Plays the trials from {@code first} up to but not including {@code end}. */
    @FunctionalInterface
    public interface Batch<R> {
        R play(Match match, long first, long end);
    }

    public Batches(Game game, Work work) {
        Match.checkPlayable(game);
        this.game = game;
        this.work = work;
    }

    /**
     * Runs trials 0 to {@code trials - 1}, each of which costs about as much as {@code gamesEach} games. If the work is
     * stopped it throws {@link StoppedException}, and what was handed over by then is a run from trial 0 with no gap.
     */
    public <R> void run(long trials, double gamesEach, Batch<R> batch, Consumer<R> sink) {
        long fitting = (long) (STEPS_IN_A_BATCH / (Cost.steps(game) * gamesEach));
        long size = Math.max(1 + trials / (1 << 30), Math.min(fitting, trials / 8));
        InOrder<R> results = new InOrder<>(sink);
        work.forEach((int) ((trials + size - 1) / size), index -> {
            work.checkStop();
            Match spare = idle.poll();
            Match match = spare == null ? new Match(game, work) : spare;
            results.put(index, batch.play(match, index * size, Math.min(trials, (index + 1) * size)));
            idle.add(match);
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

package org.binbreaker.campaign.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import org.binbreaker.adversary.catalog.Catalog;
import org.binbreaker.campaign.store.ResultFiles;
import org.binbreaker.support.Work;

/**
 * Runs jobs side by side, within the work's threads and a budget of memory. A job gets the share of the threads that it
 * has of the work left, so the last long one does not run alone on one core.
 */
record ThreadRunner(Catalog catalog, double mostBytes) implements Runner {
    private static final long MILLISECONDS_BETWEEN_LOOKS = 50;
    private static final long MILLISECONDS_TO_STOP = 700;

    private record Running(Job job, int threads) {}

    private record Finished(Running run, ResultFiles resultFiles) {}

    @Override
    public void run(List<Job> jobs, BiConsumer<Job, ResultFiles> sink, Work work) {
        // A Work of their own hides the time limit from the jobs, and lets a failing sink stop them.
        Work inner = Work.on(1);
        ExecutorService pool = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "binbreaker-campaign");
            thread.setDaemon(true);
            return thread;
        });
        try {
            try {
                dispatch(jobs, sink, work, inner, new ExecutorCompletionService<>(pool));
            } finally {
                inner.interrupt();
                pool.shutdown();
                pool.awaitTermination(MILLISECONDS_TO_STOP, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private void dispatch(
            List<Job> jobs,
            BiConsumer<Job, ResultFiles> sink,
            Work work,
            Work inner,
            CompletionService<Finished> service)
            throws InterruptedException, ExecutionException {
        List<Running> running = new ArrayList<>();
        double secondsLeft =
                jobs.stream().mapToDouble(job -> job.cost().seconds()).sum();
        int next = 0;
        while ((next < jobs.size() || !running.isEmpty()) && !work.shouldStop()) {
            for (; next < jobs.size(); next++) {
                Job job = jobs.get(next);
                int threads = (int) Math.max(
                        1, Math.min(work.threads(), work.threads() * job.cost().seconds() / secondsLeft + 0.3));
                Running run = new Running(job, threads);
                if (!running.isEmpty() && !fits(run, running, work)) {
                    break;
                }
                running.add(run);
                Future<Finished> unused =
                        service.submit(() -> new Finished(run, job.run(catalog, inner.withThreads(threads))));
            }
            for (Future<Finished> done = service.poll(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
                    done != null;
                    done = service.poll()) {
                Finished finished = done.get();
                running.remove(finished.run());
                Job job = finished.run().job();
                secondsLeft -= job.cost().seconds();
                sink.accept(job, finished.resultFiles());
            }
        }
    }

    private boolean fits(Running wanted, Collection<Running> running, Work work) {
        return wanted.threads() + running.stream().mapToInt(Running::threads).sum() <= work.threads()
                && wanted.job().cost().bytes()
                                + running.stream()
                                        .mapToDouble(other -> other.job().cost().bytes())
                                        .sum()
                        <= mostBytes;
    }
}

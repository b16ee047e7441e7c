package org.binbreaker.clairvoyant;

import java.util.OptionalLong;
import org.binbreaker.support.StoppedException;
import org.binbreaker.support.Streams;
import org.binbreaker.support.Work;

/** The search for one deal: baselines, constructions, annealing and then proofs, until the value meets the bound. */
final class OrderSearch {
    private static final double LOG_SIZE_FOR_A_QUICK_PROOF = StrictMath.log(1e8);
    private static final double LOG_SIZE_FOR_A_PROOF = StrictMath.log(1e12);
    private static final long QUICK_PROOF_STEPS = 50_000_000;
    private static final double PROOF_STEPS = 4e9;
    private static final double SOLVER_SECONDS = 60;

    private final Deal deal;
    private final double effort;
    private final Work work;
    private final Incumbent incumbent;
    private OptionalLong baseline = OptionalLong.empty();

    private OrderSearch(Deal deal, double effort, Work work) {
        this.deal = deal;
        this.effort = effort;
        this.work = work;
        incumbent = new Incumbent(Baselines.heaviest(deal, work), Baselines.HEAVIEST, work);
    }

    /** Searches until it is done or stopped. */
    static Finding run(Deal deal, Method method, double effort, Streams streams, Work work) {
        OrderSearch search = new OrderSearch(deal, effort, work);
        boolean stopped;
        try {
            search.runStages(method, streams);
            stopped = work.shouldStop() && !search.incumbent.settled();
        } catch (StoppedException e) {
            stopped = true;
        }
        return search.incumbent.finding(search.baseline, stopped);
    }

    private void runStages(Method method, Streams streams) {
        playBaseline();
        if (method == Method.CP_SAT) {
            stage(() -> new OrderModel(deal, work).improve(incumbent, effort * SOLVER_SECONDS, work));
            return;
        }
        double logSize = BranchAndBound.logSize(deal);
        if (logSize <= LOG_SIZE_FOR_A_QUICK_PROOF) {
            stage(() -> BranchAndBound.run(deal, incumbent, QUICK_PROOF_STEPS, work));
        }
        stage(() -> ShapeSearch.run(deal, incumbent, effort, method == Method.AUTO, work));
        stage(() -> Annealing.run(incumbent, effort, streams, work));
        if (logSize <= LOG_SIZE_FOR_A_PROOF) {
            stage(() -> BranchAndBound.run(deal, incumbent, (long) (effort * PROOF_STEPS), work));
        }
    }

    private void stage(Runnable stage) {
        if (!incumbent.settled()) {
            work.checkStop();
            stage.run();
        }
    }

    private void playBaseline() {
        if (deal.scoresRecourse()) {
            baseline = OptionalLong.of(incumbent.value());
        } else {
            work.progress("baseline", 0);
            Replay paper = Baselines.paper(deal, work);
            baseline = OptionalLong.of(paper.value());
            incumbent.offer(paper, Baselines.PAPER);
        }
    }
}

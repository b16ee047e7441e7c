package org.binbreaker.clairvoyant;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.binbreaker.game.Game;
import org.binbreaker.solver.ModelFiles;
import org.binbreaker.solver.Natives;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Progress;
import org.binbreaker.support.StoppedException;
import org.binbreaker.support.Streams;
import org.binbreaker.support.Work;

/**
 * Finds deletion orders under revealed coins. The same settings and seed give the same result on any number of threads,
 * unless the work is stopped.
 *
 * <pre>{@code ClairvoyantResult result = new Clairvoyance(Method.AUTO, 1).search(game, seed, 20, work);}</pre>
 *
 * @param method how to look
 * @param effort scales every deterministic limit. At 1 a deal takes up to a minute or so, and at 0.02 a few
 *     seconds for n up to 10^5. Games of up to about 14 bins are solved at once, whatever the effort.
 */
public record Clairvoyance(Method method, double effort) {
    public static final int MOST_TRIALS = 1_000_000;
    private static final double LEAST_EFFORT = 0.001;
    private static final double MOST_EFFORT = 1e6;
    /** Above this many bins one deal at a time gets all the threads, which keeps memory low. */
    private static final int MOST_BINS_SIDE_BY_SIDE = 100_000;

    public Clairvoyance {
        if (!(effort >= LEAST_EFFORT && effort <= MOST_EFFORT)) {
            throw new BadInputException("the effort must be from 0.001 to 1,000,000");
        }
    }

    /** Throws {@link BadInputException} if the game is past a limit. It is quick, and loads no native library. */
    public void check(Game game) {
        Deal.check(game);
        if (method == Method.CP_SAT) {
            OrderModel.check(game);
        }
    }

    /**
     * Searches so many seeded deals. After a stop the result covers the deals up to the first unfinished one, or if
     * that is the first of all, its best order so far.
     */
    public ClairvoyantResult search(Game game, long seed, int trials, Work work) {
        prepare(game);
        boolean sideBySide = trials > 1 && game.bins() <= MOST_BINS_SIDE_BY_SIDE;
        Work each = sideBySide ? work.withThreads(1).withProgress(Progress.NONE) : work;
        Map<Integer, Finding> findings = new ConcurrentHashMap<>();
        (sideBySide ? work : work.withThreads(1)).forEach(trials, trial -> {
            if (trial == 0 || !work.shouldStop()) {
                attempt(game, seed, trial, each).ifPresent(finding -> findings.put(trial, finding));
                work.progress("sets of tapes", (double) findings.size() / trials);
            }
        });
        List<Finding> finished = IntStream.range(0, trials)
                .mapToObj(findings::get)
                .takeWhile(finding -> finding != null && !finding.stopped())
                .toList();
        Finding first = findings.get(0);
        if (first == null) {
            throw new StoppedException();
        }
        return ClairvoyantResult.of(game, finished.isEmpty() ? List.of(first) : finished, finished.size() < trials);
    }

    /** Searches one given deal. The seed steers only the search. */
    public ClairvoyantResult search(Deal deal, long seed, Work work) {
        prepare(deal.game());
        Finding finding = find(deal, seed, 0, work);
        return ClairvoyantResult.of(deal.game(), List.of(finding), finding.stopped());
    }

    /** Plays a given order, with no search. */
    public static ClairvoyantResult replay(Deal deal, int[] order, Work work) {
        Incumbent given = new Incumbent(Replay.of(deal, order, work), "the file", work);
        return ClairvoyantResult.of(deal.game(), List.of(given.finding(OptionalLong.empty(), false)), false);
    }

    /** Writes the deal's model for other solvers, or refuses at once if it is too large. */
    public static void exportModel(Deal deal, Path file, Work work) {
        ModelFiles.check(file);
        OrderModel.check(deal.game());
        ModelFiles.write(new OrderModel(deal, work).model, file);
    }

    private void prepare(Game game) {
        check(game);
        if (method != Method.NO_SOLVER) {
            try {
                Natives.load();
            } catch (BadInputException e) {
                throw new BadInputException(
                        e.getMessage() + ". The clairvoyant method no-solver works without them", e);
            }
        }
    }

    private Optional<Finding> attempt(Game game, long seed, int trial, Work work) {
        try {
            Finding finding = find(Deal.seeded(game, seed, trial, work), seed, trial, work);
            return Optional.of(trial == 0 ? finding : finding.withoutOrder());
        } catch (StoppedException e) {
            return Optional.empty();
        }
    }

    private Finding find(Deal deal, long seed, int trial, Work work) {
        return OrderSearch.run(
                deal, method, effort, Streams.of(seed, "order search").child(trial), work);
    }
}

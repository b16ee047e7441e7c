package org.binbreaker.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.binbreaker.exact.Flight.Leg;
import org.binbreaker.game.Levels;
import org.binbreaker.support.Work;

/** Finds the rows and transitions of one {@link Flight} by following them from the positions that it starts in. */
final class FlightExplorer {
    private static final int ROWS_PER_TASK = 128;
    private static final int TASKS_PER_WAVE = 64;

    private final List<Route> routes;
    private final long cap;
    private final Budget budget;
    private final Work work;
    private final Map<Integer, Numbering<Levels>> open = new HashMap<>();
    private final Map<Integer, StoredStep> deletions = new HashMap<>();
    private final int[] legOfMove;

    private record Outcome(int source, Levels loads, BigInteger ways) {}

    FlightExplorer(List<Route> routes, long cap, Budget budget, Work work) {
        this.routes = routes;
        this.cap = cap;
        this.budget = budget;
        this.work = work;
        legOfMove = new int[routes.size()];
        for (int leg = 0; leg < routes.size(); leg++) {
            if (routes.get(leg).move() != Flight.NO_MOVE) {
                legOfMove[routes.get(leg).move()] = leg;
            }
        }
    }

    /** Notes that the move leads from this position to these loads, and could have deleted any of {@code copies} bins. */
    void start(int move, int position, Levels remaining, int copies) {
        budget.spend(1);
        if (remaining.heaviest() <= cap) {
            int leg = legOfMove[move];
            deletions
                    .computeIfAbsent(leg, key -> new StoredStep())
                    .add(rows(leg).of(remaining), position, copies);
        }
    }

    /** Lands everything that was started. */
    Flight land(long[] loads) {
        List<Leg> legs = new ArrayList<>();
        List<StoredStep> landings = new ArrayList<>();
        for (int index = routes.size() - 1; index >= 0; index--) {
            Route route = routes.get(index);
            List<Levels> own = rows(index).items();
            StoredStep landing = new StoredStep();
            Odds odds = Flight.NO_ODDS;
            if (index > 0) {
                odds = land(own, route.toss(), rows(route.parent()), landing);
                open.remove(index);
            }
            StoredStep deletion = deletions.getOrDefault(index, new StoredStep());
            deletion.finish(0);
            landings.add(landing);
            legs.add(new Leg(route.parent(), own.size(), landing, odds, route.move(), deletion));
        }
        Collections.reverse(legs);
        Collections.reverse(landings);
        for (int index = 1; index < legs.size(); index++) {
            landings.get(index).finish(legs.get(legs.get(index).parent()).rows());
        }
        return new Flight(loads, legs);
    }

    /** The positions after {@link #land}. */
    List<Levels> positions() {
        return rows(0).items();
    }

    private Numbering<Levels> rows(int leg) {
        return open.computeIfAbsent(leg, key -> new Numbering<>());
    }

    /** Outcomes are worked out on all threads and numbered on one, so their numbers do not depend on the threads. */
    private Odds land(List<Levels> sources, Toss toss, Numbering<Levels> targets, StoredStep step) {
        Numbering<BigInteger> codes = new Numbering<>();
        for (int wave = 0; wave < sources.size(); wave += ROWS_PER_TASK * TASKS_PER_WAVE) {
            int first = wave;
            int tasks = Math.min(TASKS_PER_WAVE, (sources.size() - wave - 1) / ROWS_PER_TASK + 1);
            List<List<Outcome>> found = IntStream.range(0, tasks)
                    .<List<Outcome>>mapToObj(task -> new ArrayList<>())
                    .toList();
            work.forEach(tasks, task -> {
                int from = first + task * ROWS_PER_TASK;
                for (int row = from; row < Math.min(sources.size(), from + ROWS_PER_TASK); row++) {
                    list(row, sources.get(row), toss, found.get(task));
                }
            });
            for (List<Outcome> outcomes : found) {
                work.checkStop();
                for (Outcome outcome : outcomes) {
                    int target = outcome.loads.heaviest() > cap ? StoredStep.REACHED : targets.of(outcome.loads);
                    step.add(outcome.source, target, codes.of(outcome.ways));
                }
            }
        }
        List<BigInteger> ways = new ArrayList<>(codes.items());
        ways.add(toss.total());
        return Odds.listed(ways.toArray(BigInteger[]::new));
    }

    private void list(int row, Levels source, Toss toss, List<Outcome> outcomes) {
        int before = outcomes.size();
        toss.outcomes(source, (loads, ways) -> {
            outcomes.add(new Outcome(row, loads, ways));
            if ((outcomes.size() - before) % ROWS_PER_TASK == 0) {
                work.checkStop();
                budget.spend(ROWS_PER_TASK);
            }
        });
        budget.spend((outcomes.size() - before) % ROWS_PER_TASK);
    }
}

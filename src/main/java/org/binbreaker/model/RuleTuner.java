package org.binbreaker.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.adversary.rule.BuiltIns;
import org.binbreaker.adversary.rule.Clause;
import org.binbreaker.adversary.rule.Rule;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.StoppedException;
import org.binbreaker.support.Work;

/**
 * Looks for the rule that earns most in the model. It first tunes one {@link Shape} for the whole game, and then lets each
 * window have its own, since loads are whole and it pays to give each one up at its own time. With no noise to overcome, a
 * compass search will do.
 */
public final class RuleTuner {
    /** Rules are compared in longer steps than are used for a result. */
    private static final double FINENESS = 0.2;

    /** Where the windows meet, as shares of the rounds played. */
    private static final double[] EDGES = {0, 0.12, 0.25, 0.38, 0.5, 0.6, 0.7, 0.78, 0.85, 0.9, 0.95, 0.98, 0.995, 1};

    private static final int WINDOWS = EDGES.length - 1;

    /** The powers of the rounds left by which a count of bins may begin to fall, the likeliest first. */
    private static final List<Double> SLOPES = List.of(1.0, 0.5, 1.5);

    /** The logarithms of the factors by which each pass tries to change a curve. */
    private static final double[] STRIDES = {0.8, 0.4, 0.4, 0.2, 0.2, 0.1};

    /** In so many passes a window is also offered its neighbours' shapes, and those that were tuned for the whole game. */
    private static final int PASSES_THAT_SWAP = 3;

    /** The model flatters a sudden change in fewer rounds, so a shorter window is offered only its neighbours' shapes. */
    private static final int FEWEST_ROUNDS_TO_JUDGE = 10;

    private static final int MOST_MOVES = 6;

    /** A threshold on the load is tuned further if its merit is this near to that of a count of bins. */
    private static final double CONTENDS = 0.003;

    /** Loads are high where one curve takes so much work, and a threshold would then cut the game into many steps. */
    private static final long OPERATIONS_OF_HIGH_LOADS = 4_000_000_000L;

    /** A change must gain this much merit, so that a rule is no longer than it has to be. */
    private static final double LEAST_GAIN = 2e-5;

    /** More than the error of a result's steps. */
    private static final double LEAST_REAL_GAIN = 1e-4;

    /** About five seconds of one core. Only the largest loads spend it before the passes are over. */
    private static final long MOST_OPERATIONS = 20_000_000_000L;

    /**
     * The rules found.
     *
     * @param shortRule has one curve, or is {@code heaviest}
     * @param best may be the same
     * @param earnings of those rules that it has followed in the steps of a result
     * @param stopped whether the work was stopped before the search had ended
     */
    public record Tuned(
            StoredAdversary shortRule,
            StoredAdversary best,
            Map<StoredAdversary, Earnings> earnings,
            boolean stopped) {}

    private final LargeGame game;
    private final Work work;
    private final MeanField model;
    private long operations;

    /** The compass searches: one over counts of bins, and perhaps one over thresholds on the load. */
    private final List<Climber> climbers = new ArrayList<>();

    private RuleTuner(LargeGame game, Work work) {
        this.game = game;
        this.work = work;
        model = new MeanField(game, FINENESS, work);
    }

    /** For a game that {@link Predict} does not refuse. If the work is stopped, they are the best so far. */
    public static Tuned tune(LargeGame game, Work work) {
        RuleTuner tuner = new RuleTuner(game, work);
        StoredAdversary shortRule = null;
        try {
            tuner.tuneWholeGame();
            shortRule = tuner.bestRule();
            tuner.tuneWindows();
            return tuner.confirm(shortRule, tuner.bestRule());
        } catch (StoppedException e) {
            return new Tuned(shortRule == null ? tuner.bestRule() : shortRule, tuner.bestRule(), Map.of(), true);
        }
    }

    /** The first of these adversaries that earns most. One that the model cannot follow ranks last. */
    public static StoredAdversary bestOf(List<StoredAdversary> field, LargeGame game, Work work) {
        MeanField model = new MeanField(game, FINENESS, work);
        Double[] merits = new Double[field.size()];
        work.forEach(merits.length, i -> {
            try {
                merits[i] = model.of(field.get(i), work).merit();
            } catch (BadInputException outOfRange) {
                merits[i] = Double.NEGATIVE_INFINITY;
            }
        });
        return field.get(List.of(merits).indexOf(Collections.max(List.of(merits))));
    }

    /** The long steps can make up a small gain, so each rule must also beat the simpler one in the steps of a result. */
    private Tuned confirm(StoredAdversary oneCurve, StoredAdversary windows) {
        MeanField fine = new MeanField(game, 1, work);
        List<StoredAdversary> rules =
                Stream.of(windows, oneCurve, BuiltIns.HEAVIEST).distinct().toList();
        Map<StoredAdversary, Earnings> earnings = new ConcurrentHashMap<>();
        work.forEach(rules.size(), i -> earnings.put(rules.get(i), fine.of(rules.get(i), work)));
        ToDoubleFunction<StoredAdversary> meritOf =
                rule -> Objects.requireNonNull(earnings.get(rule)).merit();
        BinaryOperator<StoredAdversary> better = (simple, other) ->
                meritOf.applyAsDouble(other) < meritOf.applyAsDouble(simple) + LEAST_REAL_GAIN ? simple : other;
        StoredAdversary shortRule = better.apply(BuiltIns.HEAVIEST, oneCurve);
        return new Tuned(shortRule, better.apply(shortRule, windows), earnings, false);
    }

    private void tuneWholeGame() {
        if (game.rounds() == 0) {
            return;
        }
        Climber byCount =
                start(SLOPES.stream().map(slope -> Shape.Top.seeds(game, slope)).toList());
        if (!hasHighLoads()) {
            Climber byLoad = start(List.of(Shape.Load.seeds(game)));
            if (byLoad.merit < byCount.merit - CONTENDS || byLoad.best.contains(Shape.NOTHING)) {
                climbers.remove(byLoad);
            }
        }
    }

    /** Tunes one shape for the whole game. Where loads are high, it tries only the first group of seeds. */
    private Climber start(List<List<Shape>> seeds) {
        Climber climber = new Climber();
        climbers.add(climber);
        climber.adopt(List.of(Shape.NOTHING), RuleTuner::everywhere);
        for (int group = 0; group < seeds.size() && (group == 0 || !hasHighLoads()); group++) {
            climber.adopt(seeds.get(group), RuleTuner::everywhere);
        }
        for (double stride : STRIDES) {
            climber.climb(0, 0, stride, RuleTuner::everywhere);
            climber.climb(0, 0.8, stride, RuleTuner::everywhere);
        }
        return climber;
    }

    private boolean hasHighLoads() {
        return operations > OPERATIONS_OF_HIGH_LOADS;
    }

    private void tuneWindows() {
        List<Shape> offers = new ArrayList<>(List.of(Shape.NOTHING));
        climbers.forEach(climber -> offers.add(climber.best.get(0)));
        for (int pass = 0; pass < STRIDES.length; pass++) {
            for (int window = 0; window < WINDOWS; window++) {
                work.progress("tuning on the model", (pass + (double) window / WINDOWS) / STRIDES.length);
                for (Climber climber : climbers) {
                    climber.tuneWindow(window, pass, offers);
                }
            }
        }
    }

    private StoredAdversary bestRule() {
        return climbers.stream()
                .max(Comparator.comparingDouble(climber -> climber.merit))
                .map(climber -> rule(climber.best))
                .orElse(BuiltIns.HEAVIEST);
    }

    /** One compass search. */
    private final class Climber {
        private List<Shape> best = everywhere(Shape.NOTHING);
        private double merit = Double.NEGATIVE_INFINITY;

        /** It often comes back to a rule. */
        private final Set<List<Shape>> tried = new HashSet<>();

        void tuneWindow(int window, int pass, List<Shape> offers) {
            Function<Shape, List<Shape>> inWindow = shape -> {
                List<Shape> changed = new ArrayList<>(best);
                changed.set(window, shape);
                return changed;
            };
            if (pass == 0 && best.get(window).equals(Shape.NOTHING)) {
                adopt(Shape.Top.seeds(game, SLOPES.get(1)), inWindow);
            }
            if (pass < PASSES_THAT_SWAP) {
                List<Shape> neighbours = best.subList(Math.max(0, window - 1), Math.min(WINDOWS, window + 2));
                boolean brief = (EDGES[window + 1] - EDGES[window]) * game.rounds() < FEWEST_ROUNDS_TO_JUDGE;
                adopt(
                        brief
                                ? neighbours
                                : Stream.concat(offers.stream(), neighbours.stream())
                                        .toList(),
                        inWindow);
            }
            climb(window, (EDGES[window] + EDGES[window + 1]) / 2, STRIDES[pass], inWindow);
        }

        /** Raises, lowers and tilts a window's shape about one moment of the game, for as long as that gains. */
        void climb(int window, double moment, double stride, Function<Shape, List<Shape>> apply) {
            for (int move = 0; move < MOST_MOVES; move++) {
                if (!adopt(best.get(window).near(game, moment, stride), apply)) {
                    return;
                }
            }
        }

        /** Takes the best of these if it gains enough, and says whether it did. */
        boolean adopt(List<Shape> offered, Function<Shape, List<Shape>> apply) {
            if (operations > MOST_OPERATIONS) {
                return false;
            }
            List<List<Shape>> candidates =
                    offered.stream().map(apply).filter(tried::add).toList();
            Earnings[] earnings = new Earnings[candidates.size()];
            work.forEach(earnings.length, i -> earnings[i] = model.ofCandidate(rule(candidates.get(i)), work));
            double needed = merit + LEAST_GAIN;
            for (int i = 0; i < earnings.length; i++) {
                operations += earnings[i].operations();
                if (earnings[i].merit() > Math.max(needed, merit)) {
                    merit = earnings[i].merit();
                    best = candidates.get(i);
                }
            }
            return merit > needed;
        }
    }

    private static List<Shape> everywhere(Shape shape) {
        return Collections.nCopies(WINDOWS, shape);
    }

    /** Neighbours with the same shape share a clause. */
    private static StoredAdversary rule(List<Shape> windows) {
        List<Clause> clauses = new ArrayList<>();
        for (int from = 0, to = 1; to <= windows.size(); to++) {
            Shape shape = windows.get(from);
            if (to == windows.size() || !windows.get(to).equals(shape)) {
                clauses.addAll(shape.clauses(EDGES[from], EDGES[to]));
                from = to;
            }
        }
        return clauses.isEmpty() ? BuiltIns.HEAVIEST : new Rule(clauses);
    }
}

package org.binbreaker.certificate.find.guard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.binbreaker.certificate.check.guard.ProbeCredit;
import org.binbreaker.certificate.check.plain.PlainGame;
import org.binbreaker.certificate.find.BestProof;
import org.binbreaker.certificate.find.Clock;
import org.binbreaker.certificate.find.ProofSearch;
import org.binbreaker.game.Game;
import org.binbreaker.game.Start;
import org.binbreaker.game.Strategies;
import org.binbreaker.method.Effort;
import org.binbreaker.support.Work;

/**
 * Looks for the systems of guards that prove the least in one game. It first finds a load that is all but never
 * reached, and then tunes the guards for what was asked.
 */
public final class GuardSearch implements ProofSearch {
    private static final int FEWEST_BINS = 16;
    private static final int MANY_BINS = 100_000;

    /** Pouring leaves about this share of a high load's distance from the mean. */
    private static final double POURED_SPREAD = 0.48;

    /** Under this mean load, a tail may fall from 1 to almost 0 between two loads. */
    private static final int HIGHEST_STAIR = 16;

    /** A load that adds less than this to the mean is as good as ruled out. */
    private static final double LEAST_STAIR = 0.1;

    /** The loads from one that has a chance of exp(-this) add next to nothing to the mean. */
    private static final double FADED = 4.5;

    /** From this tag on, a tag without a price may be the better, as it gains from loads being whole. */
    private static final double STEEP_TAG = 0.9;

    /** Chances below exp(-this) are not worth a higher stop. */
    private static final double DEEPEST = 60;

    /** The paper's bound on the tail of recourse is n to minus this power. */
    private static final double DEEP_POWER = 7;

    /** A stop with this many times the surprise of a bound adds next to nothing to it. */
    private static final double CLEAR_OF_THE_STOP = 1.4;

    /** By the {@link Clock}: about one bin in eleven survives. */
    private static final double LONGEST_SHARP_SPAN = 2.4;

    private final Game game;
    private final Effort effort;
    private final boolean pours;

    public GuardSearch(PlainGame games, Effort effort) {
        game = games.plain();
        pours = games.pours();
        this.effort = effort;
    }

    /** Whether {@link Effort#QUICK} takes seconds, and gives a bound near the game's value. */
    public static boolean isSharp(PlainGame games) {
        return mayBeatPotential(games, Effort.QUICK) && Clock.span(games.plain()) < LONGEST_SHARP_SPAN;
    }

    /**
     * Whether guards are worth trying in a game that has a potential. They need many bins, to make one position typical.
     * Without probes the potential is the tighter for mean recourse, and for loads that snowball.
     */
    public static boolean mayBeatPotential(PlainGame games, Effort effort) {
        Game game = games.plain();
        if (ProbeCredit.isEarnedBy(game.strategy())
                || (games.pours() && !game.objective().isCost())) {
            return game.bins() >= FEWEST_BINS;
        }
        if (Strategies.fixedParts(game.strategy()).orElse(0) == 1) {
            return false;
        }
        return game.objective().isCost()
                ? game.atLeast().isPresent() && game.bins() >= FEWEST_BINS
                : game.bins() >= effort.pick(2000, 100, FEWEST_BINS);
    }

    /** Whether guards are so far ahead that a potential is not worth its time: for the mean load of many light bins, in a game that is neither short nor long. */
    public static boolean outclassesPotential(PlainGame games) {
        Game game = games.plain();
        return !game.objective().isCost()
                && game.atLeast().isEmpty()
                && game.start() instanceof Start.Random
                && game.bins() >= MANY_BINS
                && game.rounds() >= game.bins() / 10
                && game.balls() >= game.bins()
                && game.balls() <= 2L * game.bins()
                && !game.recycle()
                && isSharp(games);
    }

    @Override
    public double likelySeconds() {
        double halvings = Clock.span(game) / StrictMath.log(2);
        return effort.pick(0, 30, 200) + effort.pick(3, 8, 15) * Math.max(1, halvings);
    }

    @Override
    public void run(BestProof best, Work work) {
        Tuner tuner = new Tuner(best, effort, work);
        boolean hasSteps = game.rounds() > 0 || Mesh.followsStart(game);
        if (!hasSteps
                || tuner.bound() == 0
                || game.balls() == 0
                || game.bins() == 1
                || tuner.meanLoad() + 1 > tuner.highestStop) {
            return;
        }
        if (game.objective().isCost()) {
            boundRecourse(tuner);
        } else if (game.atLeast().isPresent()) {
            boundLoadTail(tuner, game.atLeast().getAsLong());
        } else {
            boundMeanLoad(tuner);
        }
    }

    private void boundLoadTail(Tuner tuner, long level) {
        if (level < 2 || level > game.balls() || (double) level <= tuner.meanLoad()) {
            return;
        }
        int stop = (int) Math.min((double) level, Math.min(tuner.highestStop, 4 * tuner.likelyStop(DEEPEST)));
        TuningLoss loss = new TuningLoss.Stop();
        List<TuningResolution> passes = new ArrayList<>(tuner.passes);
        if (effort != Effort.QUICK) {
            passes.add(passes.get(passes.size() - 1).sharper());
        }
        plans(stop).stream()
                .map(plan -> tuner.tuned(tuner.fresh(plan, stop, new TuningLoss.Level(2, 10, false), 4), loss))
                .min(Comparator.comparingDouble(draft -> Tuner.score(draft, loss)))
                .ifPresent(draft -> tuner.refine(draft, stop, loss, passes));
    }

    /** One system makes the far tail too rare to matter, and a second, with less to spare, bounds the rest. */
    private void boundMeanLoad(Tuner tuner) {
        double surprise = StrictMath.log((double) game.balls()) + 5;
        tuner.located(surprise).ifPresent(rough -> {
            int farStop = rough.mesh.stop;
            TuningLoss farLoss = new TuningLoss.Level(surprise, StrictMath.exp(surprise), true);
            tuner.offer(rough);
            Draft far = tuner.refine(rough, farStop, farLoss, tuner.passes.subList(0, 1));
            double usual = Tuner.level(rough, 0);
            double penalty = Math.max(2, (farStop - usual) / 2);
            int pouredStop = tuner.stopAbove(tuner.meanLoad() + POURED_SPREAD * (usual - tuner.meanLoad()));
            List<Plan> plans = plans(pouredStop);
            if (plans.contains(Plan.BY_TAG) && !ProbeCredit.isEarnedBy(game.strategy())) {
                plans.remove(Plan.BY_COST);
            }
            plans.replaceAll(plan -> plan == Plan.BY_TAG && !game.recycle() ? Plan.BY_PRICED_TAG : plan);
            Draft near = plans.stream()
                    .map(plan -> plan == Plan.BY_PRICED_TAG
                            ? nearByPricedTag(tuner, far)
                            : near(
                                    tuner,
                                    plan,
                                    plan.poured ? pouredStop : tuner.stopAbove(1.1 * usual),
                                    usual,
                                    penalty))
                    .min(Comparator.comparingDouble(draft -> Tuner.score(draft, meanLoadLoss(draft, penalty))))
                    .orElseThrow();
            TuningLoss loss = meanLoadLoss(near, penalty);
            Draft draft = tuner.refine(near, near.mesh.stop, loss, tuner.passes.subList(0, 1));
            List<TuningResolution> finer = new ArrayList<>(tuner.passes.subList(1, tuner.passes.size()));
            boolean priced = draft.roles.contains(GuardRole.PRICED_TAG);
            if (priced && effort != Effort.QUICK) {
                draft = tuner.withBestHandover(draft, loss);
                finer.add(finer.remove(finer.size() - 1).sharper());
            }
            draft = tuner.refine(draft, near.mesh.stop, loss, finer);
            if (priced && draft.tag(draft.top()) > STEEP_TAG) {
                Draft plain = near(tuner, Plan.BY_TAG, tuner.stopAbove(1.1 * usual), usual, penalty);
                tuner.refine(plain, plain.mesh.stop, meanLoadLoss(plain, penalty), tuner.passes);
            }
            if (draft.roles.contains(GuardRole.TOP) && tuner.bound() < HIGHEST_STAIR) {
                descendStairs(tuner, draft);
            }
        });
    }

    /** A priced tag pays nothing for reaching its stop, so the stop goes where the far system's tail has faded. */
    private static Draft nearByPricedTag(Tuner tuner, Draft far) {
        int stop = Math.min(far.mesh.stop, tuner.stopAbove(Tuner.level(far, FADED)));
        return tuner.fresh(Plan.BY_PRICED_TAG, stop, new TuningLoss.Level(0, stop, false), FADED + 3);
    }

    /**
     * Where the tail falls steeply, the mean is about the last whole load that cannot be ruled out, which a level between
     * two loads does not show. So this aims at each next load in turn, for as long as that helps.
     */
    private void descendStairs(Tuner tuner, Draft first) {
        Draft draft = first;
        List<TuningResolution> last = tuner.lastPass();
        int highest = tuner.stopAbove(tuner.bound() - LEAST_STAIR);
        if (effort != Effort.QUICK && highest < tuner.bound()) {
            // What little the load above still adds is worth passes of its own.
            tuner.refine(
                    first,
                    highest + 1,
                    new TuningLoss.Stop(),
                    List.of(last.get(0), last.get(0).sharper()));
        }
        for (int stop = highest; stop > Math.max(1, tuner.meanLoad()); stop--) {
            double before = tuner.bound();
            draft = tuner.refine(draft, stop, new TuningLoss.Stop(), last);
            if (!(tuner.bound() < before)) {
                return;
            }
        }
    }

    /** Rough guards for the usual highest load, where a failure costs so much load. */
    private Draft near(Tuner tuner, Plan plan, int stop, double usual, double penalty) {
        double slack = StrictMath.log(penalty) + 4 - StrictMath.log1p(usual / 100);
        Draft draft = tuner.fresh(plan, stop, new TuningLoss.Level(1, penalty, false), slack);
        return tuner.withBestStop(draft, meanLoadLoss(draft, penalty));
    }

    /** A sum of tails lies one unit of surprise above the level. A tag bounds the mean itself where bins go for good. */
    private TuningLoss meanLoadLoss(Draft draft, double penalty) {
        boolean whole = draft.roles.contains(GuardRole.TAGGED) && !game.recycle();
        return draft.roles.contains(GuardRole.PRICED_TAG)
                ? new TuningLoss.Level(0, draft.mesh.stop, false)
                : new TuningLoss.Level(whole ? 0 : 1, penalty, true);
    }

    private void boundRecourse(Tuner tuner) {
        if (game.rounds() == 0) {
            return;
        }
        boundRecourse(tuner, StrictMath.log(game.rounds()) + 10, tuner.passes);
        double bound = tuner.bound();
        // A level that is this rare may owe its whole bound to the chance of reaching the stop.
        if (game.atLeast().isEmpty() || bound == 0 || bound >= 1.0 / game.rounds()) {
            return;
        }
        List<TuningResolution> coarse = tuner.passes.subList(0, 1);
        TuningLoss tail = new TuningLoss.RecourseTail((double) game.atLeast().getAsLong());
        boundRecourse(tuner, DEEP_POWER * StrictMath.log(game.bins()), coarse)
                .filter(deep -> tuner.bound() < bound)
                .ifPresent(deep -> tuner.offer(tuner.withBestStop(deep, tail)));
        if (effort != Effort.QUICK && !(tuner.bound() < bound)) {
            // Nearer the mean only the fine passes see the tail, and they need a stop just beyond the bound.
            boundRecourse(tuner, -CLEAR_OF_THE_STOP * StrictMath.log(bound), tuner.passes);
        }
    }

    /** Uses a stop that is reached with a chance of well under exp(-surprise), and returns the last draft. */
    private Optional<Draft> boundRecourse(Tuner tuner, double surprise, List<TuningResolution> resolutions) {
        double most = (double) game.balls() * game.rounds();
        return tuner.located(surprise).map(guards -> {
            int stop = tuner.stopAbove(1.3 * guards.mesh.stop);
            TuningLoss mean = new TuningLoss.Recourse(0, most);
            Draft draft = tuner.tuned(Guesses.priced(tuner.moved(guards, stop), mean), mean);
            long level = game.atLeast().orElse(-1);
            if (level < 0) {
                return tuner.refine(draft, stop, mean, resolutions);
            }
            // Near the mean, a rough pass sees no tail at all, and would settle for the trivial bound.
            Draft near = tuner.refine(draft, stop, new TuningLoss.Recourse(5, most), resolutions);
            return tuner.refine(
                    near,
                    stop,
                    new TuningLoss.RecourseTail((double) level),
                    resolutions.subList(resolutions.size() - 1, resolutions.size()));
        });
    }

    /**
     * The plans that are worth a try at a stop. A tagged guard is the sharper down to chances of about 1 / n, but takes
     * no credit for looking.
     */
    private List<Plan> plans(int stop) {
        List<Plan> plans = new ArrayList<>();
        if (PlainGame.probes(game) == 1 && game.binsAfter(game.rounds()) > 1) {
            plans.add(Plan.BY_TAG);
        }
        plans.add(Plan.BY_COST);
        if (pours && stop <= Tuner.HIGHEST_POURED) {
            plans.add(Plan.BY_POURING);
        }
        return plans;
    }
}

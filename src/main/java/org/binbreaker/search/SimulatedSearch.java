package org.binbreaker.search;

import java.util.List;
import java.util.Optional;
import org.binbreaker.adversary.catalog.Attack;
import org.binbreaker.engine.Batches;
import org.binbreaker.engine.Cost;
import org.binbreaker.engine.Simulator;
import org.binbreaker.game.Game;
import org.binbreaker.method.Forecast;
import org.binbreaker.method.Method;
import org.binbreaker.method.Request;
import org.binbreaker.model.Predict;
import org.binbreaker.search.RuleStages.Evolve;
import org.binbreaker.search.RuleStages.RollOut;
import org.binbreaker.search.RuleStages.Simplify;
import org.binbreaker.search.race.Ledger;
import org.binbreaker.search.rollout.RolloutSearch;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Checkpoint;
import org.binbreaker.support.Work;
import org.binbreaker.support.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A search that simulates, as a list of {@link Stage}s. The request's count is the games to spend, the final scoring
 * apart, and its adversary is the one to start from.
 */
public final class SimulatedSearch implements Method<SearchResult> {
    public static final long MOST_GAMES = 10_000_000_000_000L;

    /** With fewer, noise hides a loss of a few parts in a thousand from the last stages. */
    private static final int GAMES_TO_TELL_RULES_APART = 26_000;

    /** About what the races and the scores take, however small the effort. */
    private static final int FEWEST_GAMES = 80;

    private static final int ASSISTED_SAVING = 12;
    private static final int GUIDED_SAVING = 5;

    /** A search may solve a small game exactly, or hold a solver's model. */
    static final double BYTES = 500e6;

    private final Request request;
    private final @Nullable String method;
    private final List<Stage> stages;
    private final Optional<Predict> guide;

    /** @param method the name to credit with the attack, or null for the stage that found it */
    SimulatedSearch(Request request, @Nullable String method, Stage... stages) {
        this.request = request;
        this.method = method;
        this.stages = List.of(stages);
        guide = this.stages.stream()
                .flatMap(stage -> stage.guide(request.game()).stream())
                .findFirst();
    }

    /** Evolves a rule. */
    public static SimulatedSearch genetic(Request request) {
        return new SimulatedSearch(
                request, "genetic", builtIns(request), new Evolve(66), new Simplify(16), new Finals(14));
    }

    /** Improves the given adversary, or else an evolved rule, by rollouts. */
    public static SimulatedSearch rollout(Request request) {
        return request.adversary().isPresent()
                ? new SimulatedSearch(request, "rollout", new RollOut(120), new Finals(14))
                : evolveAndRollOut(request, "rollout", 70);
    }

    /** Evolves a rule, and spends a smaller share on rollouts. */
    static SimulatedSearch mixed(Request request) {
        return evolveAndRollOut(request, null, 25);
    }

    /** Tunes a rule on the large-n model, and tries rollouts on its endgame. */
    public static SimulatedSearch guided(Request request) {
        Stage endgame = new RollOut(40, RolloutSearch::improveEndgame, ModelTuning.ORIGIN);
        return new SimulatedSearch(request, null, new ModelTuning(40), endgame, new Challenge(20));
    }

    /** Improves the model's rule by rollouts in all rounds, which finds as much as {@link #mixed} in far fewer games. */
    static SimulatedSearch assisted(Request request) {
        Request shorter = request.withCount(mixed(request).games() / ASSISTED_SAVING);
        return new SimulatedSearch(shorter, null, new ModelTuning(40), new RollOut(48), new Finals(12));
    }

    private static SimulatedSearch evolveAndRollOut(Request request, @Nullable String method, double rollouts) {
        return new SimulatedSearch(
                request,
                method,
                builtIns(request),
                new Evolve(66),
                new Simplify(16),
                new RollOut(rollouts),
                new Finals(14));
    }

    /** A long recycled game pays for few trials, and evolution then sees only shorter games, in which hoards are small. */
    private static Stage builtIns(Request request) {
        return new BuiltInTuning(request.game().rounds() > request.game().bins() ? 50 : 4);
    }

    boolean usesModel() {
        return guide.isPresent();
    }

    @Override
    public void check() {
        checkOptions(request);
        Simulator.checkPlayable(request.game());
        request.adversary().ifPresent(base -> base.prepare(request.game()));
        guide.ifPresent(Predict::check);
    }

    @Override
    public Forecast forecast() {
        double playing = Math.max(FEWEST_GAMES, gamesWithScores(games())) * Cost.seconds(request.game());
        return new Forecast(playing, BYTES).then(guide.map(Predict::forecast).orElse(Forecast.NOTHING));
    }

    @Override
    public SearchResult run(Work work) {
        return run(work, false);
    }

    /** @param late whether the time limit has already cost the search its first choice of method */
    SearchResult run(Work work, boolean late) {
        check();
        Game game = request.game();
        Simulator.refuseDays(game, forecast(), work);
        long budget = gamesWithinTime(work);
        Contest contest = new Contest(request, searched(budget), work);
        Ledger ledger = contest.ledger();
        if (late || budget < games()) {
            ledger.noteStop();
        }
        Batches.expect(game, gamesWithScores(budget), work);
        contest.play(game.rounds() > 0 ? stages : List.of());
        FreshScore fresh = new FreshScore(request, trials(budget, contest.splits()), contest, work);
        Finalist winner = fresh.winner();
        String credit = method == null ? winner.origin() : method;
        return new SearchResult(
                new Attack(game, winner.adversary(), fresh.value(), credit, request.seed(), ledger.spent()),
                fresh.rivals(),
                ledger.history(),
                ledger.stopped() || fresh.stopped(),
                Optional.empty(),
                contest.preference());
    }

    /**
     * Steps are sized by the effort, so under a far shorter time limit not one would end. The effort then shrinks to
     * fit, unless a checkpoint lets a later run go on.
     */
    private long gamesWithinTime(Work work) {
        if (work.remaining().isEmpty() || !request.checkpoint().equals(Checkpoint.NONE)) {
            return games();
        }
        int cores = Math.min(work.threads(), Runtime.getRuntime().availableProcessors());
        double fitting = work.remaining().get().toMillis() / 1e3 * cores / Cost.seconds(request.game());
        return games() > 1.5 * fitting ? 1 + (long) (0.4 * fitting) : games();
    }

    /** Simulation seldom improves on the model in a large game, so unless a count asks for more it only checks. */
    private long searched(long games) {
        return scoresMostly() && request.count().isEmpty() ? 1 + games / GUIDED_SAVING : games;
    }

    /** About all that are played for this effort. */
    private double gamesWithScores(long games) {
        return (double) searched(games) + (scoresMostly() ? 1.6 : 0.5) * (double) games;
    }

    /** The games for the winner's score, after a search of this many. */
    private long trials(long games, boolean splitting) {
        long plain = Math.min(FreshScore.MOST_TRIALS, scoresMostly() ? games * 2 / 3 : games / 8);
        return Math.max(
                Cost.gamesIn(request.game(), 0.002, FreshScore.FEWEST_TRIALS, 1000), splitting ? games / 3 : plain);
    }

    /** By default from some seconds of one core for small games, growing slowly to several minutes for the largest. A game of more than n rounds averages out its own noise, so it needs no more than a guided search. */
    private long games() {
        Game game = request.game();
        double each = Cost.seconds(game);
        double seconds = scoresMostly() || game.rounds() > game.bins()
                ? Math.min(120, 28 * StrictMath.pow(Math.max(1, each / 1e-2), 0.3))
                : Math.max(28 * StrictMath.pow(Math.max(1, each / 1e-5), 0.22), GAMES_TO_TELL_RULES_APART * each);
        return request.countOr(Cost.gamesIn(
                game, Math.min(400, seconds), 1, Math.min(100_000_000, 1_000_000L * game.rounds() + 1000)));
    }

    /** Whether it begins from the model, so that simulation has little to find. Then fewer games are searched and a larger share goes to the score. */
    private boolean scoresMostly() {
        return usesModel() && request.game().atLeast().isEmpty();
    }

    /** What holds in every game, for a search that has no integer program. */
    static void checkOptions(Request request) {
        long games = request.count().orElse(1);
        if (games < 1 || games > MOST_GAMES) {
            throw new BadInputException(
                    "the effort must be from 1 to " + Numbers.grouped(MOST_GAMES) + " games, not " + games);
        }
        if (request.export().isPresent()) {
            throw new BadInputException("only --method ip has a model to export");
        }
    }
}

package org.binbreaker.exact;

import java.util.function.Function;
import java.util.function.IntPredicate;
import org.binbreaker.adversary.Adversary;
import org.binbreaker.adversary.PolicyTable;
import org.binbreaker.game.Game;
import org.binbreaker.game.GameSpec;
import org.binbreaker.game.Start;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Numbers;
import org.binbreaker.support.Work;

/**
 * A question for the exact solver, which can say what it will cost before it is run. It takes every strategy, start
 * and objective. Immutable; the answer does not depend on the number of threads.
 *
 * <pre>{@code
 * Solve<Solution> solve = Solve.optimum(Game.of(40, "split:2"), Arithmetic.DECIMAL);
 * if (solve.effort().within(5)) {
 *     Value.Exact best = solve.run(Work.onAllCores()).value();
 * }
 * }</pre>
 *
 * @param <T> the answer
 */
public final class Solve<T> {
    private final Game game;
    private final Arithmetic arithmetic;
    private final Question<T> question;
    private final Blueprint blueprint;

    /** What is asked, apart from the game's size. */
    private record Question<T>(Function<Game, Rules> rules, Passes passes, Function<Setting, T> answer) {}

    private Solve(Game game, Arithmetic arithmetic, Question<T> question, Blueprint.Preference preference) {
        this.game = game;
        this.arithmetic = arithmetic;
        this.question = question;
        blueprint = new Blueprint(
                question.rules.apply(game), workload -> workload.effort(arithmetic, question.passes), preference);
    }

    private Solve(Game game, Arithmetic arithmetic, Question<T> question) {
        this(game, arithmetic, question, Blueprint.Preference.CHEAPER);
    }

    /** The value of the best adaptive adversary. */
    public static Solve<Solution> optimum(Game game, Arithmetic arithmetic) {
        Function<Setting, Solution> answer =
                setting -> new Solution(game, Induction.run(setting, "solving", Maximiser.ofValues(setting)));
        return new Solve<>(game, arithmetic, new Question<>(Rules::of, new Passes(1, 0, false, 0), answer));
    }

    /** The best adaptive adversary, with its value. */
    public static Solve<Policy> policy(Game game, Arithmetic arithmetic) {
        double listed = Policy.listedShare(game);
        return new Solve<>(game, arithmetic, new Question<>(Rules::of, new Passes(2.5, 1, true, listed), Policy::find));
    }

    /** The value of a given adversary. Under {@code worst:L} it gets the start that suits it best. */
    public static Solve<Solution> value(Game game, Adversary adversary, Arithmetic arithmetic) {
        Function<Setting, Solution> answer = setting -> new Solution(
                game, Induction.run(setting, "evaluating", new Follower(setting, adversary.prepare(game))));
        return new Solve<>(
                game,
                arithmetic,
                new Question<>(sized -> Rules.following(sized, adversary), new Passes(1, 1, false, 0), answer));
    }

    /** The distribution of the objective under a given adversary. For {@code worst:L}, pass {@link Solution#game}. */
    public static Solve<Distribution> distribution(Game game, Adversary adversary, Arithmetic arithmetic) {
        if (game.start() instanceof Start.Worst) {
            throw new IllegalArgumentException("a distribution needs a start that has been picked");
        }
        Function<Setting, Distribution> answer = setting -> Distribution.find(setting, adversary.prepare(game));
        return new Solve<>(
                game,
                arithmetic,
                new Question<>(
                        sized -> Rules.following(sized, adversary).forDistribution(),
                        new Passes(0.5, 1, false, 0),
                        answer));
    }

    /** The optimum, and at most this many (one or more) of the situations in which the usual adversary errs. */
    public static Solve<Explanation> explanation(Game game, Adversary usual, int most, Arithmetic arithmetic) {
        Function<Setting, Explanation> answer = setting -> new Explainer(setting, usual.prepare(game), most).explain();
        return new Solve<>(
                game,
                arithmetic,
                new Question<>(sized -> Rules.beside(sized, usual), new Passes(3.5, 3, true, 0), answer));
    }

    Solve<T> preferring(Blueprint.Preference preference) {
        return new Solve<>(game, arithmetic, question, preference);
    }

    public Effort effort() {
        return blueprint.effort();
    }

    /**
     * Refuses a solve that is too large.
     *
     * @throws BadInputException if it does not {@link Effort#fits fit}, naming the largest like game that does
     */
    public void checkFits() {
        if (!effort().fits()) {
            throw new BadInputException("too large to solve exactly: " + shortfall() + ". " + largestThatFits()
                    + "Use 'search' for larger games");
        }
    }

    /**
     * Answers the question.
     *
     * @throws BadInputException as {@link #checkFits} does
     * @throws org.binbreaker.support.StoppedException if the work is stopped
     */
    public T run(Work work) {
        checkFits();
        return question.answer.apply(blueprint.build(arithmetic, work));
    }

    private String shortfall() {
        Effort effort = effort();
        if (!(effort.bytes() < 1e15)) {
            return "a round has more positions than a table can hold";
        }
        if (!effort.storable()) {
            return "its policy would outgrow an attack file, which is limited to " + PolicyTable.LIMIT;
        }
        return effort.bytes() > Effort.usableBytes()
                ? "it needs about " + Effort.size(effort.bytes()) + " of memory, and "
                        + Effort.size(Effort.usableBytes()) + " can be used"
                : "it would take about " + Numbers.roughTime(effort.seconds()) + " on one core, and the limit is "
                        + Numbers.roughTime(Effort.MOST_SECONDS);
    }

    private String largestThatFits() {
        if (game.start() instanceof Start.Loads) {
            int rounds = largest(game.rounds(), count -> fits(game::withRounds, count));
            return rounds == 0 ? "" : "From this start the most rounds that fit are " + rounds + ". ";
        }
        int bins = largest(game.bins(), count -> fits(size -> GameSpec.resized(game, size), count));
        return bins == 0 ? "" : "The largest n that fits is " + bins + ", with m and T in proportion. ";
    }

    private boolean fits(Function<Integer, Game> sized, int size) {
        try {
            return new Solve<>(sized.apply(size), arithmetic, question).effort().fits();
        } catch (BadInputException notAGameAtThisSize) {
            return false;
        }
    }

    /** The largest number that passes, below one that does not; 0 if none does. It looks at small ones first. */
    private static int largest(int failing, IntPredicate passes) {
        int low = 0;
        int high = failing;
        while (high - low > 1) {
            int middle = Math.min(2 * low + 1, low + (high - low) / 2);
            if (passes.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}

package org.binbreaker.certificate.find.pair;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.binbreaker.certificate.check.pair.PairGame;
import org.binbreaker.certificate.check.pair.PairShape;
import org.binbreaker.certificate.find.Clock;
import org.binbreaker.game.Game;
import org.binbreaker.game.Strategies;
import org.binbreaker.method.Effort;

/**
 * The shape of a pair potential to look for. The choice affects only how tight it is, and how long it takes to find.
 *
 * @param rounds of the knots
 * @param tops of their tables
 */
record PairPlan(PairGame setting, List<Integer> rounds, List<Integer> tops, int mostSplines) {
    /** A share of the stretches that the effort would like, and a number of splines. */
    private record Grade(double stretches, int splines) {}

    /** From fine to coarse. */
    private static final List<Grade> GRADES = List.of(
            new Grade(1, 13),
            new Grade(1, 11),
            new Grade(0.7, 11),
            new Grade(0.5, 11),
            new Grade(0.35, 11),
            new Grade(0.3, 10),
            new Grade(0.25, 9),
            new Grade(0.2, 8),
            new Grade(0.2, 6),
            new Grade(0.1, 6));

    /** The solver takes about so many steps, or twice that for the mean of a load. In each, a product costs this much in a dense matrix, or in a sparse row. */
    private static final int LIKELY_STEPS = 60;

    private static final double DENSE_SECONDS = 3e-10;
    private static final double SPARSE_SECONDS = 3e-10;

    /** This keeps the rows to about 500 MB. */
    private static final double MOST_COEFFICIENTS = 5e7;

    /** A table for the mean of a load reaches this far above the best bound so far. */
    private static final int HEADROOM = 3;

    /** A start that is followed gets so many stretches, and two more for each ball of the mean load. */
    private static final int START_STRETCHES = 4;

    /** The solver's doubles resolve the mean of a load among 10^4 bins, and fail among 10^6. */
    static final int MOST_BINS_FOR_A_MEAN_LOAD = 50_000;

    /**
     * The finest plan that fits the effort, if any does.
     *
     * @param bound the least bound known
     */
    static Optional<PairPlan> of(Game game, Effort effort, double bound) {
        PairGame setting = new PairGame(game);
        if (!mayExist(setting)) {
            return Optional.empty();
        }
        boolean cost = game.objective().isCost();
        double stretch = cost ? effort.pick(0.2, 0.06, 0.03) : effort.pick(0.25, 0.07, 0.035);
        double stretches = Clock.span(game) / stretch;
        double budget = effort.pick(4.0, 70.0, 400.0);
        IntUnaryOperator top = round -> (int) Math.min((double) game.balls(), Math.ceil(reach(setting, round, bound)));
        if (game.rounds() == 0
                || top.applyAsInt(0) < setting.leastTop()
                || top.applyAsInt(game.rounds()) > PairGame.HIGHEST) {
            return Optional.empty();
        }
        return GRADES.stream()
                .map(grade -> {
                    List<Integer> rounds = rounds(setting, (int) Math.ceil(stretches * grade.stretches));
                    return new PairPlan(
                            setting,
                            rounds,
                            rounds.stream().map(top::applyAsInt).toList(),
                            grade.splines);
                })
                .filter(plan -> plan.isLegal() && plan.likelySeconds() <= budget)
                .findFirst();
    }

    /** What packets pay for seeing each other adds up to several balls, which only a cost can bear. */
    static boolean mayExist(PairGame setting) {
        Game game = setting.game();
        return !(setting.hasLevel() && game.bins() > MOST_BINS_FOR_A_MEAN_LOAD)
                && (!setting.looks() || game.objective().isCost());
    }

    /** A stretch of one round has half the witnesses of a longer one, so a short game gets a knot at every round. */
    private static List<Integer> rounds(PairGame setting, int stretches) {
        Game game = setting.game();
        IntStream rounds = game.rounds() <= 2 * stretches
                ? IntStream.rangeClosed(0, game.rounds())
                : IntStream.rangeClosed(0, stretches).map(knot -> Clock.round(game, knot, stretches));
        int placing = START_STRETCHES + (int) (2 * game.balls() / game.bins());
        IntStream start =
                IntStream.range(0, placing).map(knot -> (int) (setting.firstRound() * (placing - knot) / placing));
        return IntStream.concat(start, rounds).distinct().boxed().toList();
    }

    /** The load up to which a table is worth having. An attack on a cost deletes loads of about twice the mean. */
    private static double reach(PairGame setting, int round, double bound) {
        Game game = setting.game();
        if (setting.isTail()) {
            return (double) game.atLeast().orElseThrow();
        }
        if (setting.hasLevel()) {
            return (bound + HEADROOM) * (0.8 + 0.2 * round / Math.max(1, game.rounds()));
        }
        double mean = (double) game.balls() / game.binsAfter(Math.max(0, round));
        double excess = 1 + Math.max(mean / Math.max(1, parts(game) - 1.0), 2 * Math.sqrt(mean));
        // Two choices level that excess away, and thinning about half of it.
        double levelled = setting.twoDraws()
                .map(draws -> draws.limit().isPresent() ? 0.5 : (double) draws.looks() / (double) draws.outOf())
                .orElse(0.0);
        return Math.max((double) setting.leastTop(), 4 + mean + excess * (1 - levelled));
    }

    /** How many witnesses a band has at either end. A third bin's load matters little once it is above the mean. */
    int witnesses(int stretch) {
        Game game = setting.game();
        double mean = (double) game.balls() / game.binsAfter(Math.max(0, rounds.get(stretch + 1)));
        return setting.looks() ? (int) Math.min(Math.min(top(stretch) + 1, mostSplines), Math.ceil(mean) + 2) : 1;
    }

    Splines splines(int knot) {
        return Splines.upTo(tops.get(knot), mostSplines);
    }

    Splines witnessSplines(int stretch) {
        return Splines.upTo(top(stretch), mostSplines);
    }

    /** Each load within the table has a band of its own. The heavier ones have slack to spare, and share two. */
    List<Integer> bandEnds(int stretch) {
        int top = top(stretch);
        int last = (int) lastLoad(stretch);
        return IntStream.rangeClosed(0, last)
                .filter(load -> load <= top || load == top * 4 / 3 || load == last)
                .boxed()
                .toList();
    }

    /** The least tail weight that pays for the loads beyond the bands, with a little to spare. */
    double leastTailWeight() {
        return stretches()
                .filter(stretch -> !setting.isTail()
                        && rounds.get(stretch) >= 0
                        && lastLoad(stretch) < setting.game().balls())
                .mapToDouble(stretch -> 1.000001 / fall(stretch))
                .max()
                .orElse(0);
    }

    /** About the seconds that the solver takes on one core, the same on every machine. */
    double likelySeconds() {
        return LIKELY_STEPS
                * (setting.hasLevel() ? 2 : 1)
                * stretches().mapToDouble(this::secondsOfAStep).sum();
    }

    private double secondsOfAStep(int stretch) {
        int count = Math.min(mostSplines, top(stretch) + 1);
        double shared = count * (count - 1.0) + 2 * top(stretch);
        double all = shared + sides(stretch) * witnesses(stretch) * count * (count + 3.0) / 2;
        int bands = rounds.get(stretch) < 0 ? 1 : top(stretch) + 3;
        double dense = bands * (all * all * all - shared * shared * shared) / 6;
        return dense * DENSE_SECONDS + coefficients(stretch, 2) * SPARSE_SECONDS;
    }

    /** The sum, over a stretch's rows, of a power of about the number of variables that each reads. */
    private double coefficients(int stretch, int power) {
        int top = top(stretch);
        double sum = 0;
        for (int load = 0; load <= lastLoad(stretch); load++) {
            double packets = (double) setting.packets(load).count();
            double cells = Math.min((packets + 1) * (packets + 2) / 2 + 4, (top + 1) * (top + 2) / 4.0);
            double reads =
                    top < mostSplines ? 25 + 2 * cells : Math.min(50 + 7 * cells, 60.0 + mostSplines * mostSplines);
            double rows = sides(stretch) == 1 ? 1 : Math.max(2, setting.looks() ? 0 : packets) + 1;
            double thirds = setting.looks() ? (top + 3) / 3.0 : 1;
            sum += (top + 1)
                    * (top + 2)
                    / 2.0
                    * thirds
                    * rows
                    * StrictMath.pow(setting.looks() ? 1.5 * reads : reads, power);
        }
        return sum;
    }

    private boolean isLegal() {
        return stretches().allMatch(stretch -> lastLoad(stretch) <= PairShape.HIGHEST_LOAD)
                && stretches().mapToDouble(stretch -> coefficients(stretch, 1)).sum() <= MOST_COEFFICIENTS
                && stretches().mapToDouble(this::products).sum() <= PairShape.MOST_PRODUCTS / 4;
    }

    private double products(int stretch) {
        return IntStream.rangeClosed(0, (int) lastLoad(stretch))
                .mapToDouble(load -> setting.products(top(stretch), load))
                .sum();
    }

    private long lastLoad(int stretch) {
        Game game = setting.game();
        if (rounds.get(stretch) < 0) {
            return 0;
        }
        if (setting.isTail()) {
            return top(stretch);
        }
        return parts(game) > game.balls() || !(fall(stretch) > 0)
                ? game.balls()
                : Math.min(game.balls(), parts(game) * top(stretch));
    }

    /** By how much one more ball lowers the growth of the squares, from D times the top on. */
    private double fall(int stretch) {
        Game game = setting.game();
        return 2 * top(stretch) * (parts(game) - 1.0) - 2.0 * game.balls() / game.binsAfter(rounds.get(stretch + 1));
    }

    private static long parts(Game game) {
        return Strategies.fixedParts(game.strategy()).orElse(Strategies.SINGLE_BALLS);
    }

    private IntStream stretches() {
        return IntStream.range(0, rounds.size() - 1);
    }

    private int top(int stretch) {
        return Math.max(tops.get(stretch), tops.get(stretch + 1));
    }

    private int sides(int stretch) {
        return Math.min(2, rounds.get(stretch + 1) - rounds.get(stretch));
    }
}

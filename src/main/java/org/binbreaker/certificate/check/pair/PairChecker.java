package org.binbreaker.certificate.check.pair;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.binbreaker.certificate.check.pair.PairInequality.Cell;
import org.binbreaker.certificate.check.pair.PairInequality.Term;
import org.binbreaker.certificate.check.pair.PairPotential.Band;
import org.binbreaker.certificate.check.pair.PairPotential.Knot;
import org.binbreaker.certificate.check.pair.PairPotential.Stretch;
import org.binbreaker.certificate.check.pair.PairPotential.Witness;
import org.binbreaker.game.Game;
import org.binbreaker.support.Work;
import org.binbreaker.support.text.Numbers;

/** Checks the inequalities of a pair potential. Sums and products are exact, and decide every comparison. */
public final class PairChecker {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    /** By how much some allowances are too small, rounded up: zero if they are not. */
    public record Shortfall(BigDecimal amount, String inequality) {
        private static final Shortfall NONE = new Shortfall(BigDecimal.ZERO, "");

        private Shortfall worse(Shortfall other) {
            return other.amount.compareTo(amount) > 0 ? other : this;
        }
    }

    /** What the terms of one side of an inequality read. */
    private record Side(
            Knot knot,
            BigDecimal steepness,
            BigDecimal allowance,
            List<Witness> witnesses,
            List<List<List<BigDecimal>>> squares) {
        static Side of(Knot knot, BigDecimal allowance, List<Witness> witnesses, int top) {
            return new Side(
                    knot,
                    knot.steepness(),
                    allowance,
                    witnesses,
                    witnesses.stream().map(witness -> witness.squares(top)).toList());
        }
    }

    private PairChecker() {}

    /** The first condition that fails, in words, or nothing if the potential proves its {@link #bound}. */
    public static Optional<String> failure(Game game, PairPotential potential, Work work) {
        return PairShape.failure(game, potential)
                .or(() -> shortfalls(game, potential, work).stream()
                        .filter(shortfall -> shortfall.amount.signum() > 0)
                        .max(Comparator.comparing(Shortfall::amount))
                        .map(worst -> worst.inequality + ": the allowance is "
                                + Numbers.significant(worst.amount.doubleValue(), 3) + " too small"));
    }

    /** The worst shortfall of each stretch, and then that of the end, for a potential of a legal shape. */
    public static List<Shortfall> shortfalls(Game game, PairPotential potential, Work work) {
        PairGame setting = new PairGame(game);
        int stretches = potential.stretches().size();
        Shortfall[] worst = new Shortfall[stretches + 1];
        work.forEach(
                worst.length,
                i -> worst[i] =
                        i < stretches ? ofStretch(setting, potential, i, work) : ofEnd(setting, potential, work));
        return List.of(worst);
    }

    /** The level plus the expected potential at the start. */
    public static BigDecimal bound(Game game, PairPotential potential) {
        List<Knot> knots = potential.knots();
        Game opening = new PairGame(game).opening();
        BigDecimal sum = potential
                .level()
                .add(potential.endAllowance())
                .add(potential.tailWeight().multiply(PairStart.squares(opening)))
                .add(PairStart.pairs(opening, knots.get(0)));
        for (int i = 0; i + 1 < knots.size(); i++) {
            Stretch stretch = potential.stretches().get(i);
            BigDecimal mean =
                    stretch.firstAllowance().add(stretch.lastAllowance()).multiply(HALF);
            int rounds = knots.get(i + 1).round() - knots.get(i).round();
            sum = sum.add(mean.multiply(BigDecimal.valueOf(rounds)));
        }
        return sum;
    }

    private static Shortfall ofStretch(PairGame setting, PairPotential potential, int index, Work work) {
        Stretch stretch = potential.stretches().get(index);
        Knot from = potential.knots().get(index);
        Knot to = potential.knots().get(index + 1);
        int top = potential.top(index);
        Shortfall worst = Shortfall.NONE;
        int load = 0;
        for (Band band : stretch.bands()) {
            List<Side> sides = List.of(
                    Side.of(from, stretch.firstAllowance(), band.first(), top),
                    Side.of(to, stretch.lastAllowance(), band.last(), top));
            for (; load <= band.upTo(); load++) {
                BigDecimal amount = shortfall(
                        PairInequality.drift(setting, from.round(), to.round(), top, load),
                        reader(potential, sides, term -> setting.onDeletion(term.a(), potential.level())),
                        work);
                worst = worst.worse(new Shortfall(
                        amount,
                        "the drift inequality P(t) >= charge + E[P(t+1)] cannot be confirmed at t = " + from.round()
                                + " to " + (to.round() - 1)
                                + (from.round() < 0 ? ", in the start" : " for a deleted load of " + load)));
            }
        }
        return worst;
    }

    private static Shortfall ofEnd(PairGame setting, PairPotential potential, Work work) {
        int top = potential.last().top();
        List<Side> sides =
                List.of(Side.of(potential.last(), potential.endAllowance(), List.of(potential.endWitness()), top));
        BigDecimal amount = shortfall(
                PairInequality.end(setting, top),
                reader(potential, sides, term -> setting.atEnd(term.a(), potential.level())),
                work);
        return new Shortfall(amount, "the end inequality P(T) >= charges cannot be confirmed");
    }

    private static Function<Term, BigDecimal> reader(
            PairPotential potential, List<Side> sides, Function<Term, BigDecimal> charge) {
        return term -> {
            Side side = sides.get(term.side());
            int witness = Math.min(term.third(), side.witnesses.size() - 1);
            return switch (term.kind()) {
                case TABLE -> side.knot.at(term.a(), term.b());
                case SQUARE -> side.squares.get(witness).get(term.a()).get(term.b());
                case MULTIPLIER -> side.witnesses.get(witness).multiplier(term.a());
                case STEEPNESS -> side.steepness;
                case ALLOWANCE -> side.allowance;
                case TAIL_WEIGHT -> potential.tailWeight();
                case CHARGE -> charge.apply(term);
                case ONE -> BigDecimal.ONE;
            };
        };
    }

    private static BigDecimal shortfall(PairInequality inequality, Function<Term, BigDecimal> reader, Work work) {
        List<BigDecimal> unit = inequality.unit();
        BigDecimal[] slack = new BigDecimal[unit.size()];
        BigDecimal worst = BigDecimal.ZERO;
        for (Cell cell : inequality.cells()) {
            work.checkStop();
            Arrays.fill(slack, BigDecimal.ZERO);
            for (Term term : inequality.terms(cell)) {
                BigDecimal number = reader.apply(term).multiply(BigDecimal.valueOf(term.factor()));
                Arrays.setAll(
                        slack, j -> slack[j].add(number.multiply(term.weight().get(j))));
            }
            for (int j = 0; j < slack.length; j++) {
                if (slack[j].signum() < 0) {
                    worst = worst.max(slack[j].negate().divide(unit.get(j), PairStart.UP));
                }
            }
        }
        return worst;
    }
}

package org.binbreaker.certificate.check.pair;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binbreaker.certificate.check.pair.PairPotential.Band;
import org.binbreaker.certificate.check.pair.PairPotential.Knot;
import org.binbreaker.certificate.check.pair.PairPotential.Stretch;
import org.binbreaker.certificate.check.pair.PairPotential.Witness;
import org.binbreaker.game.Game;
import org.binbreaker.game.Strategies;

/** What a pair potential must be, wherever it came from, before its inequalities mean anything. */
public final class PairShape {
    /** The highest deleted load that may have an inequality of its own. */
    public static final int HIGHEST_LOAD = 512;

    /** This keeps a check to about a minute. */
    public static final double MOST_PRODUCTS = 5e8;

    private PairShape() {}

    static Optional<String> failure(Game game, PairPotential potential) {
        PairGame setting = new PairGame(game);
        return PairGame.obstacle(game)
                .or(() -> knotFailure(setting, potential))
                .or(() -> signFailure(setting, potential))
                .or(() -> IntStream.range(0, potential.stretches().size())
                        .mapToObj(index -> bandFailure(setting, potential, index))
                        .flatMap(Optional::stream)
                        .findFirst())
                .or(() -> sizeFailure(setting, potential));
    }

    private static Optional<String> knotFailure(PairGame setting, PairPotential potential) {
        Game game = setting.game();
        List<Knot> knots = potential.knots();
        if (knots.size() != potential.stretches().size() + 1
                || !rises(knots.stream().map(Knot::round).toList())
                || knots.get(0).round() != setting.firstRound()
                || potential.last().round() != game.rounds()) {
            return Optional.of("the knots must rise from " + setting.firstRound() + " to " + game.rounds()
                    + ", with a stretch between each two");
        }
        if (knots.stream().noneMatch(knot -> knot.round() == 0)) {
            return Optional.of("there must be a knot at t = 0, where the start ends");
        }
        for (Knot knot : knots) {
            if (knot.top() < 1
                    || knot.top() > PairGame.HIGHEST
                    || IntStream.rangeClosed(0, knot.top())
                            .anyMatch(row -> knot.table().get(row).size() != row + 1)) {
                return Optional.of("the table at t = " + knot.round()
                        + " must have rows of 1, 2, ... entries, and 2 to " + (PairGame.HIGHEST + 1) + " of them");
            }
            if (knot.top() < setting.leastTop()) {
                return Optional.of("the table at t = " + knot.round() + " must reach the limit of thinning");
            }
            if (game.atLeast().orElse(knot.top()) != knot.top()) {
                return Optional.of("the table at t = " + knot.round() + " must end at the load to be reached");
            }
        }
        return Optional.empty();
    }

    private static Optional<String> signFailure(PairGame setting, PairPotential potential) {
        BigDecimal highestLevel =
                BigDecimal.valueOf(setting.hasLevel() ? potential.last().top() : 0);
        if (potential.level().signum() < 0 || potential.level().compareTo(highestLevel) > 0) {
            return Optional.of("only the mean of a load has a level, which lies from 0 to the last table's top");
        }
        int tailSign = potential.tailWeight().signum();
        if (tailSign < 0 || (tailSign > 0 && setting.isTail())) {
            return Optional.of("the tail weight must not be negative, and is 0 for a probability");
        }
        Stream<Witness> witnesses = potential.stretches().stream()
                .flatMap(stretch -> stretch.bands().stream())
                .flatMap(band -> Stream.concat(band.first().stream(), band.last().stream()));
        return Stream.concat(witnesses, Stream.of(potential.endWitness()))
                        .flatMap(witness -> witness.multipliers().stream())
                        .anyMatch(multiplier -> multiplier.signum() < 0)
                ? Optional.of("a multiplier is negative")
                : Optional.empty();
    }

    private static Optional<String> bandFailure(PairGame setting, PairPotential potential, int index) {
        Stretch stretch = potential.stretches().get(index);
        List<Integer> ends = stretch.bands().stream().map(Band::upTo).toList();
        String bands = "the bands at t = " + potential.knots().get(index).round();
        if (!rises(ends)
                || ends.get(0) < 0
                || stretch.lastLoad() > Math.min(HIGHEST_LOAD, setting.game().balls())) {
            return Optional.of(bands + " must rise, from 0 to at most m and at most " + HIGHEST_LOAD);
        }
        int most = setting.looks() ? potential.top(index) + 1 : 1;
        if (stretch.bands().stream()
                .flatMap(band -> Stream.of(band.first(), band.last()))
                .anyMatch(witnesses -> witnesses.isEmpty() || witnesses.size() > most)) {
            return Optional.of(bands + " must have a witness for either end, and at most " + most);
        }
        if (potential.knots().get(index).round() < 0) {
            return stretch.lastLoad() == 0
                    ? Optional.empty()
                    : Optional.of(bands + " must end at 0, as the start deletes nothing");
        }
        boolean covered = setting.isTail()
                ? stretch.lastLoad() == potential.top(index)
                : stretch.lastLoad() == setting.game().balls() || paysForHeavierLoads(setting.game(), potential, index);
        return covered ? Optional.empty() : Optional.of(bands + " do not cover the loads above " + stretch.lastLoad());
    }

    /**
     * Whether the inequality of the last load k implies those of all heavier ones. From D times the top on, the tables
     * tell no two loads apart. One more ball then adds at most 1 to the charge, and at most 2m/r - 2k (1 - 1/D) to the
     * growth of the squares.
     */
    private static boolean paysForHeavierLoads(Game game, PairPotential potential, int index) {
        long load = potential.stretches().get(index).lastLoad();
        long parts = Strategies.fixedParts(game.strategy()).orElse(Long.MAX_VALUE);
        if (parts > load / potential.top(index)) {
            return false;
        }
        long survivors = game.binsAfter(potential.knots().get(index + 1).round());
        BigDecimal fall = BigDecimal.valueOf(2 * load * (parts - 1) * survivors - 2 * game.balls() * parts);
        return potential.tailWeight().multiply(fall).compareTo(BigDecimal.valueOf(parts * survivors)) >= 0;
    }

    private static Optional<String> sizeFailure(PairGame setting, PairPotential potential) {
        double products = 0;
        for (int index = 0; index < potential.stretches().size() && products <= MOST_PRODUCTS; index++) {
            for (int load = 0; load <= potential.stretches().get(index).lastLoad(); load++) {
                products += setting.products(potential.top(index), load);
            }
        }
        return products <= MOST_PRODUCTS
                ? Optional.empty()
                : Optional.of("the potential is too large to check: it has too many knots, loads or packets");
    }

    private static boolean rises(List<Integer> numbers) {
        return !numbers.isEmpty()
                && IntStream.range(1, numbers.size()).allMatch(i -> numbers.get(i - 1) < numbers.get(i));
    }
}

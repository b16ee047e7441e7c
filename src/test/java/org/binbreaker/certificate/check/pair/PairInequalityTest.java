package org.binbreaker.certificate.check.pair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binbreaker.certificate.check.pair.PairInequality.Cell;
import org.binbreaker.certificate.check.pair.PairInequality.Term;
import org.binbreaker.certificate.check.pair.PairPotential.Knot;
import org.binbreaker.certificate.check.pair.PairPotential.Witness;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.game.Packets;
import org.binbreaker.game.Placement;
import org.binbreaker.game.Placements;
import org.binbreaker.game.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * With random numbers in every place, the mean slack over a position's pairs must equal what a brute force over numbered
 * bins gives. So a term that is missing, or wrong by any amount, fails here.
 */
class PairInequalityTest {
    private static final double NOISE = 1e-8;

    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "split:1",
                "split:2",
                "split:3",
                "uniform",
                "split-distinct:2",
                "split-distinct:3",
                "split:sqrt(k)"
            })
    void theMeanSlackOfADriftIsThePotentialsFall(String strategy) {
        for (int trial = 0; trial < 40; trial++) {
            int survivors = random.nextInt(3, 5);
            int length = random.nextInt(1, 5);
            int done = random.nextInt(length);
            int from = random.nextInt(3);
            List<Integer> loads = loads(survivors);
            int load = random.nextInt(strategy.equals("uniform") ? 5 : 10);
            int balls = load + loads.stream().mapToInt(Integer::intValue).sum();
            int bins = survivors + 1 + from + done;
            PairGame setting =
                    new PairGame(Game.of(bins, strategy).withBalls(balls).withRounds(0));
            Numbers numbers = numbers();
            int top = Math.max(numbers.knots.get(0).top(), numbers.knots.get(1).top());
            double z = length == 1 ? 0.5 : done / (length - 1.0);

            List<Integer> before = new ArrayList<>(loads);
            before.add(load);
            double after = landed(
                    loads,
                    sizes(setting.packets(load)),
                    setting.game().strategy().distinct(),
                    List.of(),
                    end -> numbers.potential(end, (done + 1.0) / length));
            double fall = numbers.potential(before, (double) done / length) - after - load;
            for (int side = 0; side < 2; side++) {
                double witness = witness(numbers.witnesses.get(side), loads, top, balls - load);
                fall += (side == 0 ? 1 - z : z) * (numbers.allowances.get(side) - witness);
            }
            PairInequality drift = PairInequality.drift(setting, from, from + length, top, load);
            assertEquals(fall, meanSlack(drift, numbers, loads, top, z), NOISE, strategy + " " + loads + " " + load);
        }
    }

    /**
     * The slack counts each packet as if it landed first, gives the squares credit only for what the table sees, and
     * pays for the difference. It must be just that, and never more than the true fall.
     */
    @ParameterizedTest
    @ValueSource(strings = {"split:1+choice:2", "split:2+choice:2", "split:3+beta:2/7", "split:2+thin:1", "thin:2"})
    void theMeanSlackOfPacketsThatLookIsAtMostThePotentialsFall(String strategy) {
        for (int trial = 0; trial < 40; trial++) {
            boolean placing = trial % 4 == 0;
            int length = random.nextInt(1, 5);
            int done = random.nextInt(length);
            List<Integer> loads = loads(random.nextInt(3, 7));
            int load = placing ? 0 : random.nextInt(strategy.startsWith("split") ? 10 : 4);
            int held = loads.stream().mapToInt(Integer::intValue).sum();
            int from = placing ? -length - 1 : 1;
            Game game = Game.of(loads.size() + (placing ? 0 : 1 + from + done), strategy)
                    .withBalls(placing ? held - from - done : held + load);
            PairGame setting = new PairGame(game.withRounds(0));
            Numbers numbers = numbers();
            int top = Math.max(
                    2, Math.max(numbers.knots.get(0).top(), numbers.knots.get(1).top()));
            double z = length == 1 ? 0.5 : done / (length - 1.0);
            double share = (done + 1.0) / length;

            List<Integer> before = new ArrayList<>(loads);
            before.addAll(placing ? List.of() : List.of(load));
            double common = numbers.potential(before, (double) done / length) - load;
            for (int side = 0; side < 2; side++) {
                double witnesses = meanWitness(numbers.witnesses.subList(side, side + 3), loads, top, held);
                common += (side == 0 ? 1 - z : z) * (numbers.allowances.get(side) - witnesses);
            }
            List<Integer> packets = placing ? List.of(1) : sizes(setting.packets(load));
            Placement placement = (Placement) game.strategy().placer();
            PairInequality drift = PairInequality.drift(setting, from, from + length, top, load);
            double slack = meanOverTriples(drift, numbers, loads, top, z);
            String where = strategy + " " + loads + " " + load;
            assertEquals(common - firstOrder(numbers, share, top, placement, loads, packets), slack, NOISE, where);
            double after = placed(placement, loads, packets, end -> numbers.potential(end, share));
            assertTrue(slack <= common - after + NOISE, where);
        }
    }

    /** The bound of docs/theory/certificates.md on the mean potential after some packets that look. */
    private static double firstOrder(
            Numbers numbers, double share, int top, Placement placement, List<Integer> loads, List<Integer> packets) {
        Numbers tables = new Numbers(numbers.knots, numbers.witnesses, numbers.allowances, 0);
        ToDoubleFunction<List<Integer>> table = end -> tables.potential(end, share);
        double sum = landed(
                loads, packets, false, List.of(), end -> numbers.potential(end, share) - table.applyAsDouble(end));
        sum += table.applyAsDouble(loads);
        double credit = IntStream.range(0, loads.size())
                .mapToDouble(
                        bin -> (chance(placement, loads, bin) - 1.0 / loads.size()) * Math.min(top, loads.get(bin)))
                .sum();
        for (int size : packets) {
            sum += placed(placement, loads, List.of(size), table) - table.applyAsDouble(loads);
            sum += numbers.tailWeight * 2 * Math.min(top, size) * credit;
        }
        double steepness = (1 - share) * steepness(numbers.knots.get(0)) + share * steepness(numbers.knots.get(1));
        double pairs = packets.size() * (packets.size() - 1) / 2.0;
        int largest = packets.isEmpty() ? 0 : Math.min(top, packets.get(0));
        return sum + pairs * largest * (12 * steepness + 2 * top * numbers.tailWeight) / loads.size();
    }

    private static double steepness(Knot knot) {
        return IntStream.range(0, 100)
                .mapToDouble(i -> Math.abs(knot.at(i / 10, i % 10).doubleValue()
                        - knot.at(i / 10, i % 10 + 1).doubleValue()))
                .max()
                .orElseThrow();
    }

    /** The chance that a packet goes to this bin, straight from the rules. */
    private static double chance(Placement placement, List<Integer> loads, int bin) {
        if (placement instanceof Placements.Chance coin) {
            return coin.chance() * chance(coin.first(), loads, bin) + (1 - coin.chance()) / loads.size();
        }
        return IntStream.range(0, loads.size() * loads.size())
                .map(draws -> {
                    int first = draws / loads.size();
                    int second = draws % loads.size();
                    boolean stays = placement instanceof Placements.Thinned thinned
                            ? loads.get(first) < thinned.limit()
                            : loads.get(first) <= loads.get(second);
                    return (stays ? first : second) == bin ? 1 : 0;
                })
                .average()
                .orElseThrow();
    }

    private static double placed(
            Placement placement, List<Integer> loads, List<Integer> packets, ToDoubleFunction<List<Integer>> value) {
        if (packets.isEmpty()) {
            return value.applyAsDouble(loads);
        }
        double mean = 0;
        for (int bin = 0; bin < loads.size(); bin++) {
            List<Integer> next = new ArrayList<>(loads);
            next.set(bin, loads.get(bin) + packets.get(0));
            mean += chance(placement, loads, bin) * placed(placement, next, packets.subList(1, packets.size()), value);
        }
        return mean;
    }

    /** Each bin in turn is the third, and picks a witness for the others. */
    private static double meanWitness(List<Witness> witnesses, List<Integer> loads, int top, int balls) {
        int bins = loads.size();
        double sum = 0;
        for (int third = 0; third < bins; third++) {
            List<Integer> others = new ArrayList<>(loads);
            int seen = Math.min(top, others.remove(third));
            sum += witness(witnesses.get(Math.min(2, seen)), others, top, balls - seen);
        }
        return sum * (bins - 1) / bins / bins;
    }

    private static double meanOverTriples(
            PairInequality inequality, Numbers numbers, List<Integer> loads, int top, double z) {
        List<Integer> seen =
                loads.stream().map(load -> Math.min(top, load)).sorted().toList();
        DoubleSummaryStatistics slacks = new DoubleSummaryStatistics();
        for (int i = 0; i < seen.size(); i++) {
            for (int j = 0; j < i; j++) {
                for (int h = 0; h < j; h++) {
                    Cell cell = new Cell(seen.get(i), seen.get(j), seen.get(h));
                    assertTrue(inequality.cells().contains(cell));
                    slacks.accept(slack(inequality, numbers, cell, z));
                }
            }
        }
        return slacks.getAverage();
    }

    private static double slack(PairInequality inequality, Numbers numbers, Cell cell, double z) {
        return inequality.terms(cell).stream()
                        .mapToDouble(term -> numbers.read(term) * (double) term.factor() * at(term.weight(), z))
                        .sum()
                / at(inequality.unit(), z);
    }

    private static List<Integer> sizes(Packets packets) {
        return packets.runs().stream()
                .flatMap(run -> Collections.nCopies((int) run.count(), (int) run.size()).stream())
                .toList();
    }

    /** The charge of a load a is read as a here, so with a level of 0 all balls are charged. */
    @Test
    void theMeanSlackOfTheEndIsThePotentialLessTheCharges() {
        for (int trial = 0; trial < 100; trial++) {
            List<Integer> loads = loads(random.nextInt(2, 6));
            int balls = loads.stream().mapToInt(Integer::intValue).sum();
            Game game = Game.of(loads.size(), "split:2").withBalls(balls).withRounds(0);
            Numbers numbers = numbers();
            int top = numbers.knots.get(0).top();
            double unused = loads.stream()
                    .mapToDouble(load -> load > top ? (load - top) * (load - top - 1.0) : 0)
                    .sum();
            double slack = numbers.allowances.get(0)
                    + numbers.potential(loads, 0)
                    - numbers.tailWeight * unused
                    - witness(numbers.witnesses.get(0), loads, top, balls);
            PairInequality load = PairInequality.end(new PairGame(game.withObjective(Objective.MAX_LOAD)), top);
            assertEquals(slack - balls, meanSlack(load, numbers, loads, top, 0), NOISE);
            int seen = loads.stream().mapToInt(each -> Math.min(top, each)).sum();
            assertEquals(
                    slack - seen,
                    meanSlack(PairInequality.end(new PairGame(game), top), numbers, loads, top, 0),
                    NOISE);
        }
    }

    @Test
    void theStartIsTheMeanOfThePotential() {
        for (int trial = 0; trial < 30; trial++) {
            Numbers numbers = numbers();
            int bins = random.nextInt(2, 5);
            int balls = random.nextInt(7);
            Game game = Game.of(bins, "split:2").withBalls(balls);
            ToDoubleFunction<List<Integer>> potential = loads -> numbers.potential(loads, 0);
            double thrown =
                    landed(Collections.nCopies(bins, 0), Collections.nCopies(balls, 1), false, List.of(), potential);
            assertEquals(thrown, start(game, numbers), NOISE);
            List<Integer> flat = IntStream.range(0, bins)
                    .mapToObj(bin -> (balls + bin) / bins)
                    .toList();
            assertEquals(potential.applyAsDouble(flat), start(game.withStart(Start.FLAT), numbers), NOISE);
            List<Integer> given = loads(bins);
            Start loads = new Start.Loads(given.stream().map(Integer::longValue).toList());
            assertEquals(potential.applyAsDouble(given), start(game.withStart(loads), numbers), NOISE);
        }
    }

    /** Here Taylor's series is cut short. The table marks two empty bins, which has the chance (1 - 2/n)^m. */
    @ParameterizedTest
    @ValueSource(ints = {1, 8, 64})
    void aLargeRandomStartIsBoundedFromAboveAndClosely(int meanLoad) {
        Game game = Game.of(100, "split:2").withBalls(100L * meanLoad);
        BigDecimal truth = new BigDecimal("0.98").pow(100 * meanLoad).scaleByPowerOfTen(2);
        for (BigDecimal sign : List.of(BigDecimal.ONE, BigDecimal.ONE.negate())) {
            Knot knot = new Knot(0, List.of(List.of(sign), List.of(BigDecimal.ZERO, BigDecimal.ZERO)));
            BigDecimal excess = PairStart.pairs(game, knot).subtract(truth.multiply(sign));
            assertTrue(excess.signum() >= 0 && excess.doubleValue() < 1e-10, "excess " + excess.doubleValue());
        }
    }

    private record Numbers(List<Knot> knots, List<Witness> witnesses, List<Double> allowances, double tailWeight) {
        /** Without its constant, some share of the way from one knot to the other. */
        double potential(List<Integer> loads, double share) {
            double pairs = overPairs(
                    loads,
                    (a, b) -> (1 - share) * knots.get(0).at(a, b).doubleValue()
                            + share * knots.get(1).at(a, b).doubleValue());
            return loads.size() * pairs
                    + tailWeight * loads.stream().mapToInt(load -> load * load).sum();
        }

        double read(Term term) {
            Witness witness = witnesses.get(term.side() + Math.min(2, term.third()));
            return switch (term.kind()) {
                case TABLE -> knots.get(term.side()).at(term.a(), term.b()).doubleValue();
                case STEEPNESS -> knots.get(term.side()).steepness().doubleValue();
                case SQUARE ->
                    witness.vectors().stream()
                            .mapToDouble(vector -> vector.get(term.a())
                                    .multiply(vector.get(term.b()))
                                    .doubleValue())
                            .sum();
                case MULTIPLIER -> witness.multiplier(term.a()).doubleValue();
                case ALLOWANCE -> allowances.get(term.side());
                case TAIL_WEIGHT -> tailWeight;
                case CHARGE -> term.a();
                case ONE -> 1;
            };
        }
    }

    private interface OfPair {
        double at(int a, int b);
    }

    private static double overPairs(List<Integer> loads, OfPair table) {
        int bins = loads.size();
        return IntStream.range(0, bins * bins)
                .filter(pair -> pair / bins != pair % bins)
                .mapToDouble(pair -> table.at(loads.get(pair / bins), loads.get(pair % bins)))
                .average()
                .orElseThrow();
    }

    private static double meanSlack(
            PairInequality inequality, Numbers numbers, List<Integer> loads, int top, double z) {
        return overPairs(
                loads, (a, b) -> slack(inequality, numbers, new Cell(Math.min(top, a), Math.min(top, b), 0), z));
    }

    private static double at(List<BigDecimal> bernstein, double z) {
        return IntStream.range(0, bernstein.size())
                .mapToDouble(j ->
                        bernstein.get(j).doubleValue() * Math.pow(z, j) * Math.pow(1 - z, bernstein.size() - 1 - j))
                .sum();
    }

    /** The sum of squares and the product that a witness stands for, neither of which can be negative, over r^2. */
    private static double witness(Witness witness, List<Integer> loads, int top, int balls) {
        List<Integer> seen = loads.stream().map(load -> Math.min(top, load)).toList();
        double sum = seen.stream()
                        .mapToDouble(load -> witness.multiplier(load).doubleValue())
                        .sum()
                * (balls - seen.stream().mapToInt(Integer::intValue).sum());
        for (List<BigDecimal> vector : witness.vectors()) {
            sum += Math.pow(
                    seen.stream()
                            .mapToDouble(load -> vector.get(load).doubleValue())
                            .sum(),
                    2);
        }
        return sum / loads.size() / loads.size();
    }

    private static double landed(
            List<Integer> loads,
            List<Integer> packets,
            boolean distinct,
            List<Integer> hit,
            ToDoubleFunction<List<Integer>> value) {
        if (hit.size() == packets.size()) {
            return value.applyAsDouble(loads);
        }
        return IntStream.range(0, loads.size())
                .filter(bin -> !distinct || !hit.contains(bin))
                .mapToDouble(bin -> {
                    List<Integer> next = new ArrayList<>(loads);
                    next.set(bin, loads.get(bin) + packets.get(hit.size()));
                    return landed(
                            next,
                            packets,
                            distinct,
                            Stream.concat(hit.stream(), Stream.of(bin)).toList(),
                            value);
                })
                .average()
                .orElseThrow();
    }

    private static double start(Game game, Numbers numbers) {
        return PairStart.pairs(game, numbers.knots.get(0)).doubleValue()
                + numbers.tailWeight * PairStart.squares(game).doubleValue();
    }

    private List<Integer> loads(int bins) {
        return random.ints(bins, 0, 7).boxed().toList();
    }

    private Numbers numbers() {
        return new Numbers(
                Stream.generate(() -> new Knot(
                                0,
                                IntStream.rangeClosed(1, random.nextInt(2, 7))
                                        .mapToObj(this::vector)
                                        .toList()))
                        .limit(2)
                        .toList(),
                Stream.generate(() -> new Witness(List.of(vector(6), vector(6)), vector(6)))
                        .limit(4)
                        .toList(),
                List.of(random.nextDouble(), random.nextDouble()),
                random.nextDouble());
    }

    private List<BigDecimal> vector(int size) {
        return random.ints(size, -999, 1000)
                .mapToObj(digits -> BigDecimal.valueOf(digits, 3))
                .toList();
    }
}

package org.binbreaker.certificate.find.pair;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binbreaker.certificate.check.pair.PairGame;
import org.binbreaker.certificate.check.pair.PairInequality;
import org.binbreaker.certificate.check.pair.PairInequality.Cell;
import org.binbreaker.certificate.check.pair.PairInequality.Term;
import org.binbreaker.certificate.check.pair.PairPotential;
import org.binbreaker.certificate.check.pair.PairPotential.Band;
import org.binbreaker.certificate.check.pair.PairPotential.Stretch;
import org.binbreaker.certificate.check.pair.PairPotential.Witness;
import org.binbreaker.certificate.check.pair.PairStart;
import org.binbreaker.certificate.find.cone.Block;
import org.binbreaker.certificate.find.cone.InteriorPoint;
import org.binbreaker.certificate.find.cone.RowWriter;
import org.binbreaker.certificate.find.pair.PairVariables.Sum;
import org.binbreaker.certificate.find.pair.PairVariables.TableVariables;
import org.binbreaker.certificate.find.pair.PairVariables.WitnessVariables;
import org.binbreaker.game.Game;
import org.binbreaker.support.Work;

/**
 * The semidefinite program for the best pair potential of one shape. Its rows are the checker's own inequalities, in
 * doubles. Its tree is a chain of stretches that ends at the last knot, with a leaf for each band. Not thread-safe.
 */
final class PairProgram {
    /** The first duality gap, in units of the first cost. A dual that starts too small makes every step short. */
    private static final double FIRST_GAP = 1000;

    /** The tables cancel the tail weight at common loads, so one far above the least would drown them in rounding. */
    private static final double TAIL_ROOM = 0.2;

    private static final double STEEPNESS_COST = 1e-4;

    private final PairGame setting;
    private final PairPlan plan;
    private final Work work;
    private final PairVariables variables = new PairVariables();
    private final int level = variables.single();
    private final int tailWeight = variables.single();
    private final int steepness = variables.single();
    private final List<TableVariables> tables;
    private final List<Part> stretches = new ArrayList<>();
    private final Part end;
    private final Block root;

    /** The variables that do not start at 0. */
    private final Map<Integer, Double> firstValues = new HashMap<>();

    /** A stretch, or the end, with an allowance for each side. One round has only one side. */
    private record Part(List<TableVariables> tables, List<Integer> allowances, List<Leaf> leaves) {
        boolean isEnd() {
            return tables.size() == 1;
        }
    }

    /** A band, or the end's witness. The witnesses are by side, and then by the load of a third bin. */
    private record Leaf(int upTo, List<List<WitnessVariables>> witnesses, Block block) {
        WitnessVariables witness(Term term) {
            return atOrLast(atOrLast(witnesses, term.side()), term.third());
        }

        List<Witness> read(int side, double[] point) {
            return atOrLast(witnesses, side).stream()
                    .map(witness -> witness.read(point))
                    .toList();
        }
    }

    PairProgram(PairPlan plan, Work work) {
        setting = plan.setting();
        this.plan = plan;
        this.work = work;
        int everywhere = variables.count();
        tables = IntStream.range(0, plan.rounds().size())
                .mapToObj(knot -> variables.table(plan.rounds().get(knot), plan.splines(knot)))
                .toList();
        TableVariables last = tables.get(tables.size() - 1);
        end = new Part(List.of(last), List.of(variables.single()), new ArrayList<>());
        root = Block.root(IntStream.concat(own(end), IntStream.range(0, everywhere)));
        addLimits();
        limitSteepness(last, root);
        addLeaf(end, root, last.splines(), 0, last.splines().top());
        Block later = root;
        for (int knot = tables.size() - 2; knot >= 0; knot--) {
            TableVariables to = tables.get(knot + 1);
            int sides = Math.min(2, to.round() - tables.get(knot).round());
            List<Integer> allowances = IntStream.range(0, sides)
                    .mapToObj(side -> variables.single())
                    .toList();
            Part part = new Part(tables.subList(knot, knot + 2), allowances, new ArrayList<>());
            later = later.child(
                    own(part), variable -> variable < everywhere || to.all().anyMatch(shared -> shared == variable));
            limitSteepness(tables.get(knot), later);
            int least = 0;
            for (int upTo : plan.bandEnds(knot)) {
                addLeaf(part, later, plan.witnessSplines(knot), least, upTo);
                least = upTo + 1;
            }
            stretches.add(0, part);
        }
    }

    /** Starts where the tables are 0, and the allowances are large enough for that. */
    InteriorPoint solver() {
        double[] point = new double[variables.count()];
        firstValues.forEach((variable, value) -> point[variable] = value);
        double[] costs = new double[point.length];
        double size = 0;
        for (Part part : Stream.concat(stretches.stream(), Stream.of(end)).toList()) {
            double lacking = -part.leaves.stream()
                    .mapToDouble(leaf -> leaf.block.leastSlack(point))
                    .min()
                    .orElseThrow();
            int rounds = part.isEnd()
                    ? 1
                    : part.tables.get(1).round() - part.tables.get(0).round();
            for (int allowance : part.allowances) {
                point[allowance] = 2 * Math.max(0, lacking) + scale(part);
                costs[allowance] = (double) rounds / part.allowances.size();
                size += costs[allowance] * point[allowance];
            }
        }
        Game game = setting.opening();
        double[][] law = StartPairs.law(game, tables.get(0).splines().top());
        for (int a = 0; a < law.length; a++) {
            for (int b = 0; b < law.length; b++) {
                double pairs = game.bins() * law[a][b];
                tables.get(0).entry(a, b, (variable, factor) -> costs[variable] += pairs * factor);
            }
        }
        // A slight cost keeps it finite where no round has two packets.
        costs[steepness] = setting.looks() ? STEEPNESS_COST : 0;
        costs[level] = setting.hasLevel() ? 1 : 0;
        costs[tailWeight] = setting.isTail() ? 0 : PairStart.squares(game).doubleValue();
        return new InteriorPoint(root, costs, point, size * FIRST_GAP);
    }

    /** The potential at a point. Its rounded numbers may miss the inequalities by a little. */
    PairPotential read(double[] point) {
        IntFunction<BigDecimal> value = variable -> PairVariables.stored(point[variable]);
        List<Stretch> read = new ArrayList<>();
        for (Part part : stretches) {
            List<Band> bands = part.leaves.stream()
                    .map(leaf -> new Band(leaf.upTo, leaf.read(0, point), leaf.read(1, point)))
                    .toList();
            read.add(new Stretch(
                    value.apply(atOrLast(part.allowances, 0)), value.apply(atOrLast(part.allowances, 1)), bands));
        }
        return new PairPotential(
                value.apply(level),
                value.apply(tailWeight),
                tables.stream().map(table -> table.read(point)).toList(),
                read,
                value.apply(end.allowances.get(0)),
                end.leaves.get(0).read(0, point).get(0));
    }

    /** A game that has no level, or no tail weight, leaves that variable in no row, and so at 0. */
    private void addLimits() {
        RowWriter rows = root.rows();
        if (setting.hasLevel()) {
            int top = end.tables.get(0).splines().top();
            rows.atLeast(level, 0);
            rows.add(level, -1, 1).add(RowWriter.ONE, top, 1).end(1);
            firstValues.put(level, top / 2.0);
        }
        if (!setting.isTail()) {
            rows.atLeast(tailWeight, plan.leastTailWeight());
            rows.add(tailWeight, -1, 1)
                    .add(RowWriter.ONE, plan.leastTailWeight() + TAIL_ROOM, 1)
                    .end(1);
            firstValues.put(tailWeight, plan.leastTailWeight() + TAIL_ROOM / 2);
        }
    }

    /** One variable is at least the steepness of every table. */
    private void limitSteepness(TableVariables table, Block block) {
        if (!setting.looks()) {
            return;
        }
        firstValues.put(steepness, 1.0);
        RowWriter rows = block.rows();
        int top = table.splines().top();
        for (int a = 0; a < top; a++) {
            for (int b = 0; b <= top; b++) {
                table.entry(a + 1, b, (variable, factor) -> rows.add(variable, factor, 1, -1));
                table.entry(a, b, (variable, factor) -> rows.add(variable, factor, -1, 1));
                rows.add(steepness, 1, 1, 1).end(2);
            }
        }
    }

    /** Adds the inequalities of some deleted loads, or that of the end, which charges those loads. */
    private void addLeaf(Part part, Block parent, Splines splines, int least, int most) {
        int first = variables.count();
        List<List<WitnessVariables>> witnesses = part.allowances.stream()
                .map(side -> Stream.generate(() -> variables.witness(splines))
                        .limit(
                                part.isEnd()
                                        ? 1
                                        : plan.witnesses(plan.rounds()
                                                .indexOf(part.tables.get(0).round())))
                        .toList())
                .toList();
        // Under a level, the charge of a load l is a variable that is at least 0 and at least l less the level.
        List<Integer> charges = IntStream.rangeClosed(least, setting.hasLevel() ? most : -1)
                .mapToObj(load -> variables.single())
                .toList();
        Leaf leaf = new Leaf(most, witnesses, parent.child(IntStream.range(first, variables.count()), all -> true));
        part.leaves.add(leaf);
        RowWriter rows = leaf.block.rows();
        for (WitnessVariables witness : witnesses.stream().flatMap(List::stream).toList()) {
            leaf.block.semidefinite(witness.first(), splines.count());
            for (int spline = 0; spline < splines.count(); spline++) {
                rows.atLeast(witness.multiplier(spline), 0);
                firstValues.put(witness.multiplier(spline), scale(part) / splines.top());
                firstValues.put(witness.diagonal(spline), scale(part));
            }
        }
        for (int i = 0; i < charges.size(); i++) {
            rows.atLeast(charges.get(i), 0);
            rows.add(level, 1, 1).atLeast(charges.get(i), least + i);
            firstValues.put(charges.get(i), least + i + 1.0);
        }
        Charges charge = (load, sum) -> {
            if (setting.hasLevel()) {
                sum.add(charges.get(load - least), 1);
            } else {
                BigDecimal amount =
                        part.isEnd() ? setting.atEnd(load, BigDecimal.ZERO) : setting.onDeletion(load, BigDecimal.ZERO);
                sum.add(RowWriter.ONE, amount.doubleValue());
            }
        };
        if (part.isEnd()) {
            addRows(PairInequality.end(setting, splines.top()), part, leaf, charge, rows);
            return;
        }
        for (int load = least; load <= most; load++) {
            PairInequality drift = PairInequality.drift(
                    setting, part.tables.get(0).round(), part.tables.get(1).round(), splines.top(), load);
            addRows(drift, part, leaf, charge, rows);
        }
    }

    @FunctionalInterface
    private interface Charges {
        void of(int load, Sum sum);
    }

    private void addRows(PairInequality inequality, Part part, Leaf leaf, Charges charge, RowWriter rows) {
        int count = part.allowances.size() == 1 ? 1 : inequality.unit().size();
        IdentityHashMap<List<BigDecimal>, double[]> weights = new IdentityHashMap<>();
        for (Cell cell : inequality.cells()) {
            work.checkStop();
            for (Term term : inequality.terms(cell)) {
                double[] weight = weights.computeIfAbsent(term.weight(), exact -> inUnits(exact, inequality, count));
                Sum sum = (variable, factor) -> rows.add(variable, factor * (double) term.factor(), weight);
                switch (term.kind()) {
                    case TABLE -> part.tables.get(term.side()).entry(term.a(), term.b(), sum);
                    case STEEPNESS -> sum.add(steepness, 1);
                    case SQUARE -> leaf.witness(term).square(term.a(), term.b(), sum);
                    case MULTIPLIER -> leaf.witness(term).multiplier(term.a(), sum);
                    case ALLOWANCE -> sum.add(atOrLast(part.allowances, term.side()), 1);
                    case TAIL_WEIGHT -> sum.add(tailWeight, setting.isTail() ? 0 : 1);
                    case CHARGE -> charge.of(term.a(), sum);
                    case ONE -> sum.add(RowWriter.ONE, 1);
                }
            }
            rows.end(count);
        }
    }

    private static double[] inUnits(List<BigDecimal> weight, PairInequality inequality, int count) {
        double[] scaled = new double[count];
        Arrays.setAll(
                scaled,
                j -> weight.get(j)
                        .divide(inequality.unit().get(j), MathContext.DECIMAL128)
                        .doubleValue());
        return scaled;
    }

    /** The size of a part's slacks: a round's are about 1, and the end's add up over the bins. */
    private double scale(Part part) {
        return part.isEnd() ? setting.game().binsAfter(setting.game().rounds()) : 1;
    }

    private static IntStream own(Part part) {
        return IntStream.concat(
                part.tables.get(0).all(), part.allowances.stream().mapToInt(Integer::intValue));
    }

    private static <T> T atOrLast(List<T> items, int index) {
        return items.get(Math.min(index, items.size() - 1));
    }
}

package org.binbreaker.search.genetic;

import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.binbreaker.adversary.rule.Clause;
import org.binbreaker.adversary.rule.Curve;
import org.binbreaker.adversary.rule.Rule;
import org.binbreaker.support.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Rules as genotypes: one chromosome for each clause, every gene from 0 to 1, and nothing that depends on n. */
final class Genome {
    static {
        // We give Jenetics our own generator, but it fails to load without its default, which is in the optional module
        // jdk.random. Spark's class loader hides that module too. This one is in every Java.
        System.getProperties().putIfAbsent("io.jenetics.util.defaultRandomGenerator", "Random");
    }

    private static final int CLAUSES = 3;
    private static final double LAST_BELOW_ONE = Math.nextDown(1.0);

    // The place of each gene. A switch is on above 0.5, and a condition's switch is followed by its curve.
    private static final int ON = 0;
    private static final int TOP = 1;
    private static final int LOAD = 5;
    private static final int NEAR_PEAK = 9;
    private static final int FROM = 13;
    private static final int UNTIL = 14;
    private static final int GENES = 15;

    private Genome() {}

    static Genotype<DoubleGene> template() {
        return Genotype.of(DoubleChromosome.of(0, 1, GENES), CLAUSES);
    }

    /**
     * Plain ideas to start from: spare nothing, spare everything, and spare few or many bins by each condition and by
     * all.
     */
    static List<Genotype<DoubleGene>> founders() {
        double[] off = unused();
        double[] all = off.clone();
        all[ON] = 0.65;
        List<Genotype<DoubleGene>> founders = new ArrayList<>(List.of(of(off, off, off), of(all, off, off)));
        for (double amount : new double[] {0.45, 0.55, 0.62, 0.7, 0.8}) {
            double[] byRank = with(all, TOP, amount, 0.27);
            double[] byPeak = with(all, NEAR_PEAK, 1 - amount, 0.8);
            founders.add(of(byRank, off, off));
            founders.add(of(with(all, LOAD, amount - 0.05, amount - 0.1), off, off));
            founders.add(of(with(byRank, NEAR_PEAK, 0.2, 0.5), with(all, TOP, 0.3, 0.27), off));
            founders.add(of(with(byPeak, TOP, 0.8, 0.3), off, off));
            founders.add(of(with(byRank, LOAD, amount, amount), off, off));
            founders.add(of(with(with(with(all, TOP, 0.66, 0.3), NEAR_PEAK, 0.5, 0.6), LOAD, 0.4, amount), off, off));
        }
        return founders;
    }

    static Rule rule(Genotype<DoubleGene> genotype) {
        return new Rule(Arrays.stream(genes(genotype))
                .filter(genes -> genes[ON] > 0.5)
                .map(Genome::clause)
                .filter(clause -> clause.from() < clause.until())
                .toList());
    }

    /** The genotype whose rule is nearest to the first clauses of this one. */
    static Genotype<DoubleGene> nearest(Rule rule) {
        double[][] all = new double[CLAUSES][];
        Arrays.setAll(
                all, i -> i < rule.clauses().size() ? nearest(rule.clauses().get(i)) : unused());
        return of(all);
    }

    /** The gene-by-gene mean. Where noise hides which of several good genotypes is best, it tends to beat them all. */
    static Genotype<DoubleGene> centre(List<Genotype<DoubleGene>> genotypes) {
        double[][] sums = new double[CLAUSES][GENES];
        for (Genotype<DoubleGene> genotype : genotypes) {
            double[][] genes = genes(genotype);
            for (int clause = 0; clause < CLAUSES; clause++) {
                for (int gene = 0; gene < GENES; gene++) {
                    sums[clause][gene] += genes[clause][gene] / genotypes.size();
                }
            }
        }
        return of(sums);
    }

    /** With one condition of a clause in use switched on and drawn afresh. */
    static Genotype<DoubleGene> withNewCondition(Genotype<DoubleGene> genotype, RandomGenerator random) {
        double[][] genes = genes(genotype);
        int[] used = IntStream.range(0, CLAUSES).filter(i -> genes[i][ON] > 0.5).toArray();
        double[] clause = genes[used.length == 0 ? 0 : used[random.nextInt(used.length)]];
        int[] off = IntStream.of(TOP, LOAD, NEAR_PEAK)
                .filter(place -> clause[place] <= 0.5)
                .toArray();
        int place = off.length == 0 ? LOAD : off[random.nextInt(off.length)];
        clause[ON] = 0.65;
        clause[place] = 0.65;
        clause[place + 1] = 0.8 * random.nextDouble();
        clause[place + 2] = 0.8 * random.nextDouble();
        clause[place + 3] = 0.5;
        return of(genes);
    }

    static DoubleGene gene(double value) {
        return DoubleGene.of(Math.max(0, Math.min(LAST_BELOW_ONE, value)), 0, 1);
    }

    private static Clause clause(double[] genes) {
        double until = rounded(Math.min(1, 2 * genes[UNTIL]));
        double from = Math.min(until, rounded(Math.max(0, 2 * genes[FROM] - 1)));
        return new Clause(curve(genes, TOP), curve(genes, LOAD), curve(genes, NEAR_PEAK), from, until);
    }

    private static @Nullable Curve curve(double[] genes, int place) {
        DoubleUnaryOperator rounded = Genome::rounded;
        return genes[place] <= 0.5
                ? null
                : new Curve(
                        scale(place + 1).andThen(rounded).applyAsDouble(genes[place + 1]),
                        scale(place + 2).andThen(rounded).applyAsDouble(genes[place + 2]),
                        scale(place + 3).andThen(rounded).applyAsDouble(genes[place + 3]));
    }

    /** What the gene of a curve in this place stands for. Each scale rises with its gene. */
    private static DoubleUnaryOperator scale(int place) {
        return switch (place) {
            case TOP + 1 -> gene -> between(1, 1e-8, (1 - gene) * (1 - gene));
            case TOP + 2 -> gene -> between(0.25, 64, gene);
            case LOAD + 1, LOAD + 2 -> gene -> 1 + between(0.02, 40, gene);
            case NEAR_PEAK + 1, NEAR_PEAK + 2 -> gene -> 0.02 + 1.1 * gene;
            default -> gene -> between(0.2, 5, gene);
        };
    }

    private static double[] nearest(Clause clause) {
        double[] genes = unused();
        genes[ON] = 0.65;
        encode(clause.top(), genes, TOP);
        encode(clause.load(), genes, LOAD);
        encode(clause.nearPeak(), genes, NEAR_PEAK);
        genes[FROM] = clause.from() == 0 ? genes[FROM] : (clause.from() + 1) / 2;
        genes[UNTIL] = clause.until() == 1 ? genes[UNTIL] : clause.until() / 2;
        return genes;
    }

    /** Inverts each scale by bisection. */
    private static void encode(@Nullable Curve curve, double[] genes, int place) {
        if (curve == null) {
            return;
        }
        genes[place] = 0.65;
        double[] values = {curve.first(), curve.last(), curve.bend()};
        for (int i = 1; i <= values.length; i++) {
            double gene = 0;
            for (double step = 0.5; step > 1e-9; step /= 2) {
                gene += scale(place + i).applyAsDouble(gene + step) <= values[i - 1] ? step : 0;
            }
            genes[place + i] = gene;
        }
    }

    /** A clause that is switched off, with every switch near enough to flip. */
    private static double[] unused() {
        double[] genes = new double[GENES];
        Arrays.fill(genes, 0.5);
        IntStream.of(ON, TOP, LOAD, NEAR_PEAK, FROM).forEach(place -> genes[place] = 0.35);
        genes[UNTIL] = 0.65;
        genes[TOP + 2] = 0.27;
        return genes;
    }

    private static double between(double from, double to, double gene) {
        return from * StrictMath.pow(to / from, gene);
    }

    private static double rounded(double value) {
        return Numbers.round(value, 3);
    }

    private static double[] with(double[] clause, int place, double first, double last) {
        double[] genes = clause.clone();
        genes[place] = 0.65;
        genes[place + 1] = first;
        genes[place + 2] = last;
        return genes;
    }

    private static Genotype<DoubleGene> of(double[]... clauses) {
        return Genotype.of(Arrays.stream(clauses)
                .map(genes -> DoubleChromosome.of(
                        Arrays.stream(genes).mapToObj(Genome::gene).toList()))
                .toList());
    }

    private static double[][] genes(Genotype<DoubleGene> genotype) {
        return IntStream.range(0, CLAUSES)
                .mapToObj(clause ->
                        genotype.get(clause).as(DoubleChromosome.class).toArray())
                .toArray(double[][]::new);
    }
}

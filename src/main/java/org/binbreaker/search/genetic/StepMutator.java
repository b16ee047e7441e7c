package org.binbreaker.search.genetic;

import io.jenetics.DoubleGene;
import io.jenetics.Mutator;
import java.util.random.RandomGenerator;

/** Moves a gene by a step of any scale: mostly fine tuning, and now and then far enough to flip a switch. */
final class StepMutator extends Mutator<DoubleGene, Integer> {
    private static final double[] SCALES = {0.03, 0.08, 0.08, 0.2, 0.5};

    StepMutator(double probability) {
        super(probability);
    }

    @Override
    protected DoubleGene mutate(DoubleGene gene, RandomGenerator random) {
        double scale = SCALES[random.nextInt(SCALES.length)];
        return Genome.gene(gene.doubleValue() + 2 * scale * (random.nextDouble() + random.nextDouble() - 1));
    }
}

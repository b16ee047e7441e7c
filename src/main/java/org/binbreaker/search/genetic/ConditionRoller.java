package org.binbreaker.search.genetic;

import io.jenetics.DoubleGene;
import io.jenetics.Genotype;
import io.jenetics.Mutator;
import io.jenetics.MutatorResult;
import io.jenetics.Phenotype;
import java.util.random.RandomGenerator;

/** Gives some offspring a new condition. Small steps seldom get there, since a switch and its curve must both be right. */
final class ConditionRoller extends Mutator<DoubleGene, Integer> {
    private final double share;

    ConditionRoller(double share) {
        super(1);
        this.share = share;
    }

    @Override
    protected MutatorResult<Phenotype<DoubleGene, Integer>> mutate(
            Phenotype<DoubleGene, Integer> phenotype, long generation, double probability, RandomGenerator random) {
        if (random.nextDouble() >= share) {
            return new MutatorResult<>(phenotype, 0);
        }
        Genotype<DoubleGene> rolled = Genome.withNewCondition(phenotype.genotype(), random);
        return new MutatorResult<>(Phenotype.of(rolled, generation), 1);
    }
}

package org.binbreaker.exact;

import java.util.Optional;
import java.util.function.Function;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Work;

/** The cheaper of the two spaces for a task, with its forecast. Choosing takes a fraction of a second. */
final class Blueprint {
    /** A dense solve this short is not worth a look at the sparse one. */
    private static final double SHORT_SECONDS = 0.3;
    /** The sparse forecast is the less certain, so it has to win by this factor. */
    private static final double DOUBT = 4;

    private final Rules rules;
    private final Function<Workload, Effort> price;
    private final Optional<DenseLayout> dense;
    private final Effort effort;

    /** Which space to use. Tests force each in turn. */
    enum Preference {
        CHEAPER,
        DENSE,
        SPARSE
    }

    Blueprint(Rules rules, Function<Workload, Effort> price, Preference preference) {
        this.rules = rules;
        this.price = price;
        Optional<DenseLayout> layout = preference == Preference.SPARSE ? Optional.empty() : DenseLayout.of(rules);
        Effort denseEffort = layout.map(DenseLayout::workload).map(price).orElse(Effort.BEYOND_REACH);
        boolean settled = layout.isPresent()
                && (preference == Preference.DENSE || rules.startsAtRandom() || denseEffort.seconds() < SHORT_SECONDS);
        Effort sparseEffort = settled ? Effort.BEYOND_REACH : price.apply(SparseSpace.forecast(rules));
        boolean sparse = sparseEffort.seconds() * DOUBT < denseEffort.seconds();
        dense = sparse ? Optional.empty() : layout;
        effort = sparse ? sparseEffort : denseEffort;
    }

    Effort effort() {
        return effort;
    }

    Setting build(Arithmetic arithmetic, Work work) {
        return new Setting(
                rules, dense.<Space>map(DenseSpace::new).orElseGet(() -> explore(work)), new Tables(arithmetic, work));
    }

    private Space explore(Work work) {
        String refusal = "this game reaches more positions than was forecast, too many to solve exactly: use 'search'";
        try {
            Budget budget = new Budget((long) (Effort.usableBytes() / SparseSpace.BYTES_PER_EDGE));
            SparseSpace space = SparseSpace.explore(rules, budget, work);
            if (!price.apply(space.addExplored(new Workload())).fits()) {
                throw new BadInputException(refusal);
            }
            return space;
        } catch (Budget.SpentException e) {
            throw new BadInputException(refusal, e);
        }
    }
}

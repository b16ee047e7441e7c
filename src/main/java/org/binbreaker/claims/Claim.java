package org.binbreaker.claims;

import java.util.List;
import java.util.Optional;
import org.binbreaker.support.Streams;
import org.binbreaker.support.Work;

/**
 * A statement with the experiment that attacks it. Immutable.
 *
 * <pre>{@code Verdict verdict = Claims.named("potential").run(Depth.QUICK, 0, Work.onAllCores()).verdict();}</pre>
 */
public final class Claim {
    private final String id;
    private final String statement;
    private final double quickSeconds;
    private final Experiment experiment;

    /** Gathers the evidence. */
    @FunctionalInterface
    interface Experiment {
        void examine(Lab lab, Dossier dossier);
    }

    Claim(String id, String statement, double quickSeconds, Experiment experiment) {
        this.id = id;
        this.statement = statement;
        this.quickSeconds = quickSeconds;
        this.experiment = experiment;
    }

    /** Lower-case letters, digits and hyphens, so it can be part of a file's name. */
    public String id() {
        return id;
    }

    public String statement() {
        return statement;
    }

    /** About how long it takes one core. */
    public double seconds(Depth depth) {
        return quickSeconds * depth.pick(0.15, 1.0, 6.0);
    }

    /**
     * Attacks the claim. The number of threads does not change the result.
     *
     * @throws StoppedException if the work is stopped: there is no verdict on part of the evidence
     */
    public ClaimResult run(Depth depth, long seed, Work work) {
        work.checkStop();
        Dossier dossier = new Dossier();
        experiment.examine(new Lab(depth, seed, Streams.of(seed, "claims").child(id), work), dossier);
        work.checkStop();
        return dossier.close(this, depth, seed);
    }

    /** The result of a claim that did not end. */
    ClaimResult unfinished(Depth depth, long seed, String reason) {
        return new ClaimResult(
                id,
                statement,
                depth,
                seed,
                reason,
                List.of(),
                List.of(),
                List.of(),
                Optional.empty(),
                Optional.empty());
    }
}

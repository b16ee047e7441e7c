package org.binbreaker.claims.lab;

import org.binbreaker.claims.evidence.ClaimResult;
import org.binbreaker.method.Effort;
import org.binbreaker.method.Forecast;
import org.binbreaker.method.Method;
import org.binbreaker.support.Work;
import org.binbreaker.support.random.Streams;

/**
 * A statement with the experiment that attacks it. Immutable.
 *
 * <pre>{@code Verdict verdict = Claims.named("potential").at(Effort.NORMAL, 0).run(Work.onAllCores()).verdict();}</pre>
 *
 * @param id lower-case letters, digits and hyphens, so it can be part of a file's name
 */
public record Claim(String id, String statement, double normalSeconds, Experiment experiment) {
    private static final double BYTES = 2e9;

    /** Gathers the evidence. */
    @FunctionalInterface
    public interface Experiment {
        void examine(Lab lab, Evidence evidence);
    }

    /** The door to its experiment. A stopped one has no result, since there is no verdict on part of the evidence. */
    public Method<ClaimResult> at(Effort effort, long seed) {
        return new Method<>() {
            /** A claim chooses games that it can take. */
            @Override
            public void check() {}

            @Override
            public Forecast forecast() {
                return new Forecast(normalSeconds * effort.pick(0.15, 1.0, 6.0), BYTES);
            }

            @Override
            public ClaimResult run(Work work) {
                work.checkStop();
                Evidence evidence = new Evidence();
                experiment.examine(
                        new Lab(effort, seed, Streams.of(seed, "claims").child(id), work), evidence);
                work.checkStop();
                return evidence.close(Claim.this, effort, seed);
            }
        };
    }

    /** The result of a claim that did not end. */
    public ClaimResult unfinished(Effort effort, long seed, String reason) {
        Evidence none = new Evidence();
        none.summarize(reason);
        return none.close(this, effort, seed);
    }
}

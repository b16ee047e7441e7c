package org.binbreaker.search.race;

/**
 * One adversary's part in a paired comparison.
 *
 * @param lead its mean minus that of the first adversary, on the same trials
 * @param leadError the standard error of the lead
 */
public record Score(double mean, double lead, double leadError) {
    /** Whether it is behind the first by more than this many standard errors. */
    public boolean trailsBy(double errors) {
        return -lead > errors * leadError;
    }
}

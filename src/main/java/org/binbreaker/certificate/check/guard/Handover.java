package org.binbreaker.certificate.check.guard;

/**
 * Belongs to a guard with a tag and a price, which follows ln(S), where S is the sum of exp(tag * load) over the bins.
 * Early in the game it follows a {@link SumBound} instead, which falls when a light bin is deleted.
 *
 * @param time the knot from which it follows ln(S) itself
 * @param bend the load at which the bound's term for a bin turns from an exponential into a straight line
 */
public record Handover(long time, double bend) {}

package org.binbreaker.verify;

/**
 * Whether a claim stood up.
 *
 * @param evidence what confirmed it, or what failed, in words
 */
public record Verdict(boolean verified, String evidence) {}

package org.binbreaker.clairvoyant;

/**
 * An upper bound that holds whatever the tapes say. The balls in any one bin after t rounds started in at most t + 1
 * bins, so they number at most the t + 1 highest loads together.
 */
final class Ceiling {
    private Ceiling() {}

    /** The most recourse still to come, or the highest load, from these ascending loads with so many rounds left. */
    static long of(int[] ascending, int rounds, boolean recourse) {
        long pile = 0;
        long moved = 0;
        for (int taken = 0; taken <= rounds; taken++) {
            moved += pile;
            pile += ascending[ascending.length - 1 - taken];
        }
        return recourse ? moved : pile;
    }
}

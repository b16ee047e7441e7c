package org.binbreaker.certificate.find.guard;

/** What a guard is for. A system lists its bulk guards first, then one for the top, and the priced one last. */
enum GuardRole {
    /** Keeps the position typical, for the others to lean on. */
    BULK,
    /** Bounds the highest load through the cost of a heavy bin. */
    TOP,
    /** Bounds the highest load by following one bin. */
    TAGGED,
    /** Bounds the mean of the highest load, by the mean of all that a tagged bin could be hit by. */
    PRICED_TAG,
    /** Bounds the recourse. */
    PRICED;

    boolean hasTag() {
        return this == TAGGED || this == PRICED_TAG;
    }

    boolean confines() {
        return this == BULK || this == TOP;
    }
}

package org.binbreaker.certificate.find.guard;

/** How a system bounds the highest load. */
enum Plan {
    BY_TAG(GuardRole.TAGGED, false),
    BY_PRICED_TAG(GuardRole.PRICED_TAG, false),
    BY_COST(GuardRole.TOP, false),
    BY_POURING(GuardRole.TOP, true);

    final GuardRole top;
    final boolean poured;

    Plan(GuardRole top, boolean poured) {
        this.top = top;
        this.poured = poured;
    }
}

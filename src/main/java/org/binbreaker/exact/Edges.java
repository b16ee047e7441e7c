package org.binbreaker.exact;

/**
 * A batch of transitions between the rows of two tables. Transition {@code e} leads from row {@code sourceBase +
 * sources[e]} to row {@code targetBase + targets[e]}, and {@link Odds} gives the weight of its code, {@code codeBase +
 * codes[e]}. The bases let many batches share the same arrays. A producer may reuse a batch once it has handed it over.
 */
final class Edges {
    private static final int[] ZERO = {0};

    int size;
    int sourceBase;
    int targetBase;
    int codeBase;
    int[] sources = ZERO;
    int[] targets = ZERO;
    int[] codes = ZERO;

    static Edges single(int source, int target, int code) {
        return new Edges().from(source, ZERO, 1).to(target, ZERO).coded(code, ZERO);
    }

    Edges from(int base, int[] offsets, int count) {
        sourceBase = base;
        sources = offsets;
        size = count;
        return this;
    }

    Edges to(int base, int[] offsets) {
        targetBase = base;
        targets = offsets;
        return this;
    }

    Edges coded(int base, int[] offsets) {
        codeBase = base;
        codes = offsets;
        return this;
    }

    int source(int edge) {
        return sourceBase + sources[edge];
    }

    int target(int edge) {
        return targetBase + targets[edge];
    }

    int code(int edge) {
        return codeBase + codes[edge];
    }
}

package org.binbreaker.exact.table;

import org.binbreaker.exact.space.Edges;
import org.binbreaker.exact.space.Odds;

/**
 * {@link Cells#gather} in doubles with one slot to a row, where a large solve spends most of its time. All its loops
 * give the same bits.
 */
final class NarrowGather {
    private NarrowGather() {}

    static void run(Edges edges, Odds odds, double[] in, double[] out) {
        double[] table = odds.table();
        if (edges.areConsecutive(edges.sources) && edges.areConsecutive(edges.targets) && edges.hasOneCode()) {
            runToRun(edges, odds.probability(edges.codeBase), in, out);
        } else if (table != null) {
            listed(edges, table, in, out);
        } else {
            counted(edges, odds.probability(1), in, out);
        }
    }

    private static void runToRun(Edges edges, double probability, double[] in, double[] out) {
        int source = edges.sourceBase;
        int target = edges.targetBase;
        for (int edge = 0, size = edges.size; edge < size; edge++) {
            out[source + edge] += probability * in[target + edge];
        }
    }

    /** Unrolled by hand: when Java 17 does it, it spills the counter, and the loop takes up to 70% longer. */
    private static void counted(Edges edges, double unit, double[] in, double[] out) {
        int source = edges.sourceBase;
        int target = edges.targetBase;
        double code = edges.codeBase;
        int[] sources = edges.sources;
        int[] targets = edges.targets;
        int[] codes = edges.codes;
        int edge = 0;
        for (int end = edges.size - 3; edge < end; edge += 4) {
            out[source + sources[edge]] += (code + codes[edge]) * unit * in[target + targets[edge]];
            out[source + sources[edge + 1]] += (code + codes[edge + 1]) * unit * in[target + targets[edge + 1]];
            out[source + sources[edge + 2]] += (code + codes[edge + 2]) * unit * in[target + targets[edge + 2]];
            out[source + sources[edge + 3]] += (code + codes[edge + 3]) * unit * in[target + targets[edge + 3]];
        }
        for (; edge < edges.size; edge++) {
            out[source + sources[edge]] += (code + codes[edge]) * unit * in[target + targets[edge]];
        }
    }

    private static void listed(Edges edges, double[] table, double[] in, double[] out) {
        int source = edges.sourceBase;
        int target = edges.targetBase;
        int code = edges.codeBase;
        int[] sources = edges.sources;
        int[] targets = edges.targets;
        int[] codes = edges.codes;
        for (int edge = 0, size = edges.size; edge < size; edge++) {
            out[source + sources[edge]] += table[code + codes[edge]] * in[target + targets[edge]];
        }
    }
}

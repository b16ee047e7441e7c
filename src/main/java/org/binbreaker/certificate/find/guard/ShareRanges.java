package org.binbreaker.certificate.find.guard;

import java.util.Arrays;
import org.binbreaker.certificate.check.guard.Shares;

/** The model's {@link Shares} at an instant, and the pulls on them. Not thread-safe. */
final class ShareRanges {
    /** No range is narrower than this, in proportion, so that a chord over it has a slope. */
    private static final double NARROWEST = 1e-5;

    final Shares shares;
    final double[] mostPulls;
    final double[] leastPulls;
    private final ModelStep instant;
    private final int[] nodes;
    private final ModelStep.Worst[] highest;
    private final ModelStep.Worst[] lowest;

    ShareRanges(ModelStep instant) {
        this.instant = instant;
        nodes = Arrays.copyOf(instant.mesh.nodes, instant.mesh.columns);
        shares = new Shares(nodes);
        highest = new ModelStep.Worst[nodes.length];
        lowest = new ModelStep.Worst[nodes.length];
        mostPulls = new double[nodes.length + 1];
        leastPulls = new double[nodes.length + 1];
        for (int i = 1; i < nodes.length; i++) {
            highest[i] = instant.worst(Shares.stair(nodes, i, 1));
            shares.most[i] = Math.min(1, Math.max(1e-15, highest[i].mean()));
        }
        for (int i = 1; i < nodes.length && shares.least[i - 1] > 0; i++) {
            lowest[i] = instant.worst(Shares.stair(nodes, i, -1));
            double least = -lowest[i].mean();
            shares.least[i] = Math.max(0, Math.min(shares.most[i] * (1 - NARROWEST), least));
        }
    }

    /** Passes the pulls on to the instant. */
    void settle() {
        for (int i = 1; i < nodes.length; i++) {
            if (mostPulls[i] != 0 && shares.most[i] < 1) {
                instant.pull(highest[i], mostPulls[i]);
            }
        }
        for (int i = 1; i < nodes.length; i++) {
            if (leastPulls[i] != 0 && shares.least[i] > 0) {
                instant.pull(lowest[i], -leastPulls[i]);
            }
        }
    }
}

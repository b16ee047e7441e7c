package org.binbreaker.certificate.check.guard;

import java.util.List;
import java.util.Optional;

/**
 * A quantity whose exponential is meant to be a supermartingale: a convex cost summed over the bins, less a cap that
 * moves with time. One without tag or price confines the position, and fails when its exponential reaches 1.
 *
 * @param tag if positive, one bin counts this times its load in place of its cost, and the exponentials are summed
 *     over the choice of that bin
 * @param price if positive, each ball moved so far adds this much. Such a guard bounds the recourse
 * @param handover present just if it has both a tag and a price. Then no bin is singled out, and the price is on the
 *     logarithm of the sum of exp(tag * load). Such a guard bounds the mean of the highest load
 * @param weights for each knot, the rise in the cost's slope at each height
 * @param caps the cap before the first step, and after each
 */
public record Guard(
        double tag, double price, Optional<Handover> handover, List<List<Double>> weights, List<Double> caps) {
    public Guard {
        weights = weights.stream().map(List::copyOf).toList();
        caps = List.copyOf(caps);
    }

    public Guard(double tag, double price, List<List<Double>> weights, List<Double> caps) {
        this(tag, price, Optional.empty(), weights, caps);
    }

    public boolean isTagged() {
        return tag > 0 && price == 0;
    }

    public boolean isPriced() {
        return price > 0 && tag == 0;
    }

    public boolean hasPricedTag() {
        return tag > 0 && price > 0;
    }

    public boolean confines() {
        return tag == 0 && price == 0;
    }

    public Guard withCaps(List<Double> others) {
        return new Guard(tag, price, handover, weights, others);
    }
}

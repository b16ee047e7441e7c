package org.binbreaker.adversary;

import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Json;
import org.binbreaker.support.Node;

/**
 * A positive quantity that moves from its value in the first round to its value in the last. With u = ln(left) /
 * ln(T), it is {@code last * (first / last)^(u^bend)}. A bend of 1 makes it a power of the rounds left; a higher bend
 * makes the change come earlier.
 */
public record Curve(double first, double last, double bend) {
    public Curve {
        if (!(Math.min(first, Math.min(last, bend)) >= 1e-12 && Math.max(first, Math.max(last, bend)) <= 1e12)) {
            throw new BadInputException("first, last and bend must each be from 1e-12 to 1e12");
        }
    }

    public static Curve constant(double value) {
        return new Curve(value, value, 1);
    }

    static Curve read(Node node) {
        if (!node.isObject()) {
            return node.blame(() -> constant(node.real()));
        }
        node.allowOnly("first", "last", "bend");
        double bend = node.find("bend").map(Node::real).orElse(1.0);
        return node.blame(
                () -> new Curve(node.get("first").real(), node.get("last").real(), bend));
    }

    Json toJson() {
        return new Json().put("first", first).put("last", last).put("bend", bend == 1 ? null : bend);
    }

    /** With its first value multiplied by a factor. */
    Curve scaleFirst(double factor) {
        return new Curve(Math.min(1e12, first * factor), last, bend);
    }

    /** The value with this many of the game's rounds left. */
    double at(int left, int rounds) {
        if (left <= 1) {
            return last;
        }
        double weight = StrictMath.pow(StrictMath.log(left) / StrictMath.log(rounds), bend);
        return last * StrictMath.pow(first / last, weight);
    }
}

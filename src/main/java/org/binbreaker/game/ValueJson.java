package org.binbreaker.game;

import java.util.List;
import java.util.Optional;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.Node;
import org.binbreaker.support.text.Names;

/** The fields that hold a {@link Quantity} in every file and in every command's JSON. */
public final class ValueJson {
    private ValueJson() {}

    /** {@code value}, {@code kind} and {@code standardError}; then {@code fraction}, or {@code interval} and trials. */
    public static Json of(Quantity value) {
        Json json = new Json()
                .put("value", value.value())
                .put("kind", value.kind())
                .put("standardError", value.standardError());
        Quantity plain = Quantities.plain(value);
        if (plain instanceof Value.Exact exact) {
            json.put("fraction", exact.fraction()).put("decimal", exact.beyondDoubles());
        }
        if (plain instanceof Value.Estimate estimate) {

            json.put("interval", Quantities.interval(estimate)).put("trials", estimate.trials());
        }
        return json;
    }

    /** Reads those fields from an object, which may have others. */
    public static Quantity readQuantity(Node node) {
        return Names.same(node.get("kind").text(), Modelled.KIND)
                ? new Modelled(node.get("value").real())
                : read(node);
    }

    /** The same, where a model's number has no place. */
    public static Value read(Node node) {
        Node kind = node.get("kind");
        return switch (Names.normalize(kind.text())) {
            case "exact" -> exact(node);
            case "estimate" -> estimate(node);
            case "proved-bound" -> new Value.Bound(node.get("value").real());
            case "clairvoyant" -> new Value.Clairvoyant(node.find("trials").isPresent() ? estimate(node) : exact(node));
            case Modelled.KIND -> throw kind.error("a model's number is neither a score nor a bound");
            default ->
                throw kind.error(Names.unknown(
                        "kind of value", kind.text(), List.of("exact", "estimate", "proved-bound", "clairvoyant")));
        };
    }

    private static Value exact(Node node) {
        return new Value.Exact(node.get("value").real(), node.find("fraction").map(Node::text));
    }

    private static Value estimate(Node node) {
        long trials = node.get("trials").whole(0, Long.MAX_VALUE);
        if (trials == 0 && node.find("value").isEmpty()) {
            return Value.Estimate.UNSCORED;
        }
        Optional<List<Node>> interval = node.find("interval").map(Node::items);
        if (interval.isPresent() && interval.get().size() != 2) {
            throw node.get("interval").error("an interval has two ends");
        }
        return new Value.Estimate(
                node.get("value").real(),
                node.find("standardError").map(Node::real).orElse(Double.NaN),
                interval.map(ends -> ends.get(0).real()).orElse(Double.NaN),
                interval.map(ends -> ends.get(1).real()).orElse(Double.NaN),
                node.get("trials").whole(1, Long.MAX_VALUE));
    }
}

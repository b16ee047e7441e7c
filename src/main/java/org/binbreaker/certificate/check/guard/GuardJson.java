package org.binbreaker.certificate.check.guard;

import java.util.ArrayList;
import java.util.List;
import org.binbreaker.game.Game;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.Node;
import org.binbreaker.support.text.Numbers;

/** Writes systems of guards, and reads them back. What they mean is left to {@link GuardChecker}. */
public final class GuardJson {
    private static final int MOST_SYSTEMS = 4;
    private static final int MOST_GUARDS = 8;
    private static final int MOST_HEIGHTS = 512;
    private static final int MOST_STEPS = 20_000;

    private GuardJson() {}

    public static List<Json> of(List<GuardSystem> systems) {
        return systems.stream()
                .map(system -> new Json()
                        .put("heights", system.heights())
                        .put("knots", system.knots())
                        .put("steps", system.steps())
                        .put("poured", system.poured() ? Boolean.TRUE : null)
                        .put(
                                "guards",
                                system.guards().stream().map(GuardJson::of).toList()))
                .toList();
    }

    public static List<GuardSystem> read(Node node) {
        return items(node, "systems", 0, MOST_SYSTEMS).stream()
                .map(GuardJson::system)
                .toList();
    }

    private static Json of(Guard guard) {
        return new Json()
                .put("tag", guard.tag() > 0 ? Double.valueOf(guard.tag()) : null)
                .put("price", guard.price() > 0 ? Double.valueOf(guard.price()) : null)
                .put("handover", guard.handover().map(GuardJson::of).orElse(null))
                .put("weights", guard.weights())
                .put("caps", guard.caps());
    }

    private static Json of(Handover handover) {
        return new Json().put("time", handover.time()).put("bend", handover.bend());
    }

    private static Handover handover(Node node) {
        node.allowOnly("time", "bend");
        return new Handover(node.get("time").whole(-Game.MOST_BALLS, Game.MOST_BINS), number(node.get("bend")));
    }

    private static GuardSystem system(Node node) {
        node.allowOnly("heights", "knots", "steps", "poured", "guards");
        List<Integer> heights =
                rising(items(node.get("heights"), "heights", 1, MOST_HEIGHTS), 1, GuardSystem.HIGHEST).stream()
                        .map(Long::intValue)
                        .toList();
        List<Long> knots =
                rising(items(node.get("knots"), "knots", 2, MOST_STEPS), -Game.MOST_BALLS, Game.MOST_RECYCLED_ROUNDS);
        int steps = (int) node.get("steps").whole(1, MOST_STEPS / (knots.size() - 1));
        int marks = (int) new GuardSystem(heights, knots, steps, List.of()).stepCount() + 1;
        List<Guard> guards = new ArrayList<>();
        for (Node guard : items(node.get("guards"), "guards", 1, MOST_GUARDS)) {
            guard.allowOnly("tag", "price", "handover", "weights", "caps");
            guards.add(new Guard(
                    guard.find("tag").map(GuardJson::number).orElse(0.0),
                    guard.find("price").map(GuardJson::number).orElse(0.0),
                    guard.find("handover").map(GuardJson::handover),
                    items(guard.get("weights"), "lists of weights, one for each knot", knots.size(), knots.size())
                            .stream()
                            .map(row -> numbers(row, "weights, one for each height", heights.size()))
                            .toList(),
                    numbers(guard.get("caps"), "caps, one more than there are steps", marks)));
        }
        return new GuardSystem(
                heights,
                knots,
                steps,
                guards,
                node.find("poured").map(Node::flag).orElse(false));
    }

    private static List<Node> items(Node node, String what, int least, int most) {
        List<Node> items = node.items();
        if (items.size() < least || items.size() > most) {
            throw node.error("there must be " + (least == most ? "" : least + " to ") + Numbers.grouped(most) + " "
                    + what + ", not " + Numbers.grouped(items.size()));
        }
        return items;
    }

    private static List<Long> rising(List<Node> items, long least, long most) {
        List<Long> numbers = new ArrayList<>();
        for (Node item : items) {
            numbers.add(item.whole(numbers.isEmpty() ? least : numbers.get(numbers.size() - 1) + 1, most));
        }
        return numbers;
    }

    private static List<Double> numbers(Node node, String what, int count) {
        return items(node, what, count, count).stream().map(GuardJson::number).toList();
    }

    private static double number(Node node) {
        double number = node.real();
        if (Math.abs(number) > GuardShape.LARGEST) {
            throw node.error("the numbers of a guard are limited to " + Numbers.significant(GuardShape.LARGEST, 1));
        }
        return number;
    }
}

package org.binbreaker.adversary.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.binbreaker.adversary.ContinuousPolicy;
import org.binbreaker.adversary.ContinuousPolicy.Reserve;
import org.binbreaker.adversary.Player;
import org.binbreaker.adversary.Quota;
import org.binbreaker.adversary.Sparing;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.formula.Size;
import org.binbreaker.game.Game;
import org.binbreaker.game.Position;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.Node;
import org.binbreaker.support.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A base adversary with the departures from it in some rounds. Stages count the rounds left, so in a
 * longer game the plan covers the end and the base plays the rest.
 *
 * @param stages in the order of play, with no overlap
 * @param byRollouts whether a search justified the departures by rollouts, as opposed to someone writing them
 */
public record Plan(StoredAdversary base, List<Stage> stages, boolean byRollouts) implements StoredAdversary {
    /** Deletes the heaviest bin with a load under {@code below} that is not among the {@code spare} heaviest. */
    public record Move(int spare, long below) implements Sparing {
        public static Move sparing(int bins) {
            return new Move(bins, Long.MAX_VALUE);
        }

        public static Move under(long load) {
            return new Move(0, load);
        }

        @Override
        public Quota quota(int roundsLeft) {
            return below == Long.MAX_VALUE ? Quota.top(spare) : new Quota(spare, 0, 0, 0, Quota.from(below));
        }

        @Override
        public long choose(Position position) {
            return position.loadAfterSparing(Math.max(spare, position.atLeast(below)));
        }
    }

    /**
     * What is played while the rounds left run from {@code firstLeft} down to {@code lastLeft}.
     *
     * @param move replaces the base, if present
     * @param exceptions the load to delete in particular situations, where some bin has it
     */
    public record Stage(
            int firstLeft, int lastLeft, @Nullable Move move, Map<Situation, Long> exceptions) {
        public Stage {
            exceptions = Map.copyOf(exceptions);
            if (lastLeft > firstLeft) {
                throw new BadInputException("a stage's firstLeft must be at least its lastLeft");
            }
        }

        /** The player for this stage, given the base's. */
        public Player over(Player base) {
            Player usual = move == null ? base : move;
            if (exceptions.isEmpty()) {
                return usual;
            }
            return position -> {
                Long load = exceptions.get(Situation.of(position));
                return load == null || position.count(load) == 0 ? usual.choose(position) : load;
            };
        }
    }

    public Plan {
        stages = stages.stream()
                .sorted(Comparator.comparingInt(Stage::firstLeft).reversed())
                .toList();
        for (int i = 1; i < stages.size(); i++) {
            if (stages.get(i).firstLeft() >= stages.get(i - 1).lastLeft()) {
                throw new BadInputException(
                        "two stages overlap at " + stages.get(i).firstLeft() + " rounds left");
            }
        }
    }

    /** A plan that rollouts have justified. */
    public Plan(StoredAdversary base, List<Stage> stages) {
        this(base, stages, true);
    }

    @Override
    public String name() {
        return (byRollouts ? "rollouts on " : "plan on ") + base.name();
    }

    @Override
    public Optional<String> text() {
        return Optional.empty();
    }

    @Override
    public Player prepare(Game game) {
        return PlanPlayer.of(base.prepare(game), stages, game.rounds());
    }

    /** It has none if it lists situations, or mixes moves with random ones. */
    @Override
    public Optional<ContinuousPolicy> outline(Size size) {
        if (stages.stream().anyMatch(stage -> !stage.exceptions().isEmpty())) {
            return Optional.empty();
        }
        return base.outline(size)
                .filter(usual -> !usual.equals(ContinuousPolicy.RANDOM))
                .map(usual -> (left, peak) -> {
                    for (Stage stage : stages) {
                        Move move = stage.move();
                        if (move != null
                                && Math.rint(left) <= stage.firstLeft()
                                && Math.rint(left) >= stage.lastLeft()) {
                            return move.below() == Long.MAX_VALUE
                                    ? List.of(Reserve.top(move.spare()))
                                    : List.of(Reserve.top(move.spare()), Reserve.from((double) move.below()));
                        }
                    }
                    return usual.reserves(left, peak);
                });
    }

    @Override
    public boolean readsPeak() {
        return base.readsPeak()
                || stages.stream().anyMatch(stage -> !stage.exceptions().isEmpty());
    }

    @Override
    public boolean readsRecourse() {
        return base.readsRecourse();
    }

    @Override
    public List<String> describe(Game game) {
        List<String> lines = new ArrayList<>(base.describe(game));
        List<String> departures = new ArrayList<>();
        for (Stage stage : stages) {
            Move move = stage.move();
            if (move != null) {
                departures.add(stage.firstLeft() + (stage.lastLeft() < stage.firstLeft() ? "-" + stage.lastLeft() : "")
                        + ": " + (move.below() == Long.MAX_VALUE ? "top " + move.spare() : "load >= " + move.below()));
            }
        }
        if (!departures.isEmpty()) {
            lines.add("With these rounds left, spare instead: " + String.join("; ", departures) + ".");
        }
        int exceptions =
                stages.stream().mapToInt(stage -> stage.exceptions().size()).sum();
        if (exceptions > 0) {
            lines.add("In " + Numbers.grouped(exceptions)
                    + " situations that the attack file lists, delete another load.");
        }
        return lines;
    }

    @Override
    public Json toJson() {
        return new Json().put("kind", "plan").put("base", base.toJson()).put("stages", stages, Plan::toJson);
    }

    private static Json toJson(Stage stage) {
        Json json = new Json().put("firstLeft", stage.firstLeft()).put("lastLeft", stage.lastLeft());
        Move move = stage.move();
        if (move != null) {
            json.put("spare", move.spare()).put("below", move.below() == Long.MAX_VALUE ? null : move.below());
        }
        Map<String, Long> sorted = new TreeMap<>();
        stage.exceptions().forEach((situation, load) -> sorted.put(situation.toString(), load));
        Json exceptions = new Json();
        sorted.forEach(exceptions::put);
        return json.put("exceptions", sorted.isEmpty() ? null : exceptions);
    }

    /** Reads a plan, given how to read its base. Only the attack file around it can say that rollouts made it. */
    public static Plan read(Node node, Function<Node, StoredAdversary> adversaries) {
        node.allowOnly("kind", "base", "stages");
        return new Plan(adversaries.apply(node.get("base")), node.get("stages").items(Plan::readStage), false);
    }

    private static Stage readStage(Node node) {
        node.allowOnly("firstLeft", "lastLeft", "spare", "below", "exceptions");
        Move move = new Move(
                node.find("spare")
                        .map(spare -> (int) spare.whole(0, Game.MOST_BINS))
                        .orElse(0),
                node.find("below").map(below -> below.whole(0, Long.MAX_VALUE)).orElse(Long.MAX_VALUE));
        Map<Situation, Long> exceptions = new HashMap<>();
        node.find("exceptions")
                .ifPresent(listed -> listed.fields()
                        .forEach((key, load) -> exceptions.put(
                                load.blame(() -> Situation.parse(key)), load.whole(0, Game.MOST_BALLS))));
        return node.blame(() -> new Stage(
                (int) node.get("firstLeft").whole(1, Game.MOST_RECYCLED_ROUNDS),
                (int) node.get("lastLeft").whole(1, Game.MOST_RECYCLED_ROUNDS),
                node.find("spare").or(() -> node.find("below")).isPresent() ? move : null,
                exceptions));
    }
}

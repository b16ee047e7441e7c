package org.binbreaker.adversary.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.binbreaker.adversary.ContinuousPolicy;
import org.binbreaker.adversary.ContinuousPolicy.Reserve;
import org.binbreaker.adversary.Player;
import org.binbreaker.adversary.Sparing;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.adversary.rule.BuiltIns;
import org.binbreaker.formula.Size;
import org.binbreaker.game.Game;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.Node;

/**
 * Spares a set number of the heaviest bins in each round and deletes the next, or the lightest bin if that spares all.
 * In a game of another length the last rounds line up, and any extra rounds play like the first.
 *
 * @param spared the number for each round, in the order of play
 */
public record Schedule(List<Integer> spared) implements StoredAdversary {
    public Schedule {
        spared = List.copyOf(spared);
    }

    public static Schedule read(Node node) {
        if (node.isObject()) {
            node.allowOnly("kind", "spare");
        }
        return new Schedule(
                (node.isObject() ? node.get("spare") : node).items(count -> (int) count.whole(0, Game.MOST_BINS)));
    }

    @Override
    public Json toJson() {
        return new Json().put("kind", "schedule").put("spare", spared);
    }

    @Override
    public String name() {
        return "schedule";
    }

    @Override
    public Player prepare(Game game) {
        return Sparing.top(this::sparedWith);
    }

    @Override
    public Optional<ContinuousPolicy> outline(Size size) {
        return Optional.of((left, peak) -> List.of(Reserve.top(sparedWith((int) left))));
    }

    @Override
    public List<String> describe(Game game) {
        if (spared.stream().allMatch(count -> count == 0)) {
            return BuiltIns.HEAVIEST.describe(game);
        }
        String counts = spared.stream().map(String::valueOf).collect(Collectors.joining(", "));
        return List.of("Spare this many of the heaviest bins, round by round, and delete the next: " + counts + "."
                + (game.rounds() == spared.size()
                        ? ""
                        : " The last is for the last round, and extra rounds play like the first."));
    }

    @Override
    public boolean readsPeak() {
        return false;
    }

    private int sparedWith(int roundsLeft) {
        return spared.isEmpty() ? 0 : spared.get(Math.max(0, spared.size() - roundsLeft));
    }
}

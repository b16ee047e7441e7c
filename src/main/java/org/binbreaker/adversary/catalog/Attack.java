package org.binbreaker.adversary.catalog;

import java.nio.file.Path;
import java.util.Optional;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.adversary.plan.Plan;
import org.binbreaker.game.Game;
import org.binbreaker.game.Value;
import org.binbreaker.game.ValueJson;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.support.Version;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.JsonReader;
import org.binbreaker.support.data.Node;

/**
 * An adaptive adversary with what it earns in one game: the content of an attack file.
 *
 * @param value exact, or estimated on trials that played no part in choosing the adversary
 * @param method the method that found it
 * @param games the simulated games that the search spent
 */
public record Attack(Game game, StoredAdversary adversary, Value value, String method, long seed, long games) {
    public static final String FORMAT = "binbreaker-attack";
    static final int VERSION = 1;

    public static Attack load(Path file, Catalog catalog) {
        return read(JsonReader.read(file), catalog);
    }

    public static Attack read(Node node, Catalog catalog) {
        node.checkFormat(FORMAT, VERSION);
        Node gameNode = node.get("game");
        Game game = gameNode.blame(() -> GameSpec.read(gameNode).resolve(catalog.strategies()));
        Value value = ValueJson.read(node);
        if (!(value instanceof Value.Exact || value instanceof Value.Estimate)) {
            throw node.get("kind").error("the value of an adaptive attack is exact or an estimate");
        }
        StoredAdversary adversary =
                AdversaryReader.of(catalog).savedFor(Optional.of(game)).read(node.get("adversary"));
        boolean byHand = node.find("byHand").map(Node::flag).orElse(false);
        return new Attack(
                game,
                adversary instanceof Plan plan && !byHand ? new Plan(plan.base(), plan.stages()) : adversary,
                value,
                node.get("method").text(),
                node.get("seed").whole(),
                node.get("games").whole(0, Long.MAX_VALUE));
    }

    public Json toJson() {
        return Json.format(FORMAT, VERSION)
                .putAll(ValueJson.of(value))
                .put("game", GameSpec.toJson(game))
                .put("method", method)
                .put("seed", seed)
                .put("games", games)
                .put("tool", Version.CURRENT)
                .put("byHand", (adversary instanceof Plan plan && !plan.byRollouts()) ? true : null)
                .put("adversary", adversary.toJson());
    }

    public void save(Path file) {
        toJson().save(file);
    }
}

package org.binbreaker.adversary;

import java.util.List;
import org.binbreaker.game.Game;
import org.binbreaker.support.Names;
import org.binbreaker.support.Node;

/** Reads each kind of {@link StoredAdversary}. */
final class StoredAdversaries {
    private static final List<Kind> KINDS = List.of(
            new Kind("named", (node, game, catalog) -> catalog.readNamed(node)),
            new Kind("rule", (node, game, catalog) -> Rule.read(node)),
            new Kind("table", (node, game, catalog) -> PolicyTable.read(node, game)),
            new Kind("schedule", (node, game, catalog) -> Schedule.read(node)),
            new Kind("plan", Plan::read));

    private StoredAdversaries() {}

    /** Reads an adversary that was saved for this game. */
    static StoredAdversary read(Node node, Game game, Catalog catalog) {
        Kind kind = node.get("kind").parse(name -> Names.choose("kind of adversary", name, KINDS, Kind::name));
        return node.blame(() -> kind.reader().read(node, game, catalog));
    }

    private record Kind(String name, Reader reader) {}

    private interface Reader {
        StoredAdversary read(Node node, Game game, Catalog catalog);
    }
}

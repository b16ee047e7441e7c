package org.binbreaker.claims;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.binbreaker.adversary.catalog.Catalog;
import org.binbreaker.claims.lab.Claim;
import org.binbreaker.game.Strategy;
import org.binbreaker.game.spec.GameGrid;
import org.binbreaker.game.spec.GameSpec.Setting;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.JsonReader;
import org.binbreaker.support.data.Node;
import org.binbreaker.support.data.YamlReader;
import org.binbreaker.support.text.Names;

/**
 * A claim that needs no file, so that a campaign can store it or send it to another machine.
 *
 * @param bound empty for one of the paper's; else a bound file as JSON, with its id and each of its games written out
 */
public record PortableClaim(String id, String bound) {
    /** One of the paper's, or a bound file, which is looked for beside the file that names it first. */
    public static PortableClaim named(String name, Path namedIn, Catalog catalog) {
        return Claims.file(name, List.of(namedIn.toAbsolutePath().resolveSibling("")))
                .map(file -> read(file, catalog))
                .orElseGet(() -> new PortableClaim(Claims.named(name).id(), ""));
    }

    public Claim open(Catalog catalog) {
        return file().map(root -> ClaimFiles.read(root, Path.of(id), catalog)).orElseGet(() -> Claims.named(id));
    }

    /** The bound file, unless the claim is the paper's. */
    public Optional<Node> file() {
        return bound.isEmpty() ? Optional.empty() : Optional.of(JsonReader.parse(id, bound));
    }

    /** The names of the plug-in strategies that its games use. */
    public List<String> strategies(Catalog catalog) {
        List<Node> used = file().flatMap(root -> root.find("games")).map(Node::items).orElse(List.of()).stream()
                .flatMap(game -> game.find(Setting.STRATEGY.key()).stream())
                .toList();
        return catalog.strategies().stream()
                .map(Strategy::name)
                .filter(name -> used.stream().anyMatch(strategy -> Names.same(strategy.text(), name)))
                .toList();
    }

    private static PortableClaim read(Path file, Catalog catalog) {
        Node root = YamlReader.read(file);
        String id = ClaimFiles.read(root, file, catalog).id();
        Json bound = new Json()
                .put("id", id)
                .putAll(root.without("id").without("games").toJson());
        root.find("games")
                .ifPresent(games -> bound.put(
                        "games",
                        new GameGrid(games, file, catalog.strategies())
                                .cells().stream().map(PortableClaim::written).toList()));
        return new PortableClaim(id, bound.toString());
    }

    private static Json written(GameGrid.Cell cell) {
        Json game = new Json();
        cell.settings()
                .forEach((setting, value) ->
                        game.put(setting.key(), value.isList() ? value.items(Node::text) : value.text()));
        return game;
    }
}

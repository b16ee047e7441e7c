package org.binbreaker.adversary.catalog;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.game.Game;
import org.binbreaker.game.Value;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.JsonReader;
import org.binbreaker.support.data.Node;
import org.binbreaker.support.data.YamlReader;
import org.binbreaker.support.file.TextFiles;

/**
 * An adversary from a file: a saved {@link Attack}, or one written by hand, which needs nothing but the adversary.
 *
 * @param settings those that a file written by hand gives, as a game file would
 * @param saved the game of a saved attack
 */
public record AdversaryFile(StoredAdversary adversary, GameSpec settings, Optional<Game> saved) {
    private static final Pattern JSON_OPENING = Pattern.compile("\\s*(/|\\{\\s*[\"/])");

    /** An adversary that came with no file, and so with no settings. */
    static AdversaryFile of(StoredAdversary adversary) {
        return new AdversaryFile(adversary, GameSpec.EMPTY, Optional.empty());
    }

    /** What {@code --adversary} takes: a name, a rule, stages, or a file in this folder or the working one. */
    public static AdversaryFile named(String text, Path folder, Catalog catalog) {
        return new AdversaryReader(catalog, Optional.empty(), folder, 0).read(text);
    }

    static AdversaryFile read(Path file, AdversaryReader reader) {
        String source = file.toString();
        String text = TextFiles.read(file, JsonReader.MOST_BYTES);
        boolean json =
                source.matches("(?is).*\\.json") || JSON_OPENING.matcher(text).lookingAt();
        return read(json ? JsonReader.parse(source, text) : YamlReader.parse(source, text), reader);
    }

    public static AdversaryFile read(Node root, Catalog catalog) {
        return read(root, AdversaryReader.of(catalog));
    }

    private static AdversaryFile read(Node root, AdversaryReader reader) {
        Catalog catalog = reader.catalog();
        if (root.isList()
                && !AdversaryReader.listsStages(root)
                && !root.items().stream().allMatch(Node::isObject)) {
            throw root.error(
                    "this is not a " + Attack.FORMAT + " file, nor a list of clauses such as [{nearPeak: 0.8}]");
        }
        if (!root.isObject()) {
            return of(reader.read(root));
        }
        boolean labelled = root.find("format").isPresent();
        root.checkOptionalFormat(Attack.FORMAT, Attack.VERSION);
        if (labelled && root.find("value").isPresent() && root.find("seed").isPresent()) {
            Attack attack = Attack.read(root, catalog);
            return new AdversaryFile(attack.adversary(), GameSpec.EMPTY, Optional.of(attack.game()));
        }
        Optional<Node> game = root.find("game");
        GameSpec settings = game.map(GameSpec::read).orElse(GameSpec.EMPTY);
        Optional<Game> saved = game.filter(node -> labelled && node.find("bins").isPresent())
                .map(node -> node.blame(() -> settings.resolve(catalog.strategies())));
        if (!labelled && root.find("adversary").isPresent()) {
            root.allowOnly("adversary", "game", "version", "value", "kind", "method", "seed", "games");
        }
        Node adversary = root.find("adversary").orElseGet(() -> root.without("format", "version", "game"));
        return new AdversaryFile(reader.savedFor(saved).read(adversary), settings, saved);
    }

    /**
     * The file of an adversary that has no score. Where the game is too large to play, m and T are kept as shares of n,
     * so that it can be played at another size.
     */
    public static Json unscored(StoredAdversary adversary, LargeGame game, String method, long seed) {
        return game.playable()
                .map(small -> new Attack(small, adversary, Value.Estimate.UNSCORED, method, seed, 0).toJson())
                .orElseGet(() -> new Json()
                        .put("version", Attack.VERSION)
                        .put("game", GameSpec.scalable(game).toJson())
                        .put("method", method)
                        .put("adversary", adversary.toJson()));
    }

    boolean hasGame() {
        return saved.isPresent() || !settings.equals(GameSpec.EMPTY);
    }

    /** These settings, with the file's for those that they leave open. */
    public GameSpec completing(GameSpec given) {
        return saved.map(game -> given.overSaved(LargeGame.of(game))).orElseGet(() -> given.over(settings));
    }
}

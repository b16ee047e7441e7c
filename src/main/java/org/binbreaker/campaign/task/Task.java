package org.binbreaker.campaign.task;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.binbreaker.adversary.catalog.Catalog;
import org.binbreaker.game.Games;
import org.binbreaker.game.Packets;
import org.binbreaker.game.Strategies;
import org.binbreaker.game.Strategy;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.JsonReader;
import org.binbreaker.support.data.Node;
import org.binbreaker.support.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * One method on one game. Its id and its seed depend on this content alone, and not on the file that asked for it.
 * Immutable.
 */
public final class Task {
    private static final int ID_DIGITS = 16;

    private final String method;
    private final Optional<LargeGame> game;
    private final Terms terms;
    private final long campaignSeed;
    private final String digest;

    /**
     * What a method needs to know besides the game. What it does not use is empty.
     *
     * @param subject the adversary to play or the claim to test
     * @param source the id of the task whose attack is replayed
     * @param count simulated games, trials or sets of tapes; if empty, the method's default
     * @param depth quick, normal or thorough
     * @param content where the subject is a user's file, its bound or rule as JSON
     */
    public record Terms(String subject, String source, OptionalLong count, String depth, String content) {
        public Terms(String subject, String source, OptionalLong count, String depth) {
            this(subject, source, count, depth, "");
        }
    }

    public Task(String method, Optional<LargeGame> game, Terms terms, long campaignSeed) {
        this.method = method;
        this.game = game;
        this.terms = terms;
        this.campaignSeed = campaignSeed;
        digest = Checksums.of(toJson().toString());
    }

    /** A strategy that the catalog lacks is known by name alone, which is enough to report on it. */
    public static Task read(Node node, Catalog catalog) {
        Function<String, String> text = key -> node.find(key).map(Node::text).orElse("");
        return new Task(
                node.get("method").parse(name -> TaskKinds.named(name).name()),
                node.find("game").map(game -> game.blame(() -> readGame(game, catalog))),
                new Terms(
                        text.apply("subject"),
                        text.apply("source"),
                        node.find("effort").stream()
                                .mapToLong(effort -> effort.whole(0, Long.MAX_VALUE))
                                .findFirst(),
                        text.apply("depth"),
                        node.find("content")
                                .map(content -> content.toJson().toString())
                                .orElse("")),
                node.get("campaignSeed").whole());
    }

    public Json toJson() {
        return new Json()
                .put("method", method)
                .put("game", game.map(LargeGame::toJson))
                .put("subject", unlessEmpty(terms.subject()))
                .put("source", unlessEmpty(terms.source()))
                .put("effort", terms.count().isPresent() ? terms.count().getAsLong() : null)
                .put("depth", unlessEmpty(terms.depth()))
                .put(
                        "content",
                        terms.content().isEmpty()
                                ? null
                                : JsonReader.parse(terms.subject(), terms.content())
                                        .toJson())
                .put("campaignSeed", campaignSeed);
    }

    /** Such as {@code genetic-n1000-3fa94c01d2e87b65}. It holds no text of the user's, so it is a safe file name. */
    public String id() {
        return method
                + game.map(played -> "-n" + Games.written(played.size().bins())).orElse("") + "-"
                + digest.substring(0, ID_DIGITS);
    }

    /** Short enough to type, and for any JSON reader to keep exactly. */
    public long seed() {
        return Long.parseLong(digest.substring(ID_DIGITS, ID_DIGITS + 10), 16);
    }

    public String method() {
        return method;
    }

    /** Empty for a claim, which chooses its own games. */
    public Optional<LargeGame> game() {
        return game;
    }

    public Terms terms() {
        return terms;
    }

    /** The method with its subject, such as {@code play heaviest}. */
    public String label() {
        return (method + " " + terms.subject()).strip();
    }

    @Override
    public String toString() {
        return label() + game.map(played -> " on " + played).orElse("");
    }

    static @Nullable String unlessEmpty(String text) {
        return text.isEmpty() ? null : text;
    }

    private static LargeGame readGame(Node node, Catalog catalog) {
        String name = node.get("strategy").text();
        List<Strategy> known = catalog.strategies();
        try {
            Strategies.named(name, known);
        } catch (BadInputException unknown) {
            known = List.of(new Unloaded(name));
        }
        return GameSpec.read(node).resolveLarge(known);
    }

    private record Unloaded(String name) implements Strategy {
        @Override
        public Packets cut(long balls) {
            throw new BadInputException("the strategy " + Names.quote(name) + " needs its plug-in: give --plugin");
        }
    }
}

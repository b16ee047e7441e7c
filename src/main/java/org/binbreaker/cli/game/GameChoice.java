package org.binbreaker.cli.game;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.binbreaker.adversary.catalog.AdversaryFile;
import org.binbreaker.cli.command.Invocation;
import org.binbreaker.game.Value;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.method.Request;
import org.binbreaker.method.Row;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.data.JsonReader;
import org.binbreaker.support.data.Node;
import org.binbreaker.support.file.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * One of the games that a command line asks for.
 *
 * @param label what sets it apart in a sweep, such as {@code uniform, n = 100}; empty if there is no sweep
 * @param tag the same, for the name of a file
 */
public record GameChoice(Invocation invocation, GameSpec spec, String label, String tag) {
    public boolean inSweep() {
        return !label.isEmpty();
    }

    /** The game with the command's seed. */
    public Request request() {
        return request(null);
    }

    /** With an adversary, if one is given, as NAME or FILE. An attack file supplies the settings that the flags leave open. */
    public Request request(@Nullable String nameOrFile) {
        return request(
                nameOrFile,
                settings -> LargeGame.of(settings.resolve(invocation.catalog().strategies())));
    }

    /** The same for a method that takes games which are too large to play. */
    public Request requestOfAnySize(@Nullable String nameOrFile) {
        return request(
                nameOrFile,
                settings -> settings.resolveLarge(invocation.catalog().strategies()));
    }

    private Request request(@Nullable String nameOrFile, Function<GameSpec, LargeGame> resolver) {
        if (nameOrFile == null) {
            return Request.of(resolver.apply(spec), invocation.seed());
        }
        AdversaryFile file = adversary(nameOrFile);
        return Request.of(resolver.apply(file.completing(spec)), invocation.seed())
                .withAdversary(file.adversary());
    }

    /** A name counts as a file with no settings. */
    public AdversaryFile adversary(String nameOrFile) {
        return AdversaryFile.named(nameOrFile, Path.of(""), invocation.catalog());
    }

    /** This game's own name for a file: in a sweep {@code attack.json} becomes {@code attack-n100.json}. */
    public Path file(Path given) {
        return !inSweep() || Files.isDirectory(given) || TextFiles.isAppendedTo(given)
                ? given
                : TextFiles.tagged(given, tag);
    }

    /**
     * That name for what a flag asks to be saved, if it is given. The command is refused before it starts if the file cannot
     * be written, or would replace another of its files.
     */
    public @Nullable Path output(String flag, @Nullable Path given) {
        if (given == null) {
            return null;
        }
        Path file = file(given);
        invocation.files().output(flag, file);
        return file;
    }

    /**
     * Where to save this result. That is the file itself, unless the result was cut short and the file holds one for the same
     * game that may be better. It then goes beside it.
     */
    public Path keepingBetter(Path file, Row result) {
        if (!result.stopped() || TextFiles.isAppendedTo(file) || !mayHoldBetter(file, result)) {
            return file;
        }
        Path beside = TextFiles.unusedName(TextFiles.tagged(file, "-interrupted"));
        invocation.note(
                "kept " + file + ", since this run was cut short before it did better: its result goes to " + beside);
        return beside;
    }

    /** An estimate from a few trials may be lucky, so it has to win with its whole interval. */
    private boolean mayHoldBetter(Path file, Row result) {
        try {
            Node saved = JsonReader.read(file);
            LargeGame game = GameSpec.read(saved.get("game"))
                    .resolveLarge(invocation.catalog().strategies());
            double reached = result.valueAs(Value.Estimate.class)
                    .map(Value.Estimate::low)
                    .orElse(result.value().value());
            double gain = reached - saved.find("value").map(Node::real).orElse(Double.NaN);
            boolean improved = result.value() instanceof Value.Bound ? gain < 0 : gain > 0;
            return game.toJson().toString().equals(result.game().toJson().toString()) && !improved;
        } catch (BadInputException noResultOfOurs) {
            return false;
        }
    }
}

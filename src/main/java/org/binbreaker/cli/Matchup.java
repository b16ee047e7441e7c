package org.binbreaker.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.binbreaker.adversary.Attack;
import org.binbreaker.adversary.Catalog;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.game.Game;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Names;

/** An adversary given as NAME or FILE, and its game. An attack file supplies the settings that the flags leave open. */
record Matchup(Game game, StoredAdversary adversary) {
    static Matchup of(String nameOrFile, GameOptions options, Catalog catalog) {
        Optional<StoredAdversary> named = catalog.findAdversary(nameOrFile);
        if (named.isPresent() || !meansFile(nameOrFile)) {
            StoredAdversary adversary = catalog.adversary(nameOrFile);
            return new Matchup(options.game(catalog), adversary);
        }
        Attack attack = Attack.load(Path.of(nameOrFile), catalog);
        return new Matchup(options.spec(catalog).resolveLike(attack.game(), catalog.strategies()), attack.adversary());
    }

    private static boolean meansFile(String text) {
        try {
            return !text.isEmpty() && (Files.exists(Path.of(text)) || text.matches("(?is).*([/\\\\].*|\\.json)"));
        } catch (InvalidPathException e) {
            throw new BadInputException(Names.quote(text) + " is neither an adversary nor a file name", e);
        }
    }
}

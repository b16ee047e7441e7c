package org.binbreaker.search;

import java.nio.file.Path;
import java.util.Optional;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.engine.Cost;
import org.binbreaker.game.Game;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Checkpoint;
import org.binbreaker.support.Numbers;

/**
 * What to search for, and how hard. All but the last two determine the result.
 *
 * @param games the effort in simulated games, the final scoring apart
 * @param base the adversary to start from
 * @param export where the integer program writes its model
 */
public record SearchRequest(
        Game game,
        Method method,
        long seed,
        long games,
        Optional<StoredAdversary> base,
        Optional<Path> export,
        Checkpoint checkpoint) {
    public static final long MOST_GAMES = 10_000_000_000_000L;

    /** With fewer, noise hides a loss of a few parts in a thousand from the last stages. */
    private static final int GAMES_TO_TELL_RULES_APART = 26_000;

    public SearchRequest {
        if (games < 1 || games > MOST_GAMES) {
            throw new BadInputException(
                    "the effort must be from 1 to " + Numbers.grouped(MOST_GAMES) + " games, not " + games);
        }
    }

    /** With the default effort. */
    public SearchRequest(Game game, Method method, long seed) {
        this(game, method, seed, defaultGames(game), Optional.empty(), Optional.empty(), Checkpoint.NONE);
    }

    /** From some seconds of one core for small games, growing slowly to several minutes for the largest. */
    private static long defaultGames(Game game) {
        double seconds = 28 * StrictMath.pow(Math.max(1, Cost.seconds(game) / 1e-5), 0.22);
        seconds = Math.max(seconds, GAMES_TO_TELL_RULES_APART * Cost.seconds(game));
        return Cost.gamesIn(game, Math.min(400, seconds), 1, Math.min(100_000_000, 1_000_000L * game.rounds() + 1000));
    }

    public SearchRequest withGames(long count) {
        return new SearchRequest(game, method, seed, count, base, export, checkpoint);
    }

    public SearchRequest withBase(StoredAdversary adversary) {
        return new SearchRequest(game, method, seed, games, Optional.of(adversary), export, checkpoint);
    }

    public SearchRequest withExport(Path file) {
        return new SearchRequest(game, method, seed, games, base, Optional.of(file), checkpoint);
    }

    public SearchRequest withCheckpoint(Checkpoint store) {
        return new SearchRequest(game, method, seed, games, base, export, store);
    }
}

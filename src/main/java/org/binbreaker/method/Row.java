package org.binbreaker.method;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.binbreaker.adversary.catalog.Attack;
import org.binbreaker.game.Game;
import org.binbreaker.game.Quantities;
import org.binbreaker.game.Quantity;
import org.binbreaker.game.Value;
import org.binbreaker.game.spec.LargeGame;
import org.jspecify.annotations.Nullable;

/**
 * One number about one game: a line of a sweep, a campaign or a claim's evidence. Tables, CSV files, plots and fits are
 * made of these.
 *
 * @param adversary whose value it is, or whom it bounds
 * @param words that adversary's rule, if it has one
 * @param ceiling what no adaptive attack can beat
 * @param file where the attack, certificate or order was saved
 * @param stopped whether Ctrl-C or the time limit cut the work short
 */
public record Row(
        LargeGame game,
        String method,
        String adversary,
        Quantity value,
        List<String> words,
        Optional<Value> ceiling,
        Optional<Path> file,
        boolean stopped) {
    public static Row of(Game game, String method, String adversary, Quantity value) {
        return of(LargeGame.of(game), method, adversary, value);
    }

    public static Row of(LargeGame game, String method, String adversary, Quantity value) {
        return new Row(game, method, adversary, value, List.of(), Optional.empty(), Optional.empty(), false);
    }

    /** An attack's score and rule. */
    public static Row of(Attack attack) {
        return of(attack.game(), attack.method(), attack.adversary().name(), attack.value())
                .withWords(attack.adversary().describe(attack.game()));
    }

    public Row withWords(List<String> rule) {
        return new Row(game, method, adversary, value, rule, ceiling, file, stopped);
    }

    public Row withCeiling(Optional<Value> top) {
        return new Row(game, method, adversary, value, words, top, file, stopped);
    }

    public Row withFile(@Nullable Path saved) {
        return new Row(game, method, adversary, value, words, ceiling, Optional.ofNullable(saved), stopped);
    }

    public Row withStopped(boolean cutShort) {
        return new Row(game, method, adversary, value, words, ceiling, file, cutShort);
    }

    /** Whether it is what one set of revealed coins gave, and so no mean or probability. */
    public boolean oneOutcome() {
        return value instanceof Value.Clairvoyant revealed && revealed.reached() instanceof Value.Exact;
    }

    /** The value, if it is of this kind, whether or not the coins were revealed. */
    public <T> Optional<T> valueAs(Class<T> kind) {
        return Optional.of(Quantities.plain(value)).filter(kind::isInstance).map(kind::cast);
    }
}

package org.binbreaker.verify;

import java.nio.file.Path;
import java.util.Optional;
import org.binbreaker.game.Game;
import org.binbreaker.game.Value;
import org.binbreaker.game.ValueJson;
import org.binbreaker.support.data.Json;

/**
 * What rechecking one file showed.
 *
 * @param claim what the file says, unless it could not be read
 */
public record Recheck(Path file, Optional<Stated> claim, Confirmation verdict) {
    /**
     * What a file says.
     *
     * @param type {@code attack}, {@code certificate} or {@code order}
     */
    public record Stated(String type, Game game, Value value) {}

    Json toJson() {
        return new Json()
                .put("file", file.toString())
                .put("verified", verdict.verified())
                .put("type", claim.map(Stated::type).orElse("unreadable"))
                .put("claimed", claim.map(said -> ValueJson.of(said.value())))
                .put("evidence", verdict.evidence());
    }
}

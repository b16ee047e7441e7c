package org.binbreaker.adversary;

import org.binbreaker.support.Json;

/** An adversary that an attack file can hold. Its moves are always legal. {@link StoredAdversaries} reads it back. */
public interface StoredAdversary extends Adversary {
    /** An object whose {@code kind} field names the form of the rest. */
    Json toJson();

    @Override
    default boolean readsRecourse() {
        return false;
    }
}

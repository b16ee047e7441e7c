package org.binbreaker.search;

import org.binbreaker.adversary.StoredAdversary;

/**
 * An adversary that may win a search, or that stands beside the winner.
 *
 * @param origin the method to credit if it wins under {@code auto}
 */
record Finalist(String label, StoredAdversary adversary, String origin) {
    static Finalist builtIn(StoredAdversary adversary) {
        return new Finalist(adversary.name(), adversary, "built-in");
    }
}

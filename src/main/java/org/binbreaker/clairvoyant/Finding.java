package org.binbreaker.clairvoyant;

import java.util.List;
import java.util.OptionalLong;

/**
 * What the search of one deal came to, in the objective's own units.
 *
 * @param order the best order
 * @param value its replayed value
 * @param bound no order of the deal does better
 * @param finder the method that found it
 * @param baseline the baseline's value, if it was played
 * @param stopped whether a stop cut the search short
 */
record Finding(List<Integer> order, long value, long bound, String finder, OptionalLong baseline, boolean stopped) {
    Finding withoutOrder() {
        return new Finding(List.of(), value, bound, finder, baseline, stopped);
    }
}

package org.binbreaker.report.watch;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.binbreaker.game.histogram.Levels;
import org.binbreaker.support.data.Json;
import org.jspecify.annotations.Nullable;

/**
 * What happened in one round, and the game just after it. Round 0 is the start.
 *
 * @param deleted the load of the deleted bin; -1 at the start
 * @param spared the bins that were heavier than the deleted one, or none if that was picked at random
 * @param raisedPeak whether it set a new record for the peak
 * @param eachBin null unless the game is small enough to show every bin
 */
public record Round(
        int number,
        long deleted,
        int spared,
        List<Landing> landings,
        long recourse,
        long peak,
        boolean raisedPeak,
        Levels loads,
        @Nullable EachBin eachBin) {
    /** So many packets of this size each landed in a bin that had this load just before. */
    public record Landing(long load, long size, long count) {}

    /**
     * The round, by the bins' numbers.
     *
     * @param before each bin's load, or -1 if it is gone
     * @param received the balls that each got
     */
    public record EachBin(int deleted, List<Long> before, List<Long> received) {}

    /** How many bins had each load before the round, which is what its landings and its deletion undone give. */
    NavigableMap<Long, Long> before(boolean recycle) {
        NavigableMap<Long, Long> bins = after();
        for (Landing landing : landings) {
            bins.merge(landing.load + landing.size, -landing.count, Long::sum);
            bins.merge(landing.load, landing.count, Long::sum);
        }
        bins.merge(0L, recycle ? -1L : 0L, Long::sum);
        bins.merge(deleted, 1L, Long::sum);
        bins.values().removeIf(count -> count == 0);
        return bins;
    }

    NavigableMap<Long, Long> after() {
        NavigableMap<Long, Long> bins = new TreeMap<>();
        for (int level = 0; level < loads.levels(); level++) {
            bins.put(loads.load(level), (long) loads.count(level));
        }
        return bins;
    }

    /** As {@code --trace --json} gives it. */
    Json toJson() {
        boolean played = number > 0;
        List<Json> landed = landings.stream()
                .map(landing -> new Json()
                        .put("load", landing.load)
                        .put("size", landing.size)
                        .put("count", landing.count))
                .toList();
        return new Json()
                .put("round", number)
                .put("deleted", played ? deleted : null)
                .put("recourse", recourse)
                .put("peak", peak)
                .put("loads", loads.toString())
                .put("spared", played ? spared : null)
                .put("landings", played ? landed : null);
    }
}

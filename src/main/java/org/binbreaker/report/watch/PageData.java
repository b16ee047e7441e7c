package org.binbreaker.report.watch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.binbreaker.game.Game;
import org.binbreaker.report.watch.Round.EachBin;
import org.binbreaker.report.watch.Round.Landing;
import org.binbreaker.support.data.Json;

/**
 * A recording as the numbers that watch.js draws. They hold none of the user's text.
 *
 * @param rounds those that it shows
 */
record PageData(String text, List<Round> rounds) {
    /** With the pictures, the script and a long rule's words, the page then stays under 3 MB. */
    private static final int MOST_CHARACTERS = 2_400_000;

    /** A histogram that spans more loads has several in each bar. */
    private static final int MOST_BARS = 80;

    private static final int MOST_LANDINGS = 8;

    /** If the numbers are too long, every second round is dropped until they fit, but not the records and the last. */
    static PageData of(Recording recording) {
        List<Round> rounds = recording.rounds().subList(1, recording.rounds().size());
        String text = json(recording, rounds);
        while (text.length() > MOST_CHARACTERS) {
            List<Round> plain =
                    rounds.stream().filter(round -> !round.raisedPeak()).toList();
            List<Round> fewer = new ArrayList<>(rounds);
            IntStream.iterate(1, i -> i < plain.size() - 1, i -> i + 2).forEach(i -> fewer.remove(plain.get(i)));
            if (fewer.size() == rounds.size()) {
                throw new IllegalStateException("the records and the tree alone take " + text.length() + " characters");
            }
            rounds = fewer;
            text = json(recording, rounds);
        }
        return new PageData(text, rounds);
    }

    private static String json(Recording recording, List<Round> rounds) {
        Game game = recording.trial().game();
        List<Json> frames = new ArrayList<>();
        rounds.forEach(round -> frames.add(played(round, game.recycle())));
        frames.add(end(recording.rounds().get(recording.rounds().size() - 1), game.recycle()));
        return new Json()
                .put("rounds", game.rounds())
                .put("recycle", game.recycle())
                .put("startPeak", recording.rounds().get(0).peak())
                .put("frames", frames)
                .put("tree", recording.tree().map(FamilyTree::toJson))
                .toString()
                .replaceAll("\\s+", "");
    }

    private static Json played(Round round, boolean recycle) {
        List<Landing> shown = round.landings().stream()
                .sorted(Comparator.comparingLong(landing -> -(landing.load() + landing.size())))
                .limit(MOST_LANDINGS)
                .toList();
        NavigableMap<Long, Long> bins = round.before(recycle);
        // A recycled bin is empty when its balls land, and a packet may land on top of another.
        long least = shown.stream().mapToLong(Landing::load).reduce(bins.firstKey(), Math::min);
        long most = shown.stream().mapToLong(one -> one.load() + one.size()).reduce(bins.lastKey(), Math::max);
        EachBin each = round.eachBin();
        return frame(round, bins, least, most, round.spared() > 0 ? round.deleted() : Long.MAX_VALUE)
                .put("deleted", round.deleted())
                .put("spared", round.spared())
                .put("record", round.raisedPeak() ? true : null)
                .put(
                        "packets",
                        round.landings().stream().mapToLong(Landing::count).sum())
                .put("landings", shown, one -> List.of(one.load(), one.size(), one.count()))
                .put("bins", each == null ? null : each.before())
                .put("received", each == null ? null : each.received())
                .put("deletedBin", each == null ? null : each.deleted());
    }

    /** The position after the last round. */
    private static Json end(Round last, boolean recycle) {
        NavigableMap<Long, Long> bins = last.after();
        EachBin each = last.eachBin();
        List<Long> loads = each == null
                ? null
                : IntStream.range(0, each.before().size())
                        .mapToObj(bin -> each.received().get(bin)
                                + (bin != each.deleted() ? each.before().get(bin) : recycle ? 0 : NumberedBins.GONE))
                        .toList();
        return frame(last, bins, bins.firstKey(), bins.lastKey(), Long.MAX_VALUE)
                .put("end", true)
                .put("bins", loads);
    }

    /** A bar is its least load, its bins, and how many of them are spared. The recourse can be too long for a double. */
    private static Json frame(Round round, NavigableMap<Long, Long> bins, long least, long most, long sparedAbove) {
        long width = (most - least) / MOST_BARS + 1;
        Map<Long, long[]> bars = new TreeMap<>();
        bins.forEach((load, count) -> {
            long[] bar = bars.computeIfAbsent(load - (load - least) % width, from -> new long[] {from, 0, 0});
            bar[1] += count;
            bar[2] += load > sparedAbove ? count : 0;
        });
        return new Json()
                .put("round", round.number())
                .put("peak", round.peak())
                .put("recourse", Long.toString(round.recourse()))
                .put("span", List.of(least, most, width))
                .put("bars", List.copyOf(bars.values()));
    }
}

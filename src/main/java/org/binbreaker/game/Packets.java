package org.binbreaker.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.binbreaker.support.BadInputException;

/**
 * The packets of one deleted bin.
 *
 * @param runs packets of equal size, largest first, none of them empty
 */
public record Packets(List<Run> runs) {
    /**
     * Packets of one size.
     *
     * @param size the balls in each packet
     * @param count the number of packets
     */
    public record Run(long size, long count) {}

    /** Puts the runs in order, joins those of equal size and drops the empty ones. */
    public Packets {
        runs = List.copyOf(inOrder(runs) ? runs : ordered(runs));
    }

    private static boolean inOrder(List<Run> runs) {
        long previous = Long.MAX_VALUE;
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            if (run.size() <= 0 || run.count() <= 0 || run.size() >= previous) {
                return false;
            }
            previous = run.size();
        }
        return true;
    }

    private static List<Run> ordered(List<Run> runs) {
        Map<Long, Long> countBySize = new TreeMap<>(Comparator.reverseOrder());
        for (Run run : runs) {
            if (run.size() < 0 || run.count() < 0) {
                throw new BadInputException("a strategy cut " + run.count() + " packets of " + run.size() + " balls");
            }
            if (run.size() > 0 && run.count() > 0) {
                countBySize.merge(run.size(), run.count(), Long::sum);
            }
        }
        List<Run> ordered = new ArrayList<>();
        countBySize.forEach((size, count) -> ordered.add(new Run(size, count)));
        return ordered;
    }

    /** At most this many packets, whose sizes differ by at most one. */
    public static Packets even(long balls, long packets) {
        long larger = balls % packets;
        long size = balls / packets;
        if (larger == 0) {
            return new Packets(List.of(new Run(size, packets)));
        }
        Run first = new Run(size + 1, larger);
        return new Packets(size == 0 ? List.of(first) : List.of(first, new Run(size, packets - larger)));
    }

    /** Packets of these sizes, in any order. */
    public static Packets of(long... sizes) {
        return new Packets(
                Arrays.stream(sizes).mapToObj(size -> new Run(size, 1)).toList());
    }

    /** The number of packets. */
    public long count() {
        long count = 0;
        for (int i = 0; i < runs.size(); i++) {
            count += runs.get(i).count();
        }
        return count;
    }

    /** The number of balls in all packets. */
    public long balls() {
        long balls = 0;
        for (int i = 0; i < runs.size(); i++) {
            balls += runs.get(i).size() * runs.get(i).count();
        }
        return balls;
    }
}

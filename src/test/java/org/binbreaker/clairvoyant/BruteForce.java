package org.binbreaker.clairvoyant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binbreaker.game.Packets;
import org.binbreaker.game.Strategies;
import org.binbreaker.game.Strategy;

/** The rules of the revealed-coin game once more, as plainly as possible, and the maximum over all orders. */
final class BruteForce {
    private static final long GONE = -1;

    private BruteForce() {}

    static long best(Deal deal) {
        return best(deal, start(deal), List.of(), 0, 0, 0);
    }

    static long valueOf(Deal deal, List<Integer> order) {
        return best(deal, start(deal), order, 0, 0, 0);
    }

    private static long[] start(Deal deal) {
        return Arrays.stream(deal.copyOfLoads()).asLongStream().toArray();
    }

    private static long best(Deal deal, long[] loads, List<Integer> forced, int round, long recourse, long peak) {
        long highest = Arrays.stream(loads).max().orElseThrow();
        if (round == deal.rounds()) {
            return switch (deal.game().objective()) {
                case RECOURSE -> recourse;
                case MAX_LOAD -> Math.max(peak, highest);
                case FINAL_LOAD -> highest;
            };
        }
        long best = -1;
        for (int bin = 0; bin < loads.length; bin++) {
            if (loads[bin] != GONE && (forced.isEmpty() || forced.get(round) == bin)) {
                long[] after = delete(deal, loads, bin, loads.length - round - 1);
                best = Math.max(
                        best, best(deal, after, forced, round + 1, recourse + loads[bin], Math.max(peak, highest)));
            }
        }
        return best;
    }

    private static long[] delete(Deal deal, long[] before, int bin, int survivors) {
        long[] loads = before.clone();
        loads[bin] = GONE;
        if (before[bin] == 0) {
            return loads;
        }
        Strategy strategy = deal.game().strategy();
        List<Integer> used = new ArrayList<>();
        int position = 0;
        for (Packets.Run run :
                Strategies.packets(strategy, before[bin], survivors).runs()) {
            for (int packet = 0; packet < run.count(); packet++) {
                int target = -1;
                for (int probes = 0; probes < strategy.probes(); ) {
                    int entry = deal.entry(bin, position++);
                    if (loads[entry] != GONE && !(strategy.distinct() && used.contains(entry))) {
                        target = probes++ == 0 || loads[entry] < loads[target] ? entry : target;
                    }
                }
                loads[target] += run.size();
                used.add(target);
            }
        }
        return loads;
    }
}

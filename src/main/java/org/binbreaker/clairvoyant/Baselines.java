package org.binbreaker.clairvoyant;

import java.util.ArrayList;
import java.util.List;
import org.binbreaker.support.Work;

/** The two orders that every search has to beat. */
final class Baselines {
    static final String HEAVIEST = "heaviest";
    static final String PAPER = "the paper's attack";

    private Baselines() {}

    /** Deletes the heaviest bin in every round, without a look at the tapes. */
    static Replay heaviest(Deal deal, Work work) {
        BinQueue queue = deal.queueByLoad();
        IntList grown = new IntList();
        boolean[] listed = new boolean[deal.bins()];
        Replay replay = new Replay(
                deal,
                bin -> {
                    if (!listed[bin]) {
                        listed[bin] = true;
                        grown.add(bin);
                    }
                },
                work);
        while (replay.roundsLeft() > 0) {
            replay.delete(queue.poll());
            while (grown.size() > 0) {
                int bin = grown.removeLast();
                listed[bin] = false;
                queue.offer(bin, replay.load(bin));
            }
        }
        return replay;
    }

    /**
     * The attack in the remark on hidden coins of Kaplan, Sapir and Stemmer. A feeder is a bin that names the last
     * bin among the first sqrt(n) entries of its tape. For each feeder in turn it deletes the bins named earlier, and
     * then the feeder. Spare rounds go to the lowest numbers.
     */
    static Replay paper(Deal deal, Work work) {
        int target = deal.bins() - 1;
        int depth = (int) Math.ceil(Math.sqrt(deal.bins()));
        Replay replay = new Replay(deal, work);
        for (IntList feeders : Blocks.map(target, work, (from, to) -> feeders(deal, from, to, depth))) {
            for (int i = 0; i < feeders.size(); i++) {
                feed(replay, feeders.get(i), target);
            }
        }
        for (int bin = 0; replay.roundsLeft() > 0; bin++) {
            if (replay.survives(bin)) {
                replay.delete(bin);
            }
        }
        return replay;
    }

    private static IntList feeders(Deal deal, int from, int to, int depth) {
        int target = deal.bins() - 1;
        IntList feeders = new IntList();
        for (int bin = from; bin < to; bin++) {
            for (int position = 0; position < depth; position++) {
                if (deal.entry(bin, position) == target) {
                    feeders.add(bin);
                    break;
                }
            }
        }
        return feeders;
    }

    private static void feed(Replay replay, int feeder, int target) {
        List<Integer> blockers = new ArrayList<>();
        for (int position = 0; replay.deal.entry(feeder, position) != target; position++) {
            blockers.add(replay.deal.entry(feeder, position));
        }
        List<Integer> way = blockers.stream()
                .filter(bin -> bin != feeder && replay.survives(bin))
                .distinct()
                .toList();
        if (replay.survives(feeder) && way.size() < replay.roundsLeft()) {
            way.forEach(replay::delete);
            replay.delete(feeder);
        }
    }
}

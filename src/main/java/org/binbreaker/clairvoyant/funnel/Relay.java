package org.binbreaker.clairvoyant.funnel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.binbreaker.clairvoyant.tapes.Goal;
import org.binbreaker.clairvoyant.tapes.IntList;
import org.binbreaker.clairvoyant.tapes.RevealedGame;
import org.binbreaker.support.Work;

/**
 * A chain of bins that hands a pile on whole. A tape repeats an entry within about sqrt(n) places (the birthday
 * paradox), so deleting the other bins up to there makes both halves of a bin land together. Where packets must go to
 * distinct bins, the pile sits in as many bins as there are packets, and their tapes must share that many entries.
 */
final class Relay {
    private static final int BEAM = 48;
    private static final int HORIZON = 24;
    private static final int CHOICES = 4;
    private static final int FEWEST_STEPS = 3;

    /** One step of the chain: the bins that hold the pile after it, and the bins that it needs out of the way. */
    private static final class Step {
        final int[] pile;
        final int[] blockers;

        Step(int[] pile, int[] blockers) {
            this.pile = pile;
            this.blockers = blockers;
        }
    }

    /** The piles of some steps ahead, and roughly the rounds they take. */
    private record Route(List<int[]> piles, long cost) {}

    private final RevealedGame revealed;
    /** How many bins hold the pile. */
    private final int width;
    /** How often each of their tapes must name each bin of the next pile. */
    private final int repeats;

    private final List<Step> steps = new ArrayList<>();
    private final BitSet gone = new BitSet();
    private final int[] sightings;
    private final IntList sighted = new IntList();
    private int spent;

    /** Lays a chain from the heaviest bins that takes at most so many rounds. */
    Relay(RevealedGame revealed, int budget, Work work) {
        this.revealed = revealed;
        width = width(revealed);
        repeats = repeats(revealed);
        sightings = new int[revealed.bins()];
        steps.add(new Step(revealed.heaviestBins(width), new int[0]));
        for (boolean growing = true; growing; ) {
            work.progress("relay", (double) spent / budget);
            int before = steps.size();
            for (int[] pile : lookAhead(work).piles()) {
                if (!extend(pile, budget)) {
                    break;
                }
            }
            growing = steps.size() > before;
        }
    }

    /** Whether the rounds are enough for a few steps, at the birthday paradox's price. */
    static boolean fits(RevealedGame revealed) {
        int draws = width(revealed) * repeats(revealed);
        double stepCost = width(revealed) * draws * StrictMath.pow(revealed.bins(), 1 - 1.0 / draws) / 2;
        return !revealed.cuts().spreads() && FEWEST_STEPS * stepCost <= revealed.rounds();
    }

    /** Whether the chain ends with the whole pile in one bin. */
    static boolean gathers(RevealedGame revealed) {
        return width(revealed) == 1;
    }

    /**
     * Starts a plan with as much of the chain as fits in a budget. For recourse a ball is worth the steps still ahead
     * of it; for load, the last bin is the one to fill.
     */
    FunnelPlan plan(int budget) {
        FunnelPlan plan = new FunnelPlan(revealed);
        int length = 0;
        for (int left = budget; length + 1 < steps.size(); length++) {
            int[] blockers = steps.get(length + 1).blockers;
            left -= blockers.length + width;
            if (left < 0) {
                break;
            }
            Arrays.stream(blockers).forEach(plan::block);
        }
        boolean recourse = revealed.goal() == Goal.RECOURSE;
        plan.keep(steps.get(length).pile[0], recourse ? 0 : 1);
        for (int step = length - 1; step >= 0; step--) {
            int[] pile = steps.get(step).pile;
            for (int i = width - 1; i >= 0; i--) {
                plan.carry(pile[i], recourse ? 1 - (float) step / length : 1);
            }
        }
        return plan;
    }

    int length() {
        return steps.size() - 1;
    }

    private static int width(RevealedGame revealed) {
        return revealed.cuts().distinct() ? revealed.cuts().shares().length : 1;
    }

    private static int repeats(RevealedGame revealed) {
        return revealed.cuts().shares().length * revealed.cuts().probes() / width(revealed);
    }

    /** A beam search, which ignores that the steps of a route delete bins too. */
    private Route lookAhead(Work work) {
        int[] present = steps.get(steps.size() - 1).pile;
        List<Route> beam = List.of(new Route(List.of(), 0));
        for (int ahead = 0; ahead < HORIZON; ahead++) {
            List<Route> longer = new ArrayList<>();
            for (Route route : beam) {
                work.checkStop();
                branch(route, ahead == 0 ? present : route.piles().get(ahead - 1), longer);
            }
            if (longer.isEmpty()) {
                break;
            }
            longer.sort(Comparator.comparingLong(Route::cost));
            // A bin that moves in one packet needs nothing out of its way, which leaves nothing to search for.
            beam = longer.subList(0, Math.min(width * repeats == 1 ? 1 : BEAM, longer.size()));
        }
        return beam.get(0);
    }

    /** Reads the pile's tapes side by side, and adds a route for each of the first few piles that can follow. */
    private void branch(Route route, int[] pile, List<Route> routes) {
        int complete = width == 1 ? repeats : (1 << width) - 1;
        IntList landings = new IntList();
        long cost = route.cost();
        for (int position = 0; position < revealed.bins() && landings.size() < width - 1 + CHOICES; position++) {
            for (int holder = 0; holder < width; holder++) {
                int entry = revealed.entry(pile[holder], position);
                if (gone.get(entry) || ArrayUtils.contains(pile, entry)) {
                    continue;
                }
                int before = sightings[entry];
                if (before == 0) {
                    sighted.add(entry);
                    cost++;
                }
                sightings[entry] = width == 1 ? before + 1 : before | 1 << holder;
                if (sightings[entry] == complete && before != complete) {
                    landings.add(entry);
                    if (landings.size() >= width) {
                        List<int[]> piles = new ArrayList<>(route.piles());
                        piles.add(Arrays.copyOfRange(landings.toArray(), landings.size() - width, landings.size()));
                        routes.add(new Route(piles, cost));
                    }
                }
            }
        }
        while (sighted.size() > 0) {
            sightings[sighted.removeLast()] = 0;
        }
    }

    /** Takes one step, unless an earlier one has deleted a bin of the next pile or the budget is spent. */
    private boolean extend(int[] next, int budget) {
        int[] pile = steps.get(steps.size() - 1).pile;
        if (Arrays.stream(next).anyMatch(gone::get)) {
            return false;
        }
        IntList named = new IntList();
        for (int holder : pile) {
            for (int landing : next) {
                for (int position = 0, seen = 0; seen < repeats; position++) {
                    int entry = revealed.entry(holder, position);
                    seen += entry == landing ? 1 : 0;
                    named.add(entry);
                }
            }
        }
        int[] blockers = Arrays.stream(named.toArray())
                .filter(bin -> !gone.get(bin) && !ArrayUtils.contains(pile, bin) && !ArrayUtils.contains(next, bin))
                .distinct()
                .toArray();
        if (spent + blockers.length + width > budget) {
            return false;
        }
        spent += blockers.length + width;
        Arrays.stream(blockers).forEach(gone::set);
        Arrays.stream(pile).forEach(gone::set);
        steps.add(new Step(next, blockers));
        return true;
    }
}

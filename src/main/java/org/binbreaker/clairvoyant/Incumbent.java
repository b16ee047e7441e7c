package org.binbreaker.clairvoyant;

import java.util.Arrays;
import java.util.OptionalLong;
import org.binbreaker.support.Work;

/** The best order found for one revealed game, and the lowest bound proved. It believes only replays. */
final class Incumbent {
    private final Deal deal;
    private final Work work;
    private Replay best;
    private long value;
    private String finder;
    private long bound;

    Incumbent(Replay first, String finder, Work work) {
        this.deal = first.deal;
        this.work = work;
        this.best = first;
        this.value = first.value();
        this.finder = finder;
        int[] loads = deal.copyOfLoads();
        Arrays.sort(loads);
        this.bound = Ceiling.of(loads, deal.rounds(), deal.scoresRecourse());
    }

    void offer(int[] order, String method) {
        offer(Replay.of(deal, order, work), method);
    }

    void offer(Replay replay, String method) {
        long offered = replay.value();
        if (offered > value) {
            best = replay;
            value = offered;
            finder = method;
        }
        check();
    }

    void prove(long upperBound) {
        bound = Math.min(bound, upperBound);
        check();
    }

    /** Whether nothing is left to find: the value meets the bound, or they lie on one side of the game's threshold. */
    boolean settled() {
        return deal.game().payoff(value) == deal.game().payoff(bound);
    }

    Replay best() {
        return best;
    }

    long value() {
        return value;
    }

    long bound() {
        return bound;
    }

    String finder() {
        return finder;
    }

    Finding finding(OptionalLong baseline, boolean stopped) {
        return new Finding(Arrays.stream(best.order()).boxed().toList(), value, bound, finder, baseline, stopped);
    }

    private void check() {
        if (value > bound) {
            throw new IllegalStateException("an order replays to " + value + ", above the bound " + bound);
        }
    }
}

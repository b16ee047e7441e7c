package org.binbreaker.certificate.check.guard;

import org.binbreaker.certificate.check.math.Interval;
import org.binbreaker.certificate.check.math.Up;
import org.binbreaker.game.Game;

/** What a guard with a {@link Handover} pays for its {@link SumBound}. Every amount includes the price. Immutable. */
final class PricedTag {
    private final Game game;
    private final Guard guard;
    private final long handover;
    private final SumBound bound;
    private final HingeCost hinges;

    PricedTag(Game game, int[] nodes, Guard guard) {
        this.game = game;
        this.guard = guard;
        Handover given = guard.handover().orElseThrow();
        handover = given.time();
        bound = new SumBound(nodes, guard.tag(), given.bend());
        hinges = new HingeCost(nodes, this::weight);
    }

    /** Whether the guard still follows the bound in the step that ends at this time. */
    boolean isEarly(long end) {
        return end <= handover;
    }

    /** The weight of one of the bound's hinges, which count like the guard's own cost until the handover. */
    Interval weight(int height) {
        return Interval.of(bound.weight(height)).times(guard.price());
    }

    /** The rest of the bound, in the step that begins at this time. From the handover on, it stands still. */
    double base(long begin) {
        long balls = game.balls() + Math.min(0, handover);
        return Up.product(guard.price(), bound.base(bins(Math.min(begin, handover)), balls));
    }

    /** At most the hinges that an early deletion takes off the guard. */
    double freed(Deletion deletion) {
        return drops(deletion) ? hinges.at(deletion.least()).low() : 0;
    }

    /** What an early deletion adds: the line of a term that stays in the sum, which the {@link #base} no longer counts. */
    double kept(Deletion deletion) {
        return drops(deletion) ? 0 : Up.product(guard.price(), bound.line(1, deletion.most()));
    }

    /** A bin may leave S if its term is at most the number of bins that stay, as ln(S) / tag then still covers its load. */
    private boolean drops(Deletion deletion) {
        return Up.product(guard.tag(), deletion.most())
                <= Interval.of(bins(handover)).log().low();
    }

    private int bins(long time) {
        return game.binsAfter((int) Math.max(0, time));
    }
}

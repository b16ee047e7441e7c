package org.binbreaker.exact;

import java.math.BigInteger;
import java.util.Optional;
import org.binbreaker.exact.Flight.Leg;
import org.binbreaker.game.Levels;

/** Backward induction: the value of every position, from the last round to the start. */
final class Induction {
    /** Turns the values of a position's moves into the value of the position. */
    interface Decider {
        /** Begins a round, and returns the number of parts into which {@link Cells.Link#add} will cut a value. */
        int begin(int round, Flight flight);

        /** Takes in one move, for all the positions that have it. */
        void consider(Offer offer, Cells.Link link);
    }

    /**
     * The values of one move.
     *
     * @param air the values once the bin is deleted, with {@code airWidth} slots
     * @param after the slot there for each slot of a position
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Offer(Leg leg, Cells air, int airWidth, int[] after, BigInteger scale, long reward, BigInteger denominator) {
        Cells.Link linkTo(Cells table, int parts) {
            return table.link(air, scale, reward, denominator, parts);
        }
    }

    /**
     * The value of the game.
     *
     * @param start the one that was given or picked, unless it is random
     */
    record Result(Amount value, Optional<Levels> start) {}

    private final Setting setting;
    private final Space space;
    private final Tables tables;
    private BigInteger denominator = BigInteger.ONE;

    private Induction(Setting setting) {
        this.setting = setting;
        space = setting.space();
        tables = setting.tables();
    }

    static Result run(Setting setting, String stage, Decider decider) {
        Induction induction = new Induction(setting);
        int rounds = setting.rounds();
        Cells values = induction.payoffs();
        for (int round = rounds - 1; round >= 0; round--) {
            values = induction.stepBack(round, values, stage, decider);
        }
        return setting.rules().startsAtRandom() ? induction.meanStart(values) : induction.bestStart(values);
    }

    private Cells payoffs() {
        int end = setting.rounds();
        Cells values = setting.table(end);
        Tallies tallies = space.tallies(end);
        Rules rules = setting.rules();
        if (!rules.paysEachMove()) {
            setting.forEachPosition(end, (row, loads) -> {
                for (int slot = 0; slot < tallies.width(); slot++) {
                    long payoff = rules.finalPayoff(loads.heaviest(), tallies.peak(slot), tallies.recourse(slot));
                    values.set(row * tallies.width() + slot, payoff, denominator);
                }
            });
        }
        payReached(end, values);
        return values;
    }

    private void payReached(int round, Cells values) {
        int width = space.tallies(round).width();
        int first = space.positions(round).size() * width;
        for (int slot = 0; slot < width; slot++) {
            values.set(first + slot, 1, denominator);
        }
    }

    private Cells stepBack(int round, Cells later, String stage, Decider decider) {
        Flight flight = space.flight(round);
        Tallies tallies = space.tallies(round);
        Tallies next = space.tallies(round + 1);
        Cells values = setting.table(round);
        BigInteger common = denominator.multiply(flight.commonDenominator(tables.arithmetic));
        int parts = decider.begin(round, flight);
        tables.work.progress(stage, 1 - (round + 1.0) / setting.rounds());
        tables.descend(flight, later, next.width(), (leg, air, scale) -> {
            long load = flight.loads()[leg.move()];
            Offer offer = new Offer(
                    leg,
                    air,
                    next.width(),
                    tallies.after(load, next),
                    scale,
                    setting.rules().reward(load),
                    common);
            decider.consider(offer, offer.linkTo(values, parts));
        });
        denominator = common.multiply(tables.arithmetic.factor(BigInteger.valueOf(parts)));
        setting.forEachStaleCell(round, values::copy);
        payReached(round, values);
        return values;
    }

    /** Slot 0 has no recourse and the lowest peak, which stands for the start's own. */
    private Result meanStart(Cells values) {
        int rows = space.positions(0).size();
        int width = space.tallies(0).width();
        Cells starts = tables.take(rows, 1);
        Cells.Link link = starts.link(values, BigInteger.ONE, 0, denominator, 1);
        tables.split(rows + 1, 1, (from, to) -> {
            for (int row = from; row < to; row++) {
                link.add(row, row * width, 1);
            }
        });
        tables.release(values);
        Flight opening = space.opening();
        BigInteger common = denominator.multiply(opening.commonDenominator(tables.arithmetic));
        Cells mean = tables.take(0, 1);
        tables.descend(
                opening,
                starts,
                1,
                (leg, air, scale) -> mean.link(air, scale, 0, common, 1).add(0, 0, 1));
        return new Result(mean.get(0, common), Optional.empty());
    }

    private Result bestStart(Cells values) {
        Optional<Levels> fixed = setting.rules().fixedStart();
        long most = setting.rules().mostStartLoad();
        Shelf shelf = space.positions(0);
        int width = space.tallies(0).width();
        Cells best = tables.take(0, 1);
        Cells.Link link = best.link(values, BigInteger.ONE, 0, denominator, 1);
        Levels[] start = {fixed.orElse(null)};
        if (fixed.isPresent() && fixed.get().heaviest() > setting.rules().cap()) {
            link.raise(0, shelf.size() * width);
        }
        shelf.forEach(0, shelf.size(), (row, loads) -> {
            tables.work.checkStop();
            boolean allowed = fixed.isPresent() ? fixed.get().equals(loads) : loads.heaviest() <= most;
            if (allowed && (link.raise(0, row * width) > 0 || start[0] == null)) {
                start[0] = loads;
            }
        });
        tables.release(values);
        return new Result(best.get(0, denominator), Optional.of(start[0]));
    }
}

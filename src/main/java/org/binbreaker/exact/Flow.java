package org.binbreaker.exact;

import java.math.BigInteger;
import java.util.Optional;
import org.binbreaker.game.Levels;

/** The probability of every position under some adversary, carried forward from the start a round at a time. */
final class Flow {
    private final Setting setting;
    private final Space space;
    private final Tables tables;
    private final String stage;
    private BigInteger denominator = BigInteger.ONE;
    private Cells mass;
    private int round;

    /** Stands before round 0, at this start or else at a random one. */
    Flow(Setting setting, Optional<Levels> start, String stage) {
        this.setting = setting;
        this.stage = stage;
        space = setting.space();
        tables = setting.tables();
        mass = setting.table(0);
        int width = space.tallies(0).width();
        if (start.isPresent()) {
            setting.forEachPosition(
                    0, (row, loads) -> mass.set(row * width, loads.equals(start.get()) ? 1 : 0, denominator));
        } else {
            Flight opening = space.opening();
            denominator = opening.commonDenominator(tables.arithmetic);
            Cells starts = tables.ascend(opening, 1, (leg, air, scale) -> air.set(0, 1, scale));
            Cells.Link link = mass.link(starts, BigInteger.ONE, 0, denominator, 1);
            setting.forEachPosition(0, (row, loads) -> link.add(row * width, row, 1));
            tables.release(starts);
        }
        liftPeaks();
    }

    /** The round that is played next. */
    int round() {
        return round;
    }

    boolean finished() {
        return round == setting.rounds();
    }

    boolean reaches(int cell) {
        return !mass.isZero(cell);
    }

    Amount probability(int cell) {
        return mass.get(cell, denominator);
    }

    /** A sum of probabilities of the present round. */
    final class Sum {
        private final Cells total = tables.arithmetic.cells(1);
        private final Cells.Link link = total.link(mass, BigInteger.ONE, 0, denominator, 1);

        Sum() {
            total.clear(0, 1);
        }

        void add(int cell) {
            link.add(0, cell, 1);
        }

        Amount amount() {
            return total.get(0, denominator);
        }
    }

    /** Plays a round. */
    void advance(Flight flight, Moves moves) {
        tables.work.progress(stage, (double) round / setting.rounds());
        Tallies tallies = space.tallies(round);
        Tallies next = space.tallies(round + 1);
        int bins = setting.rules().bins(round);
        Cells before = mass;
        mass = tables.ascend(flight, next.width(), (leg, table, scale) -> {
            Cells.Link link = table.link(before, scale, 0, denominator, bins);
            int[] after = tallies.after(flight.loads()[leg.move()], next);
            moves.forEachUse(
                    tables, leg, after, next.width(), bins, (position, air, share) -> link.add(air, position, share));
        });
        tables.release(before);
        denominator = denominator
                .multiply(flight.commonDenominator(tables.arithmetic))
                .multiply(tables.arithmetic.factor(BigInteger.valueOf(bins)));
        round++;
        liftPeaks();
    }

    /** Gives back the last table. */
    void close() {
        tables.release(mass);
    }

    private void liftPeaks() {
        Cells table = mass;
        Cells.Link link = table.link(table, BigInteger.ONE, 0, denominator, 1);
        setting.forEachStaleCell(round, (stale, current) -> {
            link.add(current, stale, 1);
            table.clear(stale, stale + 1);
        });
    }
}

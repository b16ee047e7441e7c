package org.binbreaker.exact;

import org.binbreaker.game.Levels;

/** What every pass over one game works with. */
record Setting(Rules rules, Space space, Tables tables) {
    /** Receives a cell. */
    @FunctionalInterface
    interface CellVisitor {
        void visit(int cell, Levels loads, long peak, long recourse);
    }

    /** Receives a cell whose peak is below its position's heaviest load, and the cell that it really is. */
    @FunctionalInterface
    interface Lift {
        void visit(int stale, int current);
    }

    int rounds() {
        return rules.game().rounds();
    }

    /** A table of zeros for the positions before this round. */
    Cells table(int round) {
        return tables.take(space.positions(round).size(), space.tallies(round).width());
    }

    /** Visits the positions before this round on all threads. */
    void forEachPosition(int round, Shelf.Visitor visitor) {
        Shelf shelf = space.positions(round);
        tables.split(shelf.size(), space.tallies(round).width(), (from, to) -> shelf.forEach(from, to, visitor));
    }

    /** Visits the cells before this round in order, on this thread, but for those with a stale peak. */
    void forEachCellInOrder(int round, CellVisitor visitor) {
        Shelf shelf = space.positions(round);
        Tallies tallies = space.tallies(round);
        shelf.forEach(0, shelf.size(), (row, loads) -> {
            tables.work.checkStop();
            for (int slot = tallies.firstSlot(loads.heaviest()); slot < tallies.width(); slot++) {
                visitor.visit(row * tallies.width() + slot, loads, tallies.peak(slot), tallies.recourse(slot));
            }
        });
    }

    /** Loads only rise while balls land, so the peak need only be brought up to date once a round. */
    void forEachStaleCell(int round, Lift lift) {
        Tallies tallies = space.tallies(round);
        if (tallies.hasPeaks()) {
            int width = tallies.width();
            forEachPosition(round, (row, loads) -> {
                int first = tallies.firstSlot(loads.heaviest());
                for (int slot = 0; slot < first; slot++) {
                    lift.visit(row * width + slot, row * width + tallies.lifted(slot, first));
                }
            });
        }
    }
}

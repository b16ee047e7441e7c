package org.binbreaker.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.binbreaker.exact.Flight.Leg;
import org.binbreaker.support.Work;
import org.jspecify.annotations.Nullable;

/**
 * Lends out tables and carries numbers through a {@link Flight} on all threads. Each cell is written by one thread in
 * an order that does not depend on their number, so results are the same to the last bit. For one solve at a time.
 */
final class Tables {
    /** The most cells that one table can have. */
    static final int MOST_CELLS = Integer.MAX_VALUE - 2 * Long.SIZE;
    /** Tables often grow a little from round to round, and should not be replaced each time. */
    static final double HEADROOM = 1.1;

    private static final int DECIMALS_PER_TASK = 1 << 14;
    private static final int FRACTIONS_PER_TASK = 1 << 10;

    /** A range of rows to work on. */
    @FunctionalInterface
    interface Range {
        void run(int from, int to);
    }

    /** Meets the table of a leg where a move starts. {@code scale} brings the leg to the flight's common denominator. */
    @FunctionalInterface
    interface MoveVisitor {
        void visit(Leg leg, Cells table, BigInteger scale);
    }

    final Arithmetic arithmetic;
    final Work work;

    private final int cellsPerTask;
    private final List<Cells> spare = new ArrayList<>();

    Tables(Arithmetic arithmetic, Work work) {
        this.arithmetic = arithmetic;
        this.work = work;
        cellsPerTask = arithmetic == Arithmetic.DECIMAL ? DECIMALS_PER_TASK : FRACTIONS_PER_TASK;
    }

    /** A table of zeros for a shelf of this size. */
    Cells take(int rows, int width) {
        int size = Math.multiplyExact(rows + 1, width);
        spare.sort(Comparator.comparingInt(Cells::capacity));
        Cells table =
                spare.stream().filter(old -> old.capacity() >= size).findFirst().orElse(null);
        if (table == null) {
            if (!spare.isEmpty()) {
                spare.remove(spare.size() - 1);
            }
            table = arithmetic.cells((int) Math.max(size, Math.min(MOST_CELLS, size * HEADROOM)));
        }
        spare.remove(table);
        Cells taken = table;
        split(
                size / Long.SIZE + 1,
                Long.SIZE / 8,
                (from, to) -> taken.clear(from * Long.SIZE, (int) Math.min(size, (long) to * Long.SIZE)));
        return table;
    }

    void release(Cells table) {
        spare.add(table);
    }

    /** Cuts the rows into ranges and runs them on all threads, looking out for a stop. */
    void split(int rows, int width, Range range) {
        work.checkStop();
        int step = Math.max(1, cellsPerTask / width);
        if (rows <= step) {
            range.run(0, rows);
            return;
        }
        work.forEach((rows - 1) / step + 1, task -> {
            work.checkStop();
            range.run(task * step, (int) Math.min(rows, (task + 1L) * step));
        });
    }

    /** Runs every batch of a step, on all threads. */
    void edges(Step step, int rows, int width, Consumer<Edges> sink) {
        split(
                rows,
                width,
                (from, to) -> step.edges(from, to, edges -> {
                    checkStopBefore(edges, width);
                    sink.accept(edges);
                }));
    }

    /** From the values after a round, works out the mean value of every leg, and shows those where a move starts. */
    void descend(Flight flight, Cells values, int width, MoveVisitor visitor) {
        List<Leg> legs = flight.legs();
        List<BigInteger> denominators = flight.denominators(arithmetic);
        BigInteger common = flight.commonDenominator(arithmetic);
        int[] lastChild = new int[legs.size()];
        for (int index = 1; index < legs.size(); index++) {
            lastChild[legs.get(index).parent()] = index;
        }
        Cells[] tables = new Cells[legs.size()];
        tables[0] = values;
        for (int index = 0; index < legs.size(); index++) {
            Leg leg = legs.get(index);
            if (index > 0) {
                tables[index] =
                        gather(leg, tables[leg.parent()], legs.get(leg.parent()).rows(), width);
                if (lastChild[leg.parent()] == index) {
                    release(tables, leg.parent());
                }
            }
            if (leg.move() != Flight.NO_MOVE) {
                visitor.visit(leg, tables[index], common.divide(denominators.get(index)));
            }
            if (lastChild[index] == 0) {
                release(tables, index);
            }
        }
    }

    /** Lets the visitor add probability where each move starts, and lands it all. Returns the table after the round. */
    Cells ascend(Flight flight, int width, MoveVisitor visitor) {
        List<Leg> legs = flight.legs();
        List<BigInteger> denominators = flight.denominators(arithmetic);
        BigInteger common = flight.commonDenominator(arithmetic);
        @Nullable Cells[] tables = new Cells[legs.size()];
        for (int index = legs.size() - 1; ; index--) {
            Leg leg = legs.get(index);
            Cells table = open(tables, index, leg, width);
            if (leg.move() != Flight.NO_MOVE) {
                visitor.visit(leg, table, common.divide(denominators.get(index)));
            }
            if (index == 0) {
                return table;
            }
            Leg parent = legs.get(leg.parent());
            scatter(leg, table, open(tables, leg.parent(), parent, width), parent.rows(), width);
            release(tables, index);
        }
    }

    private Cells open(@Nullable Cells[] tables, int index, Leg leg, int width) {
        Cells table = tables[index];
        if (table == null) {
            table = take(leg.rows(), width);
            tables[index] = table;
        }
        return table;
    }

    /** Drops the reference too, or a table that left the pool could not be collected before the round ends. */
    private void release(@Nullable Cells[] tables, int index) {
        Cells table = tables[index];
        if (table != null) {
            release(table);
        }
        tables[index] = null;
    }

    private Cells gather(Leg leg, Cells later, int laterRows, int width) {
        Cells table = take(leg.rows(), width);
        Odds odds = leg.odds();
        edges(leg.landing(), leg.rows(), width, edges -> table.gather(edges, odds, later, width));
        table.gather(Edges.single(leg.rows(), laterRows, odds.certain()), odds, later, width);
        return table;
    }

    /** Every thread walks all the batches, which is cheap, and applies those that end in its own rows. */
    private void scatter(Leg leg, Cells table, Cells later, int laterRows, int width) {
        LiveCells live = new LiveCells(leg.rows(), width);
        if (live.needsScan()) {
            split(leg.rows(), width, (from, to) -> live.scan(table, from, to));
        }
        int parts = (int) Math.min(work.threads(), 1 + (long) leg.rows() * width / cellsPerTask);
        int share = laterRows / parts + 1;
        work.forEach(
                parts,
                part -> leg.landing().edges(0, leg.rows(), edges -> {
                    if (edges.targetBase / share == part) {
                        work.checkStop();
                        table.scatter(edges, leg.odds(), later, live);
                    }
                }));
    }

    private void checkStopBefore(Edges edges, int width) {
        if ((long) edges.size * width > cellsPerTask) {
            work.checkStop();
        }
    }
}

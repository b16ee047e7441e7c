package org.binbreaker.exact;

import java.util.List;
import org.binbreaker.game.Levels;

/** Positions that are listed one by one. */
record SparseShelf(List<Levels> rows) implements Shelf {
    @Override
    public int size() {
        return rows.size();
    }

    @Override
    public void forEach(int from, int to, Visitor visitor) {
        for (int row = from; row < to; row++) {
            visitor.visit(row, rows.get(row));
        }
    }
}

package org.binbreaker.exact;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.binbreaker.adversary.Player;
import org.binbreaker.game.Board;
import org.binbreaker.game.Levels;
import org.binbreaker.support.BadInputException;

/** A move for each cell of one round's table. */
final class Moves {
    /** The most different loads that one round can have. */
    static final int MOST = 60_000;

    static final int NONE = -1;
    static final int RANDOM = MOST + 1;

    private final long[] loads;
    private final char[] moves;

    /** With no move yet. */
    Moves(long[] loads, int cells) {
        this.loads = loads;
        moves = new char[cells];
    }

    /** The player's moves in the cells that pass the test. Other cells may get a move too. */
    static Moves of(Player player, Setting setting, int round, long[] loads, IntPredicate wanted) {
        Shelf shelf = setting.space().positions(round);
        Tallies tallies = setting.space().tallies(round);
        Rules rules = setting.rules();
        int width = tallies.width();
        boolean reads = rules.readsPeak() || rules.readsRecourse();
        Moves moves = new Moves(loads, shelf.size() * width);
        setting.tables().split(shelf.size(), width, (from, to) -> {
            Board board = new Board();
            shelf.forEach(from, to, (row, position) -> {
                int move = NONE;
                for (int slot = tallies.firstSlot(position.heaviest()); slot < width; slot++) {
                    if (!wanted.test(row * width + slot)) {
                        continue;
                    }
                    if (move == NONE) {
                        position.onto(board, rules.game().rounds() - round);
                    }
                    if (move == NONE || reads) {
                        board.setPast(Math.max(position.heaviest(), tallies.peak(slot)), tallies.recourse(slot));
                        long load = ask(player, board);
                        move = load == Player.RANDOM_BIN ? RANDOM : Arrays.binarySearch(loads, load);
                    }
                    moves.set(row * width + slot, move);
                }
            });
        });
        return moves;
    }

    /** The player's move, which must be legal. */
    static long ask(Player player, Board board) {
        long load = player.choose(board);
        if (load != Player.RANDOM_BIN && (load < 0 || load > board.heaviest() || board.count(load) == 0)) {
            throw new BadInputException("illegal move: load " + load + " is not in " + Levels.of(board));
        }
        return load;
    }

    int get(int cell) {
        return moves[cell] - 1;
    }

    void set(int cell, int move) {
        moves[cell] = (char) (move + 1);
    }

    long load(int cell) {
        return loads[get(cell)];
    }

    /** Receives a cell that makes a move, the cell that this leads to, and the share of the first that does so. */
    @FunctionalInterface
    interface Use {
        void visit(int position, int air, int share);
    }

    /** Visits the cells that make the move of this leg, on all threads. Shares are out of {@code bins}. */
    void forEachUse(Tables tables, Flight.Leg leg, int[] after, int airWidth, int bins, Use use) {
        int width = after.length;
        int move = leg.move();
        tables.edges(leg.deletion(), leg.rows(), width, edges -> {
            for (int edge = 0; edge < edges.size; edge++) {
                int position = edges.target(edge) * width;
                for (int slot = 0; slot < width; slot++) {
                    int own = get(position + slot);
                    if (own == move || own == RANDOM) {
                        int air = edges.source(edge) * airWidth + after[slot];
                        use.visit(position + slot, air, own == move ? bins : edges.code(edge));
                    }
                }
            }
        });
    }
}

package org.binbreaker.exact;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.binbreaker.adversary.Player;
import org.jspecify.annotations.Nullable;

/** Takes the best move in every position. Of tied moves it keeps the usual player's, or else the heaviest. */
final class Maximiser implements Induction.Decider {
    private final Setting setting;
    private final boolean keepsMoves;
    private final @Nullable Player usual;
    private final Map<Integer, Moves> kept = new HashMap<>();
    private @Nullable Moves best;
    private @Nullable Moves preferred;

    private Maximiser(Setting setting, boolean keepsMoves, @Nullable Player usual) {
        this.setting = setting;
        this.keepsMoves = keepsMoves;
        this.usual = usual;
    }

    static Maximiser ofValues(Setting setting) {
        return new Maximiser(setting, false, null);
    }

    /** Also keeps the best moves. */
    static Maximiser ofMoves(Setting setting, @Nullable Player usual) {
        return new Maximiser(setting, true, usual);
    }

    /** Hands over the best moves of a round, once. */
    Moves take(int round) {
        return Objects.requireNonNull(kept.remove(round));
    }

    @Override
    public int begin(int round, Flight flight) {
        if (keepsMoves) {
            Space space = setting.space();
            best = new Moves(
                    flight.loads(),
                    space.positions(round).size() * space.tallies(round).width());
            kept.put(round, best);
            preferred = usual == null ? null : Moves.of(usual, setting, round, flight.loads(), cell -> true);
        }
        return 1;
    }

    @Override
    public void consider(Induction.Offer offer, Cells.Link link) {
        int[] after = offer.after();
        int width = after.length;
        int airWidth = offer.airWidth();
        int move = offer.leg().move();
        Moves moves = best;
        setting.tables().edges(offer.leg().deletion(), offer.leg().rows(), width, edges -> {
            if (moves == null && airWidth == 1 && width == 1) {
                for (int edge = 0; edge < edges.size; edge++) {
                    link.raise(edges.target(edge), edges.source(edge));
                }
                return;
            }
            for (int edge = 0; edge < edges.size; edge++) {
                int position = edges.target(edge) * width;
                int air = edges.source(edge) * airWidth;
                for (int slot = 0; slot < width; slot++) {
                    int order = link.raise(position + slot, air + after[slot]);
                    if (moves != null && (order > 0 || (order == 0 && winsTie(position + slot, move, moves)))) {
                        moves.set(position + slot, move);
                    }
                }
            }
        });
    }

    private boolean winsTie(int cell, int move, Moves moves) {
        int held = moves.get(cell);
        int wanted = preferred == null ? Moves.RANDOM : preferred.get(cell);
        return held == Moves.NONE || move == wanted || (held != wanted && move > held);
    }
}

package org.binbreaker.certificate.check.pair;

import java.math.BigDecimal;
import java.util.Optional;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.game.Packets;
import org.binbreaker.game.Placements;
import org.binbreaker.game.Start;
import org.binbreaker.game.Strategies;

/** A game as a pair potential sees it: the packets of each deleted load, and what each load is charged. */
public record PairGame(Game game) {
    /** The highest top of a table. */
    public static final int HIGHEST = 64;

    /** Why a pair potential proves nothing about this game, if that is so. */
    public static Optional<String> obstacle(Game game) {
        PairGame setting = new PairGame(game);
        if (!setting.looks() && !game.strategy().placer().equals(Placements.UNIFORM)) {
            return Optional.of("a pair potential need not be convex, so each packet must go to a single draw, or be "
                    + "placed by choice:2, beta:B for a fraction B, or thin:L");
        }
        if (setting.looks() && (game.objective() == Objective.DRAWS || game.binsAfter(game.rounds()) < 3)) {
            return Optional.of("where packets look, a pair potential needs three survivors, and does not count draws");
        }
        if (setting.firstRound() < -Integer.MAX_VALUE) {
            return Optional.of("a pair potential follows a start of at most " + Integer.MAX_VALUE + " balls");
        }
        if (game.recycle() || game.start() instanceof Start.Worst) {
            return Optional.of("a pair potential takes neither recycling nor a start that the adversary picks");
        }
        if (game.objective().isCost() && game.atLeast().isPresent()) {
            return Optional.of("a pair potential bounds only the mean of a cost");
        }
        int survivors = game.binsAfter(game.rounds());
        if (survivors < 2 || game.balls() > (long) HIGHEST * survivors) {
            return Optional.of("a pair potential needs two survivors, and a mean load of at most " + HIGHEST);
        }
        if (game.strategy().distinct() && Strategies.fixedParts(game.strategy()).orElse(Long.MAX_VALUE) > survivors) {
            return Optional.of("with distinct targets, a pair potential needs a survivor for each packet");
        }
        return Optional.empty();
    }

    public Optional<TwoDraws> twoDraws() {
        return TwoDraws.of(game.strategy().placer());
    }

    /** Whether packets look at their draws. The drift is then a mean over triples of bins. */
    public boolean looks() {
        return twoDraws().isPresent();
    }

    /** That of the first knot. A random start that looks is followed from empty bins, in m rounds that each add a ball. */
    public long firstRound() {
        return looks() && game.start() instanceof Start.Random ? -game.balls() : 0;
    }

    /** A game whose start is the position at the first knot. */
    public Game opening() {
        return firstRound() < 0 ? Game.of(game.bins(), "uniform").withBalls(0) : game;
    }

    /** A table must reach the load at which packets are thinned. */
    public long leastTop() {
        return Math.max(1, twoDraws().map(draws -> draws.limit().orElse(1)).orElse(1L));
    }

    /** Whether the bound is on the chance that a load reaches some height, which is then the top of every table. */
    public boolean isTail() {
        return game.atLeast().isPresent();
    }

    /** Whether the bound is on the mean of a load, which is at most a level plus the balls above it. */
    public boolean hasLevel() {
        return !game.objective().isCost() && !isTail();
    }

    /** The balls of a bin that has reached the height in question vanish, since the rest of that game does not matter. */
    public Packets packets(int load) {
        return isTail() && load >= game.atLeast().getAsLong()
                ? Packets.of()
                : Strategies.packets(game.strategy(), load, game.binsAfter(game.rounds()));
    }

    /** What the deletion of this load is charged. It never rises by more than 1 from one load to the next under split:D. */
    public BigDecimal onDeletion(int load, BigDecimal level) {
        return switch (game.objective()) {
            case RECOURSE -> BigDecimal.valueOf(load);
            case PACKETS, DRAWS -> BigDecimal.valueOf(packets(load).count());
            case MAX_LOAD, FINAL_LOAD -> atEnd(load, level);
        };
    }

    /** What a bin of this load is charged when the game ends. */
    public BigDecimal atEnd(int load, BigDecimal level) {
        if (isTail()) {
            return load >= game.atLeast().getAsLong() ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        return hasLevel() ? BigDecimal.valueOf(load).subtract(level).max(BigDecimal.ZERO) : BigDecimal.ZERO;
    }

    /** About the most products of short numbers that the check of one deleted load takes, in a stretch with this top. */
    public double products(int top, int load) {
        double packets = (double) packets(load).count();
        double cells = (top + 1.0) * (top + 1.0);
        if (looks()) {
            // There is a slack for each three loads, and a witness of up to 65 vectors for each third load.
            return cells * (top + 1) * (200 + 20 * packets(load).runs().size());
        }
        double terms = Math.min(cells, StrictMath.pow(3, packets)) + 10;
        // The polynomials' degree is the number of packets. Making each takes its square, and their numbers grow as
        // long.
        return terms * (packets + 2) * (cells + packets / 4) * (1 + packets / 8);
    }
}

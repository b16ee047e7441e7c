package org.binbreaker.engine.lanes;

import static org.binbreaker.engine.lanes.LoadVector.AHEAD;
import static org.binbreaker.engine.lanes.LoadVector.CUT;
import static org.binbreaker.engine.lanes.LoadVector.DRAWS;
import static org.binbreaker.engine.lanes.LoadVector.FIRST;
import static org.binbreaker.engine.lanes.LoadVector.LEVELS;
import static org.binbreaker.engine.lanes.LoadVector.MOST_AHEAD;
import static org.binbreaker.engine.lanes.LoadVector.MOST_PACKETS;
import static org.binbreaker.engine.lanes.LoadVector.PICKED;
import static org.binbreaker.engine.lanes.LoadVector.RANK;
import static org.binbreaker.engine.lanes.LoadVector.SECOND;
import static org.binbreaker.engine.lanes.LoadVector.SECOND_SHIFT;
import static org.binbreaker.engine.lanes.LoadVector.WIDTH;

import org.binbreaker.game.Game;
import org.binbreaker.game.Placement;
import org.binbreaker.game.Placements.Chance;
import org.binbreaker.game.Placements.Lightest;
import org.binbreaker.game.Placements.Thinned;
import org.binbreaker.support.random.Coins;
import org.jspecify.annotations.Nullable;

/** Draws targets and lands packets in one vector of games, with the very coins of the scalar engine. One thread. */
final class LaneLander {
    private final CutTable cuts;
    private final LoadVector loads;
    private final LandingVector lands;
    private final int[] rows;
    private final CoinVector coins;
    private final LoadBounds bounds;
    private final PlacementCache placements;

    /** The placement of every packet, if they all have the same. */
    private final @Nullable Placement constant;

    /** The bins that a round takes from the game. */
    private final int lostInARound;

    /** The bits of a landing that takes a second draw, where it takes at most two. */
    private final int secondDraw;

    /** The loads that the lanes deleted in this round, ascending and each once, if placements vary. */
    private final int[] deleted = new int[WIDTH];

    // While every lane takes two draws a round, they are drawn ahead, for as many rounds as that has already held.
    private final CoinVector coinsBefore = new CoinVector();
    private int fullRounds;
    private int drawnAhead;
    private int usedAhead;

    LaneLander(Game game, CutTable cuts, LoadVector loads, CoinVector coins, LoadBounds bounds) {
        this.cuts = cuts;
        this.loads = loads;
        this.coins = coins;
        this.bounds = bounds;
        lands = new LandingVector(loads);
        rows = loads.rows;
        placements = new PlacementCache(game);
        constant = game.strategy().placer() instanceof Placement placement ? placement : null;
        lostInARound = game.binsAfter(0) - game.binsAfter(1);
        secondDraw = cuts.kind == LandingKind.LEVELLED ? FIRST : SECOND;
    }

    /** Lands the balls of the bins just deleted. The caller will play this many rounds more, this one included. */
    void redistribute(int bins, int roundsToPlay) {
        if (cuts.kind == LandingKind.SINGLES) {
            landSingles(bins);
        } else if (cuts.landings[bounds.usualDeleted] > 1 || cuts.distinct) {
            landAllPairs(bins);
        } else if ((roundsToPlay > 1 || usedAhead < drawnAhead) && loads.allHave(secondDraw)) {
            landPair(nextAhead(bins, roundsToPlay));
        } else {
            draw(FIRST, bins, secondDraw, bins);
            landPair(RANK);
        }
    }

    /** Throws single balls as a random start does, and returns how many: fewer if some game no longer fits. */
    int scatter(Placement placement, int balls, int bins) {
        int thrown = 0;
        if (cuts.kind == LandingKind.PAIRS && !cuts.distinct) {
            loads.fill(CUT, 1 + (1 << SECOND_SHIFT));
            for (; thrown + 1 < balls && bounds.top <= cuts.mostLoad; thrown += 2) {
                draw(FIRST, bins, SECOND, bins);
                landTwoBalls(RANK);
            }
        }
        while (thrown < balls && bounds.top <= cuts.mostLoad) {
            int burst = placement instanceof Lightest ? Math.min(MOST_PACKETS, balls - thrown) : 1;
            loads.fill(CUT, burst);
            landBalls(placement, burst, bins);
            thrown += burst;
        }
        raisePeaks();
        loads.fill(DRAWS, 0);
        return thrown;
    }

    /** Draws the ranks of {@link CoinVector#draw}. */
    void draw(int bits, int bound, int otherBits, int otherBound) {
        fullRounds = 0;
        returnUnusedCoins();
        coins.draw(rows, bits, bound, otherBits, otherBound);
    }

    /** Puts the coins where they would be had none been drawn ahead. */
    void returnUnusedCoins() {
        if (usedAhead < drawnAhead) {
            drawnAhead = usedAhead;
            coins.copyFrom(coinsBefore);
            coins.drawAhead(rows, drawnAhead, 1, 0);
        }
    }

    /** The row of this round's two ranks. */
    private int nextAhead(int bins, int roundsToPlay) {
        if (usedAhead == drawnAhead) {
            fullRounds = Math.min(MOST_AHEAD, 2 * fullRounds + 1);
            drawnAhead = Math.min(fullRounds, roundsToPlay);
            usedAhead = 0;
            coinsBefore.copyFrom(coins);
            coins.drawAhead(rows, drawnAhead, bins, lostInARound);
        }
        return AHEAD + 2 * WIDTH * usedAhead++;
    }

    private void landAllPairs(int bins) {
        int heaviest = loads.heaviestDeleted();
        for (int landing = 0; landing < cuts.landings[heaviest]; landing++) {
            if (landing > 0) {
                loads.cutAgain(heaviest, cuts.changes[landing]);
            }
            if (cuts.distinct) {
                // Targets stay out until the round is over, so that they cannot be drawn again.
                draw(FIRST, bins - 2 * landing, SECOND, bins - 2 * landing - 1);
                bounds.reach(lands.landAside(bounds.top));
            } else {
                draw(FIRST, bins, secondDraw, bins);
                landPair(RANK);
            }
        }
        if (cuts.distinct) {
            lands.putBack(bounds.top);
        }
    }

    private void landPair(int ranks) {
        if (cuts.kind == LandingKind.LEVELLED) {
            lands.level(ranks, bounds.usualReach);
            land(RANK);
        } else {
            landAimed(ranks);
        }
    }

    private void landSingles(int bins) {
        int heaviest = loads.heaviestDeleted();
        int loadCount = constant == null ? listDeleted() : 0;
        for (int landing = 0; landing < cuts.landings[heaviest]; landing++) {
            if (landing > 0) {
                loads.cutAgain(heaviest, cuts.changes[landing]);
            }
            if (constant == null) {
                aimByLoad(loadCount, landing, bins);
                landAimed(RANK);
            } else if (cuts.singleBalls) {
                landBalls(constant, cuts.size(heaviest, landing), bins);
            } else {
                aim(constant, CUT, PICKED, bins);
                landAimed(RANK);
            }
        }
        if (cuts.bursts) {
            raisePeaks();
        }
    }

    /** Lands one ball, or a burst of them if each goes to the lightest of some draws. */
    private void landBalls(Placement placement, int balls, int bins) {
        if (placement instanceof Lightest lightest) {
            coins.aimAtLightest(rows, CUT, balls, lightest.draws(), bins, AHEAD);
            bounds.reach(lands.landBalls(AHEAD, balls));
        } else {
            aim(placement, CUT, PICKED, bins);
            landTwoBalls(RANK);
        }
    }

    /** Lands the one or two packets of the present landing, at the ranks in this row and the next. */
    private void landAimed(int ranks) {
        if (cuts.singleBalls) {
            landTwoBalls(ranks);
        } else {
            land(ranks);
        }
    }

    /** Fills {@link #deleted}, and returns how many loads it holds. */
    private int listDeleted() {
        int count = 0;
        for (int load = loads.nextDeleted(0); load < LEVELS; load = loads.nextDeleted(load)) {
            deleted[count++] = load;
        }
        return count;
    }

    /** Aims the lanes in groups, each of a range of deleted loads whose packets have one placement. */
    private void aimByLoad(int loadCount, int landing, int bins) {
        Placement shared = null;
        int least = 0;
        for (int i = 0; i < loadCount; i++) {
            int load = deleted[i];
            int size = cuts.size(load, landing);
            Placement own = size == 0 ? shared : placements.of(size, load, bins);
            if (shared != null && !shared.equals(own)) {
                loads.pickDeleted(least, load - 1, PICKED);
                aim(shared, PICKED, PICKED + WIDTH, bins);
                least = load;
            }
            shared = own;
        }
        if (shared != null) {
            loads.pickDeleted(least, LEVELS, PICKED);
            aim(shared, PICKED, PICKED + WIDTH, bins);
        }
    }

    /** Finds the target of each picked lane that has a packet. The rows from {@code free} on may be overwritten. */
    private void aim(Placement placement, int picked, int free, int bins) {
        if (placement instanceof Lightest lightest) {
            coins.aimAtLightest(rows, picked, 1, lightest.draws(), bins, RANK);
        } else if (placement instanceof Thinned thinned) {
            coins.aimAtLightest(rows, picked, 1, 1, bins, RANK);
            loads.pickHeavy(picked, (int) Math.max(0, Math.min(LEVELS - 1, thinned.limit())), free);
            aim(thinned.otherwise(), free, free + WIDTH, bins);
        } else {
            Chance chance = (Chance) placement;
            coins.drawToss(rows, picked, Coins.threshold(chance.chance()), free);
            aim(chance.first(), free, free + 2 * WIDTH, bins);
            aim(chance.second(), free + WIDTH, free + 2 * WIDTH, bins);
        }
    }

    private void land(int ranks) {
        int reach = lands.land(ranks, bounds.usualReach);
        if (reach > bounds.usualReach) {
            // A try that looks at every load lands the packets, or else tells exactly how high they go.
            reach = Math.max(reach, bounds.top);
            int needed = lands.land(ranks, reach);
            if (needed > reach) {
                lands.land(ranks, needed);
            }
            bounds.reach(needed);
            bounds.usualReach++;
        }
    }

    private void landTwoBalls(int ranks) {
        int reach = lands.landTwoBalls(ranks, bounds.usualReach);
        if (reach < 0) {
            land(ranks);
        } else {
            bounds.usualReach = reach;
            bounds.reach(reach);
        }
    }

    /** Bursts leave this until all have landed, since no load falls meanwhile. */
    private void raisePeaks() {
        if (bounds.top > bounds.lowestPeak) {
            loads.raisePeaks(bounds.lowestPeak, bounds.top);
        }
    }
}

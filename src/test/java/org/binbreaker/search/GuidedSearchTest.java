package org.binbreaker.search;

import static org.binbreaker.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.binbreaker.adversary.catalog.Attack;
import org.binbreaker.adversary.rule.BuiltIns;
import org.binbreaker.adversary.rule.Rule;
import org.binbreaker.engine.Simulator;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.method.Request;
import org.binbreaker.support.Work;
import org.binbreaker.support.random.Streams;
import org.junit.jupiter.api.Test;

class GuidedSearchTest {
    private static final Work WORK = Work.on(2);
    private static final Game LARGE = Game.of(30_000, "split:2").withObjective(Objective.MAX_LOAD);

    /** Ten games are too few to find anything. The margin is over five standard errors: a false alarm is under 1e-6. */
    @Test
    void autoTakesALargeGamesRuleFromTheModelAndItsScoreFromPlay() {
        SearchResult result = new AutoSearch(Request.of(LARGE).withCount(10)).run(WORK);
        Attack attack = result.attack();
        assertEquals(
                List.of("guided", "estimate", "guided"),
                List.of(
                        attack.method(),
                        attack.value().kind(),
                        result.shortAttack().method()));
        assertEquals(1, result.shortAttack().adversary().describe(LARGE).size() - 1);
        double replayed = Simulator.play(LARGE, attack.adversary(), Streams.of(1, "replay"), 2000, WORK)
                .value()
                .value();
        assertTrue(replayed > 20.9, "replayed " + replayed);
    }

    /** Counts of bins alone reach 5.82. The margin is over five standard errors: a false alarm is under 1e-6. */
    @Test
    void whereLoadsAreLowItSparesByTheLoad() {
        Game low = Game.of(1000, "split:2+choice:2").withObjective(Objective.MAX_LOAD);
        Attack attack =
                SimulatedSearch.guided(Request.of(low).withCount(10)).run(WORK).attack();
        double replayed = Simulator.play(low, attack.adversary(), Streams.of(1, "replay"), 5000, WORK)
                .value()
                .value();
        assertTrue(replayed > 5.9, "replayed " + replayed);
    }

    /** The model refuses one of the built-in rivals in this game, and none of the rules that it tunes. */
    @Test
    void aRivalOutOfTheModelsRangeDoesNotEndIt() {
        Game heavy = Game.of(1000, "split:2+choice:2").withBalls(16_000).withObjective(Objective.MAX_LOAD);
        Attack attack = SimulatedSearch.guided(Request.of(heavy).withCount(10))
                .run(WORK)
                .attack();
        assertTrue(attack.adversary() instanceof Rule, attack.toString());
    }

    @Test
    void autoEvolvesWhereTheModelRefusesOrThereIsABase() {
        for (Request request : List.of(
                Request.of(LARGE.withRounds(29_999)),
                Request.of(Game.of(30_000, "split:1")),
                Request.of(LARGE.withObjective(Objective.RECOURSE).withAtLeast(70_000)),
                Request.of(LARGE).withAdversary(BuiltIns.spare(1, 0.7)))) {
            assertNotEquals(
                    "guided",
                    new AutoSearch(request.withCount(10)).run(WORK).attack().method());
        }
        assertRefused(
                "n of at least",
                () -> SimulatedSearch.guided(Request.of(Game.of(100, "split:2")))
                        .run(WORK));
    }

    @Test
    void aStoppedSearchStillHasAnAttack() {
        Work stopped = Work.on(1);
        stopped.interrupt();
        SearchResult result = SimulatedSearch.guided(Request.of(LARGE)).run(stopped);
        assertTrue(result.stopped());
        assertEquals(BuiltIns.HEAVIEST, result.attack().adversary());
    }
}

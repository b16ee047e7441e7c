package org.binbreaker.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.binbreaker.adversary.rule.Clause;
import org.binbreaker.adversary.rule.Curve;
import org.binbreaker.adversary.rule.Rule;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.support.Work;
import org.junit.jupiter.api.Test;

class MeanFieldTest {
    private static final Work WORK = Work.on(1);
    private static final Game GAME = Game.of(1_000_000_000, "split:2").withObjective(Objective.MAX_LOAD);

    @Test
    void aThresholdThatRisesFarAboveAllLoadsTakesNoStepForEach() {
        Earnings earnings = candidate(GAME, new Curve(2, 1e10, 1));
        assertTrue(earnings.value() > 10, earnings.toString());
    }

    @Test
    void aCandidateThatPassesTooManyLoadsIsGivenUp() {
        Game heavy = Game.of(1_000_000, "split:2").withBalls(400_000_000);
        assertEquals(
                Double.NEGATIVE_INFINITY,
                candidate(heavy, new Curve(1, 1e10, 1)).merit());
    }

    private static Earnings candidate(Game game, Curve load) {
        Rule rule = new Rule(List.of(new Clause(null, load, null, 0, 1)));
        return new MeanField(LargeGame.of(game), 0.2, WORK).ofCandidate(rule, WORK);
    }
}

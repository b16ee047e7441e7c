package org.binbreaker.certificate.find.pair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.binbreaker.certificate.check.Certificate;
import org.binbreaker.certificate.check.Proof;
import org.binbreaker.certificate.check.pair.PairChecker;
import org.binbreaker.certificate.check.pair.PairGame;
import org.binbreaker.certificate.check.pair.PairPotential;
import org.binbreaker.certificate.check.plain.PlainGame;
import org.binbreaker.certificate.find.BestProof;
import org.binbreaker.certificate.find.cone.InteriorPoint;
import org.binbreaker.exact.SmallGames;
import org.binbreaker.exact.Solve;
import org.binbreaker.exact.table.Arithmetic;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.game.Start;
import org.binbreaker.game.Strategies;
import org.binbreaker.method.Effort;
import org.binbreaker.support.StoppedException;
import org.binbreaker.support.Work;
import org.binbreaker.support.data.JsonReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairSearchTest {
    private static final Work WORK = Work.on(1);

    /**
     * The solver climbs against the checker's own inequalities, so it would find and use any hole in them. The tables are
     * kept low and the knots few, so that heavy loads and long stretches are tested too.
     */
    @Test
    void noOptimumOfARandomSmallGameExceedsItsBound() {
        Stream<Game> games = SmallGames.random(11, 100_000, 9, 9)
                .filter(game -> !new PairGame(game).looks())
                .map(game -> game.objective().isCost() && game.balls() % 3 == 0
                        ? game.withObjective(Objective.PACKETS)
                        : game);
        int count = Integer.getInteger("games", 120);
        int tight = tightOnes(games, count);
        assertTrue(tight > count / 3, "a bound that is sound only by being huge would pass too: " + tight);
    }

    /** Several packets pay about 1/n for seeing each other, so their games get more bins, where the bounds are tight. */
    @ParameterizedTest
    @CsvSource({"split:1+choice:2, 1", "split:1+thin:1, 1", "split:2+choice:2, 20", "beta:2/3, 20", "split:3+thin:2, 20"
    })
    void norOfOneWhosePacketsLook(String name, int moreBins) {
        Stream<Game> games = SmallGames.random(name.hashCode(), 100_000, 12, 8)
                .filter(game -> moreBins == 1 || !(game.start() instanceof Start.Loads))
                .map(game -> new Game(
                        game.bins() * moreBins,
                        game.balls(),
                        game.rounds(),
                        Strategies.named(name),
                        game.start(),
                        game.objective(),
                        game.atLeast(),
                        false));
        assertTrue(tightOnes(games, Integer.getInteger("games", 6)) > 0, "every bound is loose");
    }

    /** Asserts that the first so many games that suit have sound bounds, and counts those within 5% of the optimum. */
    private static int tightOnes(Stream<Game> candidates, int count) {
        List<Game> games = candidates
                .filter(game -> PairSearch.suits(game) && game.rounds() > 0 && game.balls() > 1)
                .filter(game -> game.atLeast().orElse(2) >= new PairGame(game).leastTop())
                .filter(game -> game.atLeast().orElse(0) < 7)
                .limit(count)
                .toList();
        int tight = 0;
        for (int i = 0; i < games.size(); i++) {
            Game game = games.get(i);
            int first = (int) new PairGame(game).firstRound();
            List<Integer> rounds = Stream.of(first, first / 2, 0, game.rounds() / (1 + i % 2), game.rounds())
                    .distinct()
                    .toList();
            long low = 2L + i % 3;
            List<Integer> tops = rounds.stream()
                    .map(round -> (int) game.atLeast().orElse(Math.min(game.balls(), low + Math.abs(round) % 2)))
                    .toList();
            PairPotential potential = solved(new PairPlan(new PairGame(game), rounds, tops, 4 + i % 4));
            assertEquals(Optional.empty(), PairChecker.failure(game, potential, WORK), game.toString());
            double bound = PairChecker.bound(game, potential).doubleValue();
            double optimum =
                    Solve.optimum(game, Arithmetic.DECIMAL).run(WORK).value().value();
            assertTrue(bound >= optimum * (1 - 1e-13), game + " " + game.start() + ": " + bound + " < " + optimum);
            tight += bound <= 1.05 * optimum + 1e-3 ? 1 : 0;
        }
        return tight;
    }

    /** An attack moves 2.4016n balls, and no potential that is linear in the histogram proves less than 2.458n. */
    @Test
    void aMillionBinsAreBracketedWithinOnePercentOnAnyThreads() {
        Game game = Game.of(1_000_000, "split:2");
        Certificate found = search(game, Work.on(3)).byPairs().orElseThrow();
        assertTrue(
                2_401_600 < found.value().value() && found.value().value() < 2_425_000,
                found.value().toString());
        Certificate read =
                Certificate.read(JsonReader.parse("the file", found.toJson().toString()), List.of());
        assertEquals(Optional.empty(), read.check(WORK));
        assertTrue(new Certificate(read.proof(), read.claim().subtract(BigDecimal.ONE))
                .check(WORK)
                .isPresent());
    }

    /** An attack moves 1.624n balls, and guards prove 1.81n. */
    @Test
    void lookingGetsItsCredit() {
        double bound = search(Game.of(1_000_000, "split:2+choice:2"), WORK)
                .certificate()
                .value()
                .value();
        assertTrue(1_624_000 < bound && bound < 1_700_000, "bound " + bound);
    }

    @Test
    void threadsDoNotChangeTheProof() {
        Game game = Game.of(20, "split:2").withObjective(Objective.MAX_LOAD).withAtLeast(7);
        Proof proof = search(game, WORK).byPairs().orElseThrow().proof();
        assertEquals(proof, search(game, Work.on(4)).certificate().proof());
    }

    @Test
    void aStopEndsTheSearchAtOnce() {
        Work stopped = Work.on(1);
        stopped.interrupt();
        assertThrows(StoppedException.class, () -> search(Game.of(1_000_000, "split:2"), stopped));
    }

    private static BestProof search(Game game, Work work) {
        BestProof best = new BestProof(PlainGame.of(game));
        new PairSearch(game, Effort.QUICK).run(best, work);
        return best;
    }

    private static PairPotential solved(PairPlan plan) {
        PairProgram program = new PairProgram(plan, WORK);
        InteriorPoint solver = program.solver();
        for (int step = 0; step < 40 && (solver.gap() > 1e-4 || solver.infeasibility() > 1e-7); step++) {
            solver.step(WORK);
        }
        return PairSearch.repaired(plan.setting().game(), program.read(solver.point()), WORK);
    }
}

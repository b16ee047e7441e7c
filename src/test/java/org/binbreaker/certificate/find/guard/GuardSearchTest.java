package org.binbreaker.certificate.find.guard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.binbreaker.certificate.SmallCertificates;
import org.binbreaker.certificate.check.Proof;
import org.binbreaker.certificate.check.guard.GuardChecker;
import org.binbreaker.certificate.check.guard.GuardSystem;
import org.binbreaker.certificate.check.plain.PlainGame;
import org.binbreaker.certificate.find.BestProof;
import org.binbreaker.exact.SmallGames;
import org.binbreaker.exact.Solve;
import org.binbreaker.exact.table.Arithmetic;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.method.Effort;
import org.binbreaker.support.StoppedException;
import org.binbreaker.support.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardSearchTest {
    private static final Work WORK = Work.on(1);

    /** The potential would win in these games, so guards are forced, and tuned just enough to prove something. */
    @Test
    void noOptimumOfARandomSmallGameExceedsItsBoundByGuards() {
        assertSound(SmallGames.random(7, 1000, 12, 12), 200);
    }

    @Test
    void noOptimumWithLookingCountsOrRecyclingExceedsItsBoundByGuards() {
        assertSound(SmallGames.variants(9, 2000, 9, 10).filter(SmallCertificates::isTaken), 200);
    }

    /** The game is that of split:2 but for the pouring, so only the credit can tell the two bounds apart. */
    @Test
    void pouringEarnsALowerLoad() {
        assertTrue(meanLoad("fill:2") < 0.7 * meanLoad("split:2"));
    }

    private static double meanLoad(String strategy) {
        PlainGame games = PlainGame.of(Game.of(100_000, strategy).withObjective(Objective.MAX_LOAD));
        BestProof best = new BestProof(games);
        new GuardSearch(games, Effort.QUICK).run(best, WORK);
        return best.certificate().value().value();
    }

    /** With the handover at the start, the bins that go early would count to the end. */
    @Test
    void aLaterHandoverEarnsALowerLoad() {
        Game game = Game.of(100_000, "split:2").withObjective(Objective.MAX_LOAD);
        Tuner tuner = new Tuner(new BestProof(PlainGame.of(game)), Effort.QUICK, WORK);
        TuningLoss loss = new TuningLoss.Level(0, 55, false);
        Draft atOnce = tuner.refine(tuner.fresh(Plan.BY_PRICED_TAG, 55, loss, 7), 55, loss, tuner.passes);
        Draft later = tuner.withBestHandover(atOnce, loss);
        assertTrue(later.mesh.handover > 0 && Tuner.score(later, loss) < Tuner.score(atOnce, loss) - 0.01);
    }

    /** A first guess takes hundreds of runs of the model, and each may be long. */
    @Test
    void aStopReachesEveryRunOfTheModel() {
        Work stopped = Work.on(1);
        stopped.interrupt();
        Mesh mesh = Mesh.of(Game.of(2000, "split:2"), false, 30, TuningResolution.rough(Effort.QUICK), stopped);
        assertThrows(StoppedException.class, () -> new CapIntegrator(new Draft(mesh, List.of(GuardRole.TOP))));
    }

    private static void assertSound(Stream<Game> candidates, int count) {
        Random random = new Random(1);
        List<Game> games = candidates
                .filter(game -> game.rounds() > 0 && game.balls() > 3 && game.bins() > 1)
                .limit(count)
                .toList();
        int proofs = 0;
        for (Game game : games) {
            boolean cost = game.objective().isCost();
            boolean mayTag = game.binsAfter(game.rounds()) > 1;
            int stop = (int) game.balls() + 1 - (cost ? 0 : random.nextInt(3));
            boolean pricesTag = !cost && !game.recycle() && game.atLeast().isEmpty() && random.nextBoolean();
            TuningLoss loss = cost
                    ? new TuningLoss.Recourse(0, (double) game.balls() * game.rounds())
                    : new TuningLoss.Level(pricesTag ? 0 : 1, 3, false);
            GuardRole top = mayTag && random.nextBoolean() ? GuardRole.TAGGED : GuardRole.TOP;
            Draft draft = draft(PlainGame.of(game), stop, pricesTag ? GuardRole.PRICED_TAG : top, loss);
            Optional<GuardSystem> system =
                    CapFitter.fit(new Descent(draft, loss).run(30, 0).draft(), WORK);
            if (system.isPresent()) {
                assertEquals(Optional.empty(), GuardChecker.failure(PlainGame.of(game), system.get(), WORK));
                boolean proves = false;
                for (Game asked : List.of(
                        game, game.withAtLeast(game.balls() * (cost ? 2 : 1)), game.withAtLeast(game.balls() - 2))) {
                    double bound = bound(asked, List.of(system.get()));
                    double optimum = Solve.optimum(asked, Arithmetic.DECIMAL)
                            .run(WORK)
                            .value()
                            .value();
                    assertTrue(
                            bound >= optimum * (1 - 1e-13),
                            asked + " " + game.start() + ": " + bound + " < " + optimum);
                    proves |= bound < bound(asked, List.of());
                }
                proofs += proves ? 1 : 0;
            }
        }
        assertTrue(proofs > games.size() / 4, "trivial bounds would pass too: " + proofs);
    }

    private static double bound(Game game, List<GuardSystem> systems) {
        return new Proof.ByGuards(PlainGame.of(game), systems).bound(WORK).doubleValue();
    }

    @ParameterizedTest
    @CsvSource({
        "split:2, 60, TAGGED, false",
        "split:2, 90, TOP, true",
        "split:2+choice:2, 30, TOP, true",
        "split:2+thin:3, 40, TOP, true",
        "beta:1/2, 30, TAGGED, false",
        "split:2, 50, PRICED_TAG, false",
        "fill:2, 20, TOP, false",
        "fill:3, 16, TOP, false"
    })
    void theGradientIsThatOfTheScore(String strategy, int stop, GuardRole top, boolean priced) {
        TuningLoss aim =
                priced ? new TuningLoss.Recourse(1, 1) : new TuningLoss.Level(1, 10, top != GuardRole.PRICED_TAG);
        Draft draft = new Descent(draft(PlainGame.of(Game.of(100_000, strategy)), stop, top, aim), aim)
                .run(20, 0)
                .draft();
        CapIntegrator run = new CapIntegrator(draft);
        run.score(aim);
        double[] gradient = run.gradient();
        double[] direction = new Random(1).doubles(gradient.length, -1e-6, 1e-6).toArray();
        double expected = 0;
        double[] ahead = draft.logs.clone();
        double[] behind = draft.logs.clone();
        for (int i = 0; i < gradient.length; i++) {
            expected += 2 * gradient[i] * direction[i];
            ahead[i] += direction[i];
            behind[i] -= direction[i];
        }
        double change =
                new CapIntegrator(draft.with(ahead)).score(aim) - new CapIntegrator(draft.with(behind)).score(aim);
        assertEquals(1, change / expected, 0.01);
    }

    private static Draft draft(PlainGame games, int stop, GuardRole top, TuningLoss aim) {
        Mesh mesh = Mesh.of(
                games.plain(), games.pours() && top == GuardRole.TOP, stop, TuningResolution.rough(Effort.QUICK), WORK);
        Draft draft = Guesses.first(
                mesh,
                List.of(GuardRole.BULK, top),
                4,
                new TuningLoss.Level(top == GuardRole.PRICED_TAG ? 0 : 1, 3, false));
        if (top == GuardRole.PRICED_TAG && games.plain().rounds() > 1) {
            draft = Guesses.handedOver(draft, games.plain().rounds() / 2, new TuningLoss.Level(0, stop, false));
        }
        return aim instanceof TuningLoss.Recourse ? Guesses.priced(draft, aim) : draft;
    }
}

package org.binbreaker.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.binbreaker.adversary.catalog.Catalog;
import org.binbreaker.certificate.check.Certificate;
import org.binbreaker.certificate.check.Proof;
import org.binbreaker.certificate.check.plain.PlainGame;
import org.binbreaker.certificate.find.BestProof;
import org.binbreaker.certificate.find.pair.PairSearch;
import org.binbreaker.certificate.find.potential.PotentialSearch;
import org.binbreaker.engine.Play;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.game.Packets;
import org.binbreaker.game.Start;
import org.binbreaker.game.Strategy;
import org.binbreaker.method.Effort;
import org.binbreaker.method.Request;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Work;
import org.binbreaker.support.data.JsonReader;
import org.binbreaker.support.data.Node;
import org.binbreaker.testing.Reference;
import org.binbreaker.testing.Reference.ExactRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertifierTest {
    @Test
    void noReferenceOptimumExceedsItsBound() {
        for (ExactRow row : Reference.exact()) {
            if (row.adversary().equals("optimal")
                    && row.game().bins() != 8
                    && row.game().bins() < 50) {
                assertTrue(bound(row.game()) >= row.value() * (1 - 1e-12), row.toString());
            }
        }
    }

    @Test
    void normalEffortFindsAPairPotentialWithinFourPercentOfTheOptimum() {
        double optimum = 36.48976721002;
        Certificate found = new Certifier(Request.of(Game.of(20, "split:2")))
                .run(Work.on(1))
                .certificate();
        assertTrue(found.proof() instanceof Proof.ByPairs);
        assertTrue(
                optimum <= found.value().value() && found.value().value() <= 1.04 * optimum,
                found.value().toString());
    }

    /** The pair potential of split:2 need not be convex, and so says nothing about the defences that look. */
    @ParameterizedTest
    @CsvSource({"fill:2", "split:2+thin:mean", "split:2+choice:3"})
    void aStrategyThatLooksInAnotherWayGetsNoPairPotential(String strategy) {
        Request request = Request.of(Game.of(10, strategy)).withEffort(Effort.QUICK);
        assertEquals(
                Optional.empty(), new Certifier(request, true).run(Work.on(1)).byPairs());
    }

    /** The attacks are those of simulated.csv, whose standard errors are under 0.002. */
    @ParameterizedTest
    @CsvSource({"500000, 2.4016, 2.55", "900000, 7.389, 8.1", "990000, 14.433, 16"})
    void aMillionBinsAreBracketed(int rounds, double attack, double atMost) {
        double share = bound(Game.of(1_000_000, "split:2").withRounds(rounds)) / 1e6;
        assertTrue(attack < share && share < atMost, "bound " + share);
    }

    @ParameterizedTest
    @CsvSource({"1000", "1000000000"})
    void oneSplitGetsAQuadraticBound(int bins) {
        Game game = Game.of(bins, "split:1").withStart(Start.FLAT);
        double snowball = game.rounds() * (game.rounds() + 1.0) / 2;
        double ratio = bound(game) / snowball;
        assertTrue(1 <= ratio && ratio < 1.2, "ratio " + ratio);
        double load = bound(game.withObjective(Objective.MAX_LOAD)) / (game.rounds() + 1);
        assertTrue(1 <= load && load < 1.2, "ratio " + load);
    }

    @Test
    void theMaxLoadBoundIsWithinTwiceTheBestAttack() {
        double bound = bound(Game.of(1000, "split:2").withObjective(Objective.MAX_LOAD));
        assertTrue(14.52 < bound && bound < 29, "bound " + bound);
    }

    /** In simulation, {@code heaviest} moves 6.7 and 1,010 balls in these games. */
    @Test
    void aShortGameIsBoundedByItsFewHeavyBins() {
        double one = bound(Game.of(10_000, "split:2").withRounds(1));
        assertTrue(6.6 < one && one < 7.2, "bound " + one);
        double hundred = bound(Game.of(1_000_000_000, "split:2").withRounds(100));
        assertTrue(1000 < hundred && hundred < 1120, "bound " + hundred);
    }

    /** The attacks reach 27.4 in simulation and 38 in the model. The potential alone gives 82 and 320. */
    @ParameterizedTest
    @CsvSource({"1000000, 27.4, 38.5", "1000000000, 38, 56"})
    void theMeanLoadAmongManyBinsIsLogarithmic(int bins, double attack, double atMost) {
        double bound = bound(Game.of(bins, "split:2").withObjective(Objective.MAX_LOAD));
        assertTrue(attack < bound && bound < atMost, "bound " + bound);
    }

    /** {@code heaviest} moves 1.2886n balls. Without credit for probes the bound is 1.76n. */
    @Test
    void probesEarnCredit() {
        double share = bound(Game.of(1_000_000, "choice:2")) / 1e6;
        assertTrue(1.2886 < share && share < 1.45, "bound " + share);
    }

    /** In simulation, {@code heaviest} moves 2.9734 and 3.977 balls in a round. */
    @ParameterizedTest
    @CsvSource({
        "uniform, 1000000, 2.973, 3.02",
        "split:2, 1000000, 3.976, 4.03",
        "split:2, 2000000000, 3.976, 4.03",
        "fill:2, 1000000, 3, 4.03"
    })
    void recycledRecourseIsBracketedAtAnyLength(String strategy, int rounds, double attack, double atMost) {
        double share = bound(Game.of(1000, strategy).withRecycle(true).withRounds(rounds)) / rounds;
        assertTrue(attack < share && share < atMost, "bound " + share);
    }

    @Test
    void trivialGamesGetTheirExactValues() {
        Game game = Game.of(5, "uniform");
        assertEquals(0, bound(game.withRounds(0)));
        assertEquals(0, bound(game.withBalls(0)));
        assertEquals(0, bound(game.withBalls(0).withObjective(Objective.MAX_LOAD)));
        assertEquals(7, bound(Game.of(1, "split:2").withBalls(7).withObjective(Objective.FINAL_LOAD)));
        assertEquals(1, bound(game.withAtLeast(0)));
        assertEquals(0, bound(game.withObjective(Objective.MAX_LOAD).withAtLeast(6)));
    }

    @ParameterizedTest
    @CsvSource({"split-distinct:3, 4000", "choice:2, 1000"})
    void threadsDoNotChangeTheCertificate(String strategy, int rounds) {
        Game game = Game.of(5000, strategy).withRounds(rounds);
        assertEquals(
                certificate(game, 1).toJson().toString(),
                certificate(game, 5).toJson().toString());
    }

    @Test
    void aStoppedSearchStillGivesAProof() {
        Work work = Work.on(1);
        work.interrupt();
        Certifier.Result result =
                new Certifier(Request.of(Game.of(1000, "split:2")).withEffort(Effort.THOROUGH)).run(work);
        assertTrue(result.stopped());
        assertEquals(Optional.empty(), result.certificate().check(Work.on(1)));
        assertTrue(result.certificate().value().value() > 2365);
    }

    /** Without a limit this game gets only guards. The work stops as soon as any search reports. */
    @Test
    void aShortTimeLimitGetsAPotentialBeforeTheGuards() {
        Work work = Work.on(1).withTimeLimit(Duration.ofSeconds(35));
        List<String> stages = new ArrayList<>();
        Game game = Game.of(1_000_000, "split:2").withObjective(Objective.MAX_LOAD);
        new Certifier(Request.of(game)).run(work.withProgress((stage, fraction) -> {
            stages.add(stage);
            work.interrupt();
        }));
        assertEquals("quadratic potential", stages.get(0));
    }

    /** It sheds one ball at a time, so a load can snowball, and the bound of the name that it borrows would be false. */
    @Test
    void aPlugInIsBoundedByItsOwnCutWhateverItsName() {
        Strategy lopsided = new Named("split:2", balls -> Packets.of(balls - 1, 1));
        Game game = Game.of(3000, lopsided).withObjective(Objective.MAX_LOAD);
        Request attack = Request.of(game, 1).withAdversary(Catalog.BUILT_IN.adversary("heaviest"));
        double reached = new Play(attack.withCount(20)).run(Work.on(1)).value().low();
        assertTrue(40 < reached && reached < bound(game), "reached " + reached);
    }

    @Test
    void aPlugInsCertificateIsRecheckedWithThePlugIn() {
        Strategy thirds = new Named("thirds", balls -> Packets.of(balls / 3, balls - balls / 3));
        Game game = Game.of(10_000, thirds).withObjective(Objective.MAX_LOAD).withAtLeast(80);
        Certificate found = certificate(game, 1);
        assertTrue(found.value().value() < 0.5, found.value().toString());
        Node file = JsonReader.parse("the certificate", found.toJson().toString());
        assertEquals(Optional.empty(), Certificate.read(file, List.of(thirds)).check(Work.on(1)));
        assertTrue(Certificate.read(file, List.of(new Named("thirds", Packets::of)))
                .check(Work.on(1))
                .isPresent());
        assertThrows(BadInputException.class, () -> Certificate.read(file, List.of()));
    }

    private record Named(String name, LongFunction<Packets> rule) implements Strategy {
        @Override
        public Packets cut(long balls) {
            return rule.apply(balls);
        }
    }

    /** Here a bold step of the last stage gains nothing, and stopping at it leaves 2.54n and 2.52n. */
    @ParameterizedTest
    @CsvSource({"QUICK, 25300", "NORMAL, 24700"})
    void thePotentialDoesNotStallAboveThatOfNearbySizes(Effort effort, double atMost) {
        double bound = byPotential(Game.of(10_000, "split:2"), effort);
        assertTrue(bound < atMost, "bound " + bound);
    }

    /** Recycling rules out a pair potential, which would hide the comparison. */
    @Test
    void distinctTargetsAreNoWorseThanThePotentialOfIndependentOnes() {
        Game distinct = Game.of(300, "split-distinct:2").withRecycle(true);
        double bound =
                new Certifier(Request.of(distinct)).run(Work.on(1)).value().value();
        double independent = byPotential(Game.of(300, "split:2").withRecycle(true), Effort.NORMAL);
        assertTrue(bound <= independent, bound + " > " + independent);
    }

    private static double byPotential(Game game, Effort effort) {
        BestProof best = new BestProof(PlainGame.of(game));
        new PotentialSearch(game, effort).run(best, Work.on(2));
        return best.certificate().value().value();
    }

    /** Release 1.1.0 proved 6.7e-7 at this effort. A single pass of tuning lands on either side of that. */
    @Test
    void aQuickTailIsTunedPastTheLuckOfRounding() {
        double bound = bound(Game.of(3000, "split:2").withAtLeast(9000));
        assertTrue(bound < 1e-9, "bound " + bound);
    }

    /** Release 1.1.0 proved 1.3e-51. So far out, the bound is the chance of reaching the stop, unless the stop is moved. */
    @Test
    void aFarTailIsNotHeldUpByItsStop() {
        double bound = bound(Game.of(1_000_000, "split:2").withAtLeast(3_000_000));
        assertTrue(bound < 1e-55, "bound " + bound);
    }

    /** A search that is listed takes most of a time limit away from those before it. */
    @Test
    void aPairSearchThatWouldDoNothingIsNotListed() {
        Game load = Game.of(1_000_000, "split:2").withObjective(Objective.MAX_LOAD);
        assertFalse(PairSearch.mayBeatGuards(load));
        assertFalse(PairSearch.mayBeatGuards(load.withAtLeast(56)));
        assertFalse(PairSearch.mayBeatGuards(Game.of(1000, "split:2+choice:2").withObjective(Objective.MAX_LOAD)));
        assertTrue(PairSearch.mayBeatGuards(Game.of(1_000_000, "split:2+choice:2")));
    }

    @Test
    void recourseIsAlwaysQuickAndAHighLoadIsNot() {
        Game game = Game.of(1_000_000_000, "split:2").withRounds(999_999_999);
        assertTrue(Certifier.isQuick(game));
        assertFalse(Certifier.isQuick(game.withObjective(Objective.MAX_LOAD)));
        assertTrue(new Certifier(Request.of(game).withEffort(Effort.QUICK))
                        .forecast()
                        .seconds()
                < new Certifier(Request.of(game)).forecast().seconds());
    }

    private static double bound(Game game) {
        return certificate(game, 1).value().value();
    }

    private static Certificate certificate(Game game, int threads) {
        return new Certifier(Request.of(game).withEffort(Effort.QUICK))
                .run(Work.on(threads))
                .certificate();
    }
}

package org.binbreaker.engine.trial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.binbreaker.adversary.Player;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.adversary.catalog.Catalog;
import org.binbreaker.adversary.plan.Plan;
import org.binbreaker.adversary.rule.BuiltIns;
import org.binbreaker.adversary.rule.Clause;
import org.binbreaker.adversary.rule.Curve;
import org.binbreaker.adversary.rule.Rule;
import org.binbreaker.adversary.table.Schedule;
import org.binbreaker.engine.SimulatorTest;
import org.binbreaker.engine.lanes.LandingKind;
import org.binbreaker.engine.lanes.Vectors;
import org.binbreaker.game.Game;
import org.binbreaker.game.Packets;
import org.binbreaker.game.Placement;
import org.binbreaker.game.Placements;
import org.binbreaker.game.Placer;
import org.binbreaker.game.Position;
import org.binbreaker.game.Start;
import org.binbreaker.game.Strategies;
import org.binbreaker.game.Strategy;
import org.binbreaker.game.histogram.Board;
import org.binbreaker.game.histogram.Levels;
import org.binbreaker.support.Work;
import org.binbreaker.support.random.Streams;

/** Holds games on lanes equal to the same games played one at a time, in every load, the peak and the costs. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class LockstepTrialsTest {
    private static final Work WORK = Work.on(1);
    private static final Streams STREAMS = Streams.of(1, "lockstep");

    /** A cut that no built-in has: its packets are uneven, and a heavier bin may make fewer. */
    private record Ragged(Placer placer, boolean distinct) implements Strategy {
        @Override
        public String name() {
            return "ragged";
        }

        @Override
        public Packets cut(long balls) {
            return balls % 3 == 0 ? Packets.of(balls) : Packets.of(balls - balls / 2 - balls / 5, balls / 2, balls / 5);
        }
    }

    @BeforeContainer
    static void useLanes() {
        assertTrue(Vectors.insist(), "the tests need a Java with the Vector API, and " + Vectors.JAVA_OPTION);
    }

    @Property(tries = 600, seed = "1")
    @StatisticsReport(onFailureOnly = true)
    void everyTrialEqualsTheScalarOne(
            @ForAll("games") Game game,
            @ForAll("adversaries") StoredAdversary adversary,
            @ForAll @IntRange(min = LockstepTrials.FEWEST_FOR_LANES, max = Vectors.MOST_WIDTH) int wanted,
            @ForAll @IntRange(max = 1000) int first) {
        int size = Math.min(wanted, Vectors.width());
        Player player = adversary.prepare(game);
        LockstepTrials trials = new LockstepTrials(game, WORK);
        trials.begin(STREAMS, 0, Vectors.width(), true);
        trials.playUntil(game.rounds() / 2, player);
        trials.begin(STREAMS, first, size, true);
        List<Match> alone =
                Stream.generate(() -> new Match(game, WORK)).limit(size).toList();
        for (int member = 0; member < size; member++) {
            alone.get(member).begin(STREAMS, first + member);
        }
        for (int left : new int[] {game.rounds(), game.rounds() - 1, game.rounds() / 2, 0}) {
            trials.playUntil(left, player);
            for (int member = 0; member < size; member++) {
                alone.get(member).playUntil(left, player);
                assertEquals(text(alone.get(member).board()), text(trials.position(member)));
            }
        }
        Statistics.collect(trials.onLanes());
        Statistics.coverage(ends -> {
            ends.check(true).percentage(share -> share > 50);
            ends.check(false).percentage(share -> share > 3);
        });
    }

    @Property(tries = 150, seed = "2")
    void forksGoOnWithNewCoinsAndLeaveTheOriginalsAsTheyWere(
            @ForAll("games") Game game,
            @ForAll("adversaries") StoredAdversary adversary,
            @ForAll @IntRange(min = 1, max = (1 << Vectors.MOST_WIDTH) - 1) int bits) {
        int members = bits % (1 << Vectors.width());
        Player player = adversary.prepare(game);
        Player withNoQuota = position ->
                position.recourse() % 3 == 0 ? Player.RANDOM_BIN : position.loadAt(position.survivors() / 3);
        int pause = (game.rounds() + 1) / 2;
        LockstepTrials trials = new LockstepTrials(game, WORK);
        trials.begin(STREAMS, 0, Vectors.width(), true);
        trials.playUntil(pause, player);
        Match match = new Match(game, WORK);
        for (Player next : List.of(player, withNoQuota)) {
            for (int member = 0; member < Vectors.width(); member++) {
                trials.switchCoins(member, STREAMS.child(member), 7);
            }
            LockstepTrials fork = trials.fork(members);
            fork.playUntil(pause - 1, next);
            fork.playUntil(0, player);
            for (int rest = members; rest != 0; rest &= rest - 1) {
                int member = Integer.numberOfTrailingZeros(rest);
                match.begin(STREAMS, member);
                match.playUntil(pause, player);
                Board paused = match.board().copy();
                assertEquals(text(paused), text(trials.position(member)));
                match.resume(paused, STREAMS.child(member), 7);
                match.playUntil(pause - 1, next);
                match.playUntil(0, player);
                assertEquals(text(match.board()), text(fork.position(member)));
            }
        }
    }

    /** Ranks of 30 bits need every carry of the product that scales a draw. */
    @Example
    void theLargestGamesDrawTheSameRanks() {
        Game game = Game.of(Game.MOST_BINS, "split:2").withRounds(3000);
        Player player = BuiltIns.OBLIVIOUS.prepare(game);
        LockstepTrials trials = new LockstepTrials(game, WORK);
        trials.begin(STREAMS, 0, Vectors.width(), true);
        trials.playUntil(0, player);
        assertTrue(trials.onLanes());
        Match match = new Match(game, WORK);
        for (int member = 0; member < Vectors.width(); member++) {
            match.begin(STREAMS, member);
            match.playUntil(0, player);
            assertEquals(text(match.board()), text(trials.position(member)));
        }
    }

    /** Steps take several loads at a time, and so look past the highest that a round can reach. */
    @Example
    void theHeaviestBinsThatLanesHoldCanMerge() {
        long heaviest = 32L * Vectors.width() - 1;
        for (String strategy : List.of("choice:2", "uniform", "split:2", "fill:2")) {
            Game game =
                    Game.of(2, strategy).withBalls(2 * heaviest).withRounds(1).withStart(Start.FLAT);
            LockstepTrials trials = new LockstepTrials(game, WORK);
            trials.begin(STREAMS, 0, Vectors.width(), true);
            trials.playUntil(0, BuiltIns.HEAVIEST.prepare(game));
            assertTrue(trials.onLanes(), strategy);
            Position end = trials.position(0);
            assertEquals(List.of(2 * heaviest, 2 * heaviest), List.of(end.heaviest(), end.peak()), strategy);
        }
    }

    @Property(tries = 100, seed = "3")
    void everyBuiltInPlayerSuitsLanes(@ForAll("adversaries") StoredAdversary adversary) {
        Game game = Game.of(100, "split:2");
        assertTrue(LockstepTrials.suitsLanes(game, adversary.prepare(game)));
        assertFalse(LockstepTrials.suitsLanes(game.withBalls(100_000), adversary.prepare(game)));
    }

    @Example
    void aStrategyThatMayShareSomePacketsKeepsOffTheLanes() {
        for (String strategy : List.of("fill:3", "fill:k", "fill:if(k>2,2,1)", "fill:if(k>2,1,2)")) {
            assertFalse(LockstepTrials.suitsLanes(Game.of(4000, strategy)), strategy);
        }
        Placement mixed = Placement.thinned(2, Placement.levelled(2));
        assertFalse(LockstepTrials.suitsLanes(Game.of(4000, new Ragged(mixed, false))));
        assertFalse(LockstepTrials.suitsLanes(Game.of(4000, new Ragged(packet -> Placements.UNIFORM, false))));
        for (String strategy : List.of("fill:2", "thin:mean", "beta:1/k", "split:2+choice:if(size>=3,2,1)")) {
            assertTrue(LockstepTrials.suitsLanes(Game.of(4000, strategy)), strategy);
        }
    }

    @Provide
    Arbitrary<Game> games() {
        Stream<String> more = Stream.of("split:1+choice:2", "split-distinct:3", "split:2+beta:1/k", "thin:k", "thin:0");
        Arbitrary<Strategy> strategies = Arbitraries.of(Stream.of(
                        SimulatorTest.everyKind(),
                        more.map(Strategies::named),
                        Stream.<Strategy>of(
                                new Ragged(Placements.UNIFORM, false),
                                new Ragged(Placement.lightestOf(2), false),
                                new Ragged(Placement.levelled(2), false),
                                new Ragged(Placements.UNIFORM, true)))
                .flatMap(kinds -> kinds)
                .filter(strategy -> LandingKind.of(Game.of(9, strategy)).isPresent())
                .toList());
        return Combinators.combine(
                        strategies,
                        Arbitraries.of(2, 3, 7, 20, 60, 150, 400, 2200),
                        Arbitraries.of(0.0, 0.3, 1.0, 1.01, 2.0, 5.0, 14.0, 90.0),
                        Arbitraries.of(0.1, 0.5, 0.8, 1.0),
                        Arbitraries.of(Start.RANDOM, Start.FLAT),
                        Arbitraries.of(false, false, true))
                .as((strategy, bins, mean, share, start, recycle) -> Game.of(bins, strategy)
                        .withRecycle(recycle)
                        .withBalls((long) (bins * Math.min(4400.0 / bins, mean)))
                        .withRounds(Math.max(1, (int) (share * (recycle ? bins + 40 : bins - 1))))
                        .withStart(start));
    }

    @Provide
    Arbitrary<StoredAdversary> adversaries() {
        Arbitrary<Clause> clauses = Combinators.combine(
                        curves(List.of(0.01, 0.2, 1.0), List.of(0.5, 1.0, 6.0)),
                        curves(List.of(0.5, 1.2, 3.0), List.of(1.0, 2.0, 500.0)),
                        curves(List.of(0.05, 0.5, 1.1), List.of(0.3, 0.9, 4.0)),
                        Arbitraries.of(0.0, 0.3),
                        Arbitraries.of(0.7, 1.0))
                .as(Clause::new);
        Arbitrary<StoredAdversary> bases = Arbitraries.oneOf(
                Arbitraries.of(BuiltIns.PLAIN),
                Arbitraries.of(0L, 1L, 3L, 8L, Long.MAX_VALUE).map(BuiltIns::below),
                Arbitraries.of(
                                "below:peak",
                                "below:0.7peak",
                                "below:peak-2",
                                "below:m/n+peak/3",
                                "below:heaviest",
                                "spare:heaviest+left/9",
                                "heaviest if heaviest>=6 and left>5; spare:2 if peak>3; spare:left",
                                "oblivious if heaviest>4; below:peak if left>9; lightest")
                        .map(Catalog.BUILT_IN::adversary),
                Arbitraries.of(0.1, 0.7, 2.0).map(power -> BuiltIns.spare(0.9, power)),
                Arbitraries.integers().between(0, 9).list().ofMaxSize(9).map(Schedule::new),
                clauses.list().ofMaxSize(3).map(Rule::new),
                clauses.list().ofSize(2).map(Rule::new));
        List<Plan.Stage> stages = List.of(
                new Plan.Stage(40, 12, new Plan.Move(2, 4), Map.of()),
                new Plan.Stage(5, 3, Plan.Move.under(3), Map.of()),
                new Plan.Stage(1, 1, Plan.Move.sparing(1), Map.of()));
        return Arbitraries.oneOf(bases, bases.map(base -> new Plan(base, stages)));
    }

    private static Arbitrary<Curve> curves(List<Double> firsts, List<Double> lasts) {
        return Combinators.combine(Arbitraries.of(firsts), Arbitraries.of(lasts))
                .as((first, last) -> new Curve(first, last, 1))
                .injectNull(0.4);
    }

    private static String text(Position position) {
        return Levels.of(position) + ", peak " + position.peak() + ", recourse " + position.recourse() + ", left "
                + position.roundsLeft() + ", packets " + position.packets() + ", draws " + position.draws();
    }
}

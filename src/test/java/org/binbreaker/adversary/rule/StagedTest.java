package org.binbreaker.adversary.rule;

import static org.binbreaker.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.binbreaker.adversary.ContinuousPolicy;
import org.binbreaker.adversary.Player;
import org.binbreaker.adversary.Sparing;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.adversary.catalog.AdversaryFile;
import org.binbreaker.adversary.catalog.Attack;
import org.binbreaker.adversary.catalog.Catalog;
import org.binbreaker.adversary.table.Schedule;
import org.binbreaker.api.Binbreaker;
import org.binbreaker.formula.Size;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.game.Value;
import org.binbreaker.game.histogram.Board;
import org.binbreaker.game.spec.GameSpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StagedTest {
    private static final Binbreaker TOOL = Binbreaker.withSeed(1).onThreads(1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lightest if left>3 and heaviest<4; heaviest    | spare:survivors*min(1,max(0,left-3))*min(1,max(0,4-heaviest))
            spare:left-3 if left>=3; lightest              | spare:if(left>=3, left-3, n)
            spare:2 if (peak>3 or left=2); spare:1,0       | spare:if(peak>3 or left=2, 2, 1)
            spare:2 if(left>4,1,0) if not survivors<7; heaviest | spare:if(survivors>=7 and left>4, 2, 0)
            spare:1 if left<2heaviest; spare:2 if peak-heaviest=1; heaviest | spare:if(left<2heaviest, 1, if(peak-heaviest=1, 2, 0))
            heaviest IF left-2floor(left/2)=1; spare:2;    | spare:2-2(left-2floor(left/2))
            """)
    void stagesEarnWhatTheEqualFormulaEarns(String stages, String formula) {
        for (boolean recycle : new boolean[] {false, true}) {
            Game small =
                    Game.of(8, "split:2").withRecycle(recycle).withRounds(6).withObjective(Objective.MAX_LOAD);
            assertEquals(
                    TOOL.solve(small, named(formula)).value(),
                    TOOL.solve(small, named(stages)).value(),
                    1e-12);
            Game large = Game.of(300, "split:2").withRecycle(recycle);
            assertEquals(TOOL.play(large, named(formula), 64), TOOL.play(large, named(stages), 64));
        }
    }

    @Test
    void conditionsOnTheRoundAloneKeepTheLanes() {
        Game game = Game.of(100, "split:2");
        assertInstanceOf(
                Sparing.class, named("oblivious if survivors>90; below:3").prepare(game));
        assertFalse(named("lightest if peak<4; heaviest").prepare(game) instanceof Sparing);
        assertTrue(named("lightest if peak<4; heaviest").readsPeak());
        StoredAdversary mixed = named("oblivious if left>20; spare:3 if left>10; heaviest");
        StoredAdversary scalar = named("oblivious if left>20 and heaviest>0; spare:3 if left>10; heaviest");
        assertEquals(TOOL.play(game, scalar, 200), TOOL.play(game, mixed, 200));
    }

    @Test
    void theLongestRecycledGameSwitchesInTheRightRound() {
        int rounds = Game.MOST_RECYCLED_ROUNDS;
        Game game = Game.of(3, "split:2").withRecycle(true).withRounds(rounds);
        Player player = named("lightest if left>0.9T; spare:survivors-2 if left-2floor(left/2)=1; rule:[{load: 9}]")
                .prepare(game);
        assertEquals(
                List.of(0L, 0L, 2L, 1L, 2L),
                List.of(rounds, 1_800_000_001, 1_800_000_000, 1_799_999_999, 2).stream()
                        .map(left -> player.choose(Board.of(left, 2, 1, 0)))
                        .toList());
        assertRefused(
                "cannot read l", () -> named("lightest if left>l; heaviest").prepare(game));
    }

    @Test
    void theModelGetsEachStagesReserves() {
        Size size = Size.of(1000, 1000, 500);
        ContinuousPolicy policy = named("spare:7 if left>100; below:5 if peak>9; heaviest")
                .outline(size)
                .orElseThrow();
        assertEquals(List.of(ContinuousPolicy.Reserve.top(7)), policy.reserves(101, 20));
        assertEquals(List.of(ContinuousPolicy.Reserve.from(5)), policy.reserves(100, 20));
        assertEquals(List.of(ContinuousPolicy.Reserve.top(0)), policy.reserves(100, 9));
        assertTrue(named("lightest if heaviest<3; heaviest").outline(size).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            heaviest if left>3                    | stage 1 of 1, 'heaviest if left>3', is the last but has a condition
            heaviest if left>3; lightest if n>3;  | a last stage without one is missing
            heaviest; lightest                    | stage 1 of 2, 'heaviest', has no condition
            heaviest if left>3;; lightest         | stage 2 of 3, '', names no adversary
            if left>3; lightest                   | names no adversary
            heaviest if; lightest                 | ends too soon
            heaviest if left; lightest            | a condition is needed
            heaviest if lft>3; lightest           | Did you mean 'left'
            heaviest if left>3; lihgtest          | stage 2 of 2, 'lihgtest': unknown adversary 'lihgtest'. Did you mean
            heaviest if left>3; gone.json         | stage 2 of 2, 'gone.json':
            heaviest if left>1,000; lightest      | no commas
            rule:[{nearPeak: 0}]                  | 'nearPeak' must be from 1e-12 to 1e12, not '0'
            rule:[{load: {first: 2, last: -1}}]   | 'last' must be from 1e-12 to 1e12, not '-1'
            rule:[{load: 2, until: 90}]           | 'until' must be from 0 to 1, not '90'
            rule:[{from: 0.9, until: 0.2}]        | 'from' (0.9) must not be after 'until' (0.2)
            """)
    void aMistakeIsPointedAt(String text, String cause) {
        assertRefused(cause, () -> AdversaryFile.named(text, folder, Catalog.BUILT_IN));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lightest if left > 9; part.yaml",
                "adversary: lightest if left>9; spare:3",
                "stages: lightest if left>9; spare:3",
                "stages:\r\n  - lightest if left>9\r\n  - part.yaml\r\n",
                "- {if: left>9, play: lightest}\n- play: {spare: 3}",
                "{\"stages\": [{\"if\": \"left>9\", \"play\": \"lightest\"}, \"spare:3\"]}"
            })
    void aRuleFileHoldsStages(String text) throws IOException {
        Files.writeString(folder.resolve("part.yaml"), "spare: 3");
        Path file = Files.writeString(folder.resolve("rule.yaml"), text);
        assertEquals(
                named("lightest if left>9; spare:3"),
                AdversaryFile.named(file.toString(), Path.of(""), Catalog.BUILT_IN)
                        .adversary());
    }

    @Test
    void aFileKeepsItsNameAndGivesItsGame() throws IOException {
        Files.writeString(folder.resolve("what if; so"), "spare: 3");
        assertEquals(
                named("spare:3"),
                AdversaryFile.named("what if; so", folder, Catalog.BUILT_IN).adversary());
        Files.writeString(folder.resolve("best.yaml"), "spare: 3\ngame: {bins: 40}");
        AdversaryFile staged = AdversaryFile.named("lightest if left>9; best.yaml", folder, Catalog.BUILT_IN);
        assertEquals(
                40,
                staged.completing(GameSpec.EMPTY)
                        .resolve(Catalog.BUILT_IN.strategies())
                        .bins());
        Files.writeString(folder.resolve("loop.yaml"), "lightest if left>9; loop.yaml");
        assertRefused("names itself", () -> AdversaryFile.named("loop.yaml", folder, Catalog.BUILT_IN));
    }

    @Test
    void anAdversarysTextAndFileBothGiveItBack() {
        Rule rule = new Rule(List.of(
                new Clause(new Curve(1e-30 / 3, 0.1 + 0.2, 1.7), null, null, 0.25, 1),
                new Clause(null, Curve.constant(2), Curve.constant(0.8), 0, 0.5)));
        Staged inner = new Staged(
                List.of(new Staged.Stage(rule, Staged.condition("test", "not left>3 or peak>=min(2,n)"))),
                named("spare:0.9,0.7"));
        Staged outer = new Staged(List.of(new Staged.Stage(inner, Staged.condition("test", "left>1"))), inner);
        for (StoredAdversary adversary :
                List.of(rule, new Rule(List.of()), new Schedule(List.of(2, 100, 0)), inner, outer)) {
            assertEquals(adversary, named(adversary.text().orElseThrow()));
            Path file = folder.resolve("attack.json");
            new Attack(Game.of(9, "uniform"), adversary, new Value.Exact(1), "test", 0, 0).save(file);
            assertEquals(adversary, Attack.load(file, Catalog.BUILT_IN).adversary());
        }
        assertEquals(named("rule:[{nearPeak: 0.8}]"), named("spare: [nearPeak: 0.8]"));
    }

    @Test
    void onlyAPlanThatRolloutsMadeIsNamedForThem() throws IOException {
        Path file = Files.writeString(
                folder.resolve("plan.yaml"), "base: heaviest\nstages: [{firstLeft: 3, lastLeft: 1, spare: 1}]");
        StoredAdversary plan = AdversaryFile.named(file.toString(), Path.of(""), Catalog.BUILT_IN)
                .adversary();
        assertEquals("plan on heaviest", plan.name());
        Path saved = folder.resolve("attack.json");
        new Attack(Game.of(9, "uniform"), plan, new Value.Exact(1), "play", 0, 0).save(saved);
        assertEquals(plan, Attack.load(saved, Catalog.BUILT_IN).adversary());
        Files.writeString(saved, Files.readString(saved).replace("\"byHand\": true,", ""));
        assertEquals(
                "rollouts on heaviest",
                Attack.load(saved, Catalog.BUILT_IN).adversary().name());
    }

    private static StoredAdversary named(String text) {
        return Catalog.BUILT_IN.adversary(text);
    }
}

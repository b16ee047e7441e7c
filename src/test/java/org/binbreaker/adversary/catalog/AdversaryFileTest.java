package org.binbreaker.adversary.catalog;

import static org.binbreaker.testing.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.adversary.rule.Clause;
import org.binbreaker.adversary.rule.Curve;
import org.binbreaker.adversary.rule.Rule;
import org.binbreaker.game.Game;
import org.binbreaker.game.Value;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.game.spec.GameSpec.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdversaryFileTest {
    private static final Rule RULE = new Rule(List.of(new Clause(new Curve(0.07, 1, 1), null, null, 0, 1)));
    private static final GameSpec LARGER = GameSpec.EMPTY.with(Setting.BINS, "400");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spare:\n  - top: {first: 0.07, last: 1}",
                "\uFEFF# mine\r\nKind: rule\r\nspare:\r\n  top: {first: 7e-2, last: 1}\r\n",
                "- top: {first: 0.07, last: 1}",
                "{spare: [{top: {first: 0.07, last: 1}}]}",
                "{\n\t\"spare\": [{\"top\": {\"first\": 0.07, \"last\": 1}},] // mine\n}",
                "adversary: {spare: [top: {first: 0.07, last: 1}]}",
                "format: binbreaker-attack\nversion: 1\nadversary: {kind: rule, spare: [top: {first: 0.07, last: 1}]}"
            })
    void aRuleNeedsOnlyItsClauses(String text) throws IOException {
        AdversaryFile file = read(text);
        assertEquals(RULE, file.adversary());
        assertEquals(Game.of(400, "split:2"), file.completing(LARGER).resolve(Catalog.BUILT_IN.strategies()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spare: Max(1, sqrt(LEFT))        | spare:max(1,sqrt(left))
            {spare: max(1, min(left, 9), 2)} | spare:max(1,min(left,9),2)
            below: 2 ln(n) + left / t        | below:2ln(n)+left/T
            spare: 0.9, 0.7                  | spare:0.9,0.7
            adversary: below:7               | below:7
            name: heaviest                   | heaviest
            spare:sqrt(left)                 | spare:sqrt(left)
            spare: [2, 1, 0]                 | schedule
            """)
    void aBuiltInNeedsOnlyItsText(String text, String name) throws IOException {
        assertEquals(name, read(text).adversary().name());
    }

    @Test
    void itsGameIsReadLikeAGameFile() throws IOException {
        AdversaryFile file = read("game: {bins: 100, rounds: n-sqrt(n), strategy: uniform}\nspare: 3");
        assertEquals(
                Game.of(100, "uniform").withRounds(90),
                file.completing(GameSpec.EMPTY).resolve(Catalog.BUILT_IN.strategies()));
        assertEquals(
                Game.of(400, "uniform").withRounds(380),
                file.completing(LARGER).resolve(Catalog.BUILT_IN.strategies()));
    }

    @Test
    void aSavedAttackKeepsItsFormulasForAnotherSize() {
        StoredAdversary adversary = Catalog.BUILT_IN.adversary("spare:sqrt(left)");
        Path saved = folder.resolve("attack");
        new Attack(Game.of(16, "split:log2(n)"), adversary, new Value.Exact(1), "solve", 0, 0).save(saved);
        AdversaryFile file = AdversaryFile.named(saved.toString(), Path.of(""), Catalog.BUILT_IN);
        assertEquals(adversary, file.adversary());
        assertEquals(
                8,
                file.completing(LARGER)
                        .resolve(Catalog.BUILT_IN.strategies())
                        .strategy()
                        .cut(100)
                        .count());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            spair: 3                    | rule.yaml:1: unknown key 'spair'. Did you mean 'spare'
            spare: sqrt(left            | rule.yaml:1: adversary 'spare:sqrt(left': cannot read the formula
            spare:                      | needs a value for 'spare'
            {spare: 1, below: 9}        | not both
            spare: [top: sqrt(left)]    | as in 'spare: sqrt(left)'
            {adversary: heaviest, gam: {}} | Did you mean 'game'
            kind: table                 | needs the attack file
            format: binbreaker-certificate | not a binbreaker-attack file
            """)
    void aFaultNamesItsCause(String text, String cause) {
        assertRefused(cause, () -> read(text));
    }

    private AdversaryFile read(String text) throws IOException {
        return AdversaryFile.named(
                Files.writeString(folder.resolve("rule.yaml"), text).toString(), Path.of(""), Catalog.BUILT_IN);
    }
}

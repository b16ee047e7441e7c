package org.binbreaker.game;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.binbreaker.game.GameSpec.Setting;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.YamlReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GameSpecTest {
    @ParameterizedTest
    @CsvSource({
        "100, 0.29n, 29", "1_000, 0.9N, 900", "2^10, n-1, 1023", "1e4, n - sqrt(n), 9900", "10, n-sqrt(n), 6",
        "7, n/2, 3", "9, 2n/3, 6", "10, 0.99*n, 9", "5, 0, 0", "1, n-1, 0"
    })
    void roundsAreRoundedDownWithoutFloatingPoint(String bins, String rounds, int expected) {
        assertEquals(
                expected, game("{bins: " + bins + ", rounds: " + rounds + "}").rounds());
    }

    @Test
    void defaultsAreThoseOfThePaper() {
        assertEquals(Game.of(11, "split:2"), game("bins: 11"));
        assertEquals(5, game("bins: 11").rounds());
    }

    @Test
    void givenLoadsSetTheBinsAndBalls() {
        Game game = game("start: [5, 2, 1, 0]");
        assertEquals(List.of(4L, 8L, 2L), List.of((long) game.bins(), game.balls(), (long) game.rounds()));
    }

    @Test
    void aFractionalLevelMeansTheNextWholeNumber() {
        assertEquals(8, game("{bins: 9, at-least: 7.5}").atLeast().getAsLong());
        assertEquals(21, game("{bins: 9, atLeast: 2.3n}").atLeast().getAsLong());
    }

    @Test
    void aSavedGameIsResizedInProportion() {
        GameSpec larger = GameSpec.EMPTY.with(Setting.BINS, "1001");
        Game saved = Game.of(101, "uniform").withBalls(404);
        assertEquals(Game.of(1001, "uniform").withBalls(4004), larger.resolveLike(saved, List.of()));
        assertEquals(1000, larger.resolveLike(saved.withRounds(100), List.of()).rounds());
        assertEquals(891, larger.resolveLike(saved.withRounds(90), List.of()).rounds());
    }

    @Test
    void aSavedLevelGoesWithItsObjective() {
        Game saved = Game.of(10, "uniform").withAtLeast(20);
        GameSpec other = GameSpec.EMPTY.with(Setting.OBJECTIVE, "max-load");
        assertTrue(other.resolveLike(saved, List.of()).atLeast().isEmpty());
        assertEquals(saved, GameSpec.EMPTY.resolveLike(saved, List.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uniform | 5 | 9 | 1x5
            Split:2 | 7 | 9 | 4x1 3x1
            split:3 | 2 | 9 | 1x2
            split:3+choice:2 | 8 | 1 | 3x2 2x1
            split-distinct:4 | 9 | 2 | 5x1 4x1
            split:1 | 0 | 9 | ''
            """)
    void strategiesCutAsTheRulesSay(String name, long load, int survivors, String expected) {
        List<String> runs = Strategies.packets(Strategies.named(name), load, survivors).runs().stream()
                .map(run -> run.size() + "x" + run.count())
                .toList();
        assertEquals(expected, String.join(" ", runs));
    }

    @Test
    void aFaultInAFileNamesItsLine() {
        BadInputException error = assertThrows(BadInputException.class, () -> game("bins: 10\nobjective: max-lode"));
        assertTrue(
                error.getMessage().startsWith("game.yaml:2: unknown objective 'max-lode'. Did you mean 'max-load'?"));
    }

    @Test
    void aForgottenValueIsNotTakenForTheDefault() {
        assertThrows(BadInputException.class, () -> game("bins: 10\nobjective:"));
    }

    private static Game game(String yaml) {
        return GameSpec.read(YamlReader.parse("game.yaml", yaml)).resolve(List.of());
    }
}

package org.binbreaker.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A comma that may be part of a number is refused where it is typed, and keeps its meaning where it was stored. */
class DoubtfulCommasTest {
    /** Written by 1.1.0. */
    private static final Path STORED = Path.of("src/test/resources/formats/commas-1.1.0");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -m          | min(1,000,n)
            -m          | min(1,000)
            -m          | MAX (n/ln(ln(n))-1,000)
            -m          | min(1,500,n)
            -T          | max(0,5,n/4)
            -T          | max(1,5, n/4)
            --at-least  | 2*min[1,500.5,n]
            --strategy  | split:max(1,100,k)
            --adversary | spare:1,000
            --adversary | spare:2,500
            --adversary | heaviest if left>min(1,500,n); lightest
            """)
    void aFlagIsRefused(String flag, String value) {
        Cli.assertRefused("use no commas in numbers", "play -n 10", flag, value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min(2,100)       | 2
            min(1, 500, n)   | 1
            max(0,15-n,2)    | 5
            max(1,2,n)       | 10
            """)
    void aClearOneIsTaken(String formula, String balls) {
        assertEquals(
                balls,
                Cli.json("play -n 10 --trials 2 -m", formula)
                        .get("game")
                        .get("balls")
                        .text());
    }

    @Test
    void whatTheOlderReleaseSavedOpensInSilence() {
        Cli.Result verified = Cli.run("verify --effort quick", STORED);
        assertEquals(0, verified.status(), verified.out() + verified.err());
        assertTrue(verified.out().contains("3 checked"), verified.out());
        assertFalse(verified.err().contains("comma"), verified.err());
    }

    @Test
    void itsCampaignResumesWithAWarningAndRunsNothingAgain() throws IOException {
        Path copy = folder.resolve("copy");
        try (Stream<Path> files = Files.walk(STORED)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(STORED.relativize(file)));
            }
        }
        Path spaced = Files.writeString(
                folder.resolve("spaced.yaml"),
                Files.readString(copy.resolve("commas.yaml"))
                        .replace("(1,100,k)", "(1, 100, k)")
                        .replace("(1,500,left)", "(1, 500, left)"));
        assertEquals(
                "0", Cli.json("campaign --out", copy, spaced).get("computed").text());
        Cli.Result resumed = Cli.run("campaign --json --out", copy, copy.resolve("commas.yaml"));
        assertEquals("2", resumed.json().get("done").text());
        assertEquals("0", resumed.json().get("computed").text());
        assertTrue(resumed.err().contains("It is read as two values"), resumed.err());
    }

    @Test
    void aLeadingZeroIsRefusedInAFileTooButNotInItsComments() throws IOException {
        Path game = Files.writeString(folder.resolve("game.yaml"), "bins: 10\nballs: min(1,000,n)\n");
        Cli.assertRefused("game.yaml:2: 'min(1,000' looks like one number", "play --game", game);
        Files.writeString(game, "bins: 10\nballs: min(3, n) # not min(1,000,n)\n");
        assertEquals(
                "3",
                Cli.json("play --trials 2 --game", game)
                        .get("game")
                        .get("balls")
                        .text());
    }
}

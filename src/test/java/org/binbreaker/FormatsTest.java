package org.binbreaker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binbreaker.adversary.catalog.AdversaryFile;
import org.binbreaker.adversary.catalog.Catalog;
import org.binbreaker.campaign.CampaignFile;
import org.binbreaker.campaign.store.CheckpointLog;
import org.binbreaker.campaign.store.Manifest;
import org.binbreaker.campaign.store.Store;
import org.binbreaker.cli.Cli;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.game.spec.GameSpec.Setting;
import org.binbreaker.support.Work;
import org.binbreaker.support.data.JsonReader;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The promises of docs/formats.md. The fixtures that are not read here are read by their own packages' tests. */
class FormatsTest {
    private static final Path FIXTURES = Path.of("src/test/resources/formats");

    @TempDir
    Path folder;

    @Test
    void theListedVersionsAreThoseOfTheFixtures() throws IOException {
        Set<String> listed = Pattern.compile("\\| `(binbreaker-[a-z-]+)` \\| (.*) \\|")
                .matcher(Files.readString(Path.of("docs/formats.md")))
                .results()
                .flatMap(row -> Stream.of(row.group(2).split("; "))
                        .map(version -> row.group(1) + " " + version.split(" ", 2)[0]))
                .collect(Collectors.toSet());
        try (Stream<Path> files = Files.walk(FIXTURES)) {
            Set<String> kept = files.filter(file -> file.toString().endsWith(".json"))
                    .map(JsonReader::read)
                    .filter(root -> root.find("format").isPresent())
                    .map(root -> root.get("format").text() + " "
                            + root.get("version").text())
                    .collect(Collectors.toSet());
            assertEquals(listed, kept);
        }
    }

    @Test
    void aGameFileMeansItsFlags() {
        String flags = "-n 6 -m 12 -T 5 --strategy split-distinct:2 --start flat --objective max-load --at-least 7";
        Cli.Result fromFile = Cli.run("solve --game", FIXTURES.resolve("game-1.yaml"));
        assertEquals(0, fromFile.status(), fromFile.err());
        assertEquals(Cli.run("solve " + flags).out(), fromFile.out());
    }

    @Test
    void aCampaignFileKeepsItsTasks() {
        Manifest stored =
                new Store(FIXTURES.resolve("campaign-1")).read(Catalog.BUILT_IN).manifest();
        Manifest written = CampaignFile.read(
                FIXTURES.resolve("campaign-file-1.yaml"), OptionalLong.empty(), Optional.empty(), Catalog.BUILT_IN);
        assertEquals(ids(stored), ids(written));
    }

    private static List<String> ids(Manifest manifest) {
        return manifest.entries().stream().map(entry -> entry.task().id()).toList();
    }

    @ParameterizedTest
    @CsvSource({"rule-1.yaml", "rule-predicted-1.json", "attack-predicted-v1.json"})
    void aRuleKeepsItsClausesAndItsGameAtAnotherSize(String name) {
        AdversaryFile file = AdversaryFile.named(FIXTURES.resolve(name).toString(), Path.of(""), Catalog.BUILT_IN);
        assertEquals(
                Game.of(2000, "split:2").withObjective(Objective.MAX_LOAD),
                file.completing(GameSpec.EMPTY.with(Setting.BINS, "2000")).resolve(Catalog.BUILT_IN.strategies()));
        assertEquals("rule", file.adversary().name());
    }

    @Test
    void aCheckpointOfAnotherReleaseIsPassedOver() throws IOException {
        Path log = Files.copy(FIXTURES.resolve("checkpoint-1.log"), folder.resolve("task.log"));
        String step = new String(
                Base64.getDecoder().decode(Files.readAllLines(log).get(1).split(" ", 2)[0]), UTF_8);
        double[] fresh = {7};
        assertArrayEquals(fresh, new CheckpointLog(log, Work.on(1), Assertions::fail).remember(step, () -> fresh));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            play -n 10 --adversary | {"version": 2, "spare": "left"}
            play -n 10 --adversary | {"version": 2, "adversary": "heaviest"}
            claims                 | {"version": 2, "bound": "recourse <= n", "games": {"bins": 4}}
            clairvoyant --tapes    | {"version": 2, "loads": [1, 1], "tapes": [[1], [0]]}
            """)
    void aNewerVersionIsRefusedInAFileThatNamesNoFormat(String command, String text) throws IOException {
        Cli.assertRefused("upgrade binbreaker", command, Files.writeString(folder.resolve("newer.json"), text));
    }
}

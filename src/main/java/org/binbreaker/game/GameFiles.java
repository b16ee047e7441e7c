package org.binbreaker.game;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.binbreaker.support.Node;
import org.binbreaker.support.YamlReader;

/** Reads named games: YAML or JSON files whose keys are a game's settings. */
public final class GameFiles {
    private GameFiles() {}

    /** Reads the file, or if there is none, the game of that name in {@code configs/}. */
    public static GameSpec read(Path file, List<Strategy> otherStrategies) {
        Path found = Stream.of(
                        file,
                        Path.of("configs").resolve(file),
                        Path.of("configs").resolve(file + ".yaml"))
                .filter(Files::exists)
                .findFirst()
                .orElse(file);
        Node node = YamlReader.read(found);
        GameSpec spec = GameSpec.read(node);
        node.find("strategy").ifPresent(strategy -> strategy.parse(name -> Strategies.named(name, otherStrategies)));
        return spec;
    }
}

package org.binbreaker.campaign;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Campaign files and folders for tests. */
public final class Campaigns {
    /** Every kind of task that is quick: exact and simulated values, a search with its replay, and skipped tasks. */
    public static final String MIXED = """
            name: mixed
            seed: 7
            games:
              bins: [8, 300]
              strategy: [uniform, "split:2"]
              objective: [recourse, max-load]
            methods: [exact, genetic, play]
            effort: 20000
            trials: 200
            replay: 1000
            """;

    public static final String TINY = "games: {bins: [6, 500]}\nmethods: [exact, play]\ntrials: 50\n";

    private Campaigns() {}

    public static Path write(Path folder, String text) throws IOException {
        return Files.writeString(folder.resolve("campaign.yaml"), text);
    }

    public static String csv(Path out) throws IOException {
        return Files.readString(out.resolve("results.csv"));
    }

    /** The finished files in a part of the folder, in order. */
    public static List<Path> files(Path out, String part) throws IOException {
        if (!Files.isDirectory(out.resolve(part))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(out.resolve(part))) {
            return files.filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    public interface Condition {
        boolean holds() throws IOException;
    }

    /** Waits until the condition holds or the process has ended. */
    public static void await(Process process, Condition condition) throws IOException, InterruptedException {
        while (process.isAlive() && !condition.holds()) {
            Thread.sleep(5);
        }
    }
}

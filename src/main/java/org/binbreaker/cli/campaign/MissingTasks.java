package org.binbreaker.cli.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.binbreaker.campaign.store.Result;
import org.binbreaker.campaign.store.Result.Status;
import org.binbreaker.campaign.task.Commands;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.text.Numbers;
import org.binbreaker.support.text.Table;

/**
 * The tasks of a folder that never ran or that failed. One that was skipped has its answer.
 *
 * @param command the one that would finish them
 */
record MissingTasks(List<Result> results, String command) {
    private static final int MOST_SHOWN = 20;

    static MissingTasks of(List<Result> all, Path folder, List<Path> plugins) {
        return new MissingTasks(
                all.stream()
                        .filter(result -> result.status() == Status.PENDING || result.status() == Status.FAILED)
                        .toList(),
                "binbreaker campaign --resume " + word(folder)
                        + plugins.stream().map(jar -> " --plugin " + word(jar)).collect(Collectors.joining()));
    }

    Json json() {
        return new Json()
                .put("missing", results, one -> CampaignPrinter.json(one.task(), one.status(), one.reason()))
                .put("command", results.isEmpty() ? null : command);
    }

    /** Paragraphs to end the output with, or nothing. */
    String text() {
        if (results.isEmpty()) {
            return "";
        }
        Table table = new Table();
        results.stream()
                .limit(MOST_SHOWN)
                .forEach(result -> table.row(
                        result.task().id(),
                        result.task().label(),
                        result.task().game().map(LargeGame::toString).orElse(""),
                        result.status() == Status.FAILED ? "failed: " + result.reason() : ""));
        if (results.size() > MOST_SHOWN) {
            table.row("and " + Numbers.grouped(results.size() - MOST_SHOWN) + " more, which --json lists");
        }
        return "\n\nMissing:\n" + table + "\n\nTo finish, run the shards again and merge, or run:\n  " + command;
    }

    /** A name that starts with a hyphen would be read as a flag. */
    private static String word(Path path) {
        return Commands.shellWord((path.toString().startsWith("-") ? "./" : "") + path);
    }
}

package org.binbreaker.cli.campaign;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.binbreaker.campaign.TaskForecast;
import org.binbreaker.campaign.store.Manifest;
import org.binbreaker.campaign.store.Result;
import org.binbreaker.campaign.store.Result.Status;
import org.binbreaker.campaign.store.Store;
import org.binbreaker.campaign.task.Task;
import org.binbreaker.cli.command.Exit;
import org.binbreaker.cli.command.Invocation;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.report.Report;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.text.Numbers;
import org.binbreaker.support.text.Table;

/** Prints how a campaign stands, or what it would cost. */
final class CampaignPrinter {
    private CampaignPrinter() {}

    /** Writes the folder's report, prints how these of its tasks stand, and returns the exit status. */
    static int report(Invocation invocation, Store store, Store.Contents contents, List<Result> results, int computed) {
        return report(invocation, store, contents, results, computed, Optional.empty());
    }

    /** The same, naming what is missing. */
    static int report(
            Invocation invocation,
            Store store,
            Store.Contents contents,
            List<Result> results,
            int computed,
            Optional<MissingTasks> missing) {
        String leaders = Report.write(contents, store, invocation.catalog(), invocation.work());
        long violated = results.stream().filter(Result::violated).count();
        Json json = head(contents.manifest(), results.size());
        Stream.of(Status.values()).forEach(status -> json.put(status.label(), Result.count(results, status)));
        Table files = new Table()
                .row("seed", Long.toString(contents.manifest().seed()))
                .row("results", store.folder().resolve("results.csv").toString());
        if (!invocation.work().interrupted()) {
            files.row("report", store.folder().resolve("report.html").toString());
        }
        invocation.print(
                () -> json.put("computed", computed)
                        .put("violated", violated)
                        .put("folder", store.folder().toString())
                        .putAll(missing.map(MissingTasks::json).orElseGet(Json::new)),
                () -> leaders + Result.tally(results)
                        + (computed > 0 ? " (" + Numbers.grouped(computed) + " computed now)" : "")
                        + (violated > 0 ? "; claims violated: " + violated : "")
                        + (Result.count(results, Status.PENDING) + Result.count(results, Status.FAILED) > 0
                                        && missing.isEmpty()
                                ? ". Run the campaign again to go on."
                                : "")
                        + "\n" + files + missing.map(MissingTasks::text).orElse(""));
        return Result.count(results, Status.FAILED) + violated > 0 ? Exit.CHECK_FAILED : Exit.DONE;
    }

    static void forecast(Invocation invocation, Manifest manifest, List<TaskForecast> forecasts) {
        double seconds = forecasts.stream()
                .mapToDouble(forecast -> forecast.cost().seconds())
                .sum();
        invocation.print(
                () -> head(manifest, forecasts.size())
                        .put(
                                "failed",
                                forecasts.stream()
                                        .filter(one -> one.status() == Status.FAILED)
                                        .count())
                        .put("coreSeconds", seconds)
                        .put("plan", forecasts, CampaignPrinter::json),
                () -> {
                    Table table = new Table().row("method", "game", "on one core");
                    forecasts.forEach(one -> table.row(
                            one.task().label(),
                            one.task().game().map(LargeGame::toString).orElse(""),
                            cost(one)));
                    return table + "\n" + Numbers.grouped(forecasts.size()) + " tasks with seed " + manifest.seed()
                            + "; what is left takes roughly "
                            + Numbers.roughTime(seconds == 0 ? 0 : Math.max(0.01, seconds)) + " on one core";
                });
    }

    private static Json head(Manifest manifest, int tasks) {
        return new Json()
                .put("seed", manifest.seed())
                .put("name", manifest.name())
                .put("tasks", tasks);
    }

    static Json json(Task task, Status status, String reason) {
        return new Json()
                .put("id", task.id())
                .putAll(task.toJson())
                .put("status", status.label())
                .put("reason", reason.isEmpty() ? null : reason);
    }

    private static Json json(TaskForecast one) {
        return json(one.task(), one.status(), one.reason())
                .put("coreSeconds", one.cost().seconds());
    }

    private static String cost(TaskForecast forecast) {
        return forecast.status() == Status.PENDING
                ? Numbers.roughTime(Math.max(0.01, forecast.cost().seconds()))
                : forecast.status().label() + (forecast.reason().isEmpty() ? "" : ": " + forecast.reason());
    }
}

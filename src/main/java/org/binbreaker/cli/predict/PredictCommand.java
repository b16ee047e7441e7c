package org.binbreaker.cli.predict;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.adversary.catalog.AdversaryFile;
import org.binbreaker.cli.command.Invocation;
import org.binbreaker.cli.game.GameChoice;
import org.binbreaker.cli.game.GameCommand;
import org.binbreaker.cli.game.PreparedRun;
import org.binbreaker.cli.game.Reply;
import org.binbreaker.cli.sweep.SweepOutput;
import org.binbreaker.game.ValueJson;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.method.Effort;
import org.binbreaker.model.Predict;
import org.binbreaker.model.Prediction;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "predict",
        description = "Model an adversary, or find the best rule, for n up to 1e100.",
        footer = {
            "  binbreaker predict -n 1e30 --objective max-load --out rule.json",
            "  binbreaker predict -n 1e9 --adversary heaviest",
            "  binbreaker predict -n 1e3..1e12 --objective max-load --adversary 'spare:left/8'"
        })
public final class PredictCommand extends GameCommand {
    @Option(
            names = "--adversary",
            order = 10,
            paramLabel = "NAME|FILE",
            description = "A built-in or a saved rule. Default: the best rule that the model finds.")
    private @Nullable String adversary;

    @Option(
            names = "--effort",
            order = 11,
            paramLabel = "NAME",
            description = "quick, normal or thorough. Each halves the time step of the one before. Default: normal.")
    private String effort = Effort.NORMAL.label();

    @Option(names = "--out", order = 12, paramLabel = "FILE", description = "Save the adversary, with no score.")
    private @Nullable Path out;

    @Override
    protected PreparedRun prepare(GameChoice choice, Invocation invocation) {
        Predict predict = new Predict(choice.requestOfAnySize(adversary).withEffort(Effort.named(effort)));
        Path named = choice.output("--out", out);
        return new PreparedRun(predict, (work, replies) -> {
            Prediction result = predict.run(work);
            Path file = named == null ? null : choice.keepingBetter(named, result.row());
            if (file != null) {
                AdversaryFile.unscored(result.best().adversary(), predict.game(), "predict", invocation.seed())
                        .save(file);
            }
            replies.accept(new Reply(result.row().withFile(file), () -> json(result, file), () -> text(result, file)));
        });
    }

    @Override
    protected boolean keepsBestSoFar() {
        return adversary == null;
    }

    private static Json json(Prediction result, @Nullable Path file) {
        return json(result, result.best())
                .put("game", result.asked().game().toJson())
                .put("effort", result.asked().effort().label())
                .put("shortRule", result.shortRule().map(rule -> json(result, rule)))
                .put("caveats", result.caveats())
                .put("stopped", result.stopped())
                .put("file", file == null ? null : file.toString());
    }

    private static Json json(Prediction result, Prediction.Scored scored) {
        return ValueJson.of(scored.value())
                .put("adversary", scored.adversary().name())
                .put("words", result.describe(scored))
                .put("text", scored.adversary().text());
    }

    private static String text(Prediction result, @Nullable Path file) {
        List<String> lines = new ArrayList<>(List.of(result.asked().game().toString(), ""));
        String name = result.asked().adversary().map(StoredAdversary::name).orElse("Best rule found");
        add(lines, name, result, result.best());
        result.shortRule().ifPresent(rule -> add(lines, "Short rule", result, rule));
        lines.add("The model follows the expected histogram. Its number is neither a simulation nor a bound.");
        lines.addAll(result.caveats());
        if (result.stopped()) {
            lines.add("Stopped early: more time may give a better rule.");
        }
        if (file != null) {
            lines.add("Saved to " + file + ".");
        }
        return String.join("\n", lines);
    }

    private static void add(List<String> lines, String name, Prediction result, Prediction.Scored scored) {
        LargeGame game = result.asked().game();
        String perBin = ", or " + Numbers.significant(scored.value().value() / game.bins(), 4) + " n";
        lines.add(name + ": " + scored.value()
                + SweepOutput.perRound(scored.value(), game)
                        .map(each -> ", or " + each + " a round")
                        .orElse(game.asksMeanCost() ? perBin : ""));
        result.describe(scored).forEach(line -> lines.add("  " + line));
        scored.adversary().pasteLine().ifPresent(line -> lines.add("  " + line));
        lines.add("");
    }
}

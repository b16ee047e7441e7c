package org.binbreaker.cli;

import org.binbreaker.engine.Outcomes;
import org.binbreaker.engine.Simulator;
import org.binbreaker.game.ValueJson;
import org.binbreaker.support.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "play",
        description = "Simulate an adversary.",
        footer = {"  binbreaker play -n 1000 --adversary heaviest --trials 10000"})
final class PlayCommand extends Subcommand {
    @Mixin
    private GameOptions gameOptions;

    @Option(names = "--adversary", order = 10, paramLabel = "NAME|FILE", description = "Default: heaviest.")
    private String adversary = "heaviest";

    @Option(names = "--trials", order = 11, paramLabel = "N", description = "The number of games.")
    private @Nullable String trials;

    @Override
    int run(Invocation invocation) {
        Matchup matchup = Matchup.of(adversary, gameOptions, invocation.catalog());
        long count = trials == null
                ? Simulator.defaultTrials(matchup.game())
                : Numbers.whole("--trials", trials, 1, Simulator.MOST_TRIALS);
        Outcomes outcomes = Simulator.play(
                matchup.game(), matchup.adversary(), Simulator.streams(invocation.seed()), count, invocation.work());
        invocation.print(() -> ValueJson.of(outcomes.value()), () -> matchup.game() + "\n" + outcomes.value());
        return Main.DONE;
    }
}

package org.binbreaker.cli.play;

import java.util.Optional;
import org.binbreaker.cli.command.Exit;
import org.binbreaker.cli.command.Invocation;
import org.binbreaker.cli.command.Subcommand;
import org.binbreaker.engine.lanes.Vectors;
import org.binbreaker.support.data.Json;
import picocli.CommandLine.Command;

@Command(
        name = "engine",
        description = "Show whether long simulations run on vector lanes here. Results are the same either way.",
        footer = "  binbreaker engine")
public final class EngineCommand extends Subcommand {
    @Override
    protected int run(Invocation invocation) {
        Optional<String> obstacle = Vectors.obstacle(invocation.work());
        int lanes = obstacle.isEmpty() ? Vectors.width() : 1;
        String java = Runtime.version().toString();
        invocation.print(
                () -> new Json()
                        .put("engine", obstacle.isEmpty() ? "vector" : "scalar")
                        .put("lanes", lanes)
                        .put("reason", obstacle)
                        .put("java", java),
                () -> obstacle.map(reason -> "Scalar engine, on Java " + java + ": " + reason + ".\n")
                        .orElse("Vector engine, on Java " + java + ": long simulations play " + lanes
                                + " games at once on each thread (" + lanes * Integer.SIZE + " bits).\n"));
        return Exit.DONE;
    }
}

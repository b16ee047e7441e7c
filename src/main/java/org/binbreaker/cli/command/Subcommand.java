package org.binbreaker.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.binbreaker.adversary.catalog.Catalog;
import org.binbreaker.formula.Commas;
import org.binbreaker.support.Work;
import org.binbreaker.support.file.TextFiles;
import org.binbreaker.support.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The options that every command has, and the setting in which it runs. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n")
public abstract class Subcommand {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--seed", order = 90, paramLabel = "N", description = "Fixes every random choice. Default: 0.")
    private String seed = "0";

    @Option(
            names = "--threads",
            order = 91,
            paramLabel = "N",
            description = "Never changes a result. Default: all cores.")
    private @Nullable String threads;

    @Option(
            names = "--time",
            order = 92,
            paramLabel = "SPAN",
            description = "A wall-clock cap such as 30s or 2h; the best result so far is kept.")
    private @Nullable String time;

    @Option(names = "--json", order = 93, description = "Print one JSON object instead of a table.")
    private boolean json;

    @Option(
            names = "--plugin",
            order = 94,
            paramLabel = "JAR",
            description = "Load adversaries and strategies from a jar. May be repeated.")
    private List<Path> plugins = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            order = 99,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** Does the command's work and returns its exit status. Bad input is thrown. */
    protected abstract int run(Invocation invocation);

    /** Whether it has something to save after Ctrl-C, so that on an overloaded machine a late exit is better than none. */
    public boolean savesWhenStopped() {
        return false;
    }

    /** Reads the common options, and runs the command. */
    public final int execute(PrintWriter out, PrintWriter err, Work root) {
        Work work =
                threads == null ? root : root.withThreads((int) Numbers.whole("--threads", threads, 1, MOST_THREADS));
        if (time != null) {
            work = work.withTimeLimit(Numbers.duration("--time", time));
        }
        long seedValue = Numbers.whole("--seed", seed, Long.MIN_VALUE, Long.MAX_VALUE);
        CommandFiles files = new CommandFiles();
        plugins.forEach(files::input);
        try (ProgressDisplay display = new ProgressDisplay(err)) {
            Invocation invocation = new Invocation(
                    seedValue,
                    work.withProgress(display),
                    Catalog.load(plugins),
                    List.copyOf(plugins),
                    files,
                    json,
                    out,
                    display);
            invocation.catalog().warnings().forEach(invocation::note);
            return TextFiles.notingReads(
                    (file, text) -> {
                        files.input(file);
                        Commas.checkFile(file, text, invocation::note);
                    },
                    () -> run(invocation));
        }
    }
}

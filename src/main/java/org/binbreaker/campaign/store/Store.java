package org.binbreaker.campaign.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.binbreaker.adversary.catalog.Catalog;
import org.binbreaker.campaign.store.SealedFile.DamagedException;
import org.binbreaker.campaign.task.Checksums;
import org.binbreaker.campaign.task.Commands;
import org.binbreaker.campaign.task.Task;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.data.JsonReader;
import org.binbreaker.support.file.TextFiles;

/**
 * A campaign's folder. Every file is written in one step, and a result after the files that it names, so a reader
 * needs no lock. A writer holds a {@link FolderLock}.
 */
public record Store(Path folder) {
    private static final String TASKS = "tasks";
    private static final String CHECKPOINTS = "checkpoints";
    private static final String DAMAGED = "damaged";
    private static final List<String> PARTS =
            List.of("", TASKS, "attacks", "certificates", "claims", "plots", "tables");

    /**
     * What a folder holds.
     *
     * @param results one for each task of the manifest, in its order
     * @param damaged those of them that are pending because a file is damaged; the reason names it
     */
    public record Contents(Manifest manifest, List<Result> results, List<Result> damaged) {
        /** With commands that name the plug-ins where this run found them, which may not be where they once were. */
        public Contents withPlugins(Catalog catalog) {
            return new Contents(
                    manifest,
                    results.stream()
                            .map(result -> new Result(
                                    result.task(),
                                    result.status(),
                                    result.reason(),
                                    result.answer()
                                            .map(found -> found.withPlugins(Commands.plugins(result.task(), catalog))),
                                    result.files()))
                            .toList(),
                    damaged);
        }
    }

    /** Whether a campaign has been run here. */
    public boolean exists() {
        return Files.exists(folder.resolve(Manifest.FILE)) || Files.isDirectory(folder.resolve(TASKS));
    }

    /** Reads the campaign that was last run here, and changes nothing. */
    public Contents read(Catalog catalog) {
        return read(manifest(catalog));
    }

    /** The tasks of that campaign. */
    public Manifest manifest(Catalog catalog) {
        if (!Folders.holds(folder.resolve(Manifest.FILE))) {
            throw new BadInputException(folder + " is not a campaign's folder: "
                    + (Files.isDirectory(folder) ? "it has no " + Manifest.FILE : "there is no such folder"));
        }
        try {
            return Manifest.read(folder.resolve(Manifest.FILE), catalog);
        } catch (DamagedException e) {
            throw new BadInputException(e.getMessage() + ". Run the campaign again to restore it", e);
        }
    }

    /** Reads what is stored of these tasks, and changes nothing. */
    public Contents read(Manifest manifest) {
        List<Result> results = new ArrayList<>();
        List<Result> damaged = new ArrayList<>();
        for (Task task : manifest.tasks()) {
            try {
                results.add(Folders.holds(resultFile(task)) ? load(task).result() : Result.pending(task, ""));
            } catch (DamagedException e) {
                Result lost = Result.pending(task, String.valueOf(e.getMessage()));
                results.add(lost);
                damaged.add(lost);
            }
        }
        return new Contents(manifest, results, damaged);
    }

    /**
     * Makes this the folder's campaign: sets damaged files aside, clears what a killed run left, and returns each
     * task's result by its id. A file that cannot be read, or is of a newer version, is refused before anything changes.
     */
    public Map<String, Result> adopt(Manifest manifest, Catalog catalog, Consumer<String> notes) {
        Contents contents = read(manifest);
        Path file = folder.resolve(Manifest.FILE);
        try {
            if (Files.exists(file)) {
                Manifest.read(file, catalog);
            }
        } catch (DamagedException e) {
            notes.accept("damaged: " + e.getMessage() + ". It is set aside as " + setAside(file));
        }
        PARTS.forEach(part -> Folders.sweep(
                folder.resolve(part), name -> name.startsWith(".") && name.endsWith(TextFiles.PARTIAL_SUFFIX)));
        TextFiles.write(file, manifest.text());
        Map<String, Result> results = new LinkedHashMap<>();
        contents.results().forEach(result -> results.put(result.task().id(), result));
        for (Result lost : contents.damaged()) {
            Task task = lost.task();
            notes.accept("damaged: " + lost.reason() + ". The result is set aside as " + setAside(resultFile(task))
                    + ", to be computed again");
            results.put(task.id(), Result.pending(task, ""));
        }
        return results;
    }

    /** Stores a result, and drops its checkpoint unless the task is to be tried again. */
    public Result put(Task task, ResultFiles resultFiles) {
        Result result = ResultFiles.read(JsonReader.parse(resultFile(task).toString(), resultFiles.result()), task);
        result.files()
                .forEach(path -> Folders.write(
                        folder.resolve(path), requireNonNull(resultFiles.files().get(path))));
        Folders.write(resultFile(task), resultFiles.result());
        if (result.status() != Result.Status.FAILED) {
            Folders.delete(checkpointFile(task));
        }
        return result;
    }

    /** The files of a result that was found intact. */
    public ResultFiles resultFiles(Task task) {
        try {
            return load(task).resultFiles();
        } catch (DamagedException e) {
            throw new BadInputException(e.getMessage() + ": it changed during this run", e);
        }
    }

    public Path checkpointFile(Task task) {
        return folder.resolve(CHECKPOINTS).resolve(task.id() + ".log");
    }

    private record Loaded(Result result, ResultFiles resultFiles) {}

    private Loaded load(Task task) throws DamagedException {
        SealedFile sealed = SealedFile.read(resultFile(task), ResultFiles.FORMAT, ResultFiles.VERSION);
        Result result = SealedFile.intact(() -> ResultFiles.read(sealed.node(), task));
        Map<String, String> files = new TreeMap<>();
        for (String path : result.files()) {
            Path file = folder.resolve(path);
            String text = SealedFile.intact(() -> TextFiles.read(file, JsonReader.MOST_BYTES));
            if (!Checksums.of(text).equals(sealed.node().get("files").get(path).text())) {
                throw new DamagedException(file + " does not match its checksum in " + resultFile(task));
            }
            files.put(path, text);
        }
        return new Loaded(result, new ResultFiles(sealed.text(), files));
    }

    private Path resultFile(Task task) {
        return folder.resolve(TASKS).resolve(task.id() + ".json");
    }

    /** The new name does not end in .json, so that {@code verify} passes it by. */
    private Path setAside(Path file) {
        Folders.create(folder.resolve(DAMAGED));
        Path target = Stream.iterate(1, copy -> copy + 1)
                .map(copy -> folder.resolve(DAMAGED).resolve(file.getFileName() + "." + copy))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        try {
            return Files.move(file, target);
        } catch (IOException e) {
            throw TextFiles.failure("set aside", file, e);
        }
    }
}

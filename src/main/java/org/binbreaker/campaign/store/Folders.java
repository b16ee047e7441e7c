package org.binbreaker.campaign.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.file.TextFiles;

/** Folder operations whose failures are messages for the user. */
public final class Folders {
    private Folders() {}

    public static void create(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (FileAlreadyExistsException e) {
            throw new BadInputException("cannot create the folder " + folder + ": " + e.getFile() + " is a file", e);
        } catch (IOException e) {
            throw TextFiles.failure("create the folder", folder, e);
        }
    }

    /** Unlike {@link Files#exists}, this does not take a file in a folder that is closed to us for a missing one. */
    static boolean holds(Path file) {
        try {
            file.getFileSystem().provider().checkAccess(file);
            return true;
        } catch (AccessDeniedException e) {
            throw TextFiles.failure("read", file, e);
        } catch (IOException e) {
            return false;
        }
    }

    /** Writes a file in one step, and its folder if need be. */
    public static void write(Path file, String text) {
        create(requireNonNull(file.toAbsolutePath().getParent()));
        TextFiles.write(file, text);
    }

    /** Deletes the files directly in a folder whose names pass the test. The folder need not exist. */
    public static void sweep(Path folder, Predicate<String> unwanted) {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> unwanted.test(String.valueOf(file.getFileName())))
                        .forEach(Folders::delete);
            } catch (IOException e) {
                throw TextFiles.failure("read", folder, e);
            }
        }
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw TextFiles.failure("delete", file, e);
        }
    }
}

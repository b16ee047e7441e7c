package org.binbreaker.verify;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.binbreaker.support.file.TextFiles;

/** Lists the JSON files under a folder. Links are followed, except back into a folder that is being listed. */
final class JsonFiles extends SimpleFileVisitor<Path> {
    private final List<Path> found = new ArrayList<>();

    private JsonFiles() {}

    static List<Path> under(Path folder) {
        JsonFiles visitor = new JsonFiles();
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
        } catch (IOException e) {
            throw TextFiles.failure("read", folder, e);
        }
        visitor.found.sort(Comparator.comparing(Path::toString));
        return visitor.found;
    }

    /** A broken link is listed, and then fails to read. The {@code ._} files that macOS leaves are not JSON. */
    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".json") && !name.startsWith("._") && !attributes.isOther()) {
            found.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException problem) {
        if (problem instanceof FileSystemLoopException) {
            return FileVisitResult.CONTINUE;
        }
        throw TextFiles.failure("read", file, problem);
    }
}

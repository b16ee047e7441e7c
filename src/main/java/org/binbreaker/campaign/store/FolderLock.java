package org.binbreaker.campaign.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.file.TextFiles;

/** Keeps other runs out of a folder. The operating system holds the lock, so it ends with its process. */
public final class FolderLock implements AutoCloseable {
    /** On Unix, closing any channel to a file drops the process's lock on it, so a second one must not be opened. */
    private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Locks the folder, or refuses if another run has it. */
    public static FolderLock take(Path folder, Consumer<String> notes) {
        Folders.create(folder);
        FolderLock lock;
        try {
            Path file = folder.toRealPath().resolve(".lock");
            if (!HELD_HERE.add(file)) {
                throw inUse(folder);
            }
            try {
                lock = new FolderLock(
                        file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            } catch (IOException e) {
                HELD_HERE.remove(file);
                throw e;
            }
        } catch (IOException e) {
            throw TextFiles.failure("write to", folder, e);
        }
        try {
            if (lock.channel.tryLock() == null) {
                lock.close();
                throw inUse(folder);
            }
        } catch (IOException e) {
            notes.accept("the file system of " + folder + " has no locks: start only one run at a time there");
        }
        return lock;
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw TextFiles.failure("unlock", file, e);
        } finally {
            HELD_HERE.remove(file);
        }
    }

    private static BadInputException inUse(Path folder) {
        return new BadInputException(folder + " is in use by another run: wait for it to end, or give another --out");
    }
}

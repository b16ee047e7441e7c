package org.binbreaker.support.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** Where a path leads when it is written to: a file, which is replaced, or a descriptor, pipe or device, which is not. */
record Destination(Path path) {
    private static final Pattern DESCRIPTOR = Pattern.compile("(/dev|/proc/\\d+(/task/\\d+)?)/fd/\\d+");
    private static final int MOST_LINKS = 40;

    /** Writes a file's bytes, and flushes them. */
    @FunctionalInterface
    interface Bytes {
        void sendTo(OutputStream stream) throws IOException;
    }

    /** Follows symbolic links, so that they stay, but not through a descriptor to the file that it has open. */
    static Destination of(Path given) throws IOException {
        Path path = given.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            Path folder = path.getParent();
            Destination found =
                    new Destination(folder == null ? path : folder.toRealPath().resolve(path.getFileName()));
            if (found.isDescriptor() || !Files.isSymbolicLink(found.path)) {
                return found;
            }
            path = found.path.resolveSibling(Files.readSymbolicLink(found.path));
        }
        throw new FileSystemException(given.toString(), null, "too many levels of symbolic links");
    }

    /** Fails as {@link #write} would for want of permission, and changes nothing. */
    void check() throws IOException {
        if (isDescriptor()) {
            checkOpenForWriting();
        } else if (!Files.exists(path)) {
            Files.delete(Files.createFile(path));
        } else if (!Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        } else if (Files.isRegularFile(path)) {
            Files.delete(Files.createFile(partial()));
        }
    }

    void write(Bytes content) throws IOException {
        if (isOwnDescriptor(1)) {
            content.sendTo(StandardOutput.STREAM);
        } else if (isOwnDescriptor(2)) {
            content.sendTo(new FileOutputStream(FileDescriptor.err));
        } else if (isAppendedTo()) {
            check();
            try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.APPEND)) {
                content.sendTo(out);
            }
        } else {
            replace(content);
        }
    }

    Object identity() throws IOException {
        Object key = Files.exists(path)
                ? Files.readAttributes(path, BasicFileAttributes.class).fileKey()
                : null;
        return key == null ? path : key;
    }

    boolean isAppendedTo() {
        return isDescriptor() || (Files.exists(path) && !Files.isRegularFile(path));
    }

    private boolean isDescriptor() {
        return DESCRIPTOR.matcher(path.toString()).matches();
    }

    /** Opened anew, such a descriptor would have a position of its own, and what is printed next would overwrite ours. */
    private boolean isOwnDescriptor(int number) {
        return isDescriptor()
                && path.endsWith(String.valueOf(number))
                && (path.startsWith("/dev")
                        || path.startsWith("/proc/" + ProcessHandle.current().pid()));
    }

    /** A number that the shell did not open may be one of Java's own files, which Linux would open again for writing. */
    private void checkOpenForWriting() throws IOException {
        if (!Files.getPosixFilePermissions(path, NOFOLLOW_LINKS).contains(PosixFilePermission.OWNER_WRITE)) {
            throw new FileSystemException(path.toString(), null, "that descriptor is not open for writing");
        }
    }

    private void replace(Bytes content) throws IOException {
        Path partial = partial();
        Set<StandardOpenOption> create = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        boolean inherits = Files.exists(path) && Files.getFileAttributeView(path, PosixFileAttributeView.class) != null;
        try {
            try (FileChannel channel = inherits
                    ? FileChannel.open(
                            partial,
                            create,
                            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                    : FileChannel.open(partial, create)) {
                content.sendTo(Channels.newOutputStream(channel));
                channel.force(false);
            }
            if (inherits) {
                passAccessOn(Files.getFileAttributeView(partial, PosixFileAttributeView.class));
            }
            Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private void passAccessOn(PosixFileAttributeView successor) throws IOException {
        PosixFileAttributes old = Files.readAttributes(path, PosixFileAttributes.class);
        try {
            successor.setPermissions(old.permissions());
            successor.setGroup(old.group());
            successor.setOwner(old.owner());
        } catch (FileSystemException notAllowed) {
            // Only root may give a file away, and some file systems have no modes. The text matters more.
        }
    }

    /** Not through Channels.newWriter, which on Java 17 ignores a short write, as to a full disk. */
    static void send(TextFiles.Content content, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        content.writeTo(out);
        out.flush();
    }

    private Path partial() {
        return path.resolveSibling("." + UUID.randomUUID() + TextFiles.PARTIAL_SUFFIX);
    }
}

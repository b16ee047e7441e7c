package org.binbreaker.support.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.text.Numbers;

/** Reads text however it was saved, and writes it so that a crash or a full disk leaves the old file whole. */
public final class TextFiles {
    /** How the name of a half-written file ends. Only a killed process leaves one behind. */
    public static final String PARTIAL_SUFFIX = ".partial";

    private static final ThreadLocal<BiConsumer<Path, String>> READ_LISTENER =
            ThreadLocal.withInitial(() -> (file, text) -> {});

    private TextFiles() {}

    /** Writes a file's text. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** Runs a step, and tells the listener of each file that it {@link #read}s on this thread, and of its text. */
    public static <T> T notingReads(BiConsumer<Path, String> listener, Supplier<T> step) {
        READ_LISTENER.set(listener);
        try {
            return step.get();
        } finally {
            READ_LISTENER.remove();
        }
    }

    /** Equal for all the names of one file, links included, whether or not it exists yet. */
    public static Object identity(Path file) {
        try {
            return Destination.of(file).identity();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and refuses a file above the limit. */
    public static String read(Path file, int mostBytes) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder, not a file");
        }

        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            boolean oversized = Files.size(file) > mostBytes;
            bytes = oversized ? new byte[0] : in.readNBytes(mostBytes + 1);
            if (oversized || bytes.length > mostBytes) {
                throw new BadInputException(
                        file + " is larger than the limit of " + Numbers.grouped(mostBytes) + " bytes");
            }
        } catch (NoSuchFileException e) {
            throw failure("read", file, e);
        } catch (IOException e) {
            throw new UnreadableException(file, reason(e));
        }
        try {
            String text =
                    charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            int from = 0;
            while (text.startsWith("\uFEFF", from)) {
                from++;
            }
            READ_LISTENER.get().accept(file, text);
            return text.substring(from, text.endsWith("\u001A") ? text.length() - 1 : text.length());
        } catch (CharacterCodingException e) {
            throw new BadInputException(file + " is not UTF-8 or UTF-16 text: save it as UTF-8", e);
        }
    }

    /** Fails now if {@link #write} would fail later for want of a folder or of permission. */
    public static void checkWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("cannot write " + file + ": it is a folder");
        }
        try {
            Destination.of(file).check();
        } catch (IOException e) {
            throw failure("write", file, e);
        }
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text));
    }

    /** Replaces the file in one step, as UTF-8, and keeps its mode. A descriptor, pipe or device is appended to. */
    public static void write(Path file, Content content) {
        send(file, stream -> Destination.send(content, stream));
    }

    /** The same for a file that is not text. */
    public static void write(Path file, byte[] bytes) {
        send(file, stream -> {
            stream.write(bytes);
            stream.flush();
        });
    }

    private static void send(Path file, Destination.Bytes content) {
        try {
            Destination.of(file).write(content);
        } catch (IOException e) {
            throw failure("write", file, e);
        }
    }

    /** Whether {@link #write} would add to what it wrote before. */
    public static boolean isAppendedTo(Path file) {
        try {
            return Destination.of(file).isAppendedTo();
        } catch (IOException e) {
            throw failure("write", file, e);
        }
    }

    /** A name that no file has: this one, with the least number that is free before its ending. */
    public static Path unusedName(Path file) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> tagged(file, "-" + number))
                .filter(name -> !Files.exists(name, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
    }

    /** The name with a tag before its ending: {@code attack.json} and {@code -n100} give {@code attack-n100.json}. */
    public static Path tagged(Path file, String tag) {
        return file.resolveSibling(
                String.valueOf(file.getFileName()).replaceFirst("(?<=.)(\\.[A-Za-z]\\w*)?$", tag + "$1"));
    }

    /** Why a file operation failed, in words for the user. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null ? e.getClass().getSimpleName() : reason;
    }

    /** The error for a file operation that failed; {@code action} is such as "read". */
    public static BadInputException failure(String action, Path path, IOException e) {
        return new BadInputException("cannot " + action + " " + path + ": " + reason(e), e);
    }

    /** Our formats start with an ASCII character, so zero bytes give away a wide encoding that has no mark. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return UTF_16BE;
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return UTF_16LE;
        }
        return UTF_8;
    }
}

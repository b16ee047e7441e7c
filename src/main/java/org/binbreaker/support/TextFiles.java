package org.binbreaker.support;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Reads text however it was saved, and writes it so that a crash or a full disk leaves the old file whole. */
public final class TextFiles {
    /** How the name of a half-written file ends. Only a killed process leaves one behind. */
    public static final String PARTIAL_SUFFIX = ".partial";

    private TextFiles() {}

    /** Writes a file's text. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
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
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file + ": " + reason(e), e);
        }
        try {
            String text =
                    charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            int from = 0;
            while (text.startsWith("\uFEFF", from)) {
                from++;
            }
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
            if (Files.exists(file) && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            if (!Files.exists(file)) {
                Files.delete(Files.createFile(destination(file)));
            } else if (Files.isRegularFile(file)) {
                Files.delete(Files.createFile(partialBeside(destination(file))));
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text));
    }

    /** Replaces the file in one step, as UTF-8. A device or a pipe is written to directly. */
    public static void write(Path file, Content content) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                try (Writer out = Files.newBufferedWriter(file)) {
                    content.writeTo(out);
                }
            } else {
                replace(destination(file), content);
            }
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** A name in the working folder that no file has: the stem, a number, and the ending. */
    public static Path unusedName(String stem, String ending) {
        int number = 1;
        while (Files.exists(Path.of(stem + "-" + number + ending))) {
            number++;
        }
        return Path.of(stem + "-" + number + ending);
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

    /** Not through Channels.newWriter, which on Java 17 ignores a short write, as to a full disk. */
    private static void replace(Path file, Content content) throws IOException {
        Path partial = partialBeside(file);
        try {
            try (FileChannel channel =
                            FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                    Writer out = new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8))) {
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static BadInputException cannotWrite(Path file, IOException e) {
        return new BadInputException("cannot write " + file + ": " + reason(e), e);
    }

    /** Follows a symbolic link, so that the file is replaced and the link stays. */
    private static Path destination(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file;
    }

    private static Path partialBeside(Path file) {
        return file.resolveSibling("." + UUID.randomUUID() + PARTIAL_SUFFIX);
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

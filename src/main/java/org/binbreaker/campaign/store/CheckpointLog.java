package org.binbreaker.campaign.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.binbreaker.campaign.task.Checksums;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Checkpoint;
import org.binbreaker.support.Version;
import org.binbreaker.support.Work;
import org.binbreaker.support.file.TextFiles;

/**
 * A {@link Checkpoint} kept as a file that only grows, with one line for each finished step. Each line has a checksum
 * that also covers the tool's version, so a line that was cut off, or written by another version, is passed over and
 * its step is computed again. Thread-safe.
 */
public final class CheckpointLog implements Checkpoint {
    private static final String HEADER = "binbreaker-checkpoint 1";

    private final Path file;
    private final Work work;
    private final Consumer<BadInputException> onFailure;
    private final Map<String, String> steps = new ConcurrentHashMap<>();

    /** The log could not be read or written. That is the folder's fault, not the task's, so it ends the run. */
    public static final class UnusableException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public UnusableException(BadInputException cause) {
            super(cause.getMessage(), cause);
        }
    }

    /** Unless {@code onFailure} throws, the task goes on without the steps that could not be read or written. */
    public CheckpointLog(Path file, Work work, Consumer<BadInputException> onFailure) {
        this.file = file;
        this.work = work;
        this.onFailure = onFailure;
        if (Files.exists(file)) {
            try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
                lines.map(line -> line.split(" ", -1))
                        .filter(parts -> parts.length == 3 && parts[2].equals(checksum(parts[0], parts[1])))
                        .forEach(parts -> steps.put(parts[0], parts[1]));
            } catch (IOException e) {
                onFailure.accept(TextFiles.failure("read", file, e));
            }
        }
    }

    @Override
    public double[] remember(String key, Supplier<double[]> step) {
        String name = Base64.getEncoder().encodeToString(key.getBytes(UTF_8));
        String stored = steps.get(name);
        if (stored != null) {
            byte[] bytes = Base64.getDecoder().decode(stored);
            double[] numbers = new double[bytes.length / Double.BYTES];
            ByteBuffer.wrap(bytes).asDoubleBuffer().get(numbers);
            return numbers;
        }
        double[] numbers = step.get();
        work.checkStop();
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES);
        bytes.asDoubleBuffer().put(numbers);
        String encoded = Base64.getEncoder().encodeToString(bytes.array());
        append(name + " " + encoded + " " + checksum(name, encoded));
        return numbers;
    }

    /** A line starts with its line break, which parts it from one that a kill left unfinished. */
    private synchronized void append(String line) {
        try {
            Folders.create(requireNonNull(file.getParent()));
            String text = (Files.exists(file) ? "" : HEADER) + "\n" + line;
            Files.writeString(file, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            onFailure.accept(TextFiles.failure("write", file, e));
        } catch (BadInputException e) {
            onFailure.accept(e);
        }
    }

    private static String checksum(String name, String numbers) {
        return Checksums.of(String.join(",", HEADER, Version.CURRENT, name, numbers));
    }
}

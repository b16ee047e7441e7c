package org.binbreaker.support.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.binbreaker.support.file.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object being built, with its keys in the order they were put. A value is text, a number, a boolean, another
 * {@code Json}, or a list or primitive array of those. A number that is not finite is written as null.
 */
public final class Json {
    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** The start of a stored file, as {@link Node#checkFormat} expects it. */
    public static Json format(String format, int version) {
        return new Json().put("format", format).put("version", version);
    }

    /** Sets a field. Null or an empty {@link Optional} leaves it out. */
    public Json put(String key, @Nullable Object value) {
        Object content = value instanceof Optional<?> optional ? optional.orElse(null) : value;
        if (content != null) {
            fields.put(key, content);
        }
        return this;
    }

    /** Sets a field to the list of what these items are written as. */
    public <T> Json put(String key, Collection<T> items, Function<T, ?> writer) {
        return put(key, items.stream().map(writer).toList());
    }

    public Json putAll(Json other) {
        fields.putAll(other.fields);
        return this;
    }

    /** Replaces the file in one step. */
    public void save(Path file) {
        TextFiles.write(file, this + "\n");
    }

    /** The object as indented text, the same on every platform and Java version. */
    @Override
    public String toString() {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
        Separators separators =
                Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        StringWriter text = new StringWriter();
        try (JsonGenerator out = factory.createGenerator(text)) {
            out.setPrettyPrinter(
                    new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(out, this);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator out, Object value) throws IOException {
        if (value instanceof Json object) {
            out.writeStartObject();
            for (Map.Entry<String, Object> field : object.fields.entrySet()) {
                out.writeFieldName(field.getKey());
                write(out, field.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof Iterable<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(out, item);
            }
            out.writeEndArray();
        } else if (value instanceof int[] numbers) {
            out.writeArray(numbers, 0, numbers.length);
        } else if (value instanceof long[] numbers) {
            out.writeArray(numbers, 0, numbers.length);
        } else if (value instanceof double[] numbers) {
            write(out, Arrays.stream(numbers).boxed().toList());
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            out.writeNull();
        } else {
            out.writeObject(value);
        }
    }
}

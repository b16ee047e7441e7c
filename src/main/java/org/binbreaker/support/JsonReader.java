package org.binbreaker.support;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON into {@link Node}s. Comments and trailing commas are accepted; repeated keys are not. */
public final class JsonReader {
    /** The size limit of a JSON file. */
    public static final int MOST_BYTES = 64 << 20;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(64)
                    .maxStringLength(MOST_BYTES)
                    .build())
            .build();

    private JsonReader() {}

    public static Node read(Path file) {
        return parse(file.toString(), TextFiles.read(file, MOST_BYTES));
    }

    /** Parses text; {@code source} names it in errors. */
    public static Node parse(String source, String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new BadInputException(source + " is empty");
            }
            Node root = value(source, "", parser);
            if (parser.nextToken() != null) {
                throw new BadInputException(source + ":" + line(parser) + ": more text follows the end of the JSON");
            }
            return root;
        } catch (JsonProcessingException e) {
            String place = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            String cause =
                    e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input")
                            ? "the file is cut off"
                            : e.getOriginalMessage().replaceAll("(?s)( \\(for |: enable `|, from `|\\n).*|\\p{Cc}", "");
            throw new BadInputException(source + place + ": not valid JSON: " + cause, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Node value(String source, String key, JsonParser parser) throws IOException {
        int line = line(parser);
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(source, key, parser));
            }
            return new Node(source, line, key, null, List.copyOf(items), null);
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, Node> fields = new LinkedHashMap<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                parser.nextToken();
                Node.addField(fields, value(source, name, parser));
            }
            return new Node(source, line, key, null, null, fields);
        }
        return new Node(source, line, key, token == JsonToken.VALUE_NULL ? null : parser.getText(), null, null);
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }
}

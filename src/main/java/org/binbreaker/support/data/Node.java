package org.binbreaker.support.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.text.Names;
import org.binbreaker.support.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A value read from a JSON or YAML file. It knows its file, line and key, so every error says where to look. Keys
 * match in any letter case, with or without hyphens and underscores. Immutable.
 */
public final class Node {
    private final String source;
    private final int line;
    private final String key;
    private final @Nullable String scalar;
    private final @Nullable List<Node> items;
    private final @Nullable Map<String, Node> fields;

    /** At most one of the last three is given; with none, the value is JSON's null. */
    Node(
            String source,
            int line,
            String key,
            @Nullable String scalar,
            @Nullable List<Node> items,
            @Nullable Map<String, Node> fields) {
        this.source = source;
        this.line = line;
        this.key = key;
        this.scalar = scalar;
        this.items = items;
        this.fields = fields;
    }

    /** Adds a field while a file is being read, and refuses a key that is already there. */
    static void addField(Map<String, Node> fields, Node field) {
        Node earlier = fields.putIfAbsent(fold(field.key), field);
        if (earlier != null) {
            throw field.error(
                    "the key " + Names.quote(field.key) + " is repeated from line " + earlier.line + ": keep only one");
        }
    }

    /** Gives an object that is being read those of this one's fields that it lacks. */
    void addMissingTo(Map<String, Node> others) {
        object().forEach(others::putIfAbsent);
    }

    public boolean isObject() {
        return fields != null;
    }

    public boolean isList() {
        return items != null;
    }

    /** The fields by their keys as written, in the file's order. */
    public Map<String, Node> fields() {
        Map<String, Node> written = new LinkedHashMap<>();
        object().values().forEach(field -> written.put(field.key, field));
        return written;
    }

    /** A field, unless it is absent or null. */
    public Optional<Node> find(String name) {
        return Optional.ofNullable(object().get(fold(name)))
                .filter(node -> node.scalar != null || node.items != null || node.fields != null);
    }

    /** This object, with a field that has this alias under its proper name. It may not have both. */
    public Node renaming(String alias, String name) {
        Map<String, Node> renamed = new LinkedHashMap<>(object());
        Node field = renamed.remove(fold(alias));
        if (field != null) {
            Node other = renamed.put(
                    fold(name), new Node(source, field.line, name, field.scalar, field.items, field.fields));
            if (other != null) {
                throw field.error(Names.quote(field.key) + " means the same as " + Names.quote(other.key) + " on line "
                        + other.line + ": keep only one");
            }
        }
        return new Node(source, line, key, null, null, renamed);
    }

    /** Another value at this place, such as one of those that a range stands for. */
    public Node withText(String text) {
        return new Node(source, line, key, text, null, null);
    }

    /** This object, with every single value as text, which reads back the same. */
    public Json toJson() {
        Json json = new Json();
        fields().forEach((name, field) -> json.put(name, field.content()));
        return json;
    }

    /** A field that must be there. */
    public Node get(String name) {
        return find(name).orElseThrow(() -> error(label() + " needs a value for '" + name + "'"));
    }

    /** This object less these fields. */
    public Node without(String... names) {
        Map<String, Node> rest = new LinkedHashMap<>(object());
        List.of(names).forEach(name -> rest.remove(fold(name)));
        return new Node(source, line, key, null, null, rest);
    }

    /** Refuses any key but these. */
    public void allowOnly(String... names) {
        List<String> known = List.of(names);
        for (Node field : object().values()) {
            if (known.stream().noneMatch(name -> fold(name).equals(fold(field.key)))) {
                throw field.error(Names.unknown("key", field.key, known));
            }
        }
    }

    /** Refuses a file that is not of this format, or whose version is newer than this program reads. */
    public int checkFormat(String format, int newestVersion) {
        if (!hasFormat(format)) {
            throw error("this is not a " + format + " file: it lacks \"format\": \"" + format + "\"");
        }
        return checkVersion(get("version"), newestVersion);
    }

    /** For a file written by hand, which need not say its {@code format} or {@code version}. */
    public void checkOptionalFormat(String format, int newestVersion) {
        if (find("format").isPresent() && !hasFormat(format)) {
            checkFormat(format, newestVersion);
        }
        find("version").ifPresent(field -> checkVersion(field, newestVersion));
    }

    private static int checkVersion(Node field, int newestVersion) {
        int version = (int) field.whole(1, Integer.MAX_VALUE);
        if (version > newestVersion) {
            throw field.error("format version " + version + " is newer than this binbreaker reads (up to "
                    + newestVersion + "): upgrade binbreaker");
        }
        return version;
    }

    /** Whether this is an object whose {@code format} field has this value. */
    public boolean hasFormat(String format) {
        return isObject()
                && find("format").filter(node -> format.equals(node.scalar)).isPresent();
    }

    /** The items of a list. A single value counts as a list of one. */
    public List<Node> items() {
        return items == null ? List.of(this) : items;
    }

    /** What a reader makes of each of those. */
    public <T> List<T> items(Function<Node, T> reader) {
        return items().stream().map(reader).toList();
    }

    public String text() {
        if (scalar == null) {
            throw error(label() + " must be a single value");
        }
        return scalar;
    }

    /** Any {@code long}, as a seed may be. */
    public long whole() {
        return whole(Long.MIN_VALUE, Long.MAX_VALUE);
    }

    public long whole(long least, long most) {
        long plain = Numbers.digits(text());
        return plain >= Math.max(0, least) && plain <= most
                ? plain
                : parse(text -> Numbers.whole(label(), text, least, most));
    }

    public double real() {
        return parse(text -> Numbers.real(label(), text));
    }

    public boolean flag() {
        return switch (Names.normalize(text())) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw error(label() + " must be true or false, not " + Names.quote(text()));
        };
    }

    /** Parses the text, and puts this value's place in front of the parser's complaint. */
    public <T> T parse(Function<String, T> parser) {
        String text = text();
        return blame(() -> parser.apply(text));
    }

    /** Runs a step that checks what was read from here, and puts this place in front of its complaint. */
    public <T> T blame(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            String message = String.valueOf(e.getMessage());
            throw message.startsWith(source + ":") ? e : error(message);
        }
    }

    /** An error that names this value's file and line. */
    public BadInputException error(String message) {
        return new BadInputException(source + ":" + line + ": " + message);
    }

    private @Nullable Object content() {
        if (items != null) {
            return items.stream().map(Node::content).toList();
        }
        return fields != null ? toJson() : scalar;
    }

    private Map<String, Node> object() {
        if (fields == null) {
            throw error(label() + " must hold keys and values");
        }
        return fields;
    }

    private String label() {
        return key.isEmpty() ? "the file" : Names.quote(key);
    }

    private static String fold(String key) {
        StringBuilder folded = new StringBuilder();
        key.chars().filter(c -> "-_ ".indexOf(c) < 0).forEach(c -> folded.append((char) Character.toLowerCase(c)));
        return folded.toString();
    }
}

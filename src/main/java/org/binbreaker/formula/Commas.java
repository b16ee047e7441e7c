package org.binbreaker.formula;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.text.Names;

/**
 * Finds a comma that parts two values, though it may have been meant as part of a number, as in {@code min(1,500,n)}.
 * The parsers have to take it, since stored names are written without spaces. So what a person has typed is looked at
 * here, before they see it.
 */
public final class Commas {
    private static final String CALL = "m(?:in|ax)\\h*+[(\\[{]\\h*+";

    /** With brackets of its own, up to two deep. */
    private static final String FIRST_VALUE = "(?:[^(),]|\\((?:[^()]|\\([^()]{0,99}\\)){0,99}\\)){0,99}?";

    /** No second value is written with a leading zero, as in min(1,000,n) and spare:1,000. */
    private static final Pattern SURE =
            Pattern.compile("(?i)(?:" + CALL + FIRST_VALUE + "|spare\\h*+:[\\h\\d._]{0,30})\\d,0\\d++");

    /** As in min(1,500,n), max(0,5,n), max(1,5, n) and spare:1,500. */
    private static final Pattern POSSIBLE = Pattern.compile("(?i)" + CALL
            + "(?:(?:\\d{1,3},\\d{3}(?:\\.\\d*+)?|0,\\d++)(?=\\h*+,)|\\d++,[\\d.]++(?=\\h*+,\\h))"
            + "|spare\\h*+:[\\h\\d._]{0,30}\\d,\\d{3}(?!\\d)");

    /** How a file that binbreaker saved begins. */
    private static final Pattern SAVED = Pattern.compile("\\W*+format\\W++binbreaker-(?!bound)");

    /** A longer file is data, such as tapes, and is not worth the time. */
    private static final int LONGEST_BY_HAND = 1 << 20;

    private Commas() {}

    /** Refuses the value of a flag if it has such a comma. */
    public static void checkFlag(String flag, String value) {
        complaint(SURE, value).or(() -> complaint(POSSIBLE, value)).ifPresent(cause -> {
            throw new BadInputException(flag + ": " + cause);
        });
    }

    /** Files that worked in 1.1.0 have to open, so a comma that could be meant either way gets only a warning. */
    public static void checkFile(Path file, String text, Consumer<String> warnings) {
        if (text.length() > LONGEST_BY_HAND || SAVED.matcher(text).lookingAt()) {
            return;
        }
        List<String> lines = text.lines().map(line -> line.split("#", 2)[0]).toList();
        for (int i = 0; i < lines.size(); i++) {
            String place = file + ":" + (i + 1) + ": ";
            complaint(SURE, lines.get(i)).ifPresent(cause -> {
                throw new BadInputException(place + cause);
            });
            complaint(POSSIBLE, lines.get(i))
                    .ifPresent(cause -> warnings.accept("warning: " + place + cause + ". It is read as two values"));
        }
    }

    private static Optional<String> complaint(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .findFirst()
                .map(found -> Names.quote(found.group()) + " looks like one number with a comma in it: "
                        + Tokens.NO_COMMAS + Tokens.SPACE_THEM);
    }
}

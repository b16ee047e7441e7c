package org.binbreaker.campaign.task;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.binbreaker.support.data.Json;

/** Checksums of JSON text. They ignore white space, so a checkout that changes line ends damages nothing. */
public final class Checksums {
    private static final int DIGITS = 32;
    private static final Pattern FIELD = Pattern.compile(",\\s*\"checksum\"\\s*:\\s*\"(\\w*)\"");

    private Checksums() {}

    /** The first 128 bits of the SHA-256, in hexadecimal. */
    public static String of(String text) {
        StringBuilder dense = new StringBuilder(text.length());
        text.chars().filter(c -> c > ' ').forEach(c -> dense.append((char) c));
        return DigestUtils.sha256Hex(dense.toString()).substring(0, DIGITS);
    }

    /** The text of a file that holds this object and, as its last field, the object's checksum. */
    public static String seal(Json json) {
        return new Json().putAll(json).put("checksum", of(json.toString())) + "\n";
    }

    public static boolean isSealed(String text) {
        Matcher field = FIELD.matcher(text);
        return field.find()
                && field.group(1).equals(of(text.substring(0, field.start()) + text.substring(field.end())));
    }
}

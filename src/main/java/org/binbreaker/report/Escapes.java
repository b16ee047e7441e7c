package org.binbreaker.report;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.binbreaker.support.Numbers;

/** Keeps text as text in each language that a report is written in. */
final class Escapes {
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");
    private static final Pattern MARKDOWN =
            Pattern.compile("[\\\\`*_\\[\\]<>|&~$#@]|^[-+=]|:(?=//)|(?<=(?i:www)|^\\d{1,9})[.)](?!\\d)");
    private static final Pattern LATEX = Pattern.compile("[\\\\{}$&#%_^~<>|\"\\[\\]*]|[^ -~]");

    private Escapes() {}

    /** One line, with a space for each control character. */
    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    static String html(String text) {
        return StringEscapeUtils.escapeXml10(printable(text));
    }

    static String markdown(String text) {
        return MARKDOWN.matcher(printable(text).strip()).replaceAll("\\\\$0");
    }

    /** A character that a plain pdfLaTeX may not have becomes its code point, such as U+4E2D. */
    static String latex(String text) {
        return LATEX.matcher(printable(text))
                .replaceAll(found -> Matcher.quoteReplacement(
                        switch (found.group()) {
                            case "\\" -> "\\textbackslash{}";
                            case "^" -> "\\textasciicircum{}";
                            case "~" -> "\\textasciitilde{}";
                            case "<", ">", "|" -> "$" + found.group() + "$";
                            case "\"" -> "''";
                            case "[", "]", "*" -> "{" + found.group() + "}";
                            case "{", "}", "$", "&", "#", "%", "_" -> "\\" + found.group();
                            default -> Numbers.format("U+%04X", found.group().codePointAt(0));
                        }));
    }

    /** A spreadsheet would run text that starts like a formula, so it gets the apostrophe that marks text. */
    static String spreadsheet(String text) {
        String line = printable(text);
        return line.strip().matches("[=+\\-@].*") ? "'" + line : line;
    }
}

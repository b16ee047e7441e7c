package org.binbreaker.cli;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.List;
import org.binbreaker.formula.Commas;
import org.binbreaker.support.text.Names;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Notices the slips on a command line that the parser lets pass, or explains badly. */
final class FlagSlips {
    private FlagSlips() {}

    /**
     * Refuses a misspelt flag that a list of values has swallowed, and a formula with a doubtful comma. Tells of each flag
     * whose last value wins.
     */
    static void check(ParseResult parsed, PrintWriter err) {
        for (OptionSpec option : parsed.matchedOptionsSet()) {
            List<String> values = option.originalStringValues();
            for (String value : values) {
                if (option.arity().max() > 1 && value.matches("(?s)--?\\p{L}.*")) {
                    throw new UnmatchedArgumentException(parsed.commandSpec().commandLine(), List.of(value));
                }
                Commas.checkFlag(option.longestName(), value);
            }
            if (!option.isMultiValue()
                    && option.arity().max() > 0
                    && Collections.frequency(parsed.matchedOptions(), option) > 1) {
                err.println(
                        "binbreaker: " + option.longestName() + " is given more than once, and only the last counts: "
                                + Names.quote(option.<Object>getValue().toString()));
            }
        }
    }

    /** The parser's message, with the flag that may have been meant. */
    static String explain(UnmatchedArgumentException unknown) {
        List<String> flags = unknown.getCommandLine().getCommandSpec().options().stream()
                .map(OptionSpec::longestName)
                .toList();
        String typed = unknown.getUnmatched().get(0).replaceFirst("=.*", "");
        List<String> near = Names.nearest(typed, flags)
                .filter(flag -> typed.length() > 2 && typed.startsWith("-"))
                .map(List::of)
                .orElseGet(unknown::getSuggestions);
        return unknown.getMessage() + (near.isEmpty() ? "" : ". Did you mean " + String.join(" or ", near) + "?");
    }
}

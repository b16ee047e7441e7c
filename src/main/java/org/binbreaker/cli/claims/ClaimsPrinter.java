package org.binbreaker.cli.claims;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.binbreaker.claims.evidence.Check;
import org.binbreaker.claims.evidence.ClaimResult;
import org.binbreaker.claims.evidence.DepthNames;
import org.binbreaker.claims.evidence.Measurement;
import org.binbreaker.claims.evidence.Outlook;
import org.binbreaker.claims.lab.Claim;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.text.Table;

/**
 * The output of {@code claims}: the details of one claim, or a table of the verdicts on several.
 *
 * @param counterexamples the files that were saved, by id
 */
record ClaimsPrinter(List<ClaimResult> results, Map<String, Path> counterexamples) {
    private static final int WIDTH = 100;
    private static final int SUMMARY_WIDTH = 68;

    static Json listJson(List<Claim> claims) {
        return new Json()
                .put("claims", claims, claim -> new Json().put("id", claim.id()).put("statement", claim.statement()));
    }

    static String list(List<Claim> claims) {
        return claims.stream()
                .map(claim -> claim.id() + "\n" + wrapped(claim.statement(), 4))
                .collect(Collectors.joining("\n"));
    }

    Json json() {
        return new Json()
                .put(
                        "claims",
                        results,
                        result -> result.toJson()
                                .put("counterexample", saved(result).map(Path::toString)));
    }

    String text() {
        ClaimResult first = results.get(0);
        List<String> blocks = new ArrayList<>(results.size() == 1 ? details(first) : List.of(verdicts()));
        results.forEach(result -> saved(result).ifPresent(file -> blocks.add("Counterexample saved to " + file)));
        blocks.add(wrapped(
                "Effort " + first.effort().label() + " (depth " + DepthNames.of(first.effort()) + "), seed "
                        + first.seed()
                        + ". Values are estimates unless called exact or"
                        + " proved; brackets hold 95% intervals. No finite experiment proves or refutes an O(.) statement."
                        + (results.size() == 1 ? "" : " For the evidence, name one claim or use --out."),
                0));
        return String.join("\n\n", blocks);
    }

    private String verdicts() {
        Table table = new Table().row("claim", "verdict", "finding");
        for (ClaimResult result : results) {
            List<String> lines = WordUtils.wrap(result.summary(), SUMMARY_WIDTH, "\n", false)
                    .lines()
                    .toList();
            table.row(result.id(), result.verdict().label(), lines.get(0));
            lines.stream().skip(1).forEach(line -> table.row("", "", line));
        }
        return table.toString();
    }

    private Optional<Path> saved(ClaimResult result) {
        return Optional.ofNullable(counterexamples.get(result.id()));
    }

    private static List<String> details(ClaimResult result) {
        List<String> blocks = new ArrayList<>(List.of(wrapped(result.id() + ": " + result.statement(), 0)));
        Table evidence = new Table().row(Measurement.HEADER);
        result.evidence().forEach(measurement -> evidence.row(measurement.cells()));
        blocks.add(evidence.toString());
        for (Check check : result.checks()) {
            List<String> lines = new ArrayList<>();
            lines.add(wrapped(check.verdict().label() + ": " + check.subject(), 0));
            lines.add(wrapped(check.finding(), 4));
            check.closeFits().forEach(fit -> lines.add(wrapped(fit.toString(), 6)));
            blocks.add(String.join("\n", lines));
        }
        for (Outlook outlook : result.model()) {
            Table values = new Table().row(Outlook.HEADER);
            outlook.rows().forEach(values::row);
            blocks.addAll(List.of(wrapped(outlook.toString(), 0), values.toString()));
        }
        if (!result.model().isEmpty()) {
            blocks.add(Outlook.CAVEAT);
        }
        result.notes().forEach(note -> blocks.add(wrapped("Note: " + note, 0)));
        blocks.add("Verdict on " + result.id() + ": " + result.verdict().label());
        return blocks;
    }

    private static String wrapped(String text, int indent) {
        String margin = " ".repeat(indent);
        return margin + WordUtils.wrap(text.replaceAll("\\p{Cc}", " "), WIDTH - indent, "\n" + margin, false);
    }
}

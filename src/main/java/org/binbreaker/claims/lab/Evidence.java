package org.binbreaker.claims.lab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.binbreaker.claims.evidence.Check;
import org.binbreaker.claims.evidence.ClaimResult;
import org.binbreaker.claims.evidence.Measurement;
import org.binbreaker.claims.evidence.Outlook;
import org.binbreaker.claims.evidence.Sweep;
import org.binbreaker.claims.evidence.Verdict;
import org.binbreaker.method.Effort;
import org.binbreaker.plot.Plot;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.text.Numbers;

/** The evidence on one claim while it is being gathered. One thread. */
public final class Evidence {
    private final List<Check> checks = new ArrayList<>();
    private final List<Measurement> evidence = new ArrayList<>();
    private final List<Outlook> model = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private String summary = "";
    private Optional<Plot> figure = Optional.empty();
    private Optional<Json> counterexample = Optional.empty();

    public void check(Check check) {
        checks.add(check);
    }

    public void check(String subject, Verdict verdict, String finding) {
        check(new Check(subject, verdict, finding));
    }

    public Measurement add(Measurement measurement) {
        evidence.add(measurement);
        return measurement;
    }

    public Sweep add(Sweep sweep) {
        evidence.addAll(sweep.points());
        return sweep;
    }

    public Outlook add(Outlook outlook) {
        model.add(outlook);
        return outlook;
    }

    public void note(String text) {
        notes.add(text);
    }

    /** For the end of a summary: a sentence for each inconclusive check so far. */
    public String undecided() {
        return checks.stream()
                .filter(check -> check.verdict() == Verdict.INCONCLUSIVE)
                .map(check -> " Undecided: whether " + check.subject() + ".")
                .collect(Collectors.joining());
    }

    void summarize(String line) {
        summary = line;
    }

    /** Sets the one-line summary and the plot. */
    public void conclude(String line, Plot plot) {
        summary = line;
        figure = Optional.of(plot);
    }

    /** Sets the plot, and sums up by the first of the checks that fared worst. */
    public void concludeByWorst(Plot plot) {
        Check worst = Collections.max(checks, Comparator.comparing(Check::verdict));
        long alike = checks.stream()
                .filter(check -> check.verdict() == worst.verdict())
                .count();
        conclude(
                Numbers.format(
                        "%d of %d %s. First, %s: %s",
                        alike, checks.size(), worst.verdict().label(), worst.subject(), worst.finding()),
                plot);
    }

    /** Keeps the first one offered. */
    public void counterexample(Supplier<Json> file) {
        counterexample = counterexample.or(() -> Optional.of(file.get()));
    }

    /** A violation with no file of its own is reproduced by its result, which names the effort and the seed. */
    ClaimResult close(Claim claim, Effort effort, long seed) {
        ClaimResult result = new ClaimResult(
                claim.id(),
                claim.statement(),
                effort,
                seed,
                summary,
                List.copyOf(checks),
                List.copyOf(evidence),
                List.copyOf(model),
                List.copyOf(notes),
                figure,
                counterexample);
        if (result.verdict() == Verdict.VIOLATED && counterexample.isEmpty()) {
            counterexample(result::toJson);
            return close(claim, effort, seed);
        }
        return result;
    }
}

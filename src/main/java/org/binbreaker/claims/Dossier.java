package org.binbreaker.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.binbreaker.support.Json;

/** The evidence on one claim while it is being gathered. One thread. */
final class Dossier {
    private final List<Check> checks = new ArrayList<>();
    private final List<Measurement> evidence = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private String summary = "";
    private Optional<Figure> figure = Optional.empty();
    private Optional<Json> counterexample = Optional.empty();

    void check(Check check) {
        checks.add(check);
    }

    void check(String subject, Verdict verdict, String finding) {
        check(new Check(subject, verdict, finding, List.of()));
    }

    Measurement add(Measurement measurement) {
        evidence.add(measurement);
        return measurement;
    }

    Sweep add(Sweep sweep) {
        evidence.addAll(sweep.points());
        return sweep;
    }

    void note(String text) {
        notes.add(text);
    }

    /** For the end of a summary: a sentence for each inconclusive check so far. */
    String undecided() {
        return checks.stream()
                .filter(check -> check.verdict() == Verdict.INCONCLUSIVE)
                .map(check -> " Undecided: whether " + check.subject() + ".")
                .collect(Collectors.joining());
    }

    /** Sets the one-line summary and the plot. */
    void conclude(String line, Figure plot) {
        summary = line;
        figure = Optional.of(plot);
    }

    /** Keeps the first one offered. */
    void counterexample(Supplier<Json> file) {
        counterexample = counterexample.or(() -> Optional.of(file.get()));
    }

    /** A violation with no file of its own is reproduced by its result, which names the depth and the seed. */
    ClaimResult close(Claim claim, Depth depth, long seed) {
        ClaimResult result = new ClaimResult(
                claim.id(),
                claim.statement(),
                depth,
                seed,
                summary,
                List.copyOf(checks),
                List.copyOf(evidence),
                List.copyOf(notes),
                figure,
                counterexample);
        if (result.verdict() == Verdict.VIOLATED && counterexample.isEmpty()) {
            counterexample(result::toJson);
            return close(claim, depth, seed);
        }
        return result;
    }
}

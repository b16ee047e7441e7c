package org.binbreaker.claims.evidence;

import static org.binbreaker.support.text.Numbers.format;

import java.util.List;
import org.binbreaker.formula.Formula;
import org.binbreaker.growth.Growth;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.Node;

/**
 * One part of a claim, with its own verdict.
 *
 * @param subject what was tested
 * @param finding what was seen, in sentences
 * @param fits for a growth law: it and its rivals, the closest first
 */
public record Check(String subject, Verdict verdict, String finding, List<Fit> fits) {
    /**
     * How well a growth law describes some values.
     *
     * @param constant the c of {@code c * law}
     * @param low the lower end of its 95% interval
     * @param high the upper end
     * @param misfit the root mean square of the relative errors
     * @param misfitWithOffset the same for the best {@code a + b * law}
     */
    public record Fit(String law, double constant, double low, double high, double misfit, double misfitWithOffset) {
        @Override
        public String toString() {
            return format(
                    "%s times %s: misfit %.1f%%, or %.1f%% with an offset",
                    Phrases.interval(constant, low, high), Formula.asFactor(law), 100 * misfit, 100 * misfitWithOffset);
        }

        private static Fit read(Node node) {
            return new Fit(
                    node.get("law").text(),
                    node.get("constant").real(),
                    node.get("low").real(),
                    node.get("high").real(),
                    node.get("misfit").real(),
                    node.get("misfitWithOffset").real());
        }

        private Json toJson() {
            return new Json()
                    .put("law", law)
                    .put("constant", constant)
                    .put("low", low)
                    .put("high", high)
                    .put("misfit", misfit)
                    .put("misfitWithOffset", misfitWithOffset);
        }
    }

    /** One that is about no growth law. */
    public Check(String subject, Verdict verdict, String finding) {
        this(subject, verdict, finding, List.of());
    }

    public Check withFinding(String other) {
        return new Check(subject, verdict, other, fits);
    }

    /** The fits worth a reader's time. JSON keeps the others too. */
    public List<Fit> closeFits() {
        return fits.stream().filter(fit -> fit.misfit < Growth.HOPELESS_MISFIT).toList();
    }

    static Check read(Node node) {
        return new Check(
                node.get("subject").text(),
                Verdict.read(node.get("verdict")),
                node.get("finding").text(),
                node.get("fits").items(Fit::read));
    }

    Json toJson() {
        return new Json()
                .put("subject", subject)
                .put("verdict", verdict.label())
                .put("finding", finding)
                .put("fits", fits, Fit::toJson);
    }
}

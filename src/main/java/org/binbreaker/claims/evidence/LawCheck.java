package org.binbreaker.claims.evidence;

import static org.binbreaker.support.text.Numbers.format;
import static org.binbreaker.support.text.Numbers.significant;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.binbreaker.formula.Formula;
import org.binbreaker.game.Value.Estimate;
import org.binbreaker.growth.Growth;

/**
 * Tests whether a quantity is O(law) or Omega(law). The ratio of the values to the law is fitted as a power of ln n, the
 * <em>drift</em>: 0 if the law is right, and 1 if it lacks a factor of ln n. A law is consistent if the drift's whole
 * interval is on its side of one half. No drift proves or violates an asymptotic statement.
 */
public record LawCheck(String quantity, Growth growth) {
    private static final double TOLERATED_DRIFT = 0.5;
    private static final Formula LOG = Formula.parse("ln(n)");
    private static final Formula ONE = Formula.parse("1");

    public LawCheck(Sweep sweep) {
        this(sweep.quantity(), sweep.growth());
    }

    /** Tests "the values are O(law)". */
    public Check atMost(String law, String... rivals) {
        return check(Side.AT_MOST, law, rivals);
    }

    /** Tests "the values are Omega(law)". */
    public Check atLeast(String law, String... rivals) {
        return check(Side.AT_LEAST, law, rivals);
    }

    /** The p for which the values are closest to a multiple of {@code base^p}. */
    public Estimate power(String base) {
        return growth.power(Formula.parse(base), ONE);
    }

    public Estimate drift(String law) {
        return growth.power(LOG, Formula.parse(law));
    }

    /** The least drift that the interval allows, counted positive where it works against the statement. */
    public double leastAdverseDrift(Side side, String law) {
        return side.pick(drift(law).low(), -drift(law).high());
    }

    public Check check(Side side, String law, String... rivals) {
        String subject = quantity + " is " + side.order() + "(" + law + ")";
        if (!growth.fittable()) {
            return new Check(
                    subject,
                    Verdict.INCONCLUSIVE,
                    "A fit needs positive values at three sizes or more, each with n of at least 3.");
        }
        Growth.Point last = growth.points().get(growth.points().size() - 1);
        Estimate drift = drift(law);
        String finding = format(
                "For n = %s the values are %s times %s, and %s times at the largest. That ratio drifts as ln(n) to the"
                        + " power %s.",
                Phrases.range(
                        growth.points().get(0).size().bins().longValueExact(),
                        last.size().bins().longValueExact()),
                Phrases.interval(growth.factor(Formula.parse(law))),
                Formula.asFactor(law),
                significant(last.over(Formula.parse(law)), 3),
                Phrases.interval(drift));
        boolean consistent = side.pick(drift.high(), -drift.low()) < TOLERATED_DRIFT;
        if (leastAdverseDrift(side, law) > TOLERATED_DRIFT) {
            finding = format(
                    "Flagged: the values %s the law, and grow as n to the power %s. %s No finite experiment refutes"
                            + " an asymptotic statement.",
                    side.pick("outgrow", "fall behind"), Phrases.interval(power("n")), finding);
        } else {
            if (leastAdverseDrift(side, law) > 0) {
                finding += format(
                        " The ratio is still %s, from a lower-order term or from a missing factor such as ln(ln(n)).",
                        side.pick("rising", "falling"));
            }
            if (!consistent) {
                finding += " These sizes cannot tell the law from one that differs by a factor of ln(n).";
            }
        }
        List<Check.Fit> fits = Stream.concat(Stream.of(law), Stream.of(rivals))
                .map(text -> fit(Formula.parse(text)))
                .sorted(Comparator.comparingDouble(Check.Fit::misfit))
                .toList();
        return new Check(subject, consistent ? Verdict.CONSISTENT : Verdict.INCONCLUSIVE, finding, fits);
    }

    Check.Fit fit(Formula law) {
        Estimate factor = growth.factor(law);
        return new Check.Fit(
                law.text(),
                factor.value(),
                factor.low(),
                factor.high(),
                growth.multiple(law).misfit(),
                growth.withOffset(law, point -> law.at(point.size())).misfit());
    }
}

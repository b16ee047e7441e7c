package org.binbreaker.claims.user;

import static org.binbreaker.support.text.Numbers.format;
import static org.binbreaker.support.text.Numbers.grouped;
import static org.binbreaker.support.text.Numbers.significant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.binbreaker.claims.evidence.Check;
import org.binbreaker.claims.evidence.LawCheck;
import org.binbreaker.claims.evidence.Outlook;
import org.binbreaker.claims.evidence.Side;
import org.binbreaker.claims.evidence.Sweep;
import org.binbreaker.claims.evidence.Verdict;
import org.binbreaker.claims.lab.Claim;
import org.binbreaker.claims.lab.Evidence;
import org.binbreaker.claims.lab.Lab;
import org.binbreaker.claims.lab.Outlooks;
import org.binbreaker.formula.Formula;
import org.binbreaker.game.Objective;
import org.binbreaker.growth.Growth;
import org.binbreaker.plot.Plot;
import org.binbreaker.support.BadInputException;

/**
 * A user's bound up to a constant factor, such as {@code max-load <= m/n + O(ln(n))}. What is held against the law is
 * the <em>gap</em> between the mean and the leading term, here m/n.
 */
public record OrderClaim(
        Objective objective, Side side, Optional<Formula> leading, BoundText.Order order, List<Family> families) {
    /** A missing factor ln ln n has a drift of about 0.2 at the model's sizes, and a lower-order term far less. */
    private static final double DRIFT_IN_MODEL = 0.1;

    /** A gap that is a smaller share of the value could be the model's own error. */
    private static final double LEAST_GAP_IN_MODEL = 0.02;

    public Claim claim(String id) {
        String term = order.side().order() + "(" + order.law().text() + ")";
        String claimed = leading.map(
                        lead -> side.relation() + " " + lead.text() + (gapIsExcess() ? " + " : " - ") + term)
                .orElse("is " + term);
        return BoundClaim.claim(id, side, "mean " + objective.label() + " " + claimed, families, this::examine);
    }

    /** Whether the gap is the mean less the leading term, and not the reverse. */
    private boolean gapIsExcess() {
        return side == order.side();
    }

    private void examine(Lab lab, Evidence evidence) {
        List<Plot.Series> series = new ArrayList<>();
        for (Family family : families) {
            Sweep attacks = evidence.add(
                    Sweep.of(family.name(), BoundClaim.attacker(lab).attacks(family.games())));
            evidence.check(check(family, attacks, lab, evidence));
            series.add(attacks.over(unit(), family.name()));
        }
        evidence.concludeByWorst(new Plot(
                Plot.Axis.BINS, new Plot.Axis("mean " + objective.label() + " / (" + unit() + ")", false), series));
    }

    private String unit() {
        return leading.map(lead -> lead.text() + " + ").orElse("") + order.law().text();
    }

    private Check check(Family family, Sweep attacks, Lab lab, Evidence evidence) {
        String quantity = leading.map(lead -> format(
                        "the %s %s, for %s,",
                        gapIsExcess() ? "excess over" : "shortfall from", lead.text(), family.name()))
                .orElse(family.name());
        String law = order.law().text();
        LawCheck gaps = new LawCheck(quantity, gaps(attacks.growth()));
        Check check = gaps.check(order.side(), law, Formula.asFactor(law) + " * ln(n)", Formula.asFactor(law) + " * n");
        if (leading.isPresent() && gaps.growth().points().isEmpty()) {
            return new Check(
                    check.subject(),
                    order.side().pick(Verdict.CONSISTENT, Verdict.INCONCLUSIVE),
                    format(
                            "%s at n = %s, the largest size tried, the attack's mean is not %s the leading term.",
                            order.side().pick("It is not needed:", "Flagged:"),
                            grouped(attacks.last().bins()),
                            gapIsExcess() ? "above" : "below"));
        }
        if (check.verdict() != Verdict.CONSISTENT || gaps.leastAdverseDrift(order.side(), law) <= 0) {
            return check;
        }
        return objection(family, lab, evidence)
                .map(why -> new Check(
                        check.subject(), Verdict.INCONCLUSIVE, "Flagged: " + why + " " + check.finding(), check.fits()))
                .orElse(check);
    }

    /** The gaps at the largest sizes, as far down as they are positive. Without a leading term, all the values. */
    private Growth gaps(Growth values) {
        if (leading.isEmpty()) {
            return values;
        }
        List<Growth.Point> gaps = new ArrayList<>();
        for (Growth.Point point : values.points()) {
            double gap = gap(point);
            if (gap > 0) {
                gaps.add(new Growth.Point(point.size(), gap, point.error()));
            } else {
                gaps.clear();
            }
        }
        return new Growth(gaps);
    }

    private double gap(Growth.Point point) {
        double excess =
                point.value() - leading.map(lead -> lead.at(point.size())).orElse(0.0);
        return gapIsExcess() ? excess : -excess;
    }

    /** Asks the model about a ratio that drifts the wrong way. It objects if the drift goes on at far larger n. */
    private Optional<String> objection(Family family, Lab lab, Evidence evidence) {
        Outlooks.Curve curve;
        try {
            curve = Outlooks.far(family.atPowerOfTen(), lab);
        } catch (BadInputException refusal) {
            evidence.note(format(
                    "The model cannot say if that goes on for %s: %s.",
                    family.name(), String.valueOf(refusal.getMessage())));
            return Optional.empty();
        }
        Outlook outlook = evidence.add(curve.outlook(family.name(), unit()));
        Growth gaps = gaps(curve.growth());
        if (!gaps.fittable()
                || curve.growth().points().stream()
                        .anyMatch(point -> gap(point) < LEAST_GAP_IN_MODEL * point.value())) {
            return Optional.empty();
        }
        double drift =
                new LawCheck(family.name(), gaps).drift(order.law().text()).value();
        return order.side().pick(drift, -drift) > DRIFT_IN_MODEL
                ? Optional.of(format(
                        "the ratio to the law keeps %s in the large-n model too, as ln(n) to the power %s up to n = 1e%d.",
                        order.side().pick("rising", "falling"),
                        significant(drift, 2),
                        outlook.points().get(outlook.points().size() - 1).exponent()))
                : Optional.empty();
    }
}

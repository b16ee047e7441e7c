package org.binbreaker.certificate.find.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.binbreaker.certificate.check.guard.Deletion;
import org.jspecify.annotations.Nullable;

/**
 * The model of how fast one guard's cap must rise at an instant: the checker's drift inequality ({@link
 * org.binbreaker.certificate.check.guard.PacketDrift}), solved for that rate and made smooth. With f the guard's cost and
 * r bins, a packet of size s from a deleted load k takes the share s / k of the round, and has
 *
 * <pre>
 * growth = A + ln(1 + B - A) + f(s) + price * s + ln(1 + (e^(tag * s) - 1) / r)
 * </pre>
 *
 * or the price times the last term in place of the last two, if it has both a tag and a price. Here A is the most that its time adds to the survivors' cost, and B the most that its time and its landing add (if B
 * is under A, the first two terms are just B). The packets up to any one of them then need a rate of
 *
 * <pre>
 * need = (the sum of their growths - f(k)) / (the sum of their shares)
 * </pre>
 *
 * The rate is a soft maximum of these: the sum of exp((need - rate) / temperature) is 1. The costs span many orders of
 * magnitude, so each temperature is softness * (f(k) / (1 + f(k)) + f(a usual load)).
 *
 * <p>A <em>pull</em> on a number is the derivative of the tuning's loss by it: its adjoint, in reverse-mode
 * differentiation (Griewank and Walther, 2008). Not thread-safe.
 */
final class CapRate {
    /** A term with less than this share of the soft maximum is left out of the gradient. */
    private static final double NO_PULL = 1e-7;

    /** And one under exp of this is left out of the soft maximum itself. */
    private static final double LEAST_EXPONENT = -25;

    private static final int MOST_NEWTON_STEPS = 40;
    private static final double NEWTON_TOLERANCE = 1e-10;

    private final ModelStep instant;
    private final Looking looking;
    private final int guard;
    private final double softness;
    private final double tag;
    private final @Nullable EarlyTag early;
    private final double tagScale;
    private final double price;
    private final double usualLoad;
    private final Map<Long, Packet> packets = new HashMap<>();
    private final List<Term> terms = new ArrayList<>();
    private final ModelStep.Worst worstTrend;
    private final double mostTrend;
    private final double rate;

    /** The part of a growth that depends on the packet alone, and the tag's part in the derivative of that. */
    private record Packet(Landing landing, double charge, double chargeSlope) {}

    /** Each packet of a run takes this share of the round, and meets this position. */
    private record Growth(long count, double share, Packet packet, ModelStep.Worst survivors) {}

    /**
     * The rate that the first runs of a deletion need, which take this share of the round.
     *
     * @param first whether its last run is also its first
     */
    private record Term(Deletion deletion, Growth last, boolean first, double share, double need, double temperature) {}

    CapRate(ModelStep instant, Looking looking, int guard, List<Deletion> deletions, double softness) {
        this.instant = instant;
        this.looking = looking;
        this.guard = guard;
        this.softness = softness;
        tag = instant.draft.tag(guard);
        early = instant.earlyTag(guard);
        tagScale = tag > 0 && early == null ? instant.draft.tagScale(guard) : 0;
        price = tag > 0 ? 0 : instant.draft.price(guard);
        usualLoad = Math.min(instant.mesh.stop, instant.leastMean + 2 + Math.sqrt(instant.leastMean));
        double[] trend = Arrays.copyOf(instant.trend[guard].values, instant.mesh.columns);
        worstTrend = instant.worst(trend);
        mostTrend = Math.max(0, worstTrend.mean());
        double usual = instant.least[guard].at(usualLoad);
        double[] values = new double[trend.length];
        for (Deletion deletion : deletions) {
            double freed = instant.least[guard].at(deletion.least());
            double spent = 0;
            double taken = 0;
            double temperature = softness * (freed / (1 + freed) + usual);
            if (early != null) {
                freed -= early.kept(deletion);
            }
            for (Deletion.Run run : instant.mesh.runs(deletion)) {
                Packet packet = packet(run);
                double share = share(deletion, run);
                double[] landing = packet.landing.values();
                for (int node = 0; node < values.length; node++) {
                    values[node] = share * trend[node] + landing[node];
                }
                Growth growth = new Growth(run.count(), share, packet, instant.worst(values));
                boolean first = taken == 0;
                spent += (double) run.count() * (amount(growth) + share * price * deletion.most());
                taken += (double) run.count() * share;
                terms.add(new Term(deletion, growth, first, taken, (spent - freed) / taken, temperature));
            }
        }
        rate = softMaximum();
    }

    double rate() {
        return rate;
    }

    /** Notes that the loss moves by this much with the rate. */
    void pull(double derivative) {
        double[] softShares = new double[terms.size()];
        double total = 0;
        for (int i = 0; i < softShares.length; i++) {
            softShares[i] = softShare(terms.get(i), rate);
            total += softShares[i] / terms.get(i).temperature;
        }
        CostCurve cost = instant.least[guard];
        double onMostTrend = 0;
        // A run is part of its own term, and of the later ones of its deletion.
        double onSpent = 0;
        for (int i = softShares.length - 1; i >= 0; i--) {
            Term term = terms.get(i);
            if (softShares[i] > NO_PULL) {
                double onNeed = derivative * softShares[i] / term.temperature / total;
                double onTemperature = onNeed * (rate - term.need) / term.temperature * softness;
                double scale = 1 + cost.at(term.deletion.least());
                cost.pull(term.deletion.least(), onTemperature / (scale * scale) - onNeed / term.share);
                cost.pull(usualLoad, onTemperature);
                if (early != null) {
                    instant.factorPulls[guard] += early.pullKept(term.deletion, onNeed / term.share);
                }
                onSpent += onNeed / term.share;
            }
            if (onSpent != 0) {
                onMostTrend += pullGrowth(term.deletion, term.last, onSpent * (double) term.last.count);
            }
            onSpent = term.first ? 0 : onSpent;
        }
        if (mostTrend > 0) {
            pullTrend(instant.pull(worstTrend, onMostTrend), 1);
        }
    }

    /** All of a growth but the price of the balls. */
    private double amount(Growth growth) {
        double both = growth.survivors.mean();
        double time = growth.share * mostTrend;
        return (both > time ? time + Series.log1p(both - time) : both) + growth.packet.charge;
    }

    /** Pulls on a growth, and returns the pull on the most that a round's time adds. */
    private double pullGrowth(Deletion deletion, Growth growth, double derivative) {
        double damped = derivative / (1 + Math.max(0, growth.survivors.mean() - growth.share * mostTrend));
        double[] pulls = instant.pull(growth.survivors, damped);
        pullTrend(pulls, growth.share);
        growth.packet.landing.pull(pulls, derivative);
        instant.factorPulls[guard] +=
                derivative * (price > 0 ? growth.share * deletion.most() : growth.packet.chargeSlope);
        return (derivative - damped) * growth.share;
    }

    private void pullTrend(double[] pulls, double share) {
        double[] onTrend = instant.trend[guard].pulls;
        for (int node = 0; node < pulls.length; node++) {
            onTrend[node] += share * pulls[node];
        }
    }

    private Packet packet(Deletion.Run run) {
        return packets.computeIfAbsent(run.poured() ? -run.size() : run.size(), unused -> {
            Landing landing = looking.landing(guard, run);
            double gain = Series.expm1(tag * (double) run.size());
            return new Packet(
                    landing,
                    landing.onEmpty() + tagScale * Series.log1p(gain / instant.bins),
                    tagScale * (double) run.size() * (1 + gain) / (instant.bins + gain));
        });
    }

    /** The rate at which the soft shares add up to 1, by Newton's method from below. */
    private double softMaximum() {
        double guess = Double.NEGATIVE_INFINITY;
        for (Term term : terms) {
            guess = Math.max(guess, term.need);
        }
        for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
            double sum = 0;
            double fall = 0;
            for (Term term : terms) {
                double softShare = softShare(term, guess);
                sum += softShare;
                fall += softShare / term.temperature;
            }
            if (!(sum > 1 + NEWTON_TOLERANCE)) {
                break;
            }
            guess += Series.log1p(sum - 1) * sum / fall;
        }
        return guess;
    }

    private static double softShare(Term term, double rate) {
        double exponent = (term.need - rate) / term.temperature;
        return exponent < LEAST_EXPONENT ? 0 : Series.exp(exponent);
    }

    private static double share(Deletion deletion, Deletion.Run run) {
        return run.size() == 0
                ? 1
                : (double) run.size() / (double) deletion.packets().balls();
    }
}

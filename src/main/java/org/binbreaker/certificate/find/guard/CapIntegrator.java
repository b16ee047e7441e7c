package org.binbreaker.certificate.find.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.binbreaker.certificate.check.guard.Deletion;
import org.binbreaker.certificate.check.guard.StartLaw;
import org.jspecify.annotations.Nullable;

/**
 * The model of a whole game: the caps, followed from the start by the trapezoid rule. Each step is predicted, and then
 * corrected twice. Not thread-safe.
 */
final class CapIntegrator {
    final Draft draft;
    final List<ModelStep> instants = new ArrayList<>();

    /** The derivative of the loss by each guard's slack. */
    final double[] slackPulls;

    private final List<Sample> samples = new ArrayList<>();
    private final CostCurve[] startCosts;
    private final double[] caps;

    /** The first so many guards shape the region, so only their caps are corrected before the rates are taken. */
    private final int confining;

    private final @Nullable EarlyTag earlyTag;

    /** How fast the first few caps rise at an instant. */
    private record Rates(ModelStep instant, Looking looking, List<CapRate> each) {
        /** Pulls on each rate, and leaves the pulls on the caps with the instant. */
        void pull(IntToDoubleFunction derivative, double[] gradient) {
            for (int g = 0; g < each.size(); g++) {
                each.get(g).pull(derivative.applyAsDouble(g));
            }
            looking.settle();
            instant.settle(gradient);
        }
    }

    /** A step of some rounds. The one that opens a stretch has none, and needs no prediction. */
    private record Sample(double rounds, @Nullable Rates predicted, Rates corrected) {}

    CapIntegrator(Draft draft) {
        this.draft = draft;
        Mesh mesh = draft.mesh;
        int guards = draft.roles.size();
        earlyTag = draft.roles.contains(GuardRole.PRICED_TAG) ? new EarlyTag(draft) : null;
        caps = new double[guards];
        confining = (int) draft.roles.stream().filter(GuardRole::confines).count();
        slackPulls = new double[guards];
        startCosts = new CostCurve[guards];
        for (int g = 0; g < guards; g++) {
            int first = draft.weight(g, 0, 0);
            double[] weights = new double[mesh.heightCount()];
            EarlyTag tag = g == draft.top() ? earlyTag : null;
            Arrays.setAll(weights, i -> tag == null ? draft.value(first + i) : StrictMath.exp(tag.logs[first + i]));
            startCosts[g] = new CostCurve(mesh, weights);
            caps[g] = startMoment(g, 0, new double[draft.logs.length]) + (tag == null ? slack(g) : tag.base);
        }
        double[] rates = new double[guards];
        for (int knot = 0; knot + 1 < mesh.knots.length; knot++) {
            for (int i = 0; i <= mesh.resolution.samples(); i++) {
                advance(knot, i, rates);
            }
        }
        instants.add(new ModelStep(draft, earlyTag, mesh.knots.length - 2, 1, caps));
    }

    private void advance(int knot, int sample, double[] rates) {
        Mesh mesh = draft.mesh;
        double share = (double) sample / mesh.resolution.samples();
        double rounds =
                sample == 0 ? 0 : (double) (mesh.knots[knot + 1] - mesh.knots[knot]) / mesh.resolution.samples();
        double[] ahead = new double[caps.length];
        Arrays.setAll(ahead, g -> caps[g] + rounds * rates[g]);
        Rates predicted =
                sample == 0 ? null : rates(new ModelStep(draft, earlyTag, knot, share, ahead.clone()), confining);
        for (int g = 0; predicted != null && g < confining; g++) {
            ahead[g] = caps[g] + rounds * (rates[g] + predicted.each.get(g).rate()) / 2;
        }
        Rates corrected = rates(new ModelStep(draft, earlyTag, knot, share, ahead), caps.length);
        for (int g = 0; g < caps.length; g++) {
            caps[g] += rounds * (rates[g] + corrected.each.get(g).rate()) / 2;
            rates[g] = corrected.each.get(g).rate();
        }
        instants.add(corrected.instant);
        samples.add(new Sample(rounds, predicted, corrected));
    }

    private Rates rates(ModelStep instant, int guards) {
        Mesh mesh = draft.mesh;
        mesh.work.checkStop();
        Looking looking = new Looking(instant);
        List<Deletion> deletions = instant.isStart ? List.of(Deletion.PLACEMENT) : mesh.deletions;
        return new Rates(
                instant,
                looking,
                IntStream.range(0, guards)
                        .mapToObj(g -> new CapRate(instant, looking, g, deletions, mesh.resolution.softness()))
                        .toList());
    }

    /** The instant after the last round. */
    ModelStep end() {
        return instants.get(instants.size() - 1);
    }

    /** The loss's score, with charges for restless weights, and for a cap that runs away when nothing follows. */
    double score(TuningLoss loss) {
        double score = loss.score(this) + draft.restlessness(new double[draft.logs.length]);
        for (int g = 0; g < confining; g++) {
            for (int i = 0; i < samples.size(); i++) {
                ModelStep instant = instants.get(i);
                // No true run has less room than slack, so this is the trapezoid rule's error at work.
                double shortfall = Math.max(0, 1 - instant.room(g) / slack(g));
                double pull = 2 * shortfall / (1 + shortfall * shortfall) / slack(g);
                score += StrictMath.log1p(shortfall * shortfall);
                instant.pullRoom(g, -pull);
                slackPulls[g] += pull * instant.room(g) / slack(g);
            }
            ModelStep before = instants.get(instants.size() - 2);
            double jump = StrictMath.log(caps[g] / before.caps[g]);
            score += jump * jump;
            end().capPulls[g] += 2 * jump / caps[g];
            before.capPulls[g] -= 2 * jump / before.caps[g];
        }
        return score;
    }

    /** A guard fails with a chance of at most exp(-slack). */
    double slack(int guard) {
        return draft.roles.get(guard).confines() ? draft.value(draft.slack(guard)) : 0;
    }

    /** The gradient of the loss, once it has left its pulls on this run and its instants. */
    double[] gradient() {
        double[] gradient = new double[draft.logs.length];
        draft.restlessness(gradient);
        end().settle(gradient);
        double[] capPulls = end().capPulls.clone();
        double[] ratePulls = new double[caps.length];
        for (int i = samples.size() - 1; i >= 0; i--) {
            Sample sample = samples.get(i);
            double half = sample.rounds / 2;
            sample.corrected.pull(g -> ratePulls[g] + half * capPulls[g], gradient);
            double[] late = sample.corrected.instant.capPulls;
            double[] early = new double[caps.length];
            if (sample.predicted != null) {
                sample.predicted.pull(g -> half * late[g], gradient);
                early = sample.predicted.instant.capPulls;
            }
            for (int g = 0; g < caps.length; g++) {
                ratePulls[g] = half * (capPulls[g] + (g < confining ? late[g] + 2 * early[g] : 2 * late[g]));
                capPulls[g] += late[g] + early[g];
            }
        }
        for (int g = 0; g < caps.length; g++) {
            gradient[draft.slack(g)] += (slackPulls[g] + capPulls[g]) * slack(g);
            startMoment(g, capPulls[g], gradient);
            double[] onLogs = earlyTag == null ? gradient : earlyTag.logPulls;
            double[] pulls = startCosts[g].weightPulls();
            for (int i = 0; i < pulls.length; i++) {
                onLogs[draft.weight(g, 0, i)] += pulls[i] * startCosts[g].weights[i];
            }
        }
        if (earlyTag != null) {
            earlyTag.settle(capPulls[draft.top()], gradient);
        }
        return gradient;
    }

    /** The logarithm of the mean of a guard's exponential at the start. It also leaves the given pull on it. */
    private double startMoment(int guard, double pull, double[] gradient) {
        StartLaw law = draft.mesh.start;
        CostCurve cost = startCosts[guard];
        double tag = draft.roles.get(guard) == GuardRole.TAGGED ? draft.tag(guard) : 0;
        double highest = (double) law.groups().get(law.groups().size() - 1).load();
        double costs = 0;
        double tagged = 0;
        double taggedLoad = 0;
        for (StartLaw.Group group : law.groups()) {
            double load = (double) group.load();
            costs += group.bins() * (law.thrown() ? StrictMath.expm1(cost.at(load)) : cost.at(load));
            double weight = group.bins() * StrictMath.exp(tag * (load - highest));
            tagged += weight;
            taggedLoad += weight * load;
        }
        for (StartLaw.Group group : pull == 0 ? List.<StartLaw.Group>of() : law.groups()) {
            double load = (double) group.load();
            double tilt = law.thrown() ? StrictMath.exp(cost.at(load)) / (1 + costs / law.bins()) : 1;
            cost.pull(load, pull * group.bins() * tilt);
        }
        gradient[draft.factor(guard)] += pull * tag * taggedLoad / tagged;
        return (law.thrown() ? law.bins() * StrictMath.log1p(costs / law.bins()) : costs)
                + (tag > 0 ? StrictMath.log(tagged) + tag * highest : 0);
    }
}

package org.binbreaker.certificate.find.guard;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.binbreaker.certificate.check.guard.Deletion;
import org.binbreaker.certificate.check.guard.Guard;
import org.binbreaker.certificate.check.guard.GuardSystem;
import org.binbreaker.certificate.check.guard.GuardSystem.Mark;
import org.binbreaker.certificate.check.guard.GuardTails;
import org.binbreaker.certificate.check.guard.Handover;
import org.binbreaker.certificate.check.guard.PacketDrift;
import org.binbreaker.certificate.check.guard.StartLaw;
import org.binbreaker.certificate.check.guard.TimeStep;
import org.binbreaker.game.Game;
import org.binbreaker.support.Work;

/** Makes a draft into a system, by raising each cap step by step as far as the checker's own bounds need. */
final class CapFitter {
    private static final MathContext WEIGHT = new MathContext(5);
    private static final MathContext CAP = new MathContext(9, RoundingMode.CEILING);
    private static final int MOST_TRIES = 30;
    private static final double LARGEST = 1e50;

    /** Kept to spare, so that a proof outlives a change in how the checker rounds. */
    private static final double SPARE = 1e-7;

    private CapFitter() {}

    /** The system, unless its caps run away. */
    static Optional<GuardSystem> fit(Draft draft, Work work) {
        Game game = draft.mesh.game;
        GuardSystem system = uncapped(draft);
        List<Guard> guards = system.guards();
        StartLaw law = StartLaw.of(game, system.knots().get(0), system.stop());
        double[] first = new double[guards.size()];
        Arrays.setAll(
                first,
                g -> roundedUp(GuardTails.logMoment(game, system, guards.get(g), law)
                        + (guards.get(g).confines() ? draft.value(draft.slack(g)) : 0)));
        List<double[]> caps = new ArrayList<>(List.<double[]>of(first));
        List<Mark> marks = system.marks();
        double[] rises = new double[first.length];
        for (int i = 0; i + 1 < marks.size(); i++) {
            TimeStep step = new TimeStep(game, system, marks.get(i), marks.get(i + 1));
            Optional<double[]> next = advance(game, system, step, caps.get(i), rises, work);
            if (next.isEmpty()) {
                return Optional.empty();
            }
            caps.add(next.get());
        }
        return Optional.of(system.withGuards(IntStream.range(0, guards.size())
                .mapToObj(g ->
                        guards.get(g).withCaps(caps.stream().map(all -> all[g]).toList()))
                .toList()));
    }

    /** The need depends on how high the caps get within the step, so it guesses that from the rises before. */
    private static Optional<double[]> advance(
            Game game, GuardSystem system, TimeStep step, double[] caps, double[] rises, Work work) {
        double[] next = new double[caps.length];
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            double boldness = 1.2 + 0.1 * tries;
            double[] ceilings = new double[caps.length];
            Arrays.setAll(ceilings, g -> caps[g] + Math.max(0, boldness * rises[g]) + 1e-4 * Math.abs(caps[g]));
            work.checkStop();
            work.forEach(caps.length, g -> {
                double rate = rate(new PacketDrift(game, system, step, g, ceilings));
                next[g] = roundedUp(caps[g] + rate * (double) step.rounds());
                rises[g] = next[g] - caps[g];
            });
            if (!Arrays.stream(next).allMatch(cap -> Math.abs(cap) < LARGEST)) {
                break;
            }
            if (IntStream.range(0, caps.length)
                    .allMatch(g ->
                            next[g] <= ceilings[g] || !system.guards().get(g).confines())) {
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }

    /** The least rise in a round that meets the drift inequality for every deleted load. */
    private static double rate(PacketDrift drift) {
        double rate = Double.NEGATIVE_INFINITY;
        for (Deletion deletion : drift.deletions()) {
            if (!drift.cutsAlike(deletion)) {
                return Double.NaN;
            }
            PacketDrift.Balance balance = drift.balance(deletion);
            List<PacketDrift.Need> needs = new ArrayList<>(balance.needs());
            needs.sort(Comparator.comparingDouble(
                    need -> -need.growth() / need.timeShare().middle()));
            double spent = -balance.freed() * (1 - SPARE);
            double share = 0;
            for (PacketDrift.Need need : needs) {
                spent += (double) need.count() * (need.growth() + SPARE * Math.abs(need.growth()));
                share += (double) need.count() * need.timeShare().middle();
                rate = Math.max(rate, spent / share);
            }
        }
        return rate;
    }

    private static GuardSystem uncapped(Draft draft) {
        Mesh mesh = draft.mesh;
        List<Guard> guards = new ArrayList<>();
        for (int g = 0; g < draft.roles.size(); g++) {
            List<List<Double>> weights = new ArrayList<>();
            for (int knot = 0; knot < mesh.knots.length; knot++) {
                int first = draft.weight(g, knot, 0);
                weights.add(IntStream.range(0, mesh.heightCount())
                        .mapToObj(i -> stored(draft.value(first + i)))
                        .toList());
            }
            Optional<Handover> handover = draft.roles.get(g) == GuardRole.PRICED_TAG
                    ? Optional.of(new Handover(mesh.handover, stored(draft.bend(g))))
                    : Optional.empty();
            guards.add(new Guard(stored(draft.tag(g)), stored(draft.price(g)), handover, weights, List.of()));
        }
        return new GuardSystem(
                Arrays.stream(mesh.nodes, 1, mesh.columns).boxed().toList(),
                Arrays.stream(mesh.knots).boxed().toList(),
                mesh.steps,
                guards,
                mesh.poured);
    }

    private static double stored(double number) {
        return new BigDecimal(number < LARGEST ? number : LARGEST).round(WEIGHT).doubleValue();
    }

    private static double roundedUp(double cap) {
        return Double.isFinite(cap)
                ? new BigDecimal(cap + 1e-12 * (1 + Math.abs(cap))).round(CAP).doubleValue()
                : cap;
    }
}

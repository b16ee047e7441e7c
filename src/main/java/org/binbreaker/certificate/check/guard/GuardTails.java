package org.binbreaker.certificate.check.guard;

import java.util.ArrayList;
import java.util.List;
import org.binbreaker.certificate.check.guard.GuardSystem.Mark;
import org.binbreaker.certificate.check.math.Interval;
import org.binbreaker.certificate.check.math.Up;
import org.binbreaker.game.Game;
import org.binbreaker.support.Work;

/** What a system proves if its drift inequalities hold. Every number is an upper bound, or NaN. Immutable. */
public final class GuardTails {
    private final Game game;
    private final GuardSystem system;
    private final StartLaw law;
    private final List<Track> tracks = new ArrayList<>();

    /** During one step, a guard's cap is at most {@code room} above the cost of all bins but one. */
    private record Headroom(double room, HingeCost cost) {}

    /** A guard whose exponential starts with a mean of at most {@code exp(start)}. */
    private record Track(Guard guard, double start, List<Headroom> steps) {
        double mostRoom() {
            return steps.stream().mapToDouble(Headroom::room).reduce(Double.NEGATIVE_INFINITY, Math::max);
        }

        /** By Ville's inequality, the chance that it shows a load this high, or else fails. */
        double chance(long load) {
            double exponent = guard.confines() ? 0 : Double.NEGATIVE_INFINITY;
            for (Headroom step : steps) {
                Interval own =
                        guard.isTagged() ? Interval.of(guard.tag()).times((double) load) : step.cost.at((double) load);
                exponent = Math.max(exponent, Up.sum(step.room, -own.low()));
            }
            return Up.exp(Up.sum(start, exponent));
        }
    }

    public GuardTails(Game game, GuardSystem system, Work work) {
        this.game = game;
        this.system = system;
        law = StartLaw.of(game, system.knots().get(0), system.stop());
        for (Guard guard : system.guards()) {
            double start =
                    Up.sum(logMoment(game, system, guard, law), -guard.caps().get(0));
            tracks.add(new Track(guard, start, new ArrayList<>()));
        }
        List<Mark> marks = system.marks();
        for (int i = 0; i + 1 < marks.size(); i++) {
            work.checkStop();
            TimeStep step = new TimeStep(game, system, marks.get(i), marks.get(i + 1));
            for (int g = 0; g < tracks.size(); g++) {
                double room = Up.sum(GuardChecker.ceiling(tracks.get(g).guard, i), -step.floor(g));
                tracks.get(g).steps.add(new Headroom(room, step.costs(g).least()));
            }
        }
    }

    /** The logarithm of the mean of a guard's exponential at the first knot, without its cap. */
    public static double logMoment(Game game, GuardSystem system, Guard guard, StartLaw law) {
        double[] weights = system.weights(guard, new Mark(system.knots().get(0), 0, 0));
        int[] nodes = system.nodes();
        if (guard.hasPricedTag()) {
            PricedTag tag = new PricedTag(game, nodes, guard);
            return law.logMoment(0, new HingeCost(nodes, i -> tag.weight(i).plus(Interval.of(weights[i]))));
        }
        return law.logMoment(guard.tag(), new HingeCost(nodes, i -> Interval.of(weights[i])));
    }

    /** The chance that a guard fails, or that some load ever reaches this one or the stop. */
    double loadChance(long load) {
        long watched = Math.min(load, system.stop());
        double[] failures = failures();
        double best = watched > game.balls() ? sum(failures) : 1;
        for (int witness = 0; witness < failures.length; witness++) {
            double[] terms = failures.clone();
            terms[witness] = tracks.get(witness).chance(watched);
            best = Math.min(best, sum(terms));
        }
        return best;
    }

    /** The mean of the highest load, where any load above a level counts as that level, which is at most the stop. */
    double meanLoadUpTo(long level) {
        double best = (double) level;
        for (Track track : tracks) {
            if (track.guard.hasPricedTag()) {
                best = Math.min(best, meanByPricedTag(track, (double) level));
            } else if (track.guard.isTagged() && !game.recycle()) {
                best = Math.min(best, meanByTag(track, (double) level));
            }
        }
        return best;
    }

    /**
     * A tagged bin's term stands still once it is deleted, so a tagged guard bounds the mean of exp(tag * highest load).
     * And for all whole h and a, h is at most a + (exp(tag * (h - a)) - 1) / (exp(tag) - 1).
     */
    private double meanByTag(Track track, double level) {
        double tag = track.guard.tag();
        double log = Up.sum(track.start, track.mostRoom());
        double touching = Math.max(0, Math.min(level, Math.floor(log / tag)));
        Interval gain = Interval.of(tag).expm1();
        Interval unit = new Interval(Math.nextDown(1 / gain.high()), Up.quotient(1, Math.max(0, gain.low())));
        Interval excess =
                Interval.of(log).minus(Interval.of(tag).times(touching)).expm1();
        double lost = Up.product(sum(failures()), Up.sum(level - touching, unit.high()));
        return Up.sum(Up.sum(touching, unit.times(excess).high()), lost);
    }

    /** The highest load is at most ln(S) / tag, and the mean of ln(S) at most that of what the guard puts a price on. */
    private double meanByPricedTag(Track track, double level) {
        PricedTag tag = new PricedTag(game, system.nodes(), track.guard);
        List<Mark> marks = system.marks();
        double room = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < track.steps.size(); i++) {
            room = Math.max(
                    room, Up.sum(track.steps.get(i).room, tag.base(marks.get(i).time())));
        }
        double seen = Up.quotient(meanPaid(track, Up.sum(track.start, room), law.overflow()), track.guard.tag());
        return Up.sum(seen, Up.product(sum(failures()), level));
    }

    /**
     * The mean of what a guard puts a price on, by Jensen's inequality. It counts 0 in some games, which have at most
     * this chance. The others add at most exp(log) to the mean of its exponential.
     */
    private static double meanPaid(Track track, double log, double chance) {
        return Up.quotient(Up.sum(log, Up.product(chance, Up.exp(-log))), track.guard.price());
    }

    int stop() {
        return system.stop();
    }

    /** The chance that the recourse reaches a level: Markov's inequality, on the games that the guards see out. */
    double recourseChance(long level) {
        double best = 1;
        for (Track track : priced()) {
            double paid = Interval.of(track.guard.price()).times((double) level).low();
            best = Math.min(best, Up.sum(loadChance(system.stop()), Up.exp(Up.sum(logMoment(track), -paid))));
        }
        return best;
    }

    /** The mean recourse: Jensen's inequality on the games that the guards see out, and all balls in the others. */
    double meanRecourse() {
        double most = Up.product((double) game.balls(), game.rounds());
        double lost = loadChance(system.stop());
        double best = most;
        for (Track track : priced()) {
            best = Math.min(best, Up.sum(meanPaid(track, logMoment(track), lost), Up.product(lost, most)));
        }
        return best;
    }

    private double[] failures() {
        return tracks.stream()
                .mapToDouble(track -> track.guard.confines() ? Up.exp(track.start) : 0)
                .toArray();
    }

    private List<Track> priced() {
        return tracks.stream().filter(track -> track.guard.isPriced()).toList();
    }

    /** The logarithm of the mean of exp(price * recourse), which counts 0 where the guards have stopped. */
    private static double logMoment(Track priced) {
        return Up.sum(priced.start, priced.steps.get(priced.steps.size() - 1).room);
    }

    private double sum(double[] chances) {
        double sum = law.overflow();
        for (double chance : chances) {
            sum = Up.sum(sum, chance);
        }
        return sum;
    }
}

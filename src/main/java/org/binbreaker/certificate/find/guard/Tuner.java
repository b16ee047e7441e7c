package org.binbreaker.certificate.find.guard;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.binbreaker.certificate.check.guard.GuardSystem;
import org.binbreaker.certificate.check.plain.PlainGame;
import org.binbreaker.certificate.find.BestProof;
import org.binbreaker.certificate.find.Clock;
import org.binbreaker.game.Game;
import org.binbreaker.game.Packets;
import org.binbreaker.game.Start;
import org.binbreaker.game.Strategies;
import org.binbreaker.method.Effort;
import org.binbreaker.support.Work;

/** Makes drafts for one game, finds their stops, tunes them to a loss, and offers what they prove. Not thread-safe. */
final class Tuner {
    private static final int FEWEST_RUNS = 60;
    private static final int MOST_RUNS = 1500;
    private static final int MOST_MOVES_OF_THE_STOP = 6;

    /** The parts of the game, by the {@link Clock}, after which a priced tag may be handed over. */
    private static final double[] HANDOVERS = {0.2, 0.4, 0.57, 0.7};

    /** The amounts by which a draft may be {@link Draft#shrunk} to fit a new mesh. */
    private static final double[] SHRINKINGS = {0.02, 0.04, 0.08, 0.16, 0.32};

    /** A cut that is not known to be even is checked load by load. */
    private static final int HIGHEST_FOR_ANY_CUT = 4000;

    /** Pouring is checked for each load on each pair of loads. A cost needs a higher stop, and gets no credit. */
    static final int HIGHEST_POURED = 64;

    /** A move of the stop has to lower the score, which is a logarithm, by this much. */
    private static final double LEAST_GAIN = 1e-3;

    final List<TuningResolution> passes;
    final int highestStop;
    private final Game game;
    private final Effort effort;
    private final Work work;
    private final Pool pool;

    Tuner(BestProof best, Effort effort, Work work) {
        game = best.games().plain();
        this.effort = effort;
        this.work = work;
        pool = new Pool(best, work);
        passes = TuningResolution.passes(effort, game.objective());
        int limit = Strategies.fixedParts(game.strategy()).isPresent() ? GuardSystem.HIGHEST : HIGHEST_FOR_ANY_CUT;
        highestStop = (int) Math.min(limit, game.balls() + 1);
    }

    /** What the guards prove so far. */
    double bound() {
        return pool.bound();
    }

    List<TuningResolution> lastPass() {
        return passes.subList(passes.size() - 1, passes.size());
    }

    /** Guards whose stop is about the least that they show to be reached with a chance of exp(-surprise). */
    Optional<Draft> located(double surprise) {
        TuningLoss loss = new TuningLoss.Level(surprise, StrictMath.exp(surprise), false);
        int stop = stopAbove(likelyStop(surprise));
        for (int moves = 0; moves < MOST_MOVES_OF_THE_STOP; moves++) {
            Draft draft = fresh(Plan.BY_COST, stop, loss, surprise + 1);
            double level = level(draft, surprise);
            if (level <= stop && (level > 0.6 * stop || moves > 1)) {
                return Optional.of(moved(draft, Math.min(stop, stopAbove(1.04 * level))));
            }
            if (!(level <= stop) && stop == highestStop) {
                return stop > game.balls() ? Optional.of(draft) : Optional.empty();
            }
            stop = stopAbove(level <= stop ? 1.2 * level : level < 3.0 * stop ? 1.4 * level : 4.0 * stop);
        }
        return Optional.empty();
    }

    /** A lower stop leaves fewer loads to pay for, but is reached more often. This walks to the best one. */
    Draft withBestStop(Draft first, TuningLoss loss) {
        Draft best = tuned(first, loss);
        for (double factor : new double[] {0.88, 1.14}) {
            for (int moves = 0; moves < MOST_MOVES_OF_THE_STOP; moves++) {
                double load = meanLoad() + (best.mesh.stop - meanLoad()) * factor;
                if (best.mesh.poured && load > HIGHEST_POURED) {
                    break;
                }
                Draft next = tuned(moved(best, stopAbove(factor < 1 ? Math.floor(load) : load)), loss);
                if (!(score(next, loss) < score(best, loss) - LEAST_GAIN)) {
                    break;
                }
                best = next;
            }
            if (best.mesh.stop != first.mesh.stop) {
                break;
            }
        }
        return best;
    }

    /** A later handover drops more bins from the tagged sum, but leans harder on the region. This walks to the best. */
    Draft withBestHandover(Draft first, TuningLoss loss) {
        Draft best = first.on(first.mesh.with(first.mesh.stop, first.mesh.resolution.brief()));
        for (double part : HANDOVERS) {
            int time = Clock.round(game, part, 1);
            if (time <= best.mesh.handover) {
                continue;
            }
            Draft next = tuned(Guesses.handedOver(best, time, loss), loss);
            if (!(score(next, loss) < score(best, loss) - LEAST_GAIN)) {
                break;
            }
            best = next;
            offer(best);
        }
        return best;
    }

    Draft fresh(Plan plan, int stop, TuningLoss loss, double slack) {
        List<GuardRole> roles = new ArrayList<>(Collections.nCopies(effort.pick(1, 2, 3), GuardRole.BULK));
        roles.add(plan.top);
        return tuned(
                Guesses.first(
                        Mesh.of(game, plan.poured, stop, TuningResolution.rough(effort), work), roles, slack, loss),
                loss);
    }

    Draft moved(Draft draft, int stop) {
        return draft.on(draft.mesh.with(stop, draft.mesh.resolution));
    }

    static double score(Draft draft, TuningLoss loss) {
        return new CapIntegrator(draft).score(loss);
    }

    /** Tunes a draft pass by pass, and offers the proof that each pass gives. */
    Draft refine(Draft first, int stop, TuningLoss loss, List<TuningResolution> resolutions) {
        Draft draft = first;
        for (TuningResolution resolution : resolutions) {
            work.progress("guards", (double) Math.max(0, passes.indexOf(resolution)) / passes.size());
            draft = tuned(draft.on(draft.mesh.with(stop, resolution)), loss);
            offer(draft);
        }
        return draft;
    }

    /** Fits caps to a draft, and keeps the system if it helps. */
    void offer(Draft draft) {
        CapFitter.fit(draft, work).ifPresent(pool::offer);
    }

    Draft tuned(Draft draft, TuningLoss loss) {
        TuningResolution resolution = draft.mesh.resolution;
        double runs = resolution.seconds() / (draft.mesh.modelSeconds() * draft.roles.size());
        return new Descent(withMargin(draft, loss), loss)
                .run((int) Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, runs)), resolution.softness() / 30)
                .draft();
    }

    /** A tuned draft has next to no margin at heavy loads, so on another mesh its caps may run away. */
    private static Draft withMargin(Draft draft, TuningLoss loss) {
        Draft best = draft;
        double least = score(draft, loss);
        for (double amount : SHRINKINGS) {
            Draft shrunk = draft.shrunk(amount);
            double score = score(shrunk, loss);
            if (score < least || Double.isNaN(least)) {
                best = shrunk;
                least = score;
            }
        }
        return best;
    }

    static double level(Draft draft, double surprise) {
        return TuningLoss.level(new CapIntegrator(draft), surprise).value();
    }

    /** A model whose caps ran away gives NaN, which counts as too high. */
    int stopAbove(double load) {
        return (int) Math.max(2, load < highestStop ? Math.ceil(load) : highestStop);
    }

    double meanLoad() {
        return (double) game.balls() / game.binsAfter(game.rounds());
    }

    /** A generous guess at the load that is reached with a chance of exp(-surprise). */
    double likelyStop(double surprise) {
        double mean = meanLoad() + Clock.hoard(game);
        double log = StrictMath.log(game.binsAfter(game.rounds())) + surprise;
        long heavy = (long) Math.min((double) game.balls(), Math.ceil(4 * mean + 8));
        Packets packets = Strategies.packets(game.strategy(), heavy, game.bins());
        double largest = (double) (Strategies.largest(packets) - 1);
        double lumps = largest * log / 4 / (1 - largest / (double) heavy) / 1.6;
        double spread = Math.sqrt(3 * mean * log) + 0.7 * log + lumps;
        return heaviestAtStart() + mean + spread / Math.min(2, PlainGame.probes(game));
    }

    private double heaviestAtStart() {
        if (game.start() instanceof Start.Loads given) {
            return (double) Collections.max(given.loads());
        }
        return game.start() instanceof Start.Worst worst ? (double) Math.min(game.balls(), worst.mostLoad()) : 0;
    }
}

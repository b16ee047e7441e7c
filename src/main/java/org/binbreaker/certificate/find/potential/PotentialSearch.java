package org.binbreaker.certificate.find.potential;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.binbreaker.certificate.check.Proof;
import org.binbreaker.certificate.check.potential.ChargedGame;
import org.binbreaker.certificate.check.potential.Knot;
import org.binbreaker.certificate.check.potential.Potential;
import org.binbreaker.certificate.check.potential.Stretch;
import org.binbreaker.certificate.find.BestProof;
import org.binbreaker.certificate.find.ProofSearch;
import org.binbreaker.game.Game;
import org.binbreaker.method.Effort;
import org.binbreaker.support.StoppedException;
import org.binbreaker.support.Work;

/** Looks for the potential that proves the least: a guess, repaired, and then tightened stage by stage. */
public final class PotentialSearch implements ProofSearch {
    /** The time for a first proof, and for checking the last, once the work is stopped. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    private final ChargedGame setting;
    private final Stages stages;

    public PotentialSearch(Game game, Effort effort) {
        setting = ChargedGame.of(game);
        stages = new Stages(setting, effort);
    }

    /** Whether it gets more than the quadratic, which is loose for loads. */
    public boolean isSharp() {
        return setting.isCost()
                || setting.scatter().pieces() == 1
                || stages.table(0, 0).isPresent();
    }

    @Override
    public double likelySeconds() {
        return stages.quadratic().likelySeconds()
                + IntStream.range(0, stages.tables())
                        .mapToObj(number -> stages.table(number, (double) setting.balls()))
                        .flatMap(Optional::stream)
                        .mapToDouble(Stage::likelySeconds)
                        .sum();
    }

    @Override
    public void run(BestProof best, Work work) {
        Stage quadratic = stages.quadratic();
        Repair first = Repair.of(
                setting, firstGuess(quadratic.knots()), 0, 0, work.shouldStop() ? work.withGrace(GRACE) : work);
        Tightening tightening = new Tightening(setting, first, work);
        try {
            tightening.run(quadratic, false);
            for (int number = 0; number < stages.tables(); number++) {
                offer(tightening, best, work);
                boolean last = number == stages.tables() - 1;
                stages.table(number, tightening.best().total()).ifPresent(stage -> tightening.run(stage, last));
            }
            offer(tightening, best, work);
        } catch (StoppedException stop) {
            offer(tightening, best, work.withGrace(GRACE));
            throw stop;
        }
    }

    private static void offer(Tightening tightening, BestProof best, Work work) {
        best.offer(new Proof.ByPotential(best.games(), tightening.best().withSlack()), work);
    }

    private Potential firstGuess(List<Knot> shape) {
        List<Knot> knots = shape.stream()
                .map(knot -> new Knot(knot.round(), Grids.NO_TABLE, List.of(Grids.typicalWeight(setting, knot))))
                .toList();
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 1; i < knots.size(); i++) {
            stretches.add(new Stretch(knots.get(i - 1), knots.get(i), 0, 0));
        }
        return new Potential(0, stretches, knots.get(knots.size() - 1), 0);
    }
}

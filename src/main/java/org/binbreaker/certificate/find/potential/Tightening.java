package org.binbreaker.certificate.find.potential;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.binbreaker.certificate.check.potential.ChargedGame;
import org.binbreaker.certificate.check.potential.Potential;
import org.binbreaker.certificate.check.potential.PotentialChecker;
import org.binbreaker.certificate.check.potential.Stretch;
import org.binbreaker.support.StoppedException;
import org.binbreaker.support.Work;

/**
 * Improves a proof by cutting planes: solve the linear program over some rows, repair a point between its answer and
 * the best proof so far, and add the rows that this point broke. A proof is at hand at every moment. Not thread-safe.
 */
final class Tightening {
    private static final int MOST_STEPS = 120;
    private static final double BOLD = 0.85;
    private static final double SHORT = 0.3;

    private final ChargedGame setting;
    private final Work work;
    private Repair best;
    private List<Row> binding = List.of();

    public Tightening(ChargedGame setting, Repair first, Work work) {
        this.setting = setting;
        this.work = work;
        best = first;
    }

    public Repair best() {
        return best;
    }

    /**
     * Looks among the potentials of one shape, starting from the best so far.
     *
     * @param persistent whether to go on with short steps where a bold one stalls. It does so where {@link Blends} undoes
     *     one slight rise of the last weight, and thereby steepens the next beyond what the rows allow
     * @throws StoppedException if the work is stopped; {@link #best} is still a proof
     */
    public void run(Stage stage, boolean persistent) {
        Repair local =
                Repair.of(setting, Blends.resampled(best.potential(), stage.knots()), 0, stage.cutsPerStep(), work);
        keep(local);
        double size =
                Math.max(setting.isCost() || setting.hasLevel() ? 1 : 1e-12, Math.min(best.total(), stage.size()));
        try (PotentialProgram program = new PotentialProgram(setting, local.potential(), size, stage.margin())) {
            add(program, seeds(local.potential()));
            add(program, local.cuts());
            double repairs = 0;
            boolean bold = true;
            for (int step = 0; step < MOST_STEPS; step++) {
                double spent = Math.max((program.work() + repairs) / stage.seconds(), step / (double) MOST_STEPS);
                work.progress(stage.name(), Math.min(1, spent));
                Optional<Potential> optimum = spent < 1 ? program.solve(work) : Optional.empty();
                if (optimum.isEmpty()) {
                    break;
                }
                binding = program.binding();
                double floor = PotentialChecker.total(setting, optimum.get());
                if (local.total() - floor <= stage.gap() * local.total()) {
                    break;
                }
                // Short steps gain little, but they do gain, so they are for when the effort is nearly spent.
                bold &= spent < 0.7;
                Potential guess = Blends.between(local.potential(), optimum.get(), bold ? BOLD : SHORT);
                Repair repair =
                        Repair.of(setting, guess, stage.gap() * Math.abs(floor) / 20, stage.cutsPerStep(), work);
                repairs += stage.repairSeconds();
                long added = add(program, repair.cuts());
                boolean stalled = added == 0 && local.total() - repair.total() < stage.gap() * local.total() / 4;
                if (repair.total() < local.total()) {
                    local = repair;
                    keep(local);
                    program.makeRoomAround(local.potential());
                }
                if (stalled && !(bold && persistent)) {
                    break;
                }
                bold &= !stalled;
            }
        }
        work.checkStop();
    }

    /** Adds rows, and counts those that are new. */
    private long add(PotentialProgram program, List<Row> rows) {
        long added = 0;
        for (Row row : rows) {
            work.checkStop();
            added += program.add(row) ? 1 : 0;
        }
        return added;
    }

    private void keep(Repair repair) {
        best = repair.total() < best.total() ? repair : best;
    }

    /** A flat position for both ends of each stretch, which bounds the program, and what bound the last stage nearby. */
    private List<Row> seeds(Potential shape) {
        List<Row> seeds = new ArrayList<>();
        List<Integer> earlier = binding.stream().map(Row::round).distinct().toList();
        for (Stretch stretch : shape.stretches()) {
            for (int round : new int[] {stretch.from().round(), stretch.to().round() - 1}) {
                long mean = setting.balls() / setting.game().binsAfter(round);
                seeds.add(new Row(round, mean, mean, mean, setting.isCost() ? mean : Row.UNCHARGED)
                        .movedTo(round, setting));
                double reach = earlier.stream()
                                .mapToInt(other -> Math.abs(other - round))
                                .min()
                                .orElse(0)
                        + stretch.rounds() / 2.0;
                binding.stream()
                        .filter(cut -> cut.round() < shape.last().round() && Math.abs(cut.round() - round) <= reach)
                        .forEach(cut -> seeds.add(cut.movedTo(round, setting)));
            }
        }
        long mean = setting.balls() / setting.finalBins();
        seeds.add(new Row(shape.last().round(), 0, mean, mean + 1, Row.UNCHARGED));
        binding.stream().filter(cut -> cut.round() == shape.last().round()).forEach(seeds::add);
        return seeds;
    }
}

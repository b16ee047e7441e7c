package org.binbreaker.report.watch;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.engine.Simulator;
import org.binbreaker.engine.trial.Watcher;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.plot.LoadHistory;
import org.binbreaker.support.Work;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.random.Coins;
import org.binbreaker.support.random.Streams;

/**
 * What one trial of a run of {@code play} did.
 *
 * @param rounds the start, and then all rounds or a thinned choice of them, which has the last
 * @param records how many rounds raised the peak
 * @param outcomes that trial's row in {@code --samples}
 * @param tree empty if the game is too large for one
 * @param overview empty if there is no round
 */
public record Recording(
        Trial trial,
        List<Round> rounds,
        long records,
        Map<Objective, Long> outcomes,
        Optional<FamilyTree> tree,
        Optional<LoadHistory> overview) {
    /** A thinned recording has about so many evenly spaced rounds, and so many at the end, where attacks come to a head. */
    private static final int SPACED_ROUNDS = 800;

    private static final int LAST_ROUNDS = 200;

    /** The trial of this number, counted from 0, in the run with this seed. */
    public record Trial(Game game, StoredAdversary adversary, long seed, long number) {
        private void play(Work work, Watcher watcher) {
            Simulator.watch(game, adversary, Simulator.streams(seed), number, work, watcher);
        }

        /** The coins that pick among bins of equal load. Each call gives the same ones. */
        Coins numbering() {
            return Streams.of(seed, "numbering bins").open(number);
        }
    }

    /** Every round, for a trace. */
    public static Recording whole(Trial trial, Work work) {
        return of(trial, tree(trial, work), round -> true, work);
    }

    /** For a page. Besides the spaced rounds and the records, it keeps those in which the fullest bin got balls or went. */
    public static Recording thinned(Trial trial, Work work) {
        Optional<FamilyTree> tree = tree(trial, work);
        Set<Integer> ofFullest = new HashSet<>();
        tree.ifPresent(family -> {
            ofFullest.add(family.fullest().deletedIn());
            family.fullest()
                    .gifts()
                    .forEach(gift ->
                            ofFullest.add(family.members().get(gift.from()).deletedIn()));
        });
        int rounds = trial.game.rounds();
        int stride = rounds <= SPACED_ROUNDS + LAST_ROUNDS ? 1 : 1 + rounds / SPACED_ROUNDS;
        return of(
                trial,
                tree,
                round -> (round - 1) % stride == 0 || round > rounds - LAST_ROUNDS || ofFullest.contains(round),
                work);
    }

    private static Optional<FamilyTree> tree(Trial trial, Work work) {
        if (!Lineage.mayFit(trial.game)) {
            return Optional.empty();
        }
        Lineage lineage = new Lineage(trial.game, trial.numbering());
        trial.play(work, lineage);
        return lineage.tree();
    }

    private static Recording of(Trial trial, Optional<FamilyTree> tree, IntPredicate wanted, Work work) {
        Recorder recorder = new Recorder(trial, wanted);
        trial.play(work, recorder);
        return recorder.recording(tree);
    }

    /** The fields that {@code --trace} adds to the result. */
    public Json toJson() {
        List<Json> raised = rounds.stream()
                .filter(Round::raisedPeak)
                .map(round -> new Json().put("round", round.number()).put("peak", round.peak()))
                .toList();
        return new Json()
                .put("trace", rounds, Round::toJson)
                .put("records", raised)
                .put("familyTree", tree.map(FamilyTree::toJson));
    }
}

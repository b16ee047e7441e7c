package org.binbreaker.adversary.rule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import org.binbreaker.adversary.Player;
import org.binbreaker.adversary.Quota;
import org.binbreaker.adversary.Ranking;
import org.binbreaker.adversary.Sparing;
import org.binbreaker.formula.Formula;
import org.binbreaker.formula.Size;
import org.binbreaker.formula.Values;
import org.binbreaker.formula.Variable;
import org.binbreaker.game.Game;
import org.binbreaker.game.Position;
import org.binbreaker.game.spec.GameSpec;

/**
 * Plays a {@link Staged} attack. The rounds are first cut into spans, each with the stages that can play in it, so that
 * most rounds work out no condition. The spans are found by bisection, and their number does not grow with T.
 */
final class StagedPlayer implements Ranking {
    /** Past this, a span keeps all its stages, and their conditions are worked out in each round. */
    private static final int MOST_CUTS = 2000;

    private static final int TABULATED_SPANS = 64;
    private static final int TABULATED_LOADS = 128;
    private static final int UNKNOWN = 0;
    private static final int BY_ROUND = -1;
    private static final int NO_CELL = Integer.MAX_VALUE;
    private static final byte[] NO_TABLE = {};

    private final Formula[] conditions;
    private final Player[] players;
    private final Moment moment;
    private final long balls;

    /** The most rounds left of each span, rising. */
    private final int[] ends;

    /** For each span, the stages that can play. The last of them plays if no other's condition holds. */
    private final int[][] candidates;

    /**
     * For the first spans, by the peak and the heaviest load: 1 more than the stage that plays throughout the span. A cell is
     * filled in when it is first needed. Threads may race for it, as they write the same.
     */
    private final byte[][] byLoads;

    private final boolean readsHeaviest;

    private record Span(int least, int most) {}

    private StagedPlayer(Staged staged, Game game) {
        Size size = GameSpec.sizeOf(game);
        moment = new Moment(size);
        balls = game.balls();
        conditions = staged.stages().stream()
                .map(stage -> stage.condition().in(size))
                .toArray(Formula[]::new);
        players = staged.parts().map(part -> part.prepareStage(game)).toArray(Player[]::new);
        SortedMap<Integer, List<Integer>> spans = spans(Math.max(1, game.rounds()));
        ends = spans.keySet().stream().mapToInt(Integer::intValue).toArray();
        candidates = spans.values().stream()
                .map(stages -> stages.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        readsHeaviest = staged.aConditionReads(Variable.HEAVIEST);
        byLoads = Arrays.stream(candidates)
                .limit(TABULATED_SPANS)
                .map(stages -> new byte[stages.length == 1 ? 0 : TABULATED_LOADS * TABULATED_LOADS])
                .toArray(byte[][]::new);
    }

    /** It is {@link Sparing} if every stage is, and the conditions read the round alone. */
    static Player of(Staged staged, Game game) {
        StagedPlayer player = new StagedPlayer(staged, game);
        boolean byRound = !staged.aConditionReads(Variable.PEAK) && !staged.aConditionReads(Variable.HEAVIEST);
        if (byRound && Arrays.stream(player.players).allMatch(Sparing.class::isInstance)) {
            return new Sparing.Paired(player::quota, player);
        }
        return player;
    }

    @Override
    public long choose(Position position) {
        return playerAt(position).choose(position);
    }

    @Override
    public int spared(Position position) {
        return Ranking.spared(playerAt(position), position);
    }

    @Override
    public Player inEach(Position[] positions) {
        int span = spanAt(positions[0].roundsLeft());
        if (candidates[span].length == 1) {
            return players[candidates[span][0]];
        }
        int stage = stageByLoads(span, positions[0]);
        byte[] table = span < byLoads.length ? byLoads[span] : NO_TABLE;
        for (Position position : positions) {
            int cell = cellOf(position);
            if (cell >= table.length || table[cell] != stage + 1) {
                return this;
            }
        }
        return players[stage];
    }

    private Player playerAt(Position position) {
        int span = spanAt(position.roundsLeft());
        int[] stages = candidates[span];
        return players[stages.length == 1 ? stages[0] : stageByLoads(span, position)];
    }

    private int stageByLoads(int span, Position position) {
        int cell = cellOf(position);
        if (cell == NO_CELL || span >= byLoads.length) {
            return first(candidates[span], Moment.of(position));
        }
        if (byLoads[span][cell] == UNKNOWN) {
            tabulate(span, cell / TABULATED_LOADS, cell % TABULATED_LOADS);
        }
        int known = byLoads[span][cell];
        return known == BY_ROUND ? first(candidates[span], Moment.of(position)) : known - 1;
    }

    private int cellOf(Position position) {
        long peak = position.peak();
        // Attacks mostly keep the bin that set the peak, and asking for that is quicker than a search.
        long heaviest = !readsHeaviest ? 0 : position.atLeast(peak) > 0 ? peak : position.heaviest();
        return peak >= TABULATED_LOADS || heaviest >= TABULATED_LOADS
                ? NO_CELL
                : (int) (peak * TABULATED_LOADS + heaviest);
    }

    private void tabulate(int span, int peak, int heaviest) {
        int leastLeft = span == 0 ? 1 : ends[span - 1] + 1;
        List<Integer> stages = possible(moment.at(leastLeft, heaviest, peak), moment.at(ends[span], heaviest, peak));
        byLoads[span][peak * TABULATED_LOADS + heaviest] = (byte) (stages.size() == 1 ? stages.get(0) + 1 : BY_ROUND);
    }

    private Quota quota(int left) {
        int[] stages = candidates[spanAt(left)];
        return ((Sparing) players[stages.length == 1 ? stages[0] : first(stages, moment.at(left, 0))]).quota(left);
    }

    private int first(int[] stages, Values values) {
        int at = 0;
        while (at < stages.length - 1 && conditions[stages[at]].at(values) == 0) {
            at++;
        }
        return stages[at];
    }

    private int spanAt(int left) {
        int found = Arrays.binarySearch(ends, 0, ends.length - 1, left);
        return found < 0 ? -found - 1 : found;
    }

    /** The stages that can play, by the most rounds left of each span. Neighbours differ. */
    private SortedMap<Integer, List<Integer>> spans(int rounds) {
        SortedMap<Integer, List<Integer>> spans = new TreeMap<>();
        Queue<Span> open = new ArrayDeque<>(List.of(new Span(1, rounds)));
        for (int cuts = 0; !open.isEmpty(); ) {
            Span span = open.remove();
            List<Integer> stages = possible(span.least, span.most);
            if (cuts == MOST_CUTS
                    || (stages.equals(possible(span.least, span.least))
                            && stages.equals(possible(span.most, span.most)))) {
                spans.put(span.most, stages);
            } else {
                int middle = (span.least + span.most) >>> 1;
                open.add(new Span(span.least, middle));
                open.add(new Span(middle + 1, span.most));
                cuts++;
            }
        }
        List<Integer> keys = List.copyOf(spans.keySet());
        for (int i = 1; i < keys.size(); i++) {
            spans.remove(keys.get(i - 1), spans.get(keys.get(i)));
        }
        return spans;
    }

    private List<Integer> possible(int leastLeft, int mostLeft) {
        return possible(moment.at(leastLeft, 0), moment.at(mostLeft, (double) balls));
    }

    /** The stages that can play while each variable stays between these values. */
    private List<Integer> possible(Values lows, Values highs) {
        List<Integer> stages = new ArrayList<>();
        for (int stage = 0; stage < conditions.length; stage++) {
            Optional<Boolean> holds = conditions[stage].holdsBetween(lows, highs);
            if (holds.orElse(true)) {
                stages.add(stage);
            }
            if (holds.orElse(false)) {
                return stages;
            }
        }
        stages.add(conditions.length);
        return stages;
    }
}

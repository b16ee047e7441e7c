package org.binbreaker.exact;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.binbreaker.adversary.Player;
import org.binbreaker.exact.pass.Flow;
import org.binbreaker.exact.pass.Moves;
import org.binbreaker.exact.pass.Workspace;
import org.binbreaker.exact.space.LandingTree;
import org.binbreaker.exact.space.Rules;
import org.binbreaker.exact.table.Amount;
import org.binbreaker.game.histogram.Levels;

/**
 * How the objective is distributed under one adversary, whatever level the game asks about.
 *
 * @param probabilities of each outcome that can happen
 */
public record Distribution(NavigableMap<Long, Amount> probabilities) {
    /** The probability of reaching this level. Small terms are added first. */
    public double atLeast(long level) {
        double sum = probabilities.tailMap(level, true).descendingMap().values().stream()
                .mapToDouble(Amount::decimal)
                .sum();
        return Math.min(1, sum);
    }

    static Distribution find(Workspace workspace, Player player) {
        Rules rules = workspace.rules();
        Optional<Levels> start = rules.fixedStart();
        Flow flow = new Flow(workspace, start, "distribution");
        while (!flow.finished()) {
            LandingTree tree = workspace.space().tree(flow.round());
            flow.advance(tree, Moves.of(player, workspace, flow.round(), tree.loads(), flow::reaches));
        }
        NavigableMap<Long, Flow.Sum> sums = new TreeMap<>();
        workspace.forEachCellInOrder(flow.round(), (cell, loads, past) -> {
            if (flow.reaches(cell)) {
                sums.computeIfAbsent(rules.outcome(loads.heaviest(), past), outcome -> flow.new Sum())
                        .add(cell);
            }
        });
        NavigableMap<Long, Amount> probabilities = new TreeMap<>();
        sums.forEach((outcome, sum) -> probabilities.put(outcome, sum.amount()));
        return new Distribution(Collections.unmodifiableNavigableMap(probabilities));
    }
}

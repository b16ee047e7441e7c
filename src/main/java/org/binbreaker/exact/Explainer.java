package org.binbreaker.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.TreeMap;
import org.binbreaker.adversary.Player;
import org.binbreaker.exact.Explanation.Departure;
import org.binbreaker.support.BadInputException;

/** Finds an {@link Explanation}: backward for the best moves, forward for their odds, and backward for their worth. */
final class Explainer {
    private static final Comparator<Found> LIKELIER_LAST = Comparator.<Found>comparingDouble(
                    found -> found.departure.probability().decimal())
            .thenComparing(Comparator.comparingInt(Found::round)
                    .thenComparingInt(Found::cell)
                    .reversed());

    private final Setting setting;
    private final Player usual;
    private final int most;
    private final PriorityQueue<Found> likeliest = new PriorityQueue<>(LIKELIER_LAST);
    private long count;

    private record Found(int round, int cell, Departure departure) {}

    Explainer(Setting setting, Player player, int most) {
        this.setting = setting;
        this.most = most;
        usual = position -> {
            long load = player.choose(position);
            if (load == Player.RANDOM_BIN) {
                throw new BadInputException("an adversary that deletes at random has no one move to compare with");
            }
            return load;
        };
    }

    Explanation explain() {
        Maximiser best = Maximiser.ofMoves(setting, usual);
        Induction.Result result = Induction.run(setting, "solving", best);
        Flow flow = new Flow(setting, result.start(), "comparing moves");
        while (!flow.finished()) {
            Flight flight = setting.space().flight(flow.round());
            Moves moves = best.take(flow.round());
            compare(flow, moves, Moves.of(usual, setting, flow.round(), flight.loads(), flow::reaches));
            flow.advance(flight, moves);
        }
        flow.close();
        List<Found> found = new ArrayList<>(likeliest);
        found.sort(LIKELIER_LAST.reversed());
        if (!found.isEmpty()) {
            Induction.run(setting, "valuing moves", new Appraiser(found));
        }
        return new Explanation(
                new Solution(setting.rules().game(), result),
                count,
                found.stream().map(Found::departure).toList());
    }

    private void compare(Flow flow, Moves best, Moves usualMoves) {
        Rules rules = setting.rules();
        int round = flow.round();
        setting.forEachCellInOrder(round, (cell, loads, peak, recourse) -> {
            if (!flow.reaches(cell) || best.get(cell) == usualMoves.get(cell)) {
                return;
            }
            count++;
            Amount probability = flow.probability(cell);
            if (likeliest.size() == most
                    && probability.decimal()
                            <= likeliest.element().departure.probability().decimal()) {
                return;
            }
            likeliest.add(new Found(
                    round,
                    cell,
                    new Departure(
                            setting.rounds() - round,
                            loads.toString(),
                            rules.tracksPeak() ? OptionalLong.of(peak) : OptionalLong.empty(),
                            rules.mostRecourse() > 0 ? OptionalLong.of(recourse) : OptionalLong.empty(),
                            probability,
                            best.load(cell),
                            usualMoves.load(cell),
                            new TreeMap<>())));
            if (likeliest.size() > most) {
                likeliest.remove();
            }
        });
    }

    /** Maximises again, and on the way notes what each move is worth in the cells that were found. */
    private final class Appraiser implements Induction.Decider {
        private final Maximiser maximiser = Maximiser.ofValues(setting);
        private final List<Found> all;
        private List<Found> wanted = List.of();
        private long[] loads = {};

        Appraiser(List<Found> all) {
            this.all = all;
        }

        @Override
        public int begin(int round, Flight flight) {
            wanted = all.stream().filter(found -> found.round == round).toList();
            loads = flight.loads();
            return maximiser.begin(round, flight);
        }

        @Override
        public void consider(Induction.Offer offer, Cells.Link link) {
            maximiser.consider(offer, link);
            int width = offer.after().length;
            for (Found found : wanted) {
                int row = found.cell / width;
                setting.tables().edges(offer.leg().deletion(), offer.leg().rows(), 1, edges -> {
                    for (int edge = 0; edges.targetBase <= row && edge < edges.size; edge++) {
                        if (edges.target(edge) == row) {
                            note(
                                    found,
                                    offer,
                                    edges.source(edge) * offer.airWidth() + offer.after()[found.cell % width]);
                        }
                    }
                });
            }
        }

        private void note(Found found, Induction.Offer offer, int air) {
            Cells worth = setting.tables().arithmetic.cells(1);
            worth.clear(0, 1);
            offer.linkTo(worth, 1).add(0, air, 1);
            found.departure.worth().put(loads[offer.leg().move()], worth.get(0, offer.denominator()));
        }
    }
}

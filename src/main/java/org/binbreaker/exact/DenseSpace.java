package org.binbreaker.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.binbreaker.exact.Flight.Leg;

/** A space of all the partitions above the floor. It stores no position and no transition. */
final class DenseSpace implements Space {
    private final DenseLayout layout;
    private final Rules rules;
    private final Tails tails;
    private final int probes;

    DenseSpace(DenseLayout layout) {
        this.layout = layout;
        rules = layout.rules;
        probes = rules.game().strategy().probes();
        tails = new Tails(
                layout.counts,
                layout.mostExcess,
                layout.largestInTail,
                rules.game().bins(),
                probes > 1);
    }

    @Override
    public DenseShelf positions(int round) {
        return shelf(round, 0);
    }

    @Override
    public Tallies tallies(int round) {
        return layout.tallies(round);
    }

    @Override
    public Flight flight(int round) {
        long[] loads = layout.loads(round);
        return new Flight(loads, legs(rules.routes(round, loads), round + 1));
    }

    @Override
    public Flight opening() {
        return new Flight(new long[] {rules.game().balls()}, legs(rules.openingRoutes(), 0));
    }

    private DenseShelf shelf(int round, long air) {
        int excess = layout.excess(round) - (int) air;
        return new DenseShelf(layout.counts, tails, layout.floor, layout.cap, excess, rules.bins(round));
    }

    /** The legs that lead to the positions before this round. */
    private List<Leg> legs(List<Route> routes, int round) {
        Odds single = DenseLanding.odds(rules.bins(round), probes, tails.radix());
        List<Leg> legs = new ArrayList<>();
        for (Route route : routes) {
            DenseShelf own = shelf(round, route.air());
            int[] sizes = Arrays.stream(route.toss().sizes())
                    .mapToInt(Math::toIntExact)
                    .toArray();
            Step landing = Flight.NO_STEP;
            Odds odds = single;
            if (sizes.length == 1) {
                landing = new DenseLanding(own, shelf(round, route.air() - sizes[0]), sizes[0], probes);
            } else if (sizes.length > 1) {
                landing = new DenseSpread(own, positions(round), sizes);
                odds = Odds.outOf(route.toss().total().intValueExact());
            }
            Step deletion = route.move() == Flight.NO_MOVE || round == 0
                    ? Flight.NO_STEP
                    : new DenseDeletion(own, positions(round - 1), (int) (route.air() - layout.floor));
            legs.add(new Leg(route.parent(), own.size(), landing, odds, route.move(), deletion));
        }
        return legs;
    }
}

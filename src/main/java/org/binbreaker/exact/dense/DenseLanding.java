package org.binbreaker.exact.dense;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.binbreaker.exact.space.Edges;
import org.binbreaker.exact.space.Odds;
import org.binbreaker.exact.space.Route;
import org.binbreaker.exact.space.Transitions;

/**
 * One packet lands, between two {@link DenseIndex}s. The tails that hold a part are exactly the tails of a smaller sum
 * with that part added, so the transitions of a block are prefixes of the tables in {@link Tails}: no row is ranked.
 */
final class DenseLanding implements Transitions {
    private final DenseIndex source;
    private final DenseIndex target;
    private final Tails tails;
    private final int packet;
    private final boolean probing;
    private final long under;
    private final long count;

    /** Lands by the last draws of this route, which add so much to the count of packets or draws. */
    DenseLanding(DenseIndex source, DenseIndex target, int packet, Route route, long count) {
        this.source = source;
        this.target = target;
        this.tails = source.tails();
        this.packet = packet;
        this.probing = route.lastDraws() > 1;
        this.under = Math.max(0, route.under()) - source.floor();
        this.count = count;
    }

    /**
     * The weights of this step's codes. With one probe a code counts the bins of the load that is hit. With more, it is
     * {@code radix} times the number of heavier bins, plus that count, or plus 0 for all the bins that are left.
     */
    static Odds odds(Route route, int bins, int radix, BigInteger total) {
        int probes = route.lastDraws();
        if (probes == 1 || route.shared() != null) {
            return Odds.counted(route.weight(), total);
        }
        IntFunction<BigInteger> power =
                count -> BigInteger.valueOf(count).pow(probes).multiply(route.weight());
        BigInteger all = power.apply(bins);
        BigInteger[] powers = new BigInteger[radix];
        Arrays.setAll(powers, power);
        BigInteger[] ways = new BigInteger[radix * radix];
        Arrays.fill(ways, BigInteger.ZERO);
        for (int above = 0; above < Math.min(radix, bins); above++) {
            ways[above * radix] = all.subtract(powers[above]);
            for (int count = 1; above + count < Math.min(radix, bins + 1L); count++) {
                ways[above * radix + count] = powers[above + count].subtract(powers[above]);
            }
        }
        return Odds.listed(ways, total);
    }

    @Override
    public void edges(int from, int to, Consumer<Edges> sink) {
        Edges edges = new Edges(tails.identity, tails.zeros);
        edges.count = count;
        Head scratch = target.newHead();
        source.blocks(from, to, (head, rest, offset, rows) -> {
            onTail(head, rest, offset, scratch, edges, sink);
            for (int i = 0; i < head.size; i += head.run(i)) {
                if (head.parts[i] >= under) {
                    continue;
                }
                edges.from(offset, tails.identity, rows)
                        .coded((probing ? i * tails.radix() : 0) + head.run(i), tails.zeros);
                int raised = head.parts[i] + packet;
                if (raised > target.cap()) {
                    sink.accept(edges.to(target.size(), tails.zeros));
                } else {
                    sink.accept(edges.to(target.offset(scratch.set(head).raise(i, raised)), tails.identity));
                }
            }
        });
    }

    private void onTail(Head head, int rest, int offset, Head scratch, Edges edges, Consumer<Edges> sink) {
        int free = source.bins() - head.size;
        int sameHead = packet <= tails.largest ? target.offset(head) : 0;
        for (int part = 0; part <= Math.min(rest, tails.largest) && part < under; part++) {
            int others = rest - part;
            int rows = source.tailCount(others, free - 1);
            if (rows == 0) {
                continue;
            }
            edges.from(offset, tails.with(part, others), rows);
            if (probing) {
                edges.coded(head.size * tails.radix() + (part == 0 ? 0 : 1), tails.ranked(part, others));
            } else {
                edges.coded(part == 0 ? free : 1, tails.copies(part, others));
            }
            int raised = part + packet;
            if (raised <= tails.largest) {
                edges.to(sameHead, tails.with(raised, others));
            } else if (raised > target.cap()) {
                edges.to(target.size(), tails.zeros);
            } else {
                edges.to(target.offset(scratch.set(head).add(raised)), tails.identity);
            }
            sink.accept(edges);
        }
    }
}

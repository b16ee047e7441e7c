package org.binbreaker.report.watch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.binbreaker.engine.trial.Watcher;
import org.binbreaker.game.Game;
import org.binbreaker.game.Position;
import org.binbreaker.report.watch.FamilyTree.Gift;
import org.binbreaker.report.watch.FamilyTree.Member;
import org.binbreaker.support.random.Coins;
import org.jspecify.annotations.Nullable;

/**
 * Notes who gave each packet of a trial to whom, for the {@link FamilyTree}. A <em>life</em> is a bin until it is deleted.
 * Life i is bin i's first, and life n + r - 1 begins when a bin is recycled in round r.
 */
final class Lineage implements Watcher {
    /** The tree lists at most so many gifts in all, and so many to one bin: its largest. */
    private static final int MOST_GIFTS = 4000;

    private static final int MOST_GIFTS_EACH = 400;
    private static final int NONE = -1;

    private final Game game;
    private final Coins coins;
    private @Nullable NumberedBins bins;

    /** By bin. */
    private final int[] lifeOf;

    /** By life. */
    private final int[] binOf;

    private final int[] deletedIn;
    private final int[] lastGift;
    private final long[] loads;

    /** By gift, which is all that one life gave to another. Each life's gifts are a list that runs backwards. */
    private int[] givers = new int[16];

    private int[] earlierGift = new int[16];
    private long[] balls = new long[16];
    private int gifts;

    private long packets;
    private int round;
    private int giver;

    /** The life that first reached the peak. */
    private int fullest;

    Lineage(Game game, Coins coins) {
        this.game = game;
        this.coins = coins;
        int lives = game.bins() + (game.recycle() ? game.rounds() : 0);
        lifeOf = IntStream.range(0, game.bins()).toArray();
        binOf = Arrays.copyOf(lifeOf, lives);
        deletedIn = new int[lives];
        loads = new long[lives];
        lastGift = new int[lives];
        Arrays.fill(lastGift, NONE);
    }

    /** Whether the game may be small enough. Its packets are known only once it is played. */
    static boolean mayFit(Game game) {
        return game.bins() <= FamilyTree.MOST_BINS && game.rounds() <= FamilyTree.MOST_PACKETS;
    }

    @Override
    public void began(Position start) {
        NumberedBins numbered = new NumberedBins(game, start, coins);
        bins = numbered;
        for (int bin = 0; bin < game.bins(); bin++) {
            loads[bin] = numbered.load(bin);
            fullest = loads[bin] > loads[fullest] ? bin : fullest;
        }
    }

    @Override
    public void chose(Position before, long load) {
        if (packets > FamilyTree.MOST_PACKETS) {
            return;
        }
        int bin = Objects.requireNonNull(bins).delete(load);
        giver = lifeOf[bin];
        deletedIn[giver] = ++round;
        if (game.recycle()) {
            lifeOf[bin] = game.bins() + round - 1;
            binOf[lifeOf[bin]] = bin;
        }
    }

    @Override
    public void landed(long load, long size, int apart) {
        if (++packets > FamilyTree.MOST_PACKETS) {
            return;
        }
        int life = lifeOf[Objects.requireNonNull(bins).land(load, size, apart)];
        if (lastGift[life] == NONE || givers[lastGift[life]] != giver) {
            addGift(life);
        }
        balls[lastGift[life]] += size;
        loads[life] += size;
        fullest = loads[life] > loads[fullest] ? life : fullest;
    }

    private void addGift(int life) {
        if (gifts == givers.length) {
            givers = Arrays.copyOf(givers, 2 * gifts);
            earlierGift = Arrays.copyOf(earlierGift, 2 * gifts);
            balls = Arrays.copyOf(balls, 2 * gifts);
        }
        givers[gifts] = giver;
        earlierGift[gifts] = lastGift[life];
        lastGift[life] = gifts++;
    }

    /** Once the trial is over. It is empty if there were too many packets. */
    Optional<FamilyTree> tree() {
        if (packets > FamilyTree.MOST_PACKETS) {
            return Optional.empty();
        }
        List<Integer> lives =
                new ArrayList<>(List.of(FamilyTree.isOfTheEnd(game.objective()) ? fullestAtEnd() : fullest));
        Map<Integer, Integer> indexes = new HashMap<>();
        List<Member> members = new ArrayList<>();
        int room = MOST_GIFTS;
        for (int next = 0; next < lives.size(); next++) {
            int life = lives.get(next);
            List<Integer> all = IntStream.iterate(lastGift[life], gift -> gift != NONE, gift -> earlierGift[gift])
                    .boxed()
                    .toList();
            List<Gift> listed = new ArrayList<>();
            for (int gift : largest(all, Math.min(room, MOST_GIFTS_EACH))) {
                if (indexes.putIfAbsent(givers[gift], lives.size()) == null) {
                    lives.add(givers[gift]);
                }
                listed.add(new Gift(Objects.requireNonNull(indexes.get(givers[gift])), balls[gift]));
            }
            room -= listed.size();
            long received = all.stream().mapToLong(gift -> balls[gift]).sum();
            long other = received - listed.stream().mapToLong(Gift::balls).sum();
            members.add(new Member(binOf[life], loads[life] - received, loads[life], deletedIn[life], listed, other));
        }
        return Optional.of(new FamilyTree(members));
    }

    /** In the order of play. */
    private List<Integer> largest(List<Integer> some, int count) {
        return some.stream()
                .sorted(Comparator.comparingLong(gift -> -balls[gift]))
                .limit(count)
                .sorted()
                .toList();
    }

    private int fullestAtEnd() {
        return Arrays.stream(lifeOf)
                .filter(life -> deletedIn[life] == 0)
                .reduce((one, other) -> loads[other] > loads[one] ? other : one)
                .orElseThrow();
    }
}

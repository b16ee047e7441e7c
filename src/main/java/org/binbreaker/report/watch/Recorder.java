package org.binbreaker.report.watch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.binbreaker.adversary.Player;
import org.binbreaker.engine.trial.Watcher;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.game.Position;
import org.binbreaker.game.histogram.Levels;
import org.binbreaker.report.GameWatcher;
import org.binbreaker.report.watch.Round.EachBin;
import org.binbreaker.report.watch.Round.Landing;
import org.jspecify.annotations.Nullable;

/** Keeps the wanted rounds of a trial, and those that raised the peak. Its memory does not grow with the others. */
final class Recorder implements Watcher {
    /** Up to this many bins, a round is also told by the bins' numbers. */
    static final int MOST_SHOWN_BINS = 64;

    /** Past this, every second record is dropped, then all but every fourth, and so on. The last one always stays. */
    private static final int MOST_RECORDS = 256;

    private final Recording.Trial trial;
    private final Game game;
    private final Player player;
    private final IntPredicate wanted;
    private final Optional<GameWatcher> overview;

    private final List<Round> rounds = new ArrayList<>();
    private final List<Round> records = new ArrayList<>();
    private long recordCount;
    private long recordStride = 1;
    private @Nullable Round lastRecord;
    private final Map<Objective, Long> outcomes = new LinkedHashMap<>();

    /** The round in play. */
    private final Map<Packet, Long> landings = new LinkedHashMap<>();

    private int spared;
    private long peak;
    private @Nullable NumberedBins bins;
    private int deletedBin;
    private long[] received = new long[0];

    private record Packet(long load, long size) {}

    Recorder(Recording.Trial trial, IntPredicate wanted) {
        this.trial = trial;
        this.wanted = wanted;
        game = trial.game();
        player = trial.adversary().prepare(game);
        overview = game.rounds() == 0 ? Optional.empty() : Optional.of(new GameWatcher(game, trial.adversary()));
    }

    @Override
    public void began(Position start) {
        if (game.bins() <= MOST_SHOWN_BINS) {
            bins = new NumberedBins(game, start, trial.numbering());
            received = new long[game.bins()];
        }
        peak = start.peak();
        roundEnded(start, -1);
    }

    @Override
    public void chose(Position before, long load) {
        landings.clear();
        Arrays.fill(received, 0);
        spared = player.choose(before) == Player.RANDOM_BIN ? 0 : before.atLeast(load + 1);
        if (bins != null) {
            deletedBin = bins.delete(load);
        }
    }

    @Override
    public void landed(long load, long size, int apart) {
        landings.merge(new Packet(load, size), 1L, Long::sum);
        if (bins != null) {
            received[bins.land(load, size, apart)] += size;
        }
    }

    @Override
    public void roundEnded(Position after, long deleted) {
        overview.ifPresent(watcher -> watcher.see(after, deleted));
        int number = game.rounds() - after.roundsLeft();
        boolean raised = after.peak() > peak;
        peak = after.peak();
        boolean kept = number == 0 || wanted.test(number);
        if (kept || raised) {
            List<Landing> landed = landings.entrySet().stream()
                    .map(entry -> new Landing(entry.getKey().load, entry.getKey().size, entry.getValue()))
                    .toList();
            Round round = new Round(
                    number,
                    deleted,
                    spared,
                    landed,
                    after.recourse(),
                    peak,
                    raised,
                    Levels.of(after),
                    eachBin(deleted));
            if (kept) {
                rounds.add(round);
            }
            if (raised) {
                addRecord(round);
            }
        }
        if (after.roundsLeft() == 0) {
            for (Objective objective : Objective.values()) {
                outcomes.put(objective, objective.of(after));
            }
        }
    }

    private @Nullable EachBin eachBin(long deleted) {
        NumberedBins numbered = bins;
        if (numbered == null) {
            return null;
        }
        int gone = deleted < 0 ? -1 : deletedBin;
        List<Long> before = IntStream.range(0, game.bins())
                .mapToObj(bin -> bin == gone ? deleted : numbered.load(bin) - received[bin])
                .toList();
        return new EachBin(gone, before, Arrays.stream(received).boxed().toList());
    }

    private void addRecord(Round round) {
        lastRecord = round;
        if (recordCount++ % recordStride == 0) {
            records.add(round);
        }
        if (records.size() > MOST_RECORDS) {
            List<Round> all = List.copyOf(records);
            records.clear();
            IntStream.iterate(0, i -> i < all.size(), i -> i + 2).forEach(i -> records.add(all.get(i)));
            recordStride *= 2;
        }
    }

    /** Once the trial is over. */
    Recording recording(Optional<FamilyTree> tree) {
        NavigableMap<Integer, Round> all = new TreeMap<>();
        rounds.forEach(round -> all.put(round.number(), round));
        records.forEach(round -> all.put(round.number(), round));
        if (lastRecord != null) {
            all.put(lastRecord.number(), lastRecord);
        }
        return new Recording(
                trial, List.copyOf(all.values()), recordCount, outcomes, tree, overview.map(GameWatcher::history));
    }
}

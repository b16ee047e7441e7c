package org.binbreaker.clairvoyant.tapes;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.binbreaker.game.Game;
import org.binbreaker.game.Start;
import org.binbreaker.game.Strategy;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.game.spec.GameSpec.Setting;
import org.binbreaker.support.Work;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.JsonReader;
import org.binbreaker.support.data.Node;
import org.binbreaker.support.text.Numbers;

/**
 * A revealed game in a file: {@code {"loads": [2, 0, 1], "tapes": [[1, 2], [0], [0, 0, 1]]}}. A saved one also has the
 * game, an order and its value, and lists just the entries that the order reads, so anyone can replay it without our
 * generator.
 *
 * @param value what the file says that its order reaches in its own game
 */
public record TapesFile(RevealedGame revealed, Optional<int[]> order, Optional<Long> value) {
    private static final String FORMAT = "binbreaker-tapes";
    private static final int VERSION = 1;

    /** Reads a file. The user's settings override those of its game, but may not contradict its loads. */
    public static TapesFile read(Path file, GameSpec settings, List<Strategy> otherStrategies) {
        return read(JsonReader.read(file), settings, otherStrategies);
    }

    /** Whether this is a tapes file with an order. One that a user wrote need not name its format. */
    public static boolean holdsOrder(Node root) {
        return root.isObject()
                && (root.hasFormat(FORMAT)
                        || (root.find("format").isEmpty() && root.find("tapes").isPresent()))
                && root.find("order").isPresent();
    }

    public static TapesFile read(Node root, GameSpec settings, List<Strategy> otherStrategies) {
        root.checkOptionalFormat(FORMAT, VERSION);
        root.allowOnly("format", "version", "game", "loads", "tapes", "order", "value");
        int bins = root.get("loads").items().size();
        if (bins > RevealedGame.MOST_BINS) {
            throw root.get("loads")
                    .error("there are " + Numbers.grouped(bins) + " loads, and with revealed coins the limit is "
                            + Numbers.grouped(RevealedGame.MOST_BINS) + " bins");
        }
        int[] loads = root.get("loads").items().stream()
                .mapToInt(load -> (int) load.whole(0, RevealedGame.MOST_BALLS))
                .toArray();
        if (loads.length == 0) {
            throw root.get("loads").error("'loads' is empty, but a game needs a bin");
        }
        Tapes tapes = tapes(root.get("tapes"), bins);
        Start start =
                new Start.Loads(Arrays.stream(loads).asLongStream().boxed().toList());
        GameSpec own = root.find("game").map(GameSpec::read).orElse(GameSpec.EMPTY);
        Game game = settings.over(own.with(Setting.START, start.label())).resolve(otherStrategies);
        if (!game.start().equals(start)) {
            throw root.get("loads").error("the file gives the loads at the start, so leave out --start");
        }
        RevealedGame.check(game);
        RevealedGame revealed = new RevealedGame(game, loads, tapes);
        return new TapesFile(
                revealed,
                root.find("order").map(node -> order(node, game)),
                root.find("value").map(node -> node.whole(0, Long.MAX_VALUE)));
    }

    /** Saves a revealed game with an order for it. */
    public static void write(Path file, RevealedGame revealed, List<Integer> order, Work work) {
        int[][] read = new int[revealed.bins()][];
        Arrays.fill(read, new int[0]);
        Replay replay = new Replay(revealed, work);
        for (int bin : order) {
            read[bin] = LongStream.range(0, replay.delete(bin))
                    .mapToInt(position -> revealed.entry(bin, position))
                    .toArray();
        }
        Json.format(FORMAT, VERSION)
                .put("game", GameSpec.toJson(revealed.game()))
                .put("value", revealed.game().payoff(replay.value()))
                .put("order", order)
                .put("loads", revealed.copyOfLoads())
                .put("tapes", Arrays.asList(read))
                .save(file);
    }

    private static Tapes tapes(Node node, int bins) {
        if (node.items().size() != bins) {
            throw node.error("there are " + bins + " loads but " + node.items().size()
                    + " tapes: give one list for each bin, even if it is empty");
        }
        return Tapes.listing(
                node.items().stream().map(tape -> binNumbers(tape, bins)).toArray(int[][]::new));
    }

    private static int[] order(Node node, Game game) {
        int[] order = binNumbers(node, game.bins());
        if (order.length != game.rounds()) {
            throw node.error(
                    "the order deletes " + order.length + " bins, but the game has " + game.rounds() + " rounds");
        }
        BitSet deleted = new BitSet();
        for (int bin : order) {
            if (deleted.get(bin)) {
                throw node.error("the order deletes bin " + bin + " twice");
            }
            deleted.set(bin);
        }
        return order;
    }

    private static int[] binNumbers(Node list, int bins) {
        return list.items().stream().mapToInt(item -> binNumber(item, bins)).toArray();
    }

    private static int binNumber(Node item, int bins) {
        long bin = item.whole();
        if (bin < 0 || bin >= bins) {
            throw item.error("there is no bin " + bin + ": bins are numbered from 0 to " + (bins - 1));
        }
        return (int) bin;
    }
}

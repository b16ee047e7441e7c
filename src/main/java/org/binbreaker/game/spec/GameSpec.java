package org.binbreaker.game.spec;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binbreaker.formula.Size;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.game.Start;
import org.binbreaker.game.Strategies;
import org.binbreaker.game.Strategy;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.Node;
import org.binbreaker.support.text.Names;
import org.binbreaker.support.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A game as users write it, in flags or a file: any of its settings, as text such as {@code 0.9n}. Immutable. */
public final class GameSpec {
    public static final GameSpec EMPTY = new GameSpec(Map.of());

    private static final String BINS_IN_WORDS = "the number of bins (n)";

    /** A setting of a game. */
    public enum Setting {
        BINS,
        BALLS,
        ROUNDS,
        STRATEGY,
        START,
        OBJECTIVE,
        AT_LEAST,
        RECYCLE;

        /** Its key in a file; its flag is this after two hyphens. */
        public String key() {
            return Names.normalize(name());
        }
    }

    private final Map<Setting, String> settings;

    private GameSpec(Map<Setting, String> settings) {
        this.settings = settings;
    }

    /** Reads an object whose keys are settings. A start may be a list of loads. */
    public static GameSpec read(Node written) {
        Node node = spelledOut(written);
        node.allowOnly(Stream.of(Setting.values()).map(Setting::key).toArray(String[]::new));
        node.fields().forEach((key, value) -> {
            if (node.find(key).isEmpty() && !Names.same(key, Setting.AT_LEAST.key())) {
                throw value.error(Names.quote(key) + " has no value: give one, or remove the line for the default");
            }
        });
        GameSpec spec = EMPTY;
        for (Setting setting : Setting.values()) {
            spec = node.find(setting.key()).isEmpty() ? spec : spec.with(setting, node.get(setting.key()));
        }
        return spec;
    }

    /** Outside a result's {@code game} a setting would be ignored, and the file would seem to claim what was not checked. */
    public static void refuseStraySettings(Node result) {
        result.fields().forEach((key, value) -> {
            if (Stream.of(Setting.values()).anyMatch(setting -> Names.same(key, setting.key()))) {
                throw value.error(Names.quote(key) + " is a setting of the game, and belongs inside 'game'");
            }
        });
    }

    /** With the paper's letters n, m and T replaced by the keys that they stand for. */
    static Node spelledOut(Node settings) {
        return settings.renaming("n", Setting.BINS.key())
                .renaming("m", Setting.BALLS.key())
                .renaming("T", Setting.ROUNDS.key());
    }

    /**
     * Settings that give exactly this game, and the like game if n is changed. Balls, rounds and the level of a cost keep
     * their ratio to n, except that n / 2 and n - 1 rounds stay just that.
     */
    public static GameSpec scalable(LargeGame game) {
        Size size = game.size();
        BigInteger bins = size.bins();
        String rounds = size.rounds().equals(bins.shiftRight(1))
                ? "n/2"
                : size.rounds().equals(bins.subtract(BigInteger.ONE)) ? "n-1" : share(size.rounds(), bins);
        String level = game.atLeast().stream()
                .mapToObj(BigInteger::valueOf)
                .map(count -> game.objective().isCost() ? share(count, bins) : count.toString())
                .findFirst()
                .orElse(null);
        return EMPTY.with(Setting.BINS, Numbers.plain(new BigDecimal(bins)))
                .with(Setting.BALLS, share(size.balls(), bins))
                .with(Setting.ROUNDS, rounds)
                .with(Setting.STRATEGY, game.strategy().name())
                .with(Setting.START, game.start().label())
                .with(Setting.OBJECTIVE, game.objective().label())
                .with(Setting.AT_LEAST, level)
                .with(Setting.RECYCLE, game.recycle() ? "true" : null);
    }

    private static String share(BigInteger count, BigInteger bins) {
        BigInteger common = count.gcd(bins);
        return count.divide(common) + "*n/" + bins.divide(common);
    }

    /** The game's n, m and T, for a formula to read. */
    public static Size sizeOf(Game game) {
        return Size.of(game.bins(), game.balls(), game.rounds()).withRecycle(game.recycle());
    }

    /** The game as {@link #read} reads it. */
    public static Json toJson(Game game) {
        return LargeGame.of(game).toJson();
    }

    /**
     * The like game on another number of bins, as for {@link #scalable}. A start of given loads becomes a random one.
     */
    public static Game resized(Game game, int bins) {
        return bins == game.bins()
                ? game
                : EMPTY.with(Setting.BINS, String.valueOf(bins))
                        .overSaved(LargeGame.of(game))
                        .resolve(List.of(game.strategy()));
    }

    /** With a setting replaced; null changes nothing. */
    public GameSpec with(Setting setting, @Nullable String text) {
        return text == null ? this : new GameSpec(Map.of(setting, text)).over(this);
    }

    /** With a setting from a file, whose faults are reported at their line. The strategy is checked later. */
    GameSpec with(Setting setting, Node node) {
        String text = setting == Setting.START
                ? node.items().stream().map(Node::text).collect(Collectors.joining(","))
                : node.text();
        node.blame(() -> switch (setting) {
            case BINS ->
                Numbers.decimal(BINS_IN_WORDS, text).doubleValue() > Game.MOST_BINS
                        ? WrittenCount.largeBins(text)
                        : playableBins(text);
            case BALLS, ROUNDS, AT_LEAST -> WrittenCount.read(setting, text);
            case START -> Start.named(text);
            case OBJECTIVE -> Objective.named(text);
            case STRATEGY -> text;
            case RECYCLE -> node.flag();
        });
        return with(setting, setting == Setting.RECYCLE ? String.valueOf(node.flag()) : text);
    }

    /** These settings, and the base's where these have none. */
    public GameSpec over(GameSpec base) {
        Map<Setting, String> merged = new EnumMap<>(Setting.class);
        merged.putAll(base.settings);
        merged.putAll(settings);
        return new GameSpec(merged);
    }

    /** The game, with the defaults for what is not set. The strategy is a built-in or one of those given. */
    public Game resolve(List<Strategy> otherStrategies) {
        return resolve(otherStrategies, true).game();
    }

    /** The game, free of a {@link Game}'s limits. */
    public LargeGame resolveLarge(List<Strategy> otherStrategies) {
        return resolve(otherStrategies, false);
    }

    /** If the game has to be {@code playable}, a setting that passes its limit is refused in the words it was given in. */
    private LargeGame resolve(List<Strategy> otherStrategies, boolean playable) {
        Size size = size(bins(playable), playable);
        OptionalLong level = amount(Setting.AT_LEAST).stream()
                .map(amount -> amount.in(size, playable))
                .mapToLong(
                        count -> count.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue())
                .findFirst();
        Strategy strategy = Strategies.named(settings.getOrDefault(Setting.STRATEGY, "split:2"), otherStrategies);
        return new LargeGame(size, strategy, start(), objective(), level);
    }

    /** The settings as {@link #read} reads them. */
    public Json toJson() {
        Json json = new Json();
        new EnumMap<>(settings).forEach((setting, text) -> json.put(setting.key(), text));
        return json;
    }

    Start start() {
        return Start.named(settings.getOrDefault(Setting.START, "random"));
    }

    Objective objective() {
        return Objective.named(settings.getOrDefault(Setting.OBJECTIVE, "recourse"));
    }

    /** These settings over those of a saved game, resized if need be, less any of its own that they make void. */
    public GameSpec overSaved(LargeGame saved) {
        Map<Setting, String> inherited = new EnumMap<>(scalable(saved).settings);
        if (saved.start() instanceof Start.Loads
                && settings.containsKey(Setting.BINS)
                && !WrittenCount.largeBins(settings.get(Setting.BINS))
                        .equals(saved.size().bins())) {
            inherited.remove(Setting.START);
        }
        String start = settings.get(Setting.START);
        if (start != null && Start.named(start) instanceof Start.Loads) {
            inherited.remove(Setting.BINS);
            inherited.remove(Setting.BALLS);
        }
        if (settings.containsKey(Setting.OBJECTIVE)
                && Objective.named(settings.get(Setting.OBJECTIVE)) != saved.objective()) {
            inherited.remove(Setting.AT_LEAST);
        }
        return over(new GameSpec(inherited));
    }

    private BigInteger bins(boolean playable) {
        String text = settings.get(Setting.BINS);
        if (text != null) {
            return playable ? BigInteger.valueOf(playableBins(text)) : WrittenCount.largeBins(text);
        }
        if (start() instanceof Start.Loads given) {
            return BigInteger.valueOf(given.loads().size());
        }
        throw new BadInputException("the number of bins is missing: give -n, or loads such as --start 5,2,1,0");
    }

    private static long playableBins(String text) {
        return Numbers.whole(BINS_IN_WORDS, text, 1, Game.MOST_BINS);
    }

    /** Each of m and T is worked out from those before it. */
    private Size size(BigInteger bins, boolean playable) {
        boolean recycle = Boolean.parseBoolean(settings.get(Setting.RECYCLE));
        Size known = new Size(bins, BigInteger.ZERO, BigInteger.ZERO, recycle);
        BigInteger balls = amount(Setting.BALLS)
                .map(amount -> amount.in(known, playable))
                .orElseGet(() -> start() instanceof Start.Loads given ? BigInteger.valueOf(given.balls()) : bins);
        BigInteger rounds = amount(Setting.ROUNDS)
                .map(amount -> amount.in(new Size(bins, balls, BigInteger.ZERO, recycle), playable))
                .orElse(bins.shiftRight(1));
        return new Size(bins, balls, rounds, recycle);
    }

    private Optional<WrittenCount> amount(Setting setting) {
        return Optional.ofNullable(settings.get(setting)).flatMap(text -> WrittenCount.read(setting, text));
    }
}

package org.binbreaker.game;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Json;
import org.binbreaker.support.Names;
import org.binbreaker.support.Node;
import org.binbreaker.support.Numbers;
import org.jspecify.annotations.Nullable;

/** A game as users write it, in flags or a file: any of its settings, as text such as {@code 0.9n}. Immutable. */
public final class GameSpec {
    public static final GameSpec EMPTY = new GameSpec(Map.of());

    private static final Pattern OF_BINS = Pattern.compile("(?:([^n*]+)\\*?)?n(?:/([^-]+))?(?:-(.+))?");

    /** A setting of a game. */
    public enum Setting {
        BINS,
        BALLS,
        ROUNDS,
        STRATEGY,
        START,
        OBJECTIVE,
        AT_LEAST;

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
    public static GameSpec read(Node node) {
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

    /** The settings that give exactly this game. */
    public static GameSpec of(Game game) {
        return EMPTY.with(Setting.BINS, String.valueOf(game.bins()))
                .with(Setting.BALLS, String.valueOf(game.balls()))
                .with(Setting.ROUNDS, String.valueOf(game.rounds()))
                .with(Setting.STRATEGY, game.strategy().name())
                .with(Setting.START, game.start().label())
                .with(Setting.OBJECTIVE, game.objective().label())
                .with(
                        Setting.AT_LEAST,
                        game.atLeast().isEmpty() ? null : "" + game.atLeast().getAsLong());
    }

    /** The game as {@link #read} reads it. */
    public static Json toJson(Game game) {
        return new Json()
                .put("bins", game.bins())
                .put("balls", game.balls())
                .put("rounds", game.rounds())
                .put("strategy", game.strategy().name())
                .put("start", game.start().label())
                .put("objective", game.objective().label())
                .put("atLeast", game.atLeast().isEmpty() ? null : game.atLeast().getAsLong());
    }

    /**
     * The like game on another number of bins. Balls, rounds and a level of recourse keep their ratio to n, except that n / 2 and n - 1
     * rounds stay just that. A start of given loads becomes a random one.
     */
    public static Game resized(Game game, int bins) {
        if (bins == game.bins()) {
            return game;
        }
        int rounds = (int) ((long) game.rounds() * bins / game.bins());
        if (game.rounds() == game.bins() / 2) {
            rounds = bins / 2;
        } else if (game.rounds() == game.bins() - 1) {
            rounds = bins - 1;
        }
        Start start = game.start() instanceof Start.Loads ? Start.RANDOM : game.start();
        Game resized = new Game(
                bins,
                game.balls() * bins / game.bins(),
                rounds,
                game.strategy(),
                start,
                game.objective(),
                game.atLeast());
        return game.objective() == Objective.RECOURSE && game.atLeast().isPresent()
                ? resized.withAtLeast((long) Math.ceil((double) game.atLeast().getAsLong() * bins / game.bins()))
                : resized;
    }

    /** With a setting replaced; null changes nothing. */
    public GameSpec with(Setting setting, @Nullable String text) {
        return text == null ? this : new GameSpec(Map.of(setting, text)).over(this);
    }

    /** With a setting from a file, whose faults are reported at their line. The strategy is checked later. */
    public GameSpec with(Setting setting, Node node) {
        String text = setting == Setting.START
                ? node.items().stream().map(Node::text).collect(Collectors.joining(","))
                : node.text();
        node.blame(() -> switch (setting) {
            case BINS -> bins(text);
            case BALLS, ROUNDS, AT_LEAST -> amount(setting, text, Game.MOST_BINS);
            case START -> Start.named(text);
            case OBJECTIVE -> Objective.named(text);
            case STRATEGY -> text;
        });
        return with(setting, text);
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
        Start start = Start.named(settings.getOrDefault(Setting.START, "random"));
        int bins = statedBins()
                .orElseThrow(() -> new BadInputException(
                        "the number of bins is missing: give -n, or loads such as --start 5,2,1,0"));
        long balls = start instanceof Start.Loads given ? given.balls() : bins;
        String level = settings.get(Setting.AT_LEAST);
        return new Game(
                bins,
                count(Setting.BALLS, bins, balls, Game.MOST_BALLS),
                (int) count(Setting.ROUNDS, bins, bins / 2, Game.MOST_BINS),
                Strategies.named(settings.getOrDefault(Setting.STRATEGY, "split:2"), otherStrategies),
                start,
                Objective.named(settings.getOrDefault(Setting.OBJECTIVE, "recourse")),
                level == null || Names.same(level, "none")
                        ? OptionalLong.empty()
                        : OptionalLong.of(level(level, bins)));
    }

    /** The game, with what is not set taken from a saved game, resized if need be. */
    public Game resolveLike(Game saved, List<Strategy> otherStrategies) {
        Map<Setting, String> inherited =
                new EnumMap<>(of(resized(saved, statedBins().orElse(saved.bins()))).settings);
        String start = settings.get(Setting.START);
        if (start != null && Start.named(start) instanceof Start.Loads) {
            inherited.remove(Setting.BALLS);
        }
        if (settings.containsKey(Setting.OBJECTIVE)
                && Objective.named(settings.get(Setting.OBJECTIVE)) != saved.objective()) {
            inherited.remove(Setting.AT_LEAST);
        }
        return over(new GameSpec(inherited)).resolve(otherStrategies);
    }

    private Optional<Integer> statedBins() {
        String bins = settings.get(Setting.BINS);
        if (bins != null) {
            return Optional.of(bins(bins));
        }
        return Start.named(settings.getOrDefault(Setting.START, "random")) instanceof Start.Loads given
                ? Optional.of(given.loads().size())
                : Optional.empty();
    }

    private static int bins(String text) {
        return (int) Numbers.whole("the number of bins (n)", text, 1, Game.MOST_BINS);
    }

    private long count(Setting setting, int bins, long otherwise, long most) {
        String text = settings.get(setting);
        return text == null
                ? otherwise
                : Numbers.whole(
                        setting.key(),
                        Numbers.plain(amount(setting, text, bins).setScale(0, RoundingMode.FLOOR)),
                        0,
                        most);
    }

    /** Outcomes are whole, so reaching 7.5 means reaching 8. */
    private static long level(String text, int bins) {
        BigDecimal level = amount(Setting.AT_LEAST, text, bins).setScale(0, RoundingMode.CEILING);
        return Numbers.whole("at-least", Numbers.plain(level), 0, Long.MAX_VALUE - 1);
    }

    /** Reads a count, or {@code 4n}, {@code 0.9n}, {@code n/2}, {@code n-1} or {@code n-sqrt(n)}. */
    private static BigDecimal amount(Setting setting, String text, int bins) {
        String what = setting.key();
        Matcher form = OF_BINS.matcher(text.replaceAll("\\s", "").toLowerCase(Locale.ROOT));
        if (!form.matches()) {
            if (setting == Setting.AT_LEAST) {
                return Names.same(text, "none") ? BigDecimal.ZERO : Numbers.decimal(what, text);
            }
            return BigDecimal.valueOf(Numbers.whole(what, text, 0, Game.MOST_BALLS));
        }
        BigDecimal amount = BigDecimal.valueOf(bins);
        if (form.group(1) != null) {
            amount = amount.multiply(Numbers.decimal("the factor of n in " + what, form.group(1)));
        }
        if (form.group(2) != null) {
            long divisor = Numbers.whole("the divisor of n in " + what, form.group(2), 1, Game.MOST_BINS);
            amount = amount.divide(BigDecimal.valueOf(divisor), 40, RoundingMode.FLOOR);
        }
        if (form.group(3) != null) {
            amount = amount.subtract(
                    form.group(3).equals("sqrt(n)")
                            ? BigDecimal.valueOf(Math.sqrt(bins))
                            : Numbers.decimal("what is taken from n in " + what, form.group(3)));
        }
        return amount;
    }
}

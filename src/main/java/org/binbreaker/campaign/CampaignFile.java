package org.binbreaker.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.binbreaker.game.spec.GameGrid.filled;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.binbreaker.adversary.catalog.Catalog;
import org.binbreaker.adversary.rule.BuiltIns;
import org.binbreaker.campaign.store.Manifest;
import org.binbreaker.campaign.store.Manifest.Entry;
import org.binbreaker.campaign.task.GridOptions;
import org.binbreaker.campaign.task.PortableAdversary;
import org.binbreaker.campaign.task.ReplayKind;
import org.binbreaker.campaign.task.Task;
import org.binbreaker.campaign.task.TaskKind;
import org.binbreaker.campaign.task.TaskKinds;
import org.binbreaker.claims.Claims;
import org.binbreaker.claims.PortableClaim;
import org.binbreaker.clairvoyant.Clairvoyance;
import org.binbreaker.engine.Simulator;
import org.binbreaker.formula.Formula;
import org.binbreaker.game.Game;
import org.binbreaker.game.Start;
import org.binbreaker.game.spec.GameGrid;
import org.binbreaker.game.spec.GameSpec.Setting;
import org.binbreaker.game.spec.LargeGame;
import org.binbreaker.game.spec.Sizes;
import org.binbreaker.method.Effort;
import org.binbreaker.registry.Methods.Option;
import org.binbreaker.search.SimulatedSearch;
import org.binbreaker.support.data.Node;
import org.binbreaker.support.data.YamlReader;
import org.binbreaker.support.file.Shipped;
import org.binbreaker.support.text.Names;
import org.binbreaker.support.text.Numbers;

/**
 * Reads a campaign file into its tasks. The file is one grid of games and methods, or has a list of {@code grids}, each
 * of which takes the keys that it lacks from the top of the file.
 */
public final class CampaignFile {
    static final int MOST_TASKS = 100_000;

    /** With {@link #MOST_TASKS}, this keeps the manifest within the size limit of a JSON file. */
    private static final int MOST_LOADS = 1_000_000;

    /** The same for the characters of users' rules, which each task holds. */
    private static final int MOST_OF_RULES = 4_000_000;

    private static final int VERSION = 1;
    private static final int LONGEST_NAME = 200;
    private static final int DEFAULT_TAPES = 20;

    private static final List<String> GRID_KEYS =
            List.of("games", "methods", "effort", "adversaries", "trials", "replay", "tapes", "depth", "claims");

    private final Path file;
    private final Catalog catalog;
    private final Node top;
    private final long seed;
    private final Optional<Effort> forced;
    private final Map<String, PortableClaim> claimsById = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private long loads;
    private long ofRules;

    private CampaignFile(Path file, Catalog catalog, Node top, long seed, Optional<Effort> forced) {
        this.file = file;
        this.catalog = catalog;
        this.top = top;
        this.seed = seed;
        this.forced = forced;
    }

    /** The tasks that the file, or the one of that name in searches/, asks for. A seed that is given replaces the file's, and an effort its effort and depth. */
    public static Manifest read(Path named, OptionalLong seed, Optional<Effort> effort, Catalog catalog) {
        Path file = Files.exists(named) && !Files.isDirectory(named)
                ? named
                : Shipped.find("searches", named.toString()).orElse(named);
        Node top = YamlReader.read(file);
        top.find("version")
                .filter(version -> version.whole(1, Integer.MAX_VALUE) > VERSION)
                .ifPresent(version -> {
                    throw version.error("this version of campaign file is newer than this binbreaker reads (up to "
                            + VERSION + "): upgrade binbreaker");
                });
        checkKeys(top, List.of("name", "seed", "version", "grids"));
        String name = top.find("name")
                .map(Node::text)
                .orElse(String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""));
        if (name.length() > LONGEST_NAME && top.find("name").isPresent()) {
            throw top.get("name").error("'name' is limited to " + LONGEST_NAME + " characters");
        }
        long written = top.find("seed").map(node -> node.whole()).orElse(0L);
        CampaignFile reader = new CampaignFile(file, catalog, top, seed.orElse(written), effort);
        Optional<Node> grids = top.find("grids");
        grids.ifPresent(list -> filled(list).forEach(grid -> checkKeys(grid, List.of())));
        grids.map(Node::items).orElse(List.of(top)).forEach(reader::addGrid);
        return Manifest.of(new String(name.getBytes(UTF_8), UTF_8), reader.seed, reader.entries);
    }

    private static void checkKeys(Node grid, List<String> others) {
        for (Setting setting : Setting.values()) {
            grid.find(setting.key()).ifPresent(stray -> {
                throw stray.error("unknown key '" + setting.key() + "' here: indent it under 'games'");
            });
        }
        grid.allowOnly(Stream.concat(others.stream(), GRID_KEYS.stream()).toArray(String[]::new));
    }

    private void addGrid(Node grid) {
        Function<String, Optional<Node>> keys = key -> grid.find(key).or(() -> top.find(key));
        GridOptions options = options(keys);
        List<TaskKind> methods = filled(keys.apply("methods").orElseGet(() -> grid.get("methods"))).stream()
                .map(CampaignFile::method)
                .distinct()
                .toList();
        List<Node> replays =
                Sizes.expand(keys.apply("replay").map(GameGrid::filled).orElse(List.of()));
        if (grid.find("replay").isPresent() && methods.stream().noneMatch(method -> method.takes(Option.FINDS_RULES))) {
            throw grid.get("replay")
                    .error("'replay' plays the rules that " + String.join(" or ", TaskKinds.taking(Option.FINDS_RULES))
                            + " finds: add one to 'methods'");
        }
        List<TaskKind> onGames = methods.stream().filter(TaskKind::takesGames).toList();
        if (!onGames.isEmpty()) {
            Node games = keys.apply("games").orElseGet(() -> grid.get("games"));
            GameGrid cross = new GameGrid(games, file, catalog.strategies());
            double tasks = entries.size()
                    + cross.size()
                            * (replays.size()
                                    + onGames.stream()
                                            .mapToInt(method ->
                                                    method.terms(options).size())
                                            .sum());
            if (tasks > MOST_TASKS) {
                throw games.error("this makes " + Numbers.significant(tasks, 15) + " tasks, and the limit is "
                        + Numbers.grouped(MOST_TASKS) + ": shorten the lists, or split the file");
            }
            cross.cells().forEach(cell -> addGame(cell, onGames, replays, options));
        }
        methods.stream()
                .filter(method -> !method.takesGames())
                .forEach(method -> method.terms(options)
                        .forEach(terms -> entries.add(
                                new Entry(new Task(method.name(), Optional.empty(), terms, seed), List.of()))));
    }

    private void addGame(GameGrid.Cell cell, List<TaskKind> methods, List<Node> replays, GridOptions options) {
        LargeGame game = methods.stream().anyMatch(method -> method.takes(Option.ANY_SIZE))
                ? cell.largeGame(catalog.strategies())
                : LargeGame.of(cell.game(catalog.strategies()));
        for (TaskKind method : methods) {
            for (Task.Terms terms : method.terms(options)) {
                Task task = add(method, cell, game, terms);
                if (method.takes(Option.FINDS_RULES) && !(game.start() instanceof Start.Loads)) {
                    for (Node bins : replays) {
                        GameGrid.Cell resized = cell.with(Setting.BINS, bins);
                        if ((double) bins.whole(1, Game.MOST_BINS) > game.bins()) {
                            add(
                                    TaskKinds.REPLAY,
                                    resized,
                                    LargeGame.of(resized.game(catalog.strategies())),
                                    ReplayKind.terms(task, options));
                        }
                    }
                }
            }
        }
    }

    private Task add(TaskKind method, GameGrid.Cell cell, LargeGame game, Task.Terms terms) {
        loads += game.start() instanceof Start.Loads given ? given.loads().size() : 0;
        if (loads > MOST_LOADS) {
            throw cell.place()
                    .error("the starts of all tasks together pass the limit of " + Numbers.grouped(MOST_LOADS)
                            + " given loads");
        }
        ofRules += terms.content().length();
        if (ofRules > MOST_OF_RULES) {
            throw cell.place()
                    .error("the rule files of all tasks together pass the limit of " + Numbers.grouped(MOST_OF_RULES)
                            + " characters");
        }
        Task task = new Task(method.name(), Optional.of(game), terms, seed);
        entries.add(new Entry(task, cell.families(game)));
        return task;
    }

    private static TaskKind method(Node name) {
        TaskKind method = name.parse(TaskKinds::named);
        if (method.equals(TaskKinds.REPLAY)) {
            throw name.error("replay is a key of its own, with the sizes to replay at: write 'replay: [1e6]'");
        }
        return method;
    }

    private GridOptions options(Function<String, Optional<Node>> keys) {
        Optional<Node> effort = keys.apply("effort");
        Optional<Effort> named =
                effort.filter(node -> node.text().matches("\\p{L}+")).map(node -> node.parse(Effort::named));
        OptionalLong games = count(named.isPresent() ? Optional.empty() : effort, 1, SimulatedSearch.MOST_GAMES);
        Optional<Effort> depth = keys.apply("depth")
                .map(node -> node.parse(name -> Names.choose("depth", name, List.of(Effort.values()), Effort::label)));
        return new GridOptions(
                forced.isPresent() ? OptionalLong.empty() : games,
                count(keys.apply("trials"), 2, Simulator.MOST_TRIALS),
                count(keys.apply("tapes"), 2, Clairvoyance.MOST_TRIALS).orElse(DEFAULT_TAPES),
                forced.or(() -> named).orElse(Effort.NORMAL),
                forced.or(() -> depth).or(() -> named).orElse(Effort.QUICK),
                forced.or(() -> depth.map(given -> given.pick(Effort.NORMAL, Effort.NORMAL, Effort.THOROUGH)))
                        .or(() -> named)
                        .orElse(Effort.NORMAL),
                keys.apply("adversaries")
                        .map(this::adversaries)
                        .orElse(List.of(new PortableAdversary(BuiltIns.HEAVIEST.name(), ""))),
                keys.apply("claims")
                        .map(list -> filled(list).stream().map(this::claim))
                        .orElseGet(() -> Claims.ids().stream().map(id -> new PortableClaim(id, "")))
                        .toList());
    }

    private PortableClaim claim(Node item) {
        PortableClaim claim = item.parse(name -> PortableClaim.named(name, file, catalog));
        if (!claimsById.computeIfAbsent(claim.id(), id -> claim).equals(claim)) {
            throw item.error("two files give the id '" + claim.id() + "': rename one of them");
        }
        return claim;
    }

    private List<PortableAdversary> adversaries(Node list) {
        List<Node> items = filled(list);
        for (int i = 1; i < items.size(); i++) {
            Node item = items.get(i - 1);
            if (item.text().matches("(?i)(.*;\\s*)?spare:[^,;]*")
                    && Formula.isNumber(items.get(i).text().replaceFirst("(?is)\\s+if\\b.*", ""))) {
                throw item.error(
                        "the comma of spare:A,B ends an item of a list: write it in quotes, as in \"spare:0.9,0.7\"");
            }
        }
        return list.items().stream()
                .map(item -> item.parse(name -> PortableAdversary.named(name, file, catalog)))
                .toList();
    }

    private static OptionalLong count(Optional<Node> node, long least, long most) {
        return node.stream().mapToLong(number -> number.whole(least, most)).findFirst();
    }
}

package org.binbreaker.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.binbreaker.adversary.catalog.Catalog;
import org.binbreaker.campaign.store.Result;
import org.binbreaker.campaign.store.Store;
import org.binbreaker.claims.evidence.ClaimResult;
import org.binbreaker.plot.draw.Palette;
import org.binbreaker.report.page.Grid;
import org.binbreaker.report.page.Latex;
import org.binbreaker.report.page.Page;
import org.binbreaker.report.page.Page.Layout;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Work;
import org.binbreaker.support.data.JsonReader;
import org.binbreaker.support.text.Numbers;
import org.binbreaker.support.text.Table;

/** Writes a campaign's results.csv, report.md, report.html, plots and LaTeX tables, and runs no task again. */
public final class Report {
    /** Those at the top of the folder. */
    public static final List<String> FILES = List.of(ResultsCsv.FILE, "report.md", "report.html");

    /** Of each kind: nobody reads a thousand plots. */
    private static final int MOST_PLOTS = 16;

    private static final int MOST_CLOSE_UPS = 6;
    private static final int MOST_COLUMNS = 7;
    private static final int MOST_SUMMARY_ROWS = 40;

    private final Store.Contents contents;
    private final Path folder;
    private final Catalog catalog;
    private final List<Standing> standings;
    private final Palette palette;
    private final Page page;
    private final ReportFiles files;

    private Report(Store.Contents contents, Store store, Catalog catalog) {
        this.contents = contents;
        this.catalog = catalog;
        folder = store.folder();
        standings = Standing.of(contents);
        palette = new Palette(standings.stream()
                .map(Standing::strategy)
                .sorted(Standing.STRATEGIES)
                .toList());
        page = new Page(
                contents.manifest().name(),
                Result.tally(contents.results()) + ". Seed "
                        + contents.manifest().seed() + ".");
        files = new ReportFiles(folder);
    }

    /** Refuses a folder in which a first report would replace files that are no campaign's. */
    public static void checkFolder(Store store) {
        for (String name : FILES) {
            if (Files.exists(store.folder().resolve(name)) && !store.exists()) {
                throw new BadInputException(store.folder() + " is not a campaign's folder, and its " + name
                        + " would be lost: give another --out");
            }
        }
    }

    /**
     * Writes it all, and returns the top of the leaderboard for a terminal. After Ctrl-C there is time for results.csv
     * alone.
     */
    public static String write(Store.Contents contents, Store store, Catalog catalog, Work work) {
        ResultsCsv.write(contents.results(), store.folder());
        if (work.interrupted()) {
            return "";
        }
        Report report = new Report(contents.withPlugins(catalog), store, catalog);
        Map<String, Grid> leaders = Leaderboard.tables(report.standings);
        report.compose(leaders);
        report.page.save(report.folder, "report");
        report.files.dropStale();
        return summary(leaders);
    }

    /** The answers come first, then the attacks at work, and then the detail, folded away. */
    private void compose(Map<String, Grid> leaders) {
        List<Slice> adaptive = Slice.of(standings, Slice.ADAPTIVE);
        List<Slice> revealed = Slice.of(standings, Slice.REVEALED);
        List<Slice> main = Stream.concat(bestOfEachGoal(adaptive), bestOfEachGoal(revealed))
                .toList();
        List<Chart> morePlots = new ArrayList<>();
        page.section("In short", Layout.OPEN);
        main.forEach(slice -> new Summary(slice).headline().ifPresent(page::paragraph));
        main.forEach(slice -> answer(slice, morePlots));
        List<ClaimResult> claims = claims();
        if (!claims.isEmpty()) {
            ClaimsReport.addVerdicts(page, claims);
        }
        page.section("Which order is proved", Layout.OPEN);
        main.forEach(slice ->
                slice.order().flatMap(order -> CloseUps.order(order, palette)).ifPresent(this::draw));
        attacks(bestOfEachGoal(adaptive).toList());
        otherSlices(Stream.concat(adaptive.stream(), revealed.stream())
                .filter(slice -> !main.contains(slice))
                .toList());
        page.section("More growth plots", Layout.FOLDED);
        draw(morePlots, MOST_PLOTS);
        page.section("Tails", Layout.FOLDED);
        draw(CloseUps.tails(standings, main, palette), MOST_CLOSE_UPS);
        listings(leaders);
        ClaimsReport.addEvidence(page, claims, palette);
        page.section("Tasks without a result", Layout.FOLDED).table(Listings.unfinished(contents.results()));
    }

    private static Stream<Slice> bestOfEachGoal(List<Slice> slices) {
        Map<String, Slice> best = new LinkedHashMap<>();
        slices.forEach(slice -> best.putIfAbsent(Labels.goal(slice.anyGame()), slice));
        return best.values().stream()
                .sorted(Comparator.comparing((Slice slice) -> slice.anyGame().recycle())
                        .thenComparing(slice -> slice.anyGame().atLeast().isPresent())
                        .thenComparing(slice -> slice.anyGame().objective()));
    }

    private void answer(Slice slice, List<Chart> morePlots) {
        String goal = Labels.goal(slice.anyGame());
        page.section(
                slice.lead() == Role.CLAIRVOYANT ? "Revealed coins: " + goal : StringUtils.capitalize(goal),
                Layout.BESIDE);
        new Summary(slice).paragraphs().forEach(page::paragraph);
        matrix(slice);
        List<Chart> charts = GrowthCharts.of(slice, palette);
        charts.stream().limit(1).forEach(this::draw);
        charts.stream().skip(1).forEach(morePlots::add);
    }

    private void matrix(Slice slice) {
        Summary summary = new Summary(slice);
        Grid shown = summary.table(MOST_COLUMNS);
        page.table(shown).note(summary.key(shown));
        Grid whole = summary.table(Integer.MAX_VALUE);
        files.writeTable(
                (slice.lead() == Role.CLAIRVOYANT ? "summary-revealed-" : "summary-") + slice.stem(),
                Latex.of(contents.manifest().name() + ": " + slice.title(), whole, summary.key(whole)));
    }

    private void attacks(List<Slice> slices) {
        List<Chart> charts = CloseUps.attacks(slices, MOST_CLOSE_UPS, folder, catalog);
        if (!charts.isEmpty()) {
            page.section("What the attacks do", Layout.OPEN)
                    .note(
                            "Each picture is a single game, not a mean. A column is a stretch of rounds, shaded by how many"
                                    + " bins hold each load as it begins. Spared bins are those that the attack passes over in most of its rounds."
                                    + " It picks the bin to delete, but never where the balls land.");
            charts.forEach(this::draw);
        }
    }

    private void otherSlices(List<Slice> slices) {
        page.section("Other settings", Layout.FOLDED);
        for (Slice slice : slices.subList(0, Math.min(MOST_PLOTS, slices.size()))) {
            page.subsection(StringUtils.capitalize(slice.title())
                    + (slice.lead() == Role.CLAIRVOYANT ? ", revealed coins" : ""));
            matrix(slice);
            draw(GrowthCharts.of(slice, palette), MOST_CLOSE_UPS);
        }
        sayIfCut(slices.size(), MOST_PLOTS, "settings");
    }

    private void listings(Map<String, Grid> leaders) {
        tables("Leaderboard", leaders, Leaderboard.KEY);
        forPaper("leaderboard", Leaderboard.briefTables(standings), Report::signs);
        tables("Strategies by their worst case", Ranking.tables(standings), Ranking.KEY);
        forPaper("ranking", Ranking.briefTables(standings), grid -> Ranking.KEY + " " + signs(grid));
        page.section("Method by method", Layout.FOLDED).table(Listings.methods(standings));
        Grid revealed = Listings.revealed(standings);
        Map<String, Grid> orders = revealed.rows().isEmpty() ? Map.of() : Map.of("Clairvoyant orders", revealed);
        tables(
                "Revealed coins",
                orders,
                "These adversaries read every coin beforehand, so they are not adaptive attacks and are ranked with none."
                        + " Where every order is optimal, the mean estimates an upper bound on adaptive play.");
        forPaper("revealed", orders, grid -> "");
    }

    private List<ClaimResult> claims() {
        return contents.results().stream()
                .filter(result ->
                        result.task().game().isEmpty() && result.answer().isPresent())
                .map(result -> ClaimResult.read(
                        JsonReader.read(folder.resolve(result.files().get(0)))))
                .toList();
    }

    private void tables(String title, Map<String, Grid> tables, String explanation) {
        if (!tables.isEmpty()) {
            page.section(title, Layout.FOLDED).paragraph(explanation);
        }
        tables.forEach((name, grid) -> page.subsection(name).table(grid));
    }

    private void forPaper(String kind, Map<String, Grid> tables, Function<Grid, String> note) {
        tables.forEach((name, grid) -> files.writeTable(
                kind + "-" + name.toLowerCase(Locale.ROOT),
                Latex.of(contents.manifest().name() + ": " + kind + ". " + name, grid, note.apply(grid))));
    }

    /** Of a brief leaderboard or ranking, which both have the attack and the ceiling in their fourth and fifth columns. */
    private static String signs(Grid grid) {
        return Digits.key(grid.lines(3, 5));
    }

    private void draw(List<Chart> charts, int most) {
        charts.stream().limit(most).forEach(this::draw);
        sayIfCut(charts.size(), most, "such plots");
    }

    private void draw(Chart chart) {
        page.figure(files.claim(chart.name()), chart.figure().get(), chart.caption());
    }

    private void sayIfCut(int count, int most, String things) {
        if (count > most) {
            page.paragraph("These are the first " + most + " of " + Numbers.grouped(count) + " " + things + ".");
        }
    }

    private static String summary(Map<String, Grid> leaders) {
        StringBuilder text = new StringBuilder();
        leaders.forEach((title, grid) -> {
            Table table = new Table().row(grid.header());
            grid.rows().stream().limit(MOST_SUMMARY_ROWS).forEach(row -> table.row(row.texts()));
            text.append(title + "\n" + table
                    + (grid.rows().size() > MOST_SUMMARY_ROWS ? "\n  (the rest is in the report)" : "") + "\n\n");
        });
        return text.toString();
    }
}

package org.binbreaker.report.watch;

import java.util.List;
import java.util.stream.Stream;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.plot.draw.Figure;
import org.binbreaker.report.page.Grid;
import org.binbreaker.report.page.Page;
import org.binbreaker.report.page.Page.Layout;
import org.binbreaker.support.text.Numbers;

/** The page of {@code play --watch}: one trial, in a file that needs nothing else. watch.js fills in its controls. */
public final class WatchPage {
    /** A table of positions or a long schedule can have more words than a page should. */
    private static final int MOST_LINES = 40;

    private static final int LONGEST_LINE = 600;

    private WatchPage() {}

    /** The page's text. {@code which} says how the trial was chosen, as in {@code one of a run of 1,000}. */
    public static String of(Recording recording, String which) {
        Recording.Trial trial = recording.trial();
        Game game = trial.game();
        PageData data = PageData.of(recording);
        Page page = new Page(
                "One game against " + game.strategy().name(),
                game + ". Adversary " + shortened(trial.adversary().name()) + ", seed " + trial.seed() + ", trial "
                        + trial.number() + ": " + which + ".");
        page.section("Round by round", Layout.OPEN)
                .markup("<div id=\"player\"></div><noscript><p>The rounds need JavaScript.</p></noscript>"
                        + "<script type=\"application/json\" id=\"game\">" + data.text() + "</script>")
                .note("The spared bins are those heavier than the deleted one, unless that was picked at random."
                        + thinning(recording, data.rounds()));
        page.section("Family tree", Layout.OPEN);
        recording
                .tree()
                .ifPresentOrElse(
                        tree -> family(page, tree, game),
                        () -> page.paragraph(Numbers.format(
                                "The tree is drawn for games of up to %s bins and %s rounds or packets, and this one is larger.",
                                Numbers.grouped(FamilyTree.MOST_BINS), Numbers.grouped(FamilyTree.MOST_PACKETS))));
        page.section("The whole game", Layout.BESIDE).table(outcomes(recording));
        page.note("These are the outcomes of one simulated game, and no estimate of a mean. The adversary:");
        trial.adversary().describe(game).stream().limit(MOST_LINES).forEach(line -> page.paragraph(shortened(line)));
        recording.overview().ifPresent(history -> page.figure(Figure.of(history), "The loads through the whole game."));
        return page.html("watch");
    }

    private static String thinning(Recording recording, List<Round> shown) {
        int rounds = recording.trial().game().rounds();
        long records = shown.stream().filter(Round::raisedPeak).count();
        return shown.size() == rounds
                ? ""
                : Numbers.format(
                        " The page holds %s of the %s rounds, with %s of the %s that raised the peak.",
                        Numbers.grouped(shown.size()),
                        Numbers.grouped(rounds),
                        records == recording.records() ? "all" : Numbers.grouped(records),
                        Numbers.grouped(recording.records()));
    }

    private static void family(Page page, FamilyTree tree, Game game) {
        FamilyTree.Member fullest = tree.fullest();
        page.paragraph(Numbers.format(
                        "Bin %d %s, with %s balls: %s from the start, and %s from deleted bins.",
                        fullest.bin(),
                        FamilyTree.isOfTheEnd(game.objective()) ? "is the fullest at the end" : "set the peak",
                        Numbers.grouped(fullest.load()),
                        Numbers.grouped(fullest.start()),
                        Numbers.grouped(fullest.load() - fullest.start())))
                .markup("<div id=\"family\"></div>")
                .note(
                        "The simulation knows bins only by their loads. Among equal loads, the bin to delete or to land in"
                                + " was picked at random afterwards, which changes no load."
                                + (game.recycle()
                                        ? " A bin starts afresh, with no balls, each time it is emptied."
                                        : ""));
    }

    private static Grid outcomes(Recording recording) {
        return new Grid(
                Stream.of(Objective.values()).map(Objective::label).toList(),
                List.of(Grid.Row.of(recording.outcomes().values().stream()
                        .map(Numbers::grouped)
                        .toArray(String[]::new))));
    }

    private static String shortened(String line) {
        return line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line;
    }
}

package org.binbreaker.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.binbreaker.game.Quantity;
import org.binbreaker.report.Standing.Scored;
import org.binbreaker.report.page.Grid;
import org.binbreaker.report.page.Grid.Cell;
import org.binbreaker.report.page.Grid.Row;
import org.binbreaker.support.text.Numbers;

/** The answer that a {@link Slice} gives: a few sentences, and a table with strategies down and sizes across. */
record Summary(Slice slice) {
    /** What is known beyond the {@link #headline}, in up to two paragraphs. */
    List<String> paragraphs() {
        String featured = Stream.of(optimum(), proof(), baseline(), model())
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
        return Stream.concat(
                        Stream.of(featured).filter(text -> !text.isEmpty()),
                        slice.order().map(StrategyRanking::sentences).stream())
                .toList();
    }

    /** With at most this many sizes, spread evenly from the first to the last. */
    Grid table(int mostColumns) {
        List<List<Standing>> all = slice.columns();
        int kept = Math.min(mostColumns, all.size());
        List<Double> sizes = IntStream.range(0, kept)
                .mapToObj(i -> all.get((int) ((long) i * (all.size() - 1) / Math.max(1, kept - 1))))
                .map(column -> slice.across().of(column.get(0).game()))
                .toList();
        List<String> header = new ArrayList<>(List.of("Strategy"));
        sizes.forEach(
                size -> header.add((header.size() == 1 ? slice.across().symbol() + " = " : "") + Digits.count(size)));
        List<Row> rows = new ArrayList<>();
        slice.byStrategy().forEach((strategy, own) -> {
            Map<Double, List<Standing>> bySize =
                    Standing.group(own, one -> slice.across().of(one.game()));
            List<Cell> cells = new ArrayList<>(List.of(new Cell(strategy)));
            sizes.forEach(size -> cells.add(bySize.getOrDefault(size, List.of()).stream()
                    .findFirst()
                    .map(this::cell)
                    .orElse(new Cell(""))));
            rows.add(new Row(cells, List.of(), ""));
        });
        return new Grid(header, rows, true);
    }

    /** Says what a table holds, and explains the signs that it uses. */
    String key(Grid table) {
        int all = slice.columns().size();
        int shown = table.header().size() - 1;
        String subject = slice.lead() == Role.CLAIRVOYANT
                ? "Best orders found under revealed coins: "
                : having(Role.ATTACK).isEmpty() ? "" : "Best adaptive attacks found: ";
        return StringUtils.capitalize(subject
                        + slice.title()
                                .replaceFirst(
                                        "^mean [\\w-]+", "$0" + slice.anyGame().perUnit()))
                + ". " + Digits.key(table.lines(1, table.header().size()))
                + (shown < all ? " These are " + shown + " of " + Numbers.grouped(all) + " sizes." : "");
    }

    private Cell cell(Standing standing) {
        List<Optional<Cell>> lines = slice.roles().stream()
                .filter(role -> role != Role.BASELINE)
                .map(role -> role.in(standing).map(Scored::starred))
                .toList();
        return new Cell(
                lines.stream().map(line -> line.map(Cell::text).orElse("")).toList(),
                lines.stream()
                        .flatMap(Optional::stream)
                        .mapToDouble(Cell::key)
                        .findFirst()
                        .orElse(Double.NaN));
    }

    /** The least and the most that attacks reach in the {@link Slice#headlined} games. */
    Optional<String> headline() {
        Role lead = slice.lead();
        List<Standing> ranked = slice.headlined();
        if (ranked.isEmpty()) {
            return Optional.empty();
        }
        Standing most = ranked.get(ranked.size() - 1);
        String top = said(most, lead) + " against " + most.strategy() + ".";
        String who = lead == Role.CLAIRVOYANT ? "clairvoyant order" : "attack";
        return Optional.of(
                "At " + Labels.brief(most.game()) + ", " + Labels.quantity(most.game()) + " under the best " + who
                        + " found "
                        + (ranked.size() == 1
                                ? "is " + top
                                : "runs from " + said(ranked.get(0), lead) + " against "
                                        + ranked.get(0).strategy() + " to " + top));
    }

    private Optional<String> optimum() {
        List<Standing> attacked = having(Role.ATTACK);
        long solved = attacked.stream()
                .filter(one -> one.best().orElseThrow().optimal())
                .count();
        return solved == 0
                ? Optional.empty()
                : Optional.of("The optimum is known in "
                        + (solved == attacked.size()
                                ? "every game with an attack here."
                                : Numbers.grouped(solved) + " of the " + Numbers.grouped(attacked.size())
                                        + " games with an attack."));
    }

    private Optional<String> proof() {
        return example(Role.BOUND)
                .map(one -> "For " + one.strategy() + " at " + Labels.brief(one.game())
                        + ", every adaptive adversary has " + Labels.quantity(one.game()) + " " + said(one, Role.BOUND)
                        + one.best()
                                .map(attack -> ", and the attack reaches " + said(one, Role.ATTACK))
                                .orElse("") + ".");
    }

    private Optional<String> baseline() {
        return example(Role.BASELINE)
                .filter(one -> !one.baseline().equals(one.best()))
                .map(one -> "Deleting the heaviest bin gives " + said(one, Role.BASELINE) + where(one) + ".");
    }

    private Optional<String> model() {
        return example(Role.MODEL).map(one -> "The large-n model predicts " + said(one, Role.MODEL) + where(one) + ".");
    }

    private String where(Standing standing) {
        return example(Role.BOUND).filter(standing::equals).isPresent()
                ? " there"
                : " for " + standing.strategy() + " at " + Labels.brief(standing.game());
    }

    /** The largest game with this role, by preference the featured strategy's and one with a well measured attack. */
    private Optional<Standing> example(Role role) {
        String featured = slice.featured();
        return having(role).stream()
                .max(Comparator.comparing((Standing one) -> one.strategy().equals(featured))
                        .thenComparing(
                                one -> one.best().filter(Scored::measured).isPresent())
                        .thenComparing(one -> one.bound().isPresent())
                        .thenComparingDouble(one -> slice.across().of(one.game())));
    }

    private List<Standing> having(Role role) {
        return slice.standings().stream()
                .filter(one -> slice.roles().contains(role) && role.in(one).isPresent())
                .toList();
    }

    private static String said(Standing standing, Role role) {
        Quantity value = role.in(standing).orElseThrow().value();
        return Digits.labelled(value, standing.game().unit());
    }
}

package org.binbreaker.claims.user;

import static org.binbreaker.support.text.Numbers.format;
import static org.binbreaker.support.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binbreaker.claims.evidence.Check;
import org.binbreaker.claims.evidence.Measurement;
import org.binbreaker.claims.evidence.Side;
import org.binbreaker.claims.evidence.Sweep;
import org.binbreaker.claims.evidence.Verdict;
import org.binbreaker.claims.lab.Attacker;
import org.binbreaker.claims.lab.Claim;
import org.binbreaker.claims.lab.Evidence;
import org.binbreaker.claims.lab.Lab;
import org.binbreaker.claims.user.BoundJudge.Ruling;
import org.binbreaker.engine.Cost;
import org.binbreaker.game.Game;
import org.binbreaker.plot.Plot;

/**
 * A user's bound with all its constants, over families of games.
 *
 * @param largeOnly whether it is claimed only from some n on
 */
public record BoundClaim(StatedBound bound, boolean largeOnly, List<Family> families) {
    /** What attacking and bounding a game costs, in seconds and in trials. */
    private static final double SECONDS_A_GAME = 3;

    private static final int TRIALS_A_GAME = 12;

    public Claim claim(String id) {
        return claim(id, bound.side(), bound + (largeOnly ? " for large n" : ""), families, this::examine);
    }

    static Claim claim(String id, Side side, String claimed, List<Family> families, Claim.Experiment experiment) {
        double seconds = families.stream()
                .flatMap(family -> family.games().stream())
                .mapToDouble(game -> SECONDS_A_GAME + TRIALS_A_GAME * Cost.seconds(game))
                .sum();
        String statement = "Against " + side.pick("every", "some") + " adaptive adversary, " + claimed + ".";
        return new Claim(id, statement, seconds, experiment);
    }

    static Attacker attacker(Lab lab) {
        return new Attacker(lab, 0.5, 1);
    }

    private void examine(Lab lab, Evidence evidence) {
        BoundJudge judge = new BoundJudge(
                bound,
                families.stream().mapToInt(family -> family.games().size()).sum(),
                lab);
        List<Plot.Series> series = new ArrayList<>();
        for (Family family : families) {
            List<Ruling> rulings = rule(family.name(), family.games(), judge, lab);
            rulings.forEach(ruling -> ruling.evidence().forEach(evidence::add));
            (largeOnly ? List.of(largeSizes(family.name(), rulings)) : eachSize(rulings, evidence))
                    .forEach(evidence::check);
            series.addAll(plotted(family, rulings));
        }
        String label = bound.failure().isPresent()
                ? "probability of " + bound.side().pick("passing", "reaching") + " the limit"
                : "mean " + bound.objective().label();
        evidence.concludeByWorst(new Plot(Plot.Axis.BINS, new Plot.Axis(label, true), series));
    }

    private static List<Ruling> rule(String family, List<Game> games, BoundJudge judge, Lab lab) {
        Map<Boolean, List<Game>> solved =
                games.stream().collect(Collectors.partitioningBy(game -> BoundJudge.isSolved(game, lab.effort())));
        return Stream.concat(
                        solved.getOrDefault(true, List.of()).stream().map(game -> judge.solve(family, game)),
                        attacker(lab).attacks(solved.getOrDefault(false, List.of())).stream()
                                .map(attack -> judge.weigh(family, attack)))
                .sorted(Comparator.comparingInt(ruling -> ruling.game().bins()))
                .toList();
    }

    private List<Check> eachSize(List<Ruling> rulings, Evidence evidence) {
        rulings.stream()
                .flatMap(ruling -> ruling.counterexample().stream())
                .forEach(file -> evidence.counterexample(() -> file));
        return rulings.stream()
                .map(ruling -> new Check(ruling.game().toString(), ruling.verdict(), finding(ruling)))
                .toList();
    }

    /** A failure at some sizes is a threshold, and even one at every size tried refutes nothing. */
    private Check largeSizes(String family, List<Ruling> rulings) {
        int from = rulings.size();
        while (from > 0 && rulings.get(from - 1).verdict().compareTo(Verdict.CONSISTENT) <= 0) {
            from--;
        }
        Ruling last = rulings.get(rulings.size() - 1);
        String largest = "At n = " + grouped(last.game().bins()) + ": " + finding(last);
        if (from == rulings.size()) {
            String opening = last.verdict() == Verdict.VIOLATED
                    ? "Flagged: it fails at the largest size tried, which does not refute it for larger n. "
                    : "The largest size tried does not decide it. ";
            return new Check(family, Verdict.INCONCLUSIVE, opening + largest);
        }
        String before = from == 0
                ? ""
                : format(
                        "; it is %s at n = %s",
                        rulings.get(from - 1).verdict() == Verdict.VIOLATED
                                ? bound.side().pick("exceeded", "out of reach")
                                : "undecided",
                        grouped(rulings.get(from - 1).game().bins()));
        String finding = format(
                "%s it at the sizes tried from n = %s on%s. %s",
                bound.side().pick("No attack passes", "An attack reaches"),
                grouped(rulings.get(from).game().bins()),
                before,
                largest);
        return new Check(family, Verdict.CONSISTENT, finding);
    }

    private String finding(Ruling ruling) {
        Measurement attack = ruling.evidence().get(0);
        String ceiling = ruling.evidence().stream()
                .skip(1)
                .map(proved -> " The best adversary earns " + proved.value() + ".")
                .collect(Collectors.joining());
        return format(
                "The bound is %s, and the adversary '%s' earns %s.%s%s",
                bound.written(ruling.game(), attack.value().value()),
                attack.adversary(),
                attack.value(),
                ceiling,
                ruling.remark());
    }

    private List<Plot.Series> plotted(Family family, List<Ruling> rulings) {
        Sweep values = new Sweep(
                rulings.stream().map(ruling -> ruling.evidence().get(0)).toList());
        List<Plot.Point> claimed = family.games().stream()
                .map(game ->
                        Plot.Point.of(game.bins(), bound.threshold(game).low().doubleValue()))
                .toList();
        return List.of(
                values.over("1", family.name()),
                new Plot.Series("claimed for " + family.name(), Plot.Style.LAW, claimed));
    }
}

package org.binbreaker.frontier;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.binbreaker.game.Game;
import org.binbreaker.game.Games;
import org.binbreaker.game.Objective;
import org.binbreaker.game.Value;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.plot.Plot;
import org.binbreaker.plot.TradeOff;
import org.binbreaker.support.text.Numbers;

/**
 * How some defences compare, as far as the attacks on them show.
 *
 * @param defences not empty; they are put in the order of their costs
 * @param budget the most that a defence may cost in the mean
 * @param missing the strategies that a stop left without a result
 */
public record Standings(List<Defence> defences, OptionalDouble budget, List<String> missing) {
    private static final Comparator<Defence> BY_LOAD = Comparator.comparingDouble(one -> rounded(one.load()));
    private static final Comparator<Defence> BY_COST = Comparator.comparingDouble(one -> rounded(one.cost()));

    /** Where a cost's interval lies. */
    public enum Fit {
        WITHIN,
        UNCLEAR,
        OVER
    }

    public Standings {
        defences = defences.stream().sorted(BY_COST.thenComparing(BY_LOAD)).toList();
        missing = List.copyOf(missing);
    }

    /** Those that dominate it, the one of the lowest load first. */
    public List<Defence> dominating(Defence defence) {
        return byLoad(other -> other.dominates(defence));
    }

    /** Those that would, if the intervals were narrow enough to tell. */
    public List<Defence> perhapsDominating(Defence defence) {
        return byLoad(other -> other.mayDominate(defence));
    }

    public boolean isDominated(Defence defence) {
        return !dominating(defence).isEmpty();
    }

    /** Empty if there is no budget. */
    public Optional<Fit> fit(Defence defence) {
        if (budget.isEmpty()) {
            return Optional.empty();
        }
        double limit = budget.getAsDouble();
        return Optional.of(
                defence.cost().isWithin(limit)
                        ? Fit.WITHIN
                        : defence.cost().isClearlyAbove(limit) ? Fit.OVER : Fit.UNCLEAR);
    }

    /** The defence of the lowest load among those within the budget. */
    public Optional<Defence> best() {
        return byLoad(one -> fit(one).equals(Optional.of(Fit.WITHIN))).stream().findFirst();
    }

    /** The others that are not clearly over the budget, and whose load is not clearly above the best one's. */
    public List<Defence> contenders() {
        Optional<Defence> best = best();
        return byLoad(one -> fit(one).filter(fit -> fit != Fit.OVER).isPresent()
                && best.map(first -> !first.equals(one) && !first.load().isClearlyBelow(one.load()))
                        .orElse(true));
    }

    /** Whether every figure is the optimum of all adaptive attacks, so that no stronger attack can change the order. */
    public boolean isExact() {
        return defences.stream()
                .allMatch(one -> one.load().optimal() && one.cost().optimal());
    }

    public boolean isCutShort() {
        return defences.stream().anyMatch(Defence::stopped);
    }

    /** One of the games whose objective is the load. They differ only in their strategies. */
    public Game game() {
        return defences.get(0).game();
    }

    public Objective cost() {
        return defences.get(0).cost().game().objective();
    }

    /** What the games have in common, in one line. */
    public String setting() {
        return Games.setting(GameSpec.sizeOf(game()), game().start());
    }

    /** The load against the cost. */
    public TradeOff plot() {
        List<TradeOff.Option> options = defences.stream()
                .map(one -> new TradeOff.Option(
                        one.name(),
                        Plot.Point.of(0, one.cost().value()),
                        Plot.Point.of(0, one.load().value()),
                        one.load().ceiling().map(Value::value).orElse(Double.NaN),
                        isDominated(one)))
                .toList();
        String attack = isExact() ? ", optimal attack" : ", best attack found";
        return new TradeOff(
                setting() + (isCutShort() ? "; searches cut short" : ""),
                "mean " + cost().label() + attack,
                game().goal() + attack,
                options,
                budget);
    }

    private List<Defence> byLoad(Predicate<Defence> wanted) {
        return defences.stream()
                .filter(wanted)
                .sorted(BY_LOAD.thenComparing(BY_COST))
                .toList();
    }

    /** Without the digits in which equal exact values may differ. */
    private static double rounded(Worst worst) {
        return Numbers.round(worst.number(), 11);
    }
}

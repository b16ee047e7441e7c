package org.binbreaker.clairvoyant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.binbreaker.clairvoyant.order.Baselines;
import org.binbreaker.clairvoyant.order.BestOrder;
import org.binbreaker.engine.Estimates;
import org.binbreaker.engine.MaxPacketEffect;
import org.binbreaker.game.Game;
import org.binbreaker.game.Quantities;
import org.binbreaker.game.Value;
import org.binbreaker.game.ValueJson;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.method.Answer;
import org.binbreaker.method.Row;
import org.binbreaker.support.data.Json;

/**
 * What revealed coins are worth in a game. Each value is exact for one set of tapes, and an estimate of the mean over
 * several.
 *
 * @param game the game
 * @param trials how many sets of tapes were searched
 * @param proved in how many of them the value meets the bound
 * @param value what the orders reach when replayed
 * @param bound what no order can beat. Over several sets it estimates an upper bound on every adaptive adversary.
 * @param baseline what {@link #baselineName} reaches on the same tapes, unless it was not played
 * @param order for the first set of tapes
 * @param reached the objective's quantity under that order, also where the game asks for a probability
 * @param finder the method that found that order
 * @param stopped whether Ctrl-C or the time limit cut the search short
 * @param options the flags that repeat the search, but for the game's
 */
public record ClairvoyantResult(
        Game game,
        int trials,
        int proved,
        Value.Clairvoyant value,
        Value.Clairvoyant bound,
        Optional<Value.Clairvoyant> baseline,
        List<Integer> order,
        long reached,
        String finder,
        boolean stopped,
        String options)
        implements Answer {

    static ClairvoyantResult of(Game game, List<BestOrder> orders, boolean stopped, String options) {
        BestOrder first = orders.get(0);
        long proved = orders.stream()
                .filter(best -> game.payoff(best.value()) == game.payoff(best.bound()))
                .count();
        return new ClairvoyantResult(
                game,
                orders.size(),
                (int) proved,
                mean(game, orders, BestOrder::value),
                mean(game, orders, BestOrder::bound),
                first.baseline().isEmpty()
                        ? Optional.empty()
                        : Optional.of(mean(game, orders, best -> best.baseline().orElseThrow())),
                first.order(),
                first.value(),
                first.finder(),
                stopped,
                options);
    }

    @Override
    public Row row() {
        String whose = status() + " order, coins revealed" + (trials == 1 ? " for one set of tapes" : "");
        return Row.of(game, "clairvoyant", whose, value).withStopped(stopped);
    }

    boolean optimal() {
        return proved == trials;
    }

    /** {@code optimal} if the value meets the bound for every set of tapes, and otherwise {@code feasible}. */
    @Override
    public String status() {
        return optimal() ? OPTIMAL : "feasible";
    }

    @Override
    public List<String> words() {
        List<String> words = new ArrayList<>();
        words.add("The order is proved best for " + proved + " of " + trials + " sets of tapes.");
        if (!optimal()) {
            words.add("No order can beat a mean of " + bound.reached() + ".");
        }
        baseline.ifPresent(
                played -> words.add("On the same tapes, " + baselineName() + " reaches " + played.reached() + "."));
        return words;
    }

    @Override
    public String command(String subject) {
        return "clairvoyant " + subject + options;
    }

    /** The paper's attack aims at load, so for recourse the baseline is to delete the heaviest bin. */
    public String baselineName() {
        return game.objective().isCost() ? Baselines.HEAVIEST : Baselines.PAPER;
    }

    /** Whether {@link #value}, and not only {@link #bound}, estimates an upper bound on adaptive play. */
    public boolean valueBoundsAdaptivePlay() {
        return trials > 1 && optimal();
    }

    /** Everything but the order, which can be long. */
    public Json summary() {
        return ValueJson.of(value)
                .put("status", status())
                .put("bound", bound.value())
                .put("boundInterval", Quantities.interval(bound))
                .put("proved", proved)
                .put("valueBoundsAdaptivePlay", valueBoundsAdaptivePlay())
                .put("baseline", baseline.map(played -> ValueJson.of(played).put("name", baselineName())))
                .put("stopped", stopped)
                .put("game", GameSpec.toJson(game));
    }

    private static Value.Clairvoyant mean(Game game, List<BestOrder> orders, ToLongFunction<BestOrder> quantity) {
        double[] payoffs = orders.stream()
                .mapToDouble(best -> (double) game.payoff(quantity.applyAsLong(best)))
                .toArray();
        if (payoffs.length == 1) {
            return new Value.Clairvoyant(new Value.Exact(payoffs[0]));
        }
        return new Value.Clairvoyant(
                game.atLeast().isEmpty()
                        ? Estimates.mean(payoffs, MaxPacketEffect.of(game))
                        : Estimates.probability((long) Arrays.stream(payoffs).sum(), payoffs.length));
    }
}

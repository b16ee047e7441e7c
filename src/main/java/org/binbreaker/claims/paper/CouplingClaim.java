package org.binbreaker.claims.paper;

import static org.binbreaker.support.text.Numbers.format;
import static org.binbreaker.support.text.Numbers.grouped;
import static org.binbreaker.support.text.Numbers.significant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.binbreaker.adversary.catalog.Attack;
import org.binbreaker.claims.evidence.Check;
import org.binbreaker.claims.evidence.Dominance;
import org.binbreaker.claims.evidence.Measurement;
import org.binbreaker.claims.evidence.Phrases;
import org.binbreaker.claims.evidence.Sweep;
import org.binbreaker.claims.evidence.Verdict;
import org.binbreaker.claims.lab.Attacker;
import org.binbreaker.claims.lab.Claim;
import org.binbreaker.claims.lab.Evidence;
import org.binbreaker.claims.lab.Lab;
import org.binbreaker.claims.paper.NonAdaptiveGames.Ending;
import org.binbreaker.engine.Estimates;
import org.binbreaker.engine.Outcomes;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.plot.Plot;
import org.binbreaker.support.BadInputException;

/** The non-adaptive games: how soon they end, and that they dominate adaptive play. */
public final class CouplingClaim {
    public static final Claim CLAIM = new Claim(
            "couplings",
            "Throw balls until every half of the bins holds n of them or, with two choices, spans n of the pairs drawn."
                    + " These games end within 10n and 24n throws, except with probability e^(-2n) and e^(-n), and their"
                    + " length and max load dominate the recourse and max load of n/2 adaptive rounds.",
            20,
            CouplingClaim::examine);

    /** An upper limit on the number of dominance tests: two games, two quantities and ten sizes. */
    private static final int TESTS = 40;

    private CouplingClaim() {}

    private static void examine(Lab lab, Evidence evidence) {
        int most = lab.pick(200, 2000, 10_000);
        evidence.check(length("uniform", 10, 0.5, 2, most));
        evidence.check(length("choice:2", 24, 0.25, 1, most));
        List<Sweep> lengths = new ArrayList<>();
        List<Integer> sizes = Stream.concat(Stream.of(10, 30), lab.sizes(10_000, 100_000).stream())
                .toList();
        lengths.add(compare("uniform", sizes, lab, evidence, game -> {
            int trials = (int) Math.max(50, lab.trials(game, 0.1));
            return lab.sample("non-adaptive", game, trials, coins -> NonAdaptiveGames.uniform(game.bins(), coins));
        }));
        lengths.add(twoChoices(lab, evidence));
        evidence.note(
                "The paper compares only the load of the balls that move within a phase. These tests use the whole"
                        + " load, the start included, which the coupling covers if its first n throws make the start.");
        evidence.note("For two choices the paper's coupling sends a ball to the bin with fewer moved balls, but the"
                + " strategy compares whole loads. Comparing whole loads, less the max load at the start of the phase,"
                + " repairs it and keeps the theorem.");
        evidence.conclude(
                lengths.stream()
                        .map(sweep -> sweep.lastOver("n") + "n throws at n = "
                                + grouped(sweep.last().bins()))
                        .collect(
                                Collectors.joining(", and with two choices after ", "The games end after about ", ".")),
                Plot.againstBins(
                        "mean number of throws / n",
                        lengths.stream()
                                .map(sweep -> sweep.over("n", sweep.quantity()))
                                .toList()));
    }

    private static Sweep twoChoices(Lab lab, Evidence evidence) {
        List<Integer> sizes = List.of(6, 10, 14, 18).subList(0, lab.pick(2, 4, 4));
        return compare("choice:2", sizes, lab, evidence, game -> {
            int trials = (int) Math.max(16, lab.pick(1e3, 1e4, 4e4) / (game.bins() * game.bins()));
            return lab.sample(
                    "non-adaptive",
                    game,
                    trials,
                    coins -> NonAdaptiveGames.twoChoices(game.bins(), coins, lab.work())
                            .orElseThrow(
                                    () -> new BadInputException("the solver did not settle a sparsest half in time")));
        });
    }

    /** The union bound over all halves, with the binomial tail itself where the paper has Hoeffding's bound on it. */
    static Check length(String strategy, int throwsPerBin, double hitRate, int exponent, int mostBins) {
        int failing = 0;
        for (int bins = 2; bins <= mostBins; bins += 2) {
            BinomialDistribution hits = BinomialDistribution.of(throwsPerBin * bins, hitRate);
            double halves = BinomialDistribution.of(bins, 0.5).logProbability(bins / 2) + bins * StrictMath.log(2);
            // Going down from n - 1 hits, each term is at most this share of the one before.
            double ratio = (bins - 1) * (1 - hitRate) / ((throwsPerBin * bins - bins + 2) * hitRate);
            double logFailure = halves + hits.logProbability(bins - 1) - StrictMath.log1p(-ratio);
            if (!(logFailure <= -exponent * bins)) {
                failing = bins;
            }
        }
        String subject = format(
                "the %s game ends within %dn throws, except with probability e^(-%sn)",
                strategy, throwsPerBin, exponent == 1 ? "" : exponent);
        return failing + 2 > mostBins
                ? new Check(subject, Verdict.INCONCLUSIVE, "The union bound over all halves does not show it.")
                : new Check(
                        subject,
                        Verdict.PROVED,
                        "The union bound over all halves, with binomial tails, shows it for every even n from "
                                + Phrases.range(failing + 2, mostBins) + ".");
    }

    private static Sweep compare(
            String strategy, List<Integer> sizes, Lab lab, Evidence evidence, Function<Game, List<Ending>> sampler) {
        List<Game> games = Sweep.games(strategy, "n/2", Objective.RECOURSE, sizes);
        List<List<Ending>> endings = games.stream().map(sampler).toList();
        dominate(games, endings, Objective.MAX_LOAD, lab, evidence);
        return dominate(games, endings, Objective.RECOURSE, lab, evidence);
    }

    /** Returns the means of the non-adaptive game. */
    private static Sweep dominate(
            List<Game> games, List<List<Ending>> endings, Objective objective, Lab lab, Evidence evidence) {
        boolean load = !objective.isCost();
        List<Attack> attacks = new Attacker(lab, 0.05, 0.2)
                .attacks(games.stream()
                        .map(game -> game.withObjective(objective))
                        .toList());
        Sweep adaptive = evidence.add(Sweep.of(Attacker.quantity(attacks.get(0).game(), "n/2"), attacks));
        String quantity = (load ? "max load" : "throws") + " of the non-adaptive "
                + games.get(0).strategy().name() + " game";
        List<Measurement> means = new ArrayList<>();
        List<Dominance> tests = new ArrayList<>();
        for (int i = 0; i < games.size(); i++) {
            Attack attack = attacks.get(i);
            long[] sample = endings.get(i).stream()
                    .mapToLong(ending -> load ? ending.maxLoad() : ending.balls())
                    .toArray();
            Outcomes played = lab.play("dominance", attack.game(), attack.adversary(), Math.max(400, sample.length));
            tests.add(Dominance.test(sample, played.of(objective), TESTS));
            means.add(Measurement.of(
                    quantity,
                    games.get(i),
                    "none",
                    Estimates.mean(Arrays.stream(sample).asDoubleStream().toArray())));
        }
        Sweep sweep = evidence.add(new Sweep(means));
        Dominance closest = Collections.max(
                tests,
                Comparator.comparing(Dominance::verdict).thenComparingDouble(test -> test.excess() - test.allowed()));
        String unit = load ? "1" : "n";
        evidence.check(
                "the " + quantity + " dominate" + (load ? "s" : "") + " the adaptive " + objective.label(),
                closest.verdict(),
                format(
                        "Tested for %s. In the closest test the best attack's tail is above by %s, where noise allows %s."
                                + " At the largest size the means are %s%s and %s%s.",
                        sweep.sizes(),
                        significant(closest.excess(), 2),
                        significant(closest.allowed(), 2),
                        sweep.lastOver(unit),
                        load ? "" : "n",
                        adaptive.lastOver(unit),
                        load ? "" : "n"));
        return sweep;
    }
}

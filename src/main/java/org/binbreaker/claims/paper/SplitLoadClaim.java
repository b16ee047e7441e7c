package org.binbreaker.claims.paper;

import static org.binbreaker.support.text.Numbers.format;
import static org.binbreaker.support.text.Numbers.grouped;
import static org.binbreaker.support.text.Numbers.significant;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.binbreaker.adversary.catalog.Attack;
import org.binbreaker.claims.evidence.Check;
import org.binbreaker.claims.evidence.LawCheck;
import org.binbreaker.claims.evidence.Measurement;
import org.binbreaker.claims.evidence.Outlook;
import org.binbreaker.claims.evidence.Phrases;
import org.binbreaker.claims.evidence.Sweep;
import org.binbreaker.claims.evidence.Verdict;
import org.binbreaker.claims.lab.Attacker;
import org.binbreaker.claims.lab.Claim;
import org.binbreaker.claims.lab.Evidence;
import org.binbreaker.claims.lab.Lab;
import org.binbreaker.claims.lab.Outlooks;
import org.binbreaker.claims.lab.Proofs;
import org.binbreaker.claims.lab.TailChecks;
import org.binbreaker.formula.Formula;
import org.binbreaker.game.Game;
import org.binbreaker.game.Objective;
import org.binbreaker.plot.Plot;

/** The max load of 2-split: which law the best attacks follow, and how likely a much higher load is. */
public final class SplitLoadClaim {
    public static final Claim CLAIM = new Claim(
            "split-load",
            "In n/2 rounds, the max load of split:2 and split-distinct:2 is polylogarithmic. The paper shows this with"
                    + " constant probability only.",
            115,
            SplitLoadClaim::examine);

    private static final String LOG = "ln(n)";
    private static final String SLOWER = "ln(n) / ln(ln(n))";
    private static final String SQUARE = "ln(n)^2";
    private static final int TAIL_MULTIPLE = 4;

    private SplitLoadClaim() {}

    private static void examine(Lab lab, Evidence evidence) {
        List<Sweep> sweeps = new ArrayList<>();
        List<Plot.Series> series = new ArrayList<>();
        for (String strategy : SplitRecourseClaim.VARIANTS) {
            List<Game> games = Sweep.games(strategy, "n/2", Objective.MAX_LOAD, lab.sizes(1_000_000, 100_000_000));
            List<Attack> attacks = new Attacker(lab, 0.8, 2.5).attacks(games);
            Sweep sweep = evidence.add(Sweep.of(Attacker.quantity(games.get(0), "n/2"), attacks));
            evidence.check(polylogarithmic(sweep));
            Attack last = attacks.get(attacks.size() - 1);
            Sweep bound = Proofs.addMean(last.game(), sweep, LOG, lab, evidence);
            checkTail(strategy, attacks, lab, evidence);
            evidence.note(format(
                    "The attack on %s at n = %s: %s",
                    strategy,
                    grouped(last.game().bins()),
                    String.join(
                            " ",
                            last.adversary().describe(last.game()).stream()
                                    .map(String::strip)
                                    .toList())));
            sweeps.add(sweep);
            series.add(sweep.over("1", strategy + ", best attack"));
            series.add(bound.over("1", strategy + ", proved bound"));
        }
        Sweep main = sweeps.get(0);
        Outlook outlook = evidence.add(Outlooks.load("split:2", lab, SLOWER, LOG));
        series.add(outlook.over("1", main.last().bins(), "split:2, model"));
        Stream.of(SLOWER, LOG, SQUARE).map(main::fitted).forEach(series::add);
        Outlook.Point far = outlook.points().get(outlook.points().size() - 1);
        evidence.note(
                "The tails are those of the attacks evolved for the mean. An attack made for the tail may do better.");
        evidence.note("Attacks are lower bounds. Rules are searched for at the smaller sizes and replayed at the larger"
                + " ones, so the best adversary's load may grow faster than these fits.");
        evidence.note(
                "Coq checks Theorems 1, 2 and 6 of docs/theory/theorems.md. The first implies P(max load >= 4 ln(n)) <= 200"
                        + " n^-0.6 for every n. By the other two, the best adversary's load is of the order ln(n) / 2^(log* n) with high"
                        + " probability, which no size that can be played would show.");
        evidence.note("The paper's exponent is 2C + 1 with C > 2e^17, about 10^8, so its bound exceeds n at any size"
                + " that can be played. The proof's last line takes C as low as 2e^5, which its lemma does not allow.");
        evidence.conclude(
                format(
                        "split:2 attacks grow as ln(n) to the power %s, and reach %s ln(n) at n = %s. The model gives %s ln(n) at n = 1e%d.",
                        Phrases.interval(new LawCheck(main).power(LOG)),
                        main.lastOver(LOG),
                        grouped(main.last().bins()),
                        significant(far.over(Formula.parse(LOG)), 3),
                        far.exponent()),
                Plot.againstBins("mean max load", series));
    }

    /** The square of the logarithm stands in for "polylogarithmic", which no finite sample can fail. */
    private static Check polylogarithmic(Sweep sweep) {
        LawCheck growth = new LawCheck(sweep);
        Check check = growth.atMost(SQUARE, SLOWER, LOG, "ln(n) * ln(ln(n))", "ln(n)^1.5", "n^0.1");
        Check.Fit closest = check.fits().get(0);
        String withOffset = check.fits().stream()
                .sorted(Comparator.comparingDouble(Check.Fit::misfitWithOffset))
                .limit(2)
                .map(fit -> format("%s (misfit %.1f%%)", fit.law(), 100 * fit.misfitWithOffset()))
                .collect(Collectors.joining(" and "));
        String finding = format(
                "For %s the values grow as ln(n) to the power %s. The closest law is %s, with the constant %s. If a"
                        + " constant may be added, the closest are %s.",
                sweep.sizes(),
                Phrases.interval(growth.power(LOG)),
                closest.law(),
                Phrases.interval(closest.constant(), closest.low(), closest.high()),
                withOffset);
        return check.withFinding(check.verdict() == Verdict.CONSISTENT ? finding : check.finding() + " " + finding);
    }

    private static void checkTail(String strategy, List<Attack> attacks, Lab lab, Evidence evidence) {
        String quantity = strategy + " P(max-load >= " + TAIL_MULTIPLE + " ln(n))";
        List<Measurement> tail = attacks.subList(0, lab.pick(3, 4, 6)).stream()
                .map(attack -> TailChecks.measure(quantity, tailOf(attack.game()), attack.adversary(), 2, lab))
                .toList();
        evidence.check(TailChecks.check(evidence.add(new Sweep(tail))));
        Proofs.addTail(quantity, tailOf(attacks.get(attacks.size() - 1).game()), lab, evidence);
    }

    private static Game tailOf(Game game) {
        return game.withAtLeast((long) Math.ceil(TAIL_MULTIPLE * StrictMath.log(game.bins())));
    }
}

package org.binbreaker.claims.lab;

import static org.binbreaker.support.text.Numbers.format;
import static org.binbreaker.support.text.Numbers.grouped;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.binbreaker.certificate.Certifier;
import org.binbreaker.certificate.check.Certificate;
import org.binbreaker.claims.evidence.Check;
import org.binbreaker.claims.evidence.Measurement;
import org.binbreaker.claims.evidence.Phrases;
import org.binbreaker.claims.evidence.Sweep;
import org.binbreaker.claims.evidence.Verdict;
import org.binbreaker.exact.Solve;
import org.binbreaker.exact.table.Arithmetic;
import org.binbreaker.formula.Formula;
import org.binbreaker.game.Game;
import org.binbreaker.game.Value;
import org.binbreaker.method.Effort;
import org.binbreaker.method.Request;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Work;

/** What the exact solver and the certificates say about every adversary. */
public final class Proofs {
    private static final double WEAKEST_TAIL = 0.5;

    private Proofs() {}

    public static Value.Exact optimum(Game game, Lab lab) {
        return Solve.optimum(game, Arithmetic.DECIMAL).run(lab.work()).value();
    }

    /** A checked certificate's bound. It takes one thread. */
    public static Measurement bound(String quantity, Game game, Lab lab) {
        Effort effort = lab.pick(Effort.QUICK, Effort.QUICK, Effort.NORMAL);
        Certificate proof = certificate(game, effort, lab.work().withThreads(1));
        return Measurement.of(quantity + ", proved bound", game, "any", proof.value());
    }

    /** A checked certificate, unless {@code certify} refuses the game or lacks its solver. */
    public static Optional<Certificate> attempt(Game game, Effort effort, Lab lab) {
        try {
            return Optional.of(certificate(game, effort, lab.work()));
        } catch (BadInputException refused) {
            return Optional.empty();
        }
    }

    private static Certificate certificate(Game game, Effort effort, Work work) {
        Certificate proof =
                new Certifier(Request.of(game).withEffort(effort)).run(work).certificate();
        work.checkStop();
        return proof;
    }

    /** Adds a proved bound on the mean of the attacks' last game, and returns it. */
    public static Sweep addMean(Game game, Sweep attacks, String unit, Lab lab, Evidence evidence) {
        Sweep bound = evidence.add(new Sweep(List.of(bound(attacks.quantity(), game, lab))));
        evidence.check(check(bound, attacks, unit));
        return bound;
    }

    /** Adds a proved bound on the probability that a game asks about. A weak one is only noted. */
    public static void addTail(String quantity, Game game, Lab lab, Evidence evidence) {
        double chance = evidence.add(bound(quantity, game, lab)).value().value();
        String size = "n = " + grouped(game.bins());
        if (chance < WEAKEST_TAIL) {
            double power = Math.ceil(100 * StrictMath.log(chance) / StrictMath.log(game.bins())) / 100;
            evidence.check(
                    quantity + " has a bound for every adversary",
                    Verdict.PROVED,
                    format("At %s it is certified to be at most n^%.2f.", size, power));
        } else {
            evidence.note(format("At %s and this effort, no useful bound on %s was proved.", size, quantity));
        }
    }

    /** States proved bounds as multiples of a unit, beside the attack at the largest size. */
    public static Check check(Sweep bounds, Sweep attacks, String unit) {
        Formula divisor = Formula.parse(unit);
        String proved = bounds.points().stream()
                .map(bound -> Phrases.atMost(bound.value().value(), divisor.at(bound.size())) + " at n = "
                        + grouped(bound.bins()))
                .collect(Collectors.joining(" and "));
        return new Check(
                attacks.quantity() + " has a bound for every adversary",
                Verdict.PROVED,
                format(
                        "As a multiple of %s, the mean is certified to be at most %s. The best attack found reaches %s"
                                + " at n = %s.",
                        unit,
                        proved,
                        attacks.lastOver(unit),
                        grouped(attacks.last().bins())));
    }
}

package org.binbreaker.adversary.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.binbreaker.adversary.ContinuousPolicy;
import org.binbreaker.adversary.ContinuousPolicy.Reserve;
import org.binbreaker.adversary.Player;
import org.binbreaker.adversary.Sparing;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.adversary.plan.Plan;
import org.binbreaker.formula.Size;
import org.binbreaker.game.Game;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.Node;

/**
 * Deletes the heaviest bin that no clause spares, or the lightest bin if all are spared. Its terms are relative to n,
 * T, the mean load and the peak, so one rule can be played at any size.
 */
public record Rule(List<Clause> clauses) implements StoredAdversary {
    private static final int MOST_CLAUSES = 32;

    public Rule {
        clauses = List.copyOf(clauses);
        if (clauses.size() > MOST_CLAUSES) {
            throw new BadInputException("a rule is limited to " + MOST_CLAUSES + " clauses");
        }
    }

    /** A rule that plays much like this adversary in this game, if it is a rule, a plan on one, or spares by the rounds left. */
    public static Optional<Rule> resembling(StoredAdversary adversary, Game game) {
        if (adversary instanceof Plan plan) {
            return resembling(plan.base(), game);
        }
        if (adversary instanceof Staged staged) {
            return staged.otherwise() instanceof Rule rule ? Optional.of(rule) : Optional.empty();
        }
        if (adversary instanceof Spare spare) {
            return Optional.of(sparing(spare::spared, game));
        }
        if (adversary instanceof FormulaAdversary written
                && written.spares()
                && written.prepare(game) instanceof Sparing player) {
            return Optional.of(sparing(left -> player.quota(left).most(), game));
        }
        return adversary instanceof Rule rule ? Optional.of(rule) : Optional.empty();
    }

    /** A curve is positive, so half a bin stands for none. */
    private static Rule sparing(IntUnaryOperator bins, Game game) {
        double first = Math.max(0.5, Math.min(game.bins(), bins.applyAsInt(Math.max(1, game.rounds()))));
        Curve top = new Curve(first / game.bins(), Math.max(0.5, bins.applyAsInt(1)), 1);
        return new Rule(List.of(new Clause(top, null, null, 0, 1)));
    }

    public static Rule of(Node clauses) {
        return new Rule(clauses.items(Clause::read));
    }

    @Override
    public Json toJson() {
        return new Json().put("kind", "rule").put("spare", clauses, Clause::toJson);
    }

    @Override
    public String name() {
        return "rule";
    }

    @Override
    public Player prepare(Game game) {
        return new RulePlayer(this, game);
    }

    @Override
    public List<String> describe(Game game) {
        return describe(GameSpec.sizeOf(game));
    }

    /** What it does in a game that may be too large to play. */
    public List<String> describe(Size size) {
        return RuleWords.of(this, size);
    }

    @Override
    public Optional<ContinuousPolicy> outline(Size size) {
        double bins = size.bins().doubleValue();
        double balls = size.balls().doubleValue();
        double rounds = size.rounds().doubleValue();
        Moment moment = new Moment(size);
        Reserve none = Reserve.top(0);
        return Optional.of((left, peak) -> {
            List<Reserve> reserves = new ArrayList<>(clauses.size());
            for (Clause clause : clauses) {
                reserves.add(
                        clause.appliesAt(left, rounds)
                                ? clause.reserve(left, rounds, bins, balls / moment.survivors(left), peak)
                                : none);
            }
            return reserves;
        });
    }

    @Override
    public boolean readsPeak() {
        return clauses.stream().anyMatch(clause -> clause.nearPeak() != null);
    }
}

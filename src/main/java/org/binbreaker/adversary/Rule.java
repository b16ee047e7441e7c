package org.binbreaker.adversary;

import java.util.List;
import org.binbreaker.game.Game;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Json;
import org.binbreaker.support.Node;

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

    static Rule read(Node node) {
        node.allowOnly("kind", "spare");
        return new Rule(node.get("spare").items().stream().map(Clause::read).toList());
    }

    @Override
    public Json toJson() {
        return new Json()
                .put("kind", "rule")
                .put("spare", clauses.stream().map(Clause::toJson).toList());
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
        return RuleWords.of(this, game);
    }

    @Override
    public boolean readsPeak() {
        return clauses.stream().anyMatch(clause -> clause.nearPeak() != null);
    }
}

package org.binbreaker.search;

import java.util.List;
import java.util.Optional;
import org.binbreaker.adversary.Attack;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.game.Value;
import org.binbreaker.search.ip.RuleProgram;
import org.binbreaker.search.race.Ledger;

/**
 * The winner of a search, and how the others stand beside it. No figure but the history comes from trials that helped
 * to choose it.
 *
 * @param rivals the other finalists and the built-ins
 * @param stopped whether Ctrl-C or the time limit cut some part short, so that the seed may not reproduce it
 * @param program what the integer program proved, if that was the method
 */
public record SearchResult(
        Attack attack,
        List<Rival> rivals,
        List<Ledger.Mark> history,
        boolean stopped,
        Optional<RuleProgram.Result> program) {
    /** The label of the rule that simplification left. */
    public static final String SHORT_RULE = "short rule";

    /**
     * Another adversary in the same game.
     *
     * @param behind the winner's value minus this one's, from paired trials where both were simulated
     */
    public record Rival(String label, StoredAdversary adversary, Value value, Value behind) {
        /** Whether the trials cannot tell it from the winner, at the 5% level. */
        public boolean tied() {
            return behind instanceof Value.Estimate gap ? !(gap.low() > 0 || gap.high() < 0) : behind.value() == 0;
        }
    }

    /** The short rule as an attack of its own, or the winner if there is nothing shorter. */
    public Attack shortAttack() {
        return shortRule()
                .map(rule -> new Attack(
                        attack.game(),
                        rule.adversary(),
                        rule.value(),
                        Method.GENETIC.label(),
                        attack.seed(),
                        attack.games()))
                .orElse(attack);
    }

    /** The short rule, if there is one and it is not the winner itself. */
    public Optional<Rival> shortRule() {
        return rivals.stream().filter(rival -> rival.label().equals(SHORT_RULE)).findFirst();
    }
}

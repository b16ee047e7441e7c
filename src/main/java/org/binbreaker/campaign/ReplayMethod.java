package org.binbreaker.campaign;

import java.util.List;
import org.binbreaker.adversary.Attack;
import org.binbreaker.adversary.StoredAdversary;
import org.binbreaker.support.JsonReader;

/** Scores the rule that another task found, in a larger game. */
final class ReplayMethod extends ScoringMethod {
    static Task.Terms terms(Task source, Options options) {
        return new Task.Terms("rule from n = " + source.game().orElseThrow().bins(), source.id(), options.trials(), "");
    }

    @Override
    public String name() {
        return "replay";
    }

    /** Its tasks follow from those of a search. */
    @Override
    public List<Task.Terms> terms(Options options) {
        return List.of();
    }

    @Override
    StoredAdversary adversary(Task task, Context context) {
        return Attack.read(JsonReader.parse(task.terms().source(), context.source()), context.catalog())
                .adversary();
    }
}

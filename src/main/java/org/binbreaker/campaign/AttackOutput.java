package org.binbreaker.campaign;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.binbreaker.adversary.Attack;

/** Turns an attack into a task's output: its file, its words, and the curves that a report draws of it. */
final class AttackOutput {
    private AttackOutput() {}

    static String file(Task task) {
        return "attacks/" + task.id() + ".json";
    }

    /** @param command what to run on the attack file, such as {@code play} */
    static Method.Output of(Task task, Attack attack, String verdict, String command, SortedMap<String, Curve> curves) {
        return new Method.Output(
                new Finding(
                        Optional.of(attack.value()),
                        verdict,
                        attack.adversary().describe(attack.game()),
                        command + " --adversary " + file(task),
                        curves),
                Map.of(file(task), attack.toJson()));
    }
}

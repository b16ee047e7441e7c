package org.binbreaker.campaign.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.binbreaker.game.Quantity;
import org.binbreaker.game.ValueJson;
import org.binbreaker.method.Row;
import org.binbreaker.plot.Plot.Point;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.Node;

/**
 * What a folder keeps of a finished task's {@link Answer}.
 *
 * @param row empty for a claim
 * @param verdict of a claim; {@code optimal} or {@code feasible} for revealed coins; {@code optimal} for the optimum
 * @param words the attack, or whatever else was found, in lines of plain words
 * @param command the arguments that replay or recheck it, from the campaign's folder
 * @param curves by the names in {@link Curves}
 */
public record StoredAnswer(
        Optional<Row> row, String verdict, List<String> words, String command, SortedMap<String, List<Point>> curves) {

    public static StoredAnswer read(Node node, Task task) {
        SortedMap<String, List<Point>> curves = new TreeMap<>();
        node.find("curves")
                .ifPresent(all -> all.fields().forEach((name, curve) -> curves.put(name, Curves.read(curve))));
        List<String> words = new ArrayList<>(node.get("words").items(Node::text));
        Optional<Row> row = task.game().map(game -> {
            Quantity value = StoredIntervals.revise(ValueJson.readQuantity(node), game, words::add);
            return Row.of(game, task.method(), task.terms().subject(), value).withWords(words);
        });
        return new StoredAnswer(
                row,
                node.find("verdict").map(Node::text).orElse(""),
                words,
                node.get("command").text(),
                curves);
    }

    /** With these {@link Commands#plugins} flags in place of those that the command has, unless there are none. */
    public StoredAnswer withPlugins(String flags) {
        int old = command.indexOf(Commands.PLUGIN);
        return flags.isEmpty()
                ? this
                : new StoredAnswer(
                        row, verdict, words, (old < 0 ? command : command.substring(0, old)) + flags, curves);
    }

    public Json toJson() {
        Json drawn = new Json();
        curves.forEach((name, curve) -> drawn.put(name, Curves.toJson(curve)));
        return row.map(found -> ValueJson.of(found.value()))
                .orElseGet(Json::new)
                .put("verdict", Task.unlessEmpty(verdict))
                .put("words", words)
                .put("command", command)
                .put("curves", curves.isEmpty() ? null : drawn);
    }
}

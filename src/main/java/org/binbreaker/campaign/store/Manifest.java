package org.binbreaker.campaign.store;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.binbreaker.adversary.catalog.Catalog;
import org.binbreaker.campaign.store.SealedFile.DamagedException;
import org.binbreaker.campaign.task.Checksums;
import org.binbreaker.campaign.task.Task;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.Node;

/**
 * A campaign with its grids crossed: every task, once, in the order of results.csv. A folder keeps it as
 * campaign.json, so a report needs nothing else.
 *
 * @param seed the campaign's
 */
public record Manifest(String name, long seed, List<Entry> entries) {
    public static final String FILE = "campaign.json";

    private static final String FORMAT = "binbreaker-campaign";
    private static final int VERSION = 1;

    /**
     * A task, and the families that its game is in.
     *
     * @param families each names, as the file wrote them, the settings that games share as n grows, such as {@code mean
     *     recourse, m = n, T = 0.9n, random start}. Two can meet: at n = 100, 0.99n is n-1.
     */
    public record Entry(Task task, List<String> families) {}

    /** Keeps the first place of a task that is listed twice. */
    public static Manifest of(String name, long seed, Collection<Entry> listed) {
        Map<String, Entry> distinct = new LinkedHashMap<>();
        listed.forEach(entry -> distinct.merge(
                entry.task().id(),
                entry,
                (first, next) -> new Entry(
                        first.task(),
                        Stream.concat(first.families().stream(), next.families().stream())
                                .distinct()
                                .toList())));
        return new Manifest(name, seed, List.copyOf(distinct.values()));
    }

    static Manifest read(Path file, Catalog catalog) throws DamagedException {
        Node node = SealedFile.read(file, FORMAT, VERSION).node();
        return new Manifest(
                node.get("name").text(),
                node.get("seed").whole(),
                node.get("tasks")
                        .items(item -> new Entry(
                                Task.read(item, catalog), item.get("families").items(Node::text))));
    }

    public List<Task> tasks() {
        return entries.stream().map(Entry::task).toList();
    }

    String text() {
        return Checksums.seal(Json.format(FORMAT, VERSION)
                .put("name", name)
                .put("seed", seed)
                .put("tasks", entries, entry -> entry.task().toJson().put("families", entry.families())));
    }
}

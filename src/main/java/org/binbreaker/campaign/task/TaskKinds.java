package org.binbreaker.campaign.task;

import java.util.ArrayList;
import java.util.List;
import org.binbreaker.registry.Methods;
import org.binbreaker.support.text.Names;

/** What {@code methods} can name in a campaign file: the registered {@link Methods}, replays and claims. */
public final class TaskKinds {

    private static final List<TaskKind> ALL = all();

    public static final TaskKind REPLAY = named("replay");

    private TaskKinds() {}

    /** The names of those that are listed with this option. */
    public static List<String> taking(Methods.Option option) {
        return ALL.stream()
                .filter(kind -> kind.takes(option))
                .map(TaskKind::name)
                .toList();
    }

    public static TaskKind named(String name) {
        return Names.choose("method", name, ALL, TaskKind::name);
    }

    public static TaskKind of(Task task) {
        return named(task.method());
    }

    private static List<TaskKind> all() {
        List<TaskKind> all = new ArrayList<>();
        for (Methods.Entry entry : Methods.ALL) {
            MethodKind kind = new MethodKind(entry);
            all.add(kind);
            if (kind.name().equals("play")) {
                all.add(new ReplayKind(kind));
            }
        }
        all.add(new ClaimKind());
        return List.copyOf(all);
    }
}

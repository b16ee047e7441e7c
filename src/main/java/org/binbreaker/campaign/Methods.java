package org.binbreaker.campaign;

import java.util.List;
import org.binbreaker.support.Names;

/** The methods that a campaign can use. */
final class Methods {
    static final Method REPLAY = new ReplayMethod();

    /** The method whose attacks are rules, which can be replayed at any size. */
    static final String FINDS_RULES = "genetic";

    private static final List<Method> ALL = List.of(
            new ExactMethod(),
            new SearchMethod(org.binbreaker.search.Method.GENETIC),
            new SearchMethod(org.binbreaker.search.Method.ROLLOUT),
            new SearchMethod(org.binbreaker.search.Method.IP),
            new SearchMethod(org.binbreaker.search.Method.AUTO),
            new PlayMethod(),
            REPLAY,
            new CertifyMethod(),
            new ClairvoyantMethod(),
            new ClaimsMethod());

    private Methods() {}

    static Method named(String name) {
        return Names.choose("method", name, ALL, Method::name);
    }

    static Method of(Task task) {
        return ALL.stream()
                .filter(method -> method.name().equals(task.method()))
                .findFirst()
                .orElseThrow();
    }
}

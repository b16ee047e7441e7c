package org.binbreaker.certificate.check.guard;

import static org.binbreaker.certificate.check.guard.Systems.list;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.JsonReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardJsonTest {
    private static final String GUARD = "{'tag': 0.5, 'weights': [[0.1, 0.2], [0.3, 0.4]], 'caps': [6, 7, 8]}";
    private static final String SYSTEM = "{'heights': [1, 3], 'knots': [0, 9], 'steps': 2, 'guards': [" + GUARD + "]}";

    @Test
    void readsWhatItWrites() {
        Guard guard = Systems.tagged(0.5, List.of(list(0.1, 0.2), list(0.3, 0.4)), 6, 7, 8);
        assertEquals(List.of(new GuardSystem(List.of(1, 3), List.of(0L, 9L), 2, List.of(guard))), read(SYSTEM));
        Guard awkward = Systems.priced(1.0 / 3, Systems.steady(Double.MIN_VALUE), -1e60, Math.nextUp(1.0));
        Guard handed = Systems.handedOver(0.6, new Handover(-8_000_000_000L, 24.5), Systems.steady(1), 0, 1);
        List<GuardSystem> systems =
                List.of(new GuardSystem(List.of(1), List.of(-8_000_000_000L, 0L), 1, List.of(awkward, handed)));
        String text = new Json().put("systems", GuardJson.of(systems)).toString();
        assertEquals(systems, GuardJson.read(JsonReader.parse("file", text).get("systems")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    [1, 3]     | [0, 3]                 | at least 1
                    [1, 3]     | [3, 3]                 | at least 4
                    [1, 3]     | [1, 1000001]           | limited to
                    [1, 3]     | []                     | 1 to 512 heights
                    [0, 9]     | [0, 0]                 | at least 1
                    [0, 9]     | [0]                    | knots, not 1
                    [0, 9]     | [-9e18, 9]             | at least
                    'steps': 2 | 'steps': 0             | at least 1
                    'steps': 2 | 'steps': 20001         | limited to
                    [6, 7, 8]  | [6, 7]                 | 3 caps
                    [6, 7, 8]  | [6, 7, 8, 9]           | 3 caps
                    [6, 7, 8]  | [6, 7, -2e60]          | limited to
                    [6, 7, 8]  | [6, 7, 'NaN']          | must be a number
                    [0.3, 0.4] | [0.3]                  | 2 weights
                    [0.3, 0.4] | [0.3, 0.4], [0.5, 0.6] | 2 lists of weights
                    'tag'      | 'tags'                 | unknown key
                    'tag': 0.5 | 'handover': {'at': 0}  | unknown key
                    'steps': 2 | 'steps': 2, 'stop': 9  | unknown key
                    """)
    void refusesAFlawedSystem(String good, String bad, String complaint) {
        assertRefused(complaint, SYSTEM.replace(good, bad));
    }

    @Test
    void refusesTooMuch() {
        assertRefused("4 systems", String.join(",", Collections.nCopies(5, SYSTEM)));
        assertRefused("8 guards", SYSTEM.replace(GUARD, String.join(",", Collections.nCopies(9, GUARD))));
        assertRefused("8 guards", SYSTEM.replace(GUARD, ""));
        String heights = IntStream.rangeClosed(1, 513).boxed().toList().toString();
        assertRefused("512 heights", SYSTEM.replace("[1, 3]", heights));
        assertRefused("limited to 10,000", SYSTEM.replace("[0, 9], 'steps': 2", "[0, 1, 9], 'steps': 10001"));
    }

    private static void assertRefused(String complaint, String systems) {
        String message =
                assertThrows(BadInputException.class, () -> read(systems)).getMessage();
        assertTrue(message.contains(complaint), message);
    }

    private static List<GuardSystem> read(String systems) {
        return GuardJson.read(JsonReader.parse("file", "[" + systems.replace('\'', '"') + "]"));
    }
}

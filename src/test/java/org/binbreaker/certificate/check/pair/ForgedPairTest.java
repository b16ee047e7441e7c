package org.binbreaker.certificate.check.pair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.binbreaker.certificate.check.Certificate;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Work;
import org.binbreaker.support.data.JsonReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Certificates written by hand that only just pass, and for each rule a forgery that only this rule rejects. */
class ForgedPairTest {
    /**
     * The potential is the sum of the squared loads. A load k is charged k - 2 k1 k2 + (2 k1 k2 + 2k (10 - k)) / r, which
     * is highest for k = 3 and r = 8, at 4.75. The end is at least 3m - 2N = 14
     * above its constant, and the start is 10.
     */
    private static final String RECOURSE = """
            {"format": "binbreaker-certificate", "version": 3, "kind": "proved-bound", "value": 5.5,
             "game": {"bins": 10, "balls": 10, "rounds": 2, "start": "flat", "strategy": "split:2"},
             "pairs": {"level": 0, "tailWeight": 1, "endAllowance": -14,
              "endWitness": {"vectors": [], "multipliers": [0]},
              "knots": [{"round": 0, "table": [[0], [0, 0]], "allowance": [4.75, 4.75],
                         "bands": [{"upTo": 4, "first": {"vectors": [], "multipliers": []}}]},
                        {"round": 2, "table": [ [0], [0, 0] ]}]}}""";

    /** The potential counts the bins of load 2 or more. A deleted ball makes one with a chance of at most 1. */
    private static final String TAIL = """
            {"format": "binbreaker-certificate", "version": 3, "kind": "proved-bound", "value": 1,
             "game": {"bins": 10, "balls": 10, "rounds": 1, "start": "flat", "objective": "max-load", "atLeast": 2},
             "pairs": {"level": 0, "tailWeight": 0, "endAllowance": 0,
              "endWitness": {"vectors": [], "multipliers": []},
              "knots": [{"round": 0, "table": [[0], [0, 0], [0.5, 0.5, 1]], "allowance": [1, 1],
                         "bands": [{"upTo": 2, "first": {"vectors": [], "multipliers": []}}]},
                        {"round": 1, "table": [ [0], [0, 0], [0.5, 0.5, 1] ]}]}}""";

    /** The potential is the number of rounds that are left, times both balls. */
    private static final String FOLLOWED = """
            {"format": "binbreaker-certificate", "version": 3, "kind": "proved-bound", "value": 2,
             "game": {"bins": 4, "balls": 2, "rounds": 1, "strategy": "choice:2"},
             "pairs": {"level": 0, "tailWeight": 0, "endAllowance": 0,
              "endWitness": {"vectors": [], "multipliers": []},
              "knots": [{"round": -2, "table": [[0], [0, 0]], "allowance": [0, 0],
                         "bands": [{"upTo": 0, "first": {"vectors": [], "multipliers": []}}]},
                        {"round": 0, "table": [[0], [0, 0]], "allowance": [2, 2],
                         "bands": [{"upTo": 2, "first": [{"vectors": [], "multipliers": []},
                                                         {"vectors": [], "multipliers": [0]}]}]},
                        {"round": 1, "table": [[0], [0, 0]]}]}}""";

    @Test
    void theHonestOnesPass() {
        assertEquals(Optional.empty(), check(FOLLOWED));
        assertEquals(Optional.empty(), check(RECOURSE));
        assertEquals(Optional.empty(), check(TAIL));
        assertEquals(Optional.empty(), check(RECOURSE.replace("\"split:2\"", "\"split-distinct:2\"")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "value": 5.5           | "value": 5.4999999999999999999        | the start inequality
            "flat"                 | "random"                              | the start inequality
            [4.75, 4.75]           | [4.75, 4.749999999999999999999999]    | deleted load of 3
            [4.75, 4.75]           | [4.1, 4.75]                           | deleted load of 3
            -14                    | -14.000000000000000000001             | the end inequality
            "vectors": [], "multipliers": []  | "vectors": [[0.001]], "multipliers": [] | the drift inequality
            "multipliers": []      | "multipliers": [0.001]                | the drift inequality
            "multipliers": []      | "multipliers": [-0.001, -0.001]       | a multiplier is negative
            "multipliers": [0]     | "multipliers": [-0.001, -0.001]       | a multiplier is negative
            "upTo": 4              | "upTo": 3                             | do not cover the loads above 3
            "upTo": 4              | "upTo": 11                            | must rise, from 0 to at most m
            [ [0], [0, 0] ]        | [[0], [0, 0], [0, 0, 0], [0, 0, 0, 0]] | do not cover the loads above 4
            "split:2"              | "split:1"                             | do not cover the loads above 4
            "split:2"              | "split:if(k>4,1,2)"                   | do not cover the loads above 4
            "split:2"              | "split:2+choice:3"                    | a single draw
            "split:2"              | "split:2+beta:1/sqrt(2)"              | a single draw
            "split:2"              | "split:2+thin:mean"                   | a single draw
            "split:2"              | "split:2+thin:2"                      | must reach the limit of thinning
            "split:2"              | "choice:2", "objective": "draws"      | does not count draws
            2, "start": "flat", "strategy": "split:2" | 8, "strategy": "choice:2" | three survivors
            "flat", "strategy": "split:2" | "random", "strategy": "choice:2" | the knots must rise from -10 to 2
            "round": 0             | "round": -10                          | the knots must rise from 0 to 2
            {"vectors": [], "multipliers": []} | []                        | must have a witness
            {"vectors": [], "multipliers": []} | [{"vectors": [], "multipliers": []}, {"vectors": [], "multipliers": []}] | and at most 1
            "split:2"              | "fill:2"                              | a single draw
            "split:2"              | "split-distinct:9"                    | a survivor for each packet
            "split:2"              | "split:2", "recycle": true            | neither recycling
            "flat"                 | "worst:3"                             | nor a start
            "rounds": 2            | "rounds": 3                           | the knots must rise from 0 to 3
            "round": 0             | "round": 1                            | the knots must rise from 0 to 2
            "rounds": 2            | "rounds": 9                           | two survivors
            "level": 0             | "level": -1                           | has a level
            "level": 0             | "level": 0.5                          | has a level
            "tailWeight": 1        | "tailWeight": -1                      | must not be negative
            [ [0], [0, 0] ]        | [[0], [0]]                            | must have rows
            """)
    void aForgedMeanFails(String honest, String forged, String complaint) {
        assertFails(RECOURSE, honest, forged, complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [1, 1]                 | [1, 0.999]               | deleted load of 1
            [[0], [0, 0], [0.5, 0.5, 1]], "allowance": [1, 1] | [[0], [0, 0], [-0.001, 0.5, 1]], "allowance": [1, 1] | the drift inequality
            [ [0], [0, 0], [0.5, 0.5, 1] ] | [[0], [0, 0], [0.499, 0.5, 1]] | the end inequality
            "upTo": 2              | "upTo": 1                | do not cover the loads above 1
            "atLeast": 2           | "atLeast": 1             | must end at the load to be reached
            "tailWeight": 0        | "tailWeight": 0.001      | is 0 for a probability
            "max-load"             | "recourse"               | only the mean of a cost
            """)
    void aForgedProbabilityFails(String honest, String forged, String complaint) {
        assertFails(TAIL, honest, forged, complaint);
    }

    /** The rules for a start that looks, and for the witnesses of a third bin. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "round": 0             | "round": -1              | a knot at t = 0
            "upTo": 0              | "upTo": 1                | the start deletes nothing
            "allowance": [0, 0]    | "allowance": [0, -0.001] | in the start
            "multipliers": [0]     | "multipliers": [-0.001]  | a multiplier is negative
            """)
    void aForgedFollowedStartFails(String honest, String forged, String complaint) {
        assertFails(FOLLOWED, honest, forged, complaint);
    }

    /** Above the top, each ball is charged 1 at the end, which is right only if the level is no higher. */
    @Test
    void aLevelMayNotLieAboveTheLastTable() {
        String load = RECOURSE.replace("\"split:2\"", "\"split:2\", \"objective\": \"max-load\"");
        assertFails(load, "\"level\": 0", "\"level\": 1.001", "has a level");
    }

    /** The tables are tiny, but 512 single balls make polynomials of that degree. */
    @Test
    void aCheckThatWouldTakeTooLongIsRefused() {
        String large = RECOURSE.replace("\"balls\": 10", "\"balls\": 512").replace("split:2", "uniform");
        assertFails(large, "\"upTo\": 4", "\"upTo\": 512", "too large to check");
    }

    @Test
    void aNumberTooLongToWorkWithIsRefused() {
        assertThrows(BadInputException.class, () -> check(RECOURSE.replace("-14", "1e-999999")));
        assertThrows(BadInputException.class, () -> check(RECOURSE.replace("-14", "1e300")));
    }

    private static void assertFails(String file, String honest, String forged, String complaint) {
        assertTrue(file.contains(honest), honest);
        String failure = check(file.replace(honest, forged)).orElse("the forgery passed");
        assertTrue(failure.contains(complaint), failure);
    }

    private static Optional<String> check(String text) {
        return Certificate.read(JsonReader.parse("bound.json", text), List.of()).check(Work.on(1));
    }
}

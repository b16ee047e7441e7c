package org.binbreaker.certificate.check.pair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.binbreaker.certificate.check.Certificate;
import org.binbreaker.support.Work;
import org.binbreaker.support.data.JsonReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * For each term of the pair inequalities, a certificate that only just passes, and a forgery with one number 0.001 less.
 * A checker without that term accepts the forgery. A credit can reject nothing, so without it the honest file fails.
 */
class ForgedTermTest {
    /** One round among five bins. */
    private static final String FILE = """
            {"format": "binbreaker-certificate", "version": 3, "kind": "proved-bound", "value": $value,
             "game": {"bins": 5, "balls": 4, "rounds": 1, "start": "$start", "strategy": "$strategy",
                      "objective": "$objective"},
             "pairs": {"level": $level, "tailWeight": $w, "endAllowance": $end,
              "endWitness": {"vectors": $endV, "multipliers": $endMu},
              "knots": [$placingKnot
                        {"round": 0, "table": $before, "allowance": [$drift, $drift],
                         "bands": [{"upTo": 4, "first": [{"vectors": $v, "multipliers": $mu} $secondWitness]}]},
                        {"round": 1, "table": $after}]}}""";

    private static final String PLACING_KNOT = """
            {"round": -4, "table": $empty, "allowance": [$placing, $placing],
             "bands": [{"upTo": 0, "first": {"vectors": [], "multipliers": $placingMu}}]},""";

    private static final String SECOND_WITNESS = ", {\"vectors\": $secondV, \"multipliers\": $mu}";

    /** The tables and witnesses are 0, and every inequality has room to spare. */
    private static final String DEFAULTS = """
            strategy=split:2 start=flat objective=recourse level=0 w=0 empty=[[0],[0,0]] before=[[0],[0,0]]
            after=[[0],[0,0]] v=[] mu=[] secondV=[] placingMu=[] endV=[] endMu=[] placing=100 drift=100 end=100 value=1000
            """;

    private static final Map<String, String> COMPLAINTS = Map.of(
            "placing", "in the start",
            "drift", "for a deleted load",
            "end", "the end inequality",
            "value", "the start inequality");

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            charge             | drift   | 4       | w=0
            allowance          | drift   | -6      | before=[[2],[2,2]]
            K(t)               | drift   | 7       | before=[[-1],[0,0]]
            K with the deleted | drift   | 9       | before=[[-1],[-1,-1]]
            both bins missed   | drift   | 5       | after=[[1],[0,0]]
            first bin hit      | drift   | 8       | after=[[0],[0,1]]
            second bin hit     | drift   | 6.5     | after=[[0],[1,0]]
            distinct: no hit   | drift   | 4.667   | after=[[1],[0,0]] strategy=split-distinct:2
            distinct: one hit  | drift   | 6.667   | after=[[0],[1,0]] strategy=split-distinct:2
            distinct: two hits | drift   | 8       | after=[[0],[0,1]] strategy=split-distinct:2
            packets' squares   | drift   | 4.5     | w=1 strategy=split:1
            packets on balls   | drift   | 4       | w=2
            packets that meet  | drift   | 2.25    | w=0.5
            S(a, b)            | drift   | 5       | v=[[1,1]]
            S(a, a)            | drift   | 5       | v=[[1,-1]]
            mu times B         | drift   | 10      | mu=[10]
            credit: own balls  | drift   | 7.5     | mu=[0,20]
            credit: the others | drift   | -6.5    | mu=[20] before=[[9],[0,9]]
            looking: any draw  | drift   | 4       | strategy=split:1+choice:2 before=[[0],[1,2]] after=[[0],[1,2]]
            looking: K left    | drift   | 0       | strategy=split:1+choice:2 after=[[-1],[-1,-1]]
            lead(a, c)         | drift   | 23.584  | strategy=split:1+beta:1/2 before=[[0],[-5,2]] after=[[0],[1,2]]
            lead(a, b)         | drift   | 23.834  | strategy=split:1+thin:1 before=[[0],[-5,2]] after=[[0],[1,2]]
            credit: the tail   | drift   | 20.667  | strategy=split:1+choice:2 before=[[0],[-5,0]] w=1
            disturbed table    | drift   | 15      | strategy=split:2+choice:2 after=[[0],[1,2]]
            disturbed tail     | drift   | 3       | strategy=split:2+choice:2 w=1
            a third's witness  | drift   | 4.75    | strategy=choice:2 secondV=[[1,1]]
            credit: the third  | drift   | -20     | strategy=choice:2 mu=[20] before=[[99],[0,9]]
            placing: K(t)      | placing | 1.25    | strategy=choice:2 start=random empty=[[-1],[-1,-1]]
            placing: the ball  | placing | 2       | strategy=choice:2 start=random empty=[[0],[1,2]] before=[[0],[1,2]]
            placing: growth    | placing | 2.2     | strategy=choice:2 start=random w=1
            placing: B         | placing | 0.6     | strategy=choice:2 start=random placingMu=[1]
            end: allowance     | end     | -4      | after=[[1],[1,1]]
            end: table         | end     | 4       | after=[[-1],[0,0]]
            end: witness       | end     | 2       | endV=[[1,1]] endMu=[1]
            credit: squares    | end     | -4      | w=1
            end: above the top | end     | 4       | w=1 after=[[0],[0,0],[0,0,0]]
            end: charges       | end     | 8       | objective=max-load after=[[0],[0,-1]]
            end: balls charged | end     | 8       | objective=max-load after=[[-1],[0,0]]
            start: level       | value   | 201     | objective=max-load level=1
            start: c(T)        | value   | 101     | end=1
            start: allowances  | value   | 4       | end=0 drift=4
            flat: squares      | value   | 204     | w=1
            random: squares    | value   | 206.4   | w=1 start=random
            flat: table        | value   | 203     | before=[[0],[0,1]]
            random: table      | value   | 201.552 | before=[[0],[0,1]] start=random
            empty: table       | value   | 605     | empty=[[1],[0,0]] start=random strategy=choice:2
            """)
    void onlyThisTermRejectsItsForgery(String term, String slot, BigDecimal least, String settings) {
        assertEquals(Optional.empty(), check(settings + " " + slot + "=" + least), term);
        String failure = check(settings + " " + slot + "=" + least.subtract(new BigDecimal("0.001")))
                .orElse("the forgery passed");
        assertTrue(failure.contains(COMPLAINTS.get(slot)), failure);
    }

    private static Optional<String> check(String settings) {
        Map<String, String> slots = slots(DEFAULTS);
        slots(settings).forEach((name, value) -> assertNotNull(slots.put(name, value), name));
        boolean looks = slots.get("strategy").contains("choice");
        String file = FILE.replace("$placingKnot", looks && slots.get("start").equals("random") ? PLACING_KNOT : "")
                .replace("$secondWitness", looks ? SECOND_WITNESS : "");
        String text = Pattern.compile("\\$(\\w+)").matcher(file).replaceAll(slot -> slots.get(slot.group(1)));
        return Certificate.read(JsonReader.parse("bound.json", text), List.of()).check(Work.on(1));
    }

    private static Map<String, String> slots(String settings) {
        Map<String, String> slots = new HashMap<>();
        Pattern.compile("(\\w+)=(\\S+)")
                .matcher(settings)
                .results()
                .forEach(slot -> slots.put(slot.group(1), slot.group(2)));
        return slots;
    }
}

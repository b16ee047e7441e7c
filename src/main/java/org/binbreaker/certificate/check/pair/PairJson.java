package org.binbreaker.certificate.check.pair;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.binbreaker.certificate.check.pair.PairPotential.Band;
import org.binbreaker.certificate.check.pair.PairPotential.Knot;
import org.binbreaker.certificate.check.pair.PairPotential.Stretch;
import org.binbreaker.certificate.check.pair.PairPotential.Witness;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.Node;
import org.binbreaker.support.text.Numbers;

/** Writes a pair potential, and reads one back. What it means is left to {@link PairChecker}. */
public final class PairJson {
    /** A number has at most so many digits before the point, and so many after it. */
    public static final int MOST_PLACES = 24;

    private static final int MOST_KNOTS = 1000;

    private PairJson() {}

    public static Json of(PairPotential potential) {
        List<Json> knots = new ArrayList<>();
        for (int i = 0; i < potential.knots().size(); i++) {
            Knot knot = potential.knots().get(i);
            Json json = new Json().put("round", knot.round()).put("table", knot.table());
            if (i < potential.stretches().size()) {
                Stretch stretch = potential.stretches().get(i);
                json.put("allowance", List.of(stretch.firstAllowance(), stretch.lastAllowance()))
                        .put("bands", stretch.bands().stream().map(PairJson::of).toList());
            }
            knots.add(json);
        }
        return new Json()
                .put("level", potential.level())
                .put("tailWeight", potential.tailWeight())
                .put("knots", knots)
                .put("endAllowance", potential.endAllowance())
                .put("endWitness", of(potential.endWitness()));
    }

    private static Json of(Band band) {
        return new Json()
                .put("upTo", band.upTo())
                .put("first", of(band.first()))
                .put("last", band.last().equals(band.first()) ? null : of(band.last()));
    }

    private static Object of(List<Witness> witnesses) {
        return witnesses.size() == 1
                ? of(witnesses.get(0))
                : witnesses.stream().map(PairJson::of).toList();
    }

    private static Json of(Witness witness) {
        return new Json().put("vectors", witness.vectors()).put("multipliers", witness.multipliers());
    }

    public static PairPotential read(Node node) {
        node.allowOnly("level", "tailWeight", "knots", "endAllowance", "endWitness");
        List<Node> items = node.get("knots").items();
        if (items.isEmpty() || items.size() > MOST_KNOTS) {
            throw node.get("knots").error("a pair potential has 1 to " + Numbers.grouped(MOST_KNOTS) + " knots");
        }
        items.get(items.size() - 1).allowOnly("round", "table");
        return new PairPotential(
                number(node.get("level")),
                number(node.get("tailWeight")),
                items.stream().map(PairJson::knot).toList(),
                items.stream().limit(items.size() - 1L).map(PairJson::stretch).toList(),
                number(node.get("endAllowance")),
                witness(node.get("endWitness")));
    }

    private static Knot knot(Node node) {
        node.allowOnly("round", "table", "allowance", "bands");
        return new Knot((int) node.get("round").whole(-Integer.MAX_VALUE, Integer.MAX_VALUE), rows(node.get("table")));
    }

    private static Stretch stretch(Node node) {
        List<BigDecimal> ends = numbers(node.get("allowance"));
        if (ends.size() != 2) {
            throw node.get("allowance").error("an allowance has two numbers: for the first round and for the last");
        }
        return new Stretch(
                ends.get(0),
                ends.get(1),
                node.get("bands").items().stream().map(PairJson::band).toList());
    }

    private static Band band(Node node) {
        node.allowOnly("upTo", "first", "last");
        List<Witness> first = witnesses(node.get("first"));
        return new Band(
                (int) node.get("upTo").whole(0, PairShape.HIGHEST_LOAD),
                first,
                node.find("last").map(PairJson::witnesses).orElse(first));
    }

    private static List<Witness> witnesses(Node node) {
        return few(node).stream().map(PairJson::witness).toList();
    }

    private static Witness witness(Node node) {
        node.allowOnly("vectors", "multipliers");
        return new Witness(rows(node.get("vectors")), numbers(node.get("multipliers")));
    }

    private static List<List<BigDecimal>> rows(Node node) {
        return few(node).stream().map(PairJson::numbers).toList();
    }

    private static List<BigDecimal> numbers(Node node) {
        return few(node).stream().map(PairJson::number).toList();
    }

    private static List<Node> few(Node node) {
        if (node.items().size() > PairGame.HIGHEST + 1) {
            throw node.error("this list of a pair potential is limited to " + (PairGame.HIGHEST + 1) + " items");
        }
        return node.items();
    }

    private static BigDecimal number(Node node) {
        BigDecimal number = node.parse(text -> Numbers.decimal("a number of the potential", text))
                .stripTrailingZeros();
        if (number.scale() > MOST_PLACES || number.precision() - number.scale() > MOST_PLACES) {
            throw node.error("the numbers of a pair potential have at most " + MOST_PLACES
                    + " digits on either side of the point");
        }
        return number;
    }
}

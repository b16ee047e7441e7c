package org.binbreaker.claims.evidence;

import java.math.BigInteger;
import java.util.List;
import org.binbreaker.formula.Formula;
import org.binbreaker.formula.Size;
import org.binbreaker.game.Modelled;
import org.binbreaker.game.ValueJson;
import org.binbreaker.plot.Plot;
import org.binbreaker.support.data.Json;
import org.binbreaker.support.data.Node;

/**
 * What the large-n model says of a quantity far past the sizes that can be played. It stands
 * beside a claim's evidence, and can at most make a check inconclusive.
 */
public record Outlook(String quantity, String finding, List<Point> points) {
    public static final List<String> HEADER = List.of("quantity", "n", "adversary", "value");
    public static final String CAVEAT =
            "The large-n model's numbers are neither simulations nor bounds, so they prove and refute nothing.";

    /** An adversary's value at n = 10^exponent. */
    public record Point(int exponent, String adversary, Modelled value) {
        public double bins() {
            return BigInteger.TEN.pow(exponent).doubleValue();
        }

        /** As a multiple of a law in n alone. */
        public double over(Formula law) {
            BigInteger bins = BigInteger.TEN.pow(exponent);
            return value.value() / law.at(new Size(bins, bins, bins.shiftRight(1)));
        }

        private static Point read(Node node) {
            return new Point(
                    (int) Math.round(StrictMath.log10(node.get("bins").real())),
                    node.get("adversary").text(),
                    new Modelled(node.get("value").real()));
        }

        private Json toJson() {
            return new Json().put("bins", bins()).put("adversary", adversary).putAll(ValueJson.of(value));
        }
    }

    /** The values up to a size, as multiples of a formula, to draw beside simulations. */
    public Plot.Series over(String unit, double mostBins, String name) {
        Formula divisor = Formula.parse(unit);
        return new Plot.Series(
                name,
                Plot.Style.MODEL,
                points.stream()
                        .filter(point -> point.bins() <= mostBins)
                        .map(point -> Plot.Point.of(point.bins(), point.over(divisor)))
                        .toList());
    }

    /** The cells under {@link #HEADER}. */
    public List<List<String>> rows() {
        return points.stream()
                .map(point -> List.of(quantity, "1e" + point.exponent, point.adversary, point.value.toString()))
                .toList();
    }

    /** The finding, marked as the model's. */
    @Override
    public String toString() {
        return "In the model, " + quantity + ": " + finding;
    }

    static Outlook read(Node node) {
        return new Outlook(
                node.get("quantity").text(),
                node.get("finding").text(),
                node.get("points").items(Point::read));
    }

    Json toJson() {
        return new Json().put("quantity", quantity).put("finding", finding).put("points", points, Point::toJson);
    }
}

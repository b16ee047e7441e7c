package org.binbreaker.campaign;

import java.util.List;
import org.binbreaker.game.Value;
import org.binbreaker.support.Node;
import org.binbreaker.support.Numbers;

/** A stored series of points with their 95% intervals, kept to six digits. */
public record Curve(List<Sample> samples) {
    /** The chance that the objective reaches x. */
    public static final String TAIL = "tail";
    /** A search's best training score after x simulated games. */
    public static final String PROGRESS = "progress";
    /** The mean load of the heaviest bin after x rounds. */
    public static final String HEAVIEST = "heaviest";
    /** The mean load of the bins deleted since the point before, up to round x. */
    public static final String DELETED = "deleted";

    private static final int DIGITS = 6;

    /** Where there is no interval, both ends equal the value. */
    public record Sample(long x, double value, double low, double high) {
        static Sample of(long x, double value) {
            return new Sample(x, value, value, value);
        }

        static Sample of(long x, Value.Estimate estimate) {
            return Double.isFinite(estimate.high() - estimate.low())
                    ? new Sample(x, estimate.value(), estimate.low(), estimate.high())
                    : of(x, estimate.value());
        }
    }

    static Curve read(Node node) {
        return new Curve(node.items().stream()
                .map(Node::items)
                .map(row -> new Sample(
                        Long.parseLong(row.get(0).text()),
                        Double.parseDouble(row.get(1).text()),
                        Double.parseDouble(row.get(2).text()),
                        Double.parseDouble(row.get(3).text())))
                .toList());
    }

    List<List<Number>> toJson() {
        return samples.stream()
                .map(sample -> List.<Number>of(
                        sample.x(), rounded(sample.value()), rounded(sample.low()), rounded(sample.high())))
                .toList();
    }

    private static double rounded(double number) {
        return Numbers.round(number, DIGITS);
    }
}

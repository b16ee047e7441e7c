package org.binbreaker.report;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.binbreaker.support.Numbers;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** Chart axes whose ticks are round numbers, written alike in every locale. */
final class Axes {
    private static final double MARGIN = 0.05;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Axes() {}

    /** An axis a little longer than the data's range. */
    static ValueAxis linear(Range data) {
        NumberAxis axis = new NumberAxis();
        double size = Math.abs(data.getCentralValue());
        double margin = data.getLength() > 1e-9 * size ? MARGIN * data.getLength() : size > 0 ? size / 10 : 1;
        axis.setRange(data.getLowerBound() - margin, data.getUpperBound() + margin);
        String pattern = margin < 1e-7 || size > 1e7 ? "0.#########E0" : "0.#########";
        axis.setNumberFormatOverride(new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)));
        return axis;
    }

    static ValueAxis logarithmic(Range data) {
        LogAxis axis = new Decades();
        axis.setSmallestValue(Double.MIN_VALUE);
        double decades = Math.log10(data.getUpperBound()) - Math.log10(data.getLowerBound());
        double margin = Math.pow(10, Math.max(MARGIN * decades, (0.4 - decades) / 2));
        axis.setRange(Math.max(Double.MIN_VALUE, data.getLowerBound() / margin), data.getUpperBound() * margin);
        return axis;
    }

    /** The library's own ticks fall on fractional powers when the range is short. */
    private static final class Decades extends LogAxis {
        private static final long serialVersionUID = 1L;

        @Override
        public List<NumberTick> refreshTicks(Graphics2D canvas, AxisState state, Rectangle2D area, RectangleEdge edge) {
            double first = Math.log10(getLowerBound());
            double last = Math.log10(getUpperBound());
            int[] digits = last - first > 2.2
                    ? new int[] {1}
                    : last - first > 0.8 ? new int[] {1, 2, 5} : new int[] {1, 2, 3, 4, 5, 6, 8};
            int stride = 1 + (int) (last - first) / 10;
            boolean asPowers = digits.length == 1 && (first < -2 || last > 3);
            TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            List<NumberTick> ticks = new ArrayList<>();
            for (int power = (int) Math.floor(first); power <= last; power++) {
                for (int digit : digits) {
                    double at = digit * Math.pow(10, power);
                    if (power % stride == 0 && getRange().contains(at)) {
                        String label = asPowers ? "10" + raised(power) : Numbers.significant(at, 3);
                        ticks.add(new NumberTick(at, label, anchor, TextAnchor.CENTER, 0));
                    }
                }
            }
            return ticks;
        }
    }

    private static String raised(int power) {
        StringBuilder text = new StringBuilder(power < 0 ? "⁻" : "");
        Integer.toString(Math.abs(power)).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }
}

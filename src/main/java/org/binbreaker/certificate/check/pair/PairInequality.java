package org.binbreaker.certificate.check.pair;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.binbreaker.certificate.check.pair.PairLanding.Amounts;

/**
 * One inequality of a pair potential, as a table of slacks by the loads of two bins, or of three: it holds in every
 * position if none is negative. Each slack is a sum of the potential's numbers, with weights that are polynomials in the
 * share z of the stretch that has passed. They are given by their Bernstein coefficients, so that one sum for each
 * coefficient covers every round. docs/theory/certificates.md derives the formulas. Immutable once made.
 */
public final class PairInequality {
    /** Which of a potential's numbers a term reads. */
    public enum Kind {
        /** K(a, b) at the knot on one side. */
        TABLE,
        /** The most by which one ball changes an entry of the table on one side. */
        STEEPNESS,
        /** S(a, b) of a witness on one side. */
        SQUARE,
        /** The multiplier of the load a, of a witness on one side. */
        MULTIPLIER,
        /** The allowance on one side, or at the end. */
        ALLOWANCE,
        TAIL_WEIGHT,
        /** What the load a is charged: on deletion in a drift inequality, and else at the end. */
        CHARGE,
        ONE
    }

    /**
     * A number of the potential, times a factor, times a weight.
     *
     * @param side 0 for the stretch's start, and 1 for its end
     * @param third the load of the third bin, which picks the witness
     */
    public record Term(Kind kind, int side, int a, int b, int third, long factor, List<BigDecimal> weight) {
        Term(Kind kind, int side, int a, int b, long factor, List<BigDecimal> weight) {
            this(kind, side, a, b, 0, factor, weight);
        }
    }

    /** The loads of a slack. Where there are only two bins, c is 0. */
    public record Cell(int a, int b, int c) {}

    /** Lists some terms of H(a, b; c), which is symmetric in a and b. */
    @FunctionalInterface
    interface Part {
        void addTo(List<Term> terms, int a, int b, int c);
    }

    private final int top;
    private final boolean overTriples;
    private final int degree;
    private final List<BigDecimal> unit;
    private final List<Part> parts = new ArrayList<>();

    PairInequality(int top, boolean overTriples, int degree, Polynomial unit) {
        this.top = top;
        this.overTriples = overTriples;
        this.degree = degree;
        this.unit = weight(unit.times(overTriples ? 3 : 1));
    }

    /** The drift inequality for a deleted load, in the rounds from one knot to the next. */
    public static PairInequality drift(PairGame setting, int from, int to, int top, int load) {
        return new PairDrift(setting, from, to, top, load).inequality();
    }

    /**
     * The end inequality, on N bins and with L the top. A load l above L has l^2 >= L^2 + (2L + 1)(l - L), and under a
     * level pays 1 for each ball above L. With E = m - N (a + b) / 2, whose mean is the number of those balls:
     *
     * <pre>
     * slack(a, b) = c(T) + N K(T, a, b) + w (N (a^2 + b^2) / 2 + (2L + 1) E)
     *               - N (charge(a) + charge(b)) / 2 - (E under a level) - W(a, b) / N
     * </pre>
     */
    public static PairInequality end(PairGame setting, int top) {
        long balls = setting.game().balls();
        long bins = setting.game().binsAfter(setting.game().rounds());
        Polynomial half = Polynomial.line(bins, 0);
        PairInequality end = new PairInequality(top, false, 0, half.times(2));
        end.add(Kind.ALLOWANCE, 0, 0, half.times(2));
        end.addTable(0, Amounts.NONE, half.times(2 * bins));
        end.addWitness(0, Polynomial.line(balls, 0), Polynomial.line(bins, 0), Polynomial.ONE);
        List<BigDecimal> halved = half.bernstein(0);
        end.add((terms, a, b, c) -> {
            long twiceAbove = 2 * balls - bins * (a + b);
            terms.add(
                    new Term(Kind.TAIL_WEIGHT, 0, 0, 0, bins * (a * a + b * b) + (2L * top + 1) * twiceAbove, halved));
            terms.add(new Term(Kind.CHARGE, 0, a, 0, -bins, halved));
            terms.add(new Term(Kind.CHARGE, 0, b, 0, -bins, halved));
            terms.add(new Term(Kind.ONE, 0, 0, 0, setting.hasLevel() ? -twiceAbove : 0, halved));
        });
        return end;
    }

    /** The positive polynomial that every slack is multiplied by, to clear its denominators. */
    public List<BigDecimal> unit() {
        return unit;
    }

    /** The slacks are symmetric, so those with falling loads are enough. */
    public List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        for (int a = 0; a <= top; a++) {
            for (int b = 0; b <= a; b++) {
                for (int c = 0; c <= (overTriples ? b : 0); c++) {
                    cells.add(new Cell(a, b, c));
                }
            }
        }
        return cells;
    }

    /** Those of a slack. Of three bins, each is the third in turn. */
    public List<Term> terms(Cell cell) {
        List<Term> terms = new ArrayList<>();
        for (Part part : parts) {
            part.addTo(terms, cell.a, cell.b, cell.c);
            if (overTriples) {
                part.addTo(terms, cell.a, cell.c, cell.b);
                part.addTo(terms, cell.b, cell.c, cell.a);
            }
        }
        return terms;
    }

    List<BigDecimal> weight(Polynomial polynomial) {
        return polynomial.bernstein(degree);
    }

    void add(Part part) {
        parts.add(part);
    }

    void add(Kind kind, int side, int load, Polynomial polynomial) {
        Term term = new Term(kind, side, load, 0, 1, weight(polynomial));
        add((terms, a, b, c) -> terms.add(term));
    }

    void addTable(int side, Amounts amounts, Polynomial polynomial) {
        List<BigDecimal> weight = weight(polynomial);
        add((terms, a, b, c) ->
                terms.add(new Term(Kind.TABLE, side, a + amounts.first(), b + amounts.second(), 1, weight)));
    }

    /**
     * Takes off a multiple of 2W, whose mean over the pairs is not negative if the r bins hold at most B balls. With a
     * third bin, it is the witness of the other bins and their balls.
     *
     * <pre>
     * 2 W(a, b) = 2 (r - 1) S(a, b) + S(a, a) + S(b, b) + mu(a) (B - a - (r - 1) b) + mu(b) (B - b - (r - 1) a)
     * </pre>
     */
    void addWitness(int side, Polynomial balls, Polynomial bins, Polynomial multiple) {
        List<BigDecimal> own = weight(multiple);
        List<BigDecimal> others = weight(multiple.times(bins.plus(overTriples ? -2 : -1)));
        List<BigDecimal> all = weight(multiple.times(balls));
        Part half = (terms, a, b, c) -> {
            terms.add(new Term(Kind.SQUARE, side, a, b, c, -1, others));
            terms.add(new Term(Kind.SQUARE, side, a, a, c, -1, own));
            terms.add(new Term(Kind.MULTIPLIER, side, a, 0, c, -1, all));
            terms.add(new Term(Kind.MULTIPLIER, side, a, 0, c, a + c, own));
            terms.add(new Term(Kind.MULTIPLIER, side, a, 0, c, b, others));
        };
        addBothWays(half);
    }

    /** Adds a part, and the same with a and b exchanged. */
    void addBothWays(Part half) {
        add(half);
        add((terms, a, b, c) -> half.addTo(terms, b, a, c));
    }
}

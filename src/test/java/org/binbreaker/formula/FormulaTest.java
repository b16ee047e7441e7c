package org.binbreaker.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.binbreaker.support.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static final Size GAME = Size.of(64, 200, 56);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.5 * n             | 160
            2.5n                | 160
            1e1n                | 640
            1_000 + N           | 1064
            m - T - 4           | 140
            l                   | 3
            n / 2 / 4           | 8
            n / 2 * 4           | 128
            2^l^2               | 512
            -2^2 + n            | 60
            n**-1               | 0.015625
            2n log2(n)          | 768
            3(n - T)            | 24
            ceil(log2(2^29))    | 29
            max(sqrt(n), 10)    | 10
            max(1, m, n)        | 200
            max(1, ln(n - 64))  | 1
            floor(0.29 * 100)   | 29
            min(1,2) + ln(exp(2)) | 3
            2 \u00d7 n \u2212 1 | 127
            n \u2013 \u221an        | 56
            n\u00b2 \u00f7 2\u00b3   | 512
            2\u221a(n)\u22c5n\u207b\u00b9 | 0.25
            \u230an/5\u230b + \u2308n/5\u2309 | 25
            log\u2082(\uD835\uDC5B) + \u2113 | 9
            \u00bdn\u2009+\u200b1 | 33
            2\u207f\u207b\u2076\u2070 + n^{0.5} | 24
            \u221an log2\u00b2(n)   | 288
            n log2 n / log2 log2 16 | 192
            (ln n/ln 2)^2       | 36
            min(n/2,100,m)      | 32
            max(0,5-n,l)        | 3
            min(2,100)          | 2
            max(1, n/2, 3)      | 32
            max(1,n/2,3)        | 32
            max(0, 5, 100, n)   | 100
            if(n>=2,2,1)        | 2
            if(n>1,100,200)     | 100
            if(n = 64, 1, ln(-1))           | 1
            if(n \u2260 64 or n \u2264 3, 1, 2) | 2
            if(n>1 or n<1 and n<1, 1, 2)    | 1
            if(not n>1 and n<1, 1, 2)       | 2
            if(not (n>1 and n<1), 1, 2)     | 1
            if(n<1 and ln(-1)>0, 1, 2)      | 2
            if(0.1*3 <= 0.3, 1, 2)          | 1
            if(ln(n)/ln(2) < 6, 1, 2)       | 2
            """)
    void evaluates(String text, double expected) {
        assertEquals(expected, Formula.parse(text).at(GAME), 1e-12);
        assertEquals(expected, Formula.parse(text).compact().precisely(GAME).doubleValue());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            log(n)     | 1 | names no base
            2,3 * n    | 2 | no commas
            max(n,1,000) | 8 | no commas
            min(n,1,500) | 8 | no commas
            min(n, 2,5) | 9 | no commas
            if(n>1,000,2) | 7 | no commas
            if(n>1,500,2,1) | 1 | no commas
            if(n, 1, 2) | 4 | a condition is needed
            if(1<n<3, 1, 2) | 7 | two values at a time
            2(n > 3)   | 1 | a condition is no number
            \u221a2n  | 3 | how far sqrt reaches
            2\u00bd   | 1 | plain digits
            1 / 2n     | 6 | ambiguous
            exp n      | 5 | '(' is missing
            ln 2n      | 5 | how far ln reaches
            ln n/2     | 5 | how far ln reaches
            ln n^2     | 5 | how far ln reaches
            2(n + 1    | 8 | missing at the end, to close the '(' at character 2
            n +        | 4 | ends too soon
            1 000      | 3 | out of place
            2 sqr(n)   | 3 | Did you mean 'sqrt'
            n + left   | 5 | 'left' has no value here, where a formula may use n, m, T, l
            n % 2      | 3 | means nothing
            min(n)     | 1 | two values or more
            1.2.3      | 1 | must be a number
            """)
    void refuses(String text, int character, String cause) {
        String message = refusal(() -> Formula.parse(text));
        assertTrue(message.contains("at character " + character) && message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(-800)*exp(700)*exp(102) | 7
            exp(800)/exp(798)           | 7
            1e-400*1e402                | 100
            2^(-100000n) * 2^(100000n + 3) | 8
            min(1e9, ln(2^(1000n)))     | 44361
            min(5, 3*2^(n^9))           | 5
            (-2)^3 + 0^n + 1/9^9^9 + 10 | 2
            """)
    void aPartMayLeaveTheRangeOfDoubles(String text, long floor) {
        assertEquals(floor, Formula.parse(text).floor(GAME).longValueExact());
    }

    @Test
    void inPlayAFactorThatUnderflowsIsRefusedOnlyIfThatMatters() {
        Set<Variable> load = Set.of(Variable.LOAD);
        for (String text : List.of("exp(-800k)*exp(700k)*exp(102k)", "k*exp(-800)*exp(700)", "exp(-800k)^0.001")) {
            Formula formula = Formula.parse("test", text, load).in(GAME);
            assertTrue(refusal(() -> formula.floor(variable -> 1)).contains("counts as 0 in play"), text);
        }
        assertEquals(
                3, Formula.parse("test", "3 + 1e9 exp(-800k)", load).in(GAME).floor(variable -> 1));
    }

    @Test
    void refusesWhatCancellationHasWipedOut() {
        assertTrue(refusal(() -> Formula.parse("(1+exp(-700)-1)*exp(702)").floor(GAME))
                .contains("cannot be worked out"));
    }

    @ParameterizedTest
    @CsvSource({"1/3 + 0.1, 13, 30", "n^(-2/3), 1, 16", "log2(1/n) log10(100), -12, 1", "'min(1/3, ln(n))', 1, 3"})
    void aRationalValueIsAFraction(String text, int numerator, int denominator) {
        assertEquals(
                BigFraction.of(numerator, denominator),
                Formula.parse(text).enclose(GAME).fraction());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.69314718055994530941723212145817 | ln(2) | 0.69314718055994530941723212145818
            0                 | exp(-1000n)          | 1e-999
            0.2 + 0.1 - 1e-99 | sqrt(0.09)           | 0.3 + 1e-99
            0                 | 2^-1999              | 2^-1998
            """)
    void anEnclosureOrdersWhatDoublesCannot(String below, String text, String above) {
        Enclosure value = Formula.parse(text).enclose(GAME);
        assertTrue(Formula.parse(below).enclose(GAME).isLessThan(value));
        assertTrue(value.isLessThan(Formula.parse(above).enclose(GAME)));
    }

    @Test
    void aStepThatIsTooCloseToCallIsEnclosedOnBothSides() {
        Enclosure value = Formula.parse("floor(ln(1000) / ln(10))").enclose(GAME);
        assertEquals(
                List.of(2, 3), List.of(value.low().intValueExact(), value.high().intValueExact()));
    }

    @Test
    void refusesWhatIsTooLongOrTooDeep() {
        assertTrue(refusal(() -> Formula.parse("n+".repeat(1_000_000) + "n")).contains("limit of 500 characters"));
        for (String nested :
                new String[] {"(".repeat(99) + "n" + ")".repeat(99), "-".repeat(99) + "n", "2^".repeat(99) + "n"}) {
            assertTrue(refusal(() -> Formula.parse(nested)).contains("limit of 50 levels"));
        }
    }

    @Test
    void pointsAtThePartThatIsNotFinite() {
        Formula formula = Formula.parse("test", "2 + n / (left - 3)", Set.of(Variable.BINS, Variable.LEFT));
        assertEquals(
                "the formula '2 + n / (left - 3)' has no finite value at n = 64, left = 3: 'n / (left - 3)', at"
                        + " character 5, is 64 / 0",
                refusal(() -> formula.in(GAME).at(variable -> 3)));
        assertTrue(refusal(() -> Formula.parse("9^9^9").floor(GAME)).contains("no finite value"));
    }

    /** The long values are from Python's decimal module, with 300 digits. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            log2(n)            | 2   | 10  | 10 | 10
            log2(n - 1)        | 2   | 300 | 299 | 300
            ln(n) / ln(10)     | 10  | 3   | 3 | 3
            n^(1/3)            | 10  | 3   | 10 | 10
            exp(ln(n))         | 7   | 2   | 49 | 49
            n - (n - 1)        | 10  | 100 | 1 | 1
            sqrt(n - 1) - 1e50 | 10  | 100 | -1 | 0
            n / ln(n) / 1e68   | 10  | 100 | 434294481903251827651128918916 | 434294481903251827651128918917
            """)
    void roundsRightlyAtAnySize(String text, int base, int exponent, BigInteger floor, BigInteger ceiling) {
        BigInteger bins = BigInteger.valueOf(base).pow(exponent);
        Size size = new Size(bins, bins, BigInteger.ZERO);
        assertEquals(floor, Formula.parse(text).floor(size));
        assertEquals(ceiling, Formula.parse(text).ceil(size));
    }

    @ParameterizedTest
    @CsvSource({"sqrt(k), 2, 30000", "k^0.5, 2, 30000", "k^(1/3), 3, 1000", "exp(ln(k)/5), 5, 60"})
    void rootsStepExactlyAtPowersInPlay(String text, int power, int mostRoot) {
        Formula formula = Formula.parse("test", text, Set.of(Variable.LOAD)).in(GAME);
        for (int root = 2; root <= mostRoot; root++) {
            double exact = BigInteger.valueOf(root).pow(power).doubleValue();
            assertEquals(root, formula.floor(variable -> exact));
            assertEquals(root, formula.ceil(variable -> exact));
            assertEquals(root - 1, formula.floor(variable -> exact - 1));
            assertEquals(root + 1, formula.ceil(variable -> exact + 1));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "8, 1, 1", "8, 4, 1", "8, 5, 2", "9, 8, 4", "1000000000, 999999999, 30"})
    void countsPhases(int bins, int rounds, int phases) {
        assertEquals(phases, Size.of(bins, bins, rounds).phases());
    }

    /** Each constant is next to e, so on any machine whose own exp differs in the last bit, some case would show it. */
    @ParameterizedTest
    @CsvSource({
        "'min(1,exp(k)/2.7182818284590455)*1.5*5e-324/5e-324*1.3'",
        "'min(1,2.718281828459045/exp(k))*1.5*5e-324/5e-324*1.3'",
        "'min(2.5,exp(k)/2.7182818284590455*1.7976931348623157e308*1.0000000000000002/1.7976931348623157e308*1.5)'"
    })
    void playRoundsAsTheCheckerDoesAtTheLimitsOfADouble(String text) {
        Formula formula = Formula.parse("test", text, Set.of(Variable.LOAD)).in(GAME);
        assertEquals(formula.leastFloor(1, 1), formula.floor(variable -> 1));
    }

    private static String refusal(Executable step) {
        return assertThrows(BadInputException.class, step).getMessage();
    }
}

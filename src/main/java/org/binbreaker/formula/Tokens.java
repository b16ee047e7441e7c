package org.binbreaker.formula;

import java.util.ArrayList;
import java.util.List;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.text.Names;

/** A formula's text as {@link FormulaParser} works through it: the next token, and errors that point into the text. */
final class Tokens {
    static final String NO_COMMAS = "use no commas in numbers: write 1000 or 0.5";

    static final String SPACE_THEM = ", and put a space after a comma that parts two values";
    private static final int LONGEST = 500;

    private final String text;
    private final List<Token> tokens;

    /** The commas that would be taken for part of a number, but for the space after them. */
    private final List<Token> spacedCommas = new ArrayList<>();

    private int next;

    Tokens(String text) {
        this.text = text;
        if (text.length() > LONGEST) {
            throw error(LONGEST, "it is longer than the limit of " + LONGEST + " characters");
        }
        tokens = Token.of(text);
        for (Token token : tokens) {
            if (!token.hasMeaning()) {
                throw error(token.from(), Names.quote(typed(token)) + " means nothing here");
            }
        }
    }

    boolean at(String word) {
        return peek().word().equals(word);
    }

    Token peekSecond() {
        return tokens.get(next + 1);
    }

    /** Where the last token that was taken ends. */
    int end() {
        return tokens.get(next - 1).to();
    }

    /** Takes the next token, which {@link #compact} then spells this way. */
    void takeAs(String word) {
        tokens.set(next, new Token(word, peek().from(), peek().to()));
        next++;
    }

    /** Takes a token that the text leaves out, and that {@link #compact} then has. */
    void imply(String word) {
        tokens.add(next, new Token(word, end(), end()));
        next++;
    }

    /** For the number that was just taken. */
    void checkNumber(Token token) {

        // Digits that run into a lowered digit or a fraction sign would be misread: two and a half as 2 * (1/2).
        if (text.substring(token.from())
                .matches("(?s)[\\d.]+\\h*[\\p{No}&&[^\\u00b2\\u00b3\\u00b9\\u2070-\\u2079]].*")) {
            throw error(token.from(), "write this number in plain digits, as in 2.5");
        }
    }

    Token peek() {
        return tokens.get(next);
    }

    Token take() {
        return tokens.get(next++);
    }

    boolean accept(String word) {
        boolean found = peek().word().equals(word);
        next += found ? 1 : 0;
        return found;
    }

    Token open(Token name) {
        Token opener = peek();
        if (!accept("(")) {
            throw unexpected("'(' is missing after " + name.word());
        }
        return opener;
    }

    void close(Token opener) {
        if (!accept(")")) {
            throw unexpected("')' is missing " + (peek().word().isEmpty() ? "at the end" : "here")
                    + ", to close the '(' at character " + (opener.from() + 1));
        }
    }

    String typed(Token token) {
        return text.substring(token.from(), token.to());
    }

    /** Whether this is a comma between two digits, as in 1,000 or 0,5. */
    boolean isInNumber(Token token) {
        int at = token.from();
        return at > 0 && text.substring(at - 1).matches("(?s)\\d,\\d.*");
    }

    /** Refuses the comma that was just taken if a leading zero follows it, as in 1,000. */
    void checkLeadingZero(Token comma) {
        if (isInNumber(comma) && peek().word().matches("0\\d.*")) {
            throw error(comma.from(), NO_COMMAS);
        }
    }

    /**
     * With three values or more, min and max would also make sense with one comma fewer. So a comma between digits is
     * refused if it looks like that of 1,500 or 0,5, or if another comma has a space after it. The first is left to
     * {@link Commas}, since stored names hold such as max(1,100,k).
     */
    void checkCommas(List<Token> commas) {
        boolean spaced = commas.stream()
                .anyMatch(comma -> tokens.get(tokens.indexOf(comma) + 1).from() > comma.to());
        for (Token comma : commas.subList(1, commas.size())) {
            int at = tokens.indexOf(comma);
            boolean likeNumber = (tokens.get(at - 1).word() + ","
                            + tokens.get(at + 1).word())
                    .matches("\\d{1,3},\\d{3}(\\.\\d*)?|0,\\d+");
            if (isInNumber(comma) && (likeNumber || spaced)) {
                throw error(comma.from(), NO_COMMAS + SPACE_THEM);
            }
            if (likeNumber) {
                spacedCommas.addAll(commas);
            }
        }
    }

    /** The words that were parsed, with spaces only around and, or and not, and after a comma that needs one. */
    String compact() {
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Token before = tokens.get(Math.max(0, i - 1));
            if (i > 0 && token.isName() && before.isName()) {
                joined.append('*');
            } else if (i > 0
                    && (before.isConnective()
                            || (token.isConnective() && !before.word().equals("(")))) {
                joined.append(' ');
            }
            joined.append(token.variable().map(Variable::symbol).orElse(token.word()));
            joined.append(spacedCommas.contains(token) ? " " : "");
        }
        return joined.toString();
    }

    BadInputException unexpected(String cause) {
        return error(peek().from(), isInNumber(peek()) ? NO_COMMAS : cause);
    }

    BadInputException error(int at, String cause) {
        String rest = at == 0 || at == text.length() ? "" : ", " + Names.quote(text.substring(at));
        return new BadInputException(
                "cannot read the formula " + Names.quote(text) + " at character " + (at + 1) + rest + ": " + cause);
    }
}

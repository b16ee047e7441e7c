package org.binbreaker.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.text.Names;
import org.binbreaker.support.text.Numbers;

/** Reads one {@link Formula} by recursive descent. A product needs no sign, as in {@code 2n ln(n)}. */
final class FormulaParser {
    static final int DEEPEST = 50;

    private static final String RELATION = "[<>]=?|!?=";

    private final Set<Variable> allowed;
    private final Tokens tokens;

    /** The terms so far that are conditions. Any other is a number, and neither can stand for the other. */
    private final Set<Term> conditions = Collections.newSetFromMap(new IdentityHashMap<>());

    private int depth;

    FormulaParser(Tokens tokens, Set<Variable> allowed) {
        this.tokens = tokens;
        this.allowed = allowed;
    }

    /** The whole text, as a condition or as a number. */
    Term parse(boolean condition) {
        Token first = tokens.peek();
        Term term = disjunction();
        if (!tokens.peek().word().isEmpty()) {
            throw tokens.unexpected(Names.quote(tokens.typed(tokens.peek())) + " is out of place");
        }
        return condition ? asCondition(term, first) : asNumber(term, first);
    }

    private Term disjunction() {
        Token first = tokens.peek();
        Term term = conjunction();
        while (tokens.accept("or")) {
            term = condition(
                    new Term.Branch(asCondition(term, first), Term.Constant.ONE, condition(this::conjunction)));
        }
        return term;
    }

    private Term conjunction() {
        Token first = tokens.peek();
        Term term = negation();
        while (tokens.accept("and")) {
            term = condition(new Term.Branch(asCondition(term, first), condition(this::negation), Term.Constant.ZERO));
        }
        return term;
    }

    private Term negation() {
        return tokens.accept("not") ? not(condition(this::negation)) : comparison();
    }

    private Term comparison() {
        Token first = tokens.peek();
        Term left = sum();
        if (!tokens.peek().word().matches(RELATION)) {
            return left;
        }
        String relation = tokens.take().word();
        Term right = sum();
        if (tokens.peek().word().matches(RELATION)) {
            throw tokens.unexpected("compare two values at a time, as in 1 < k and k < 5");
        }
        return switch (relation) {
            case "<" -> condition(applied(Operation.LESS, left, right, first));
            case "<=" -> condition(applied(Operation.AT_MOST, left, right, first));
            case ">" -> not(applied(Operation.AT_MOST, left, right, first));
            case ">=" -> not(applied(Operation.LESS, left, right, first));
            case "=" -> condition(applied(Operation.EQUAL, left, right, first));
            default -> not(applied(Operation.EQUAL, left, right, first));
        };
    }

    private Term not(Term term) {
        return condition(new Term.Branch(term, Term.Constant.ZERO, Term.Constant.ONE));
    }

    private Term sum() {
        Token first = tokens.peek();
        Term term = product();
        while (tokens.peek().word().matches("[-+]")) {
            term = applied(tokens.take().word().equals("+") ? Operation.PLUS : Operation.MINUS, term, product(), first);
        }
        return term;
    }

    private Term product() {
        Token first = tokens.peek();
        Term term = signed();
        boolean divided = false;
        while (tokens.peek().isName() || tokens.peek().word().matches("[*/(" + Token.RADICAL + "]")) {
            if (tokens.accept("/")) {
                term = applied(Operation.OVER, term, signed(), first);
                divided = true;
            } else if (tokens.accept("*") || !divided) {
                term = applied(Operation.TIMES, term, signed(), first);
                divided = false;
            } else {
                throw tokens.unexpected("a product after '/' is ambiguous: write a / (b * c) or a / b * c");
            }
        }
        return term;
    }

    private void nest() {
        if (depth++ > DEEPEST) {
            throw tokens.unexpected("it is nested deeper than the limit of " + DEEPEST + " levels");
        }
    }

    private Term signed() {
        Token first = tokens.peek();
        nest();
        Term term = tokens.accept("-")
                ? applied(Operation.TIMES, Term.Constant.of(Enclosure.of(BigDecimal.ONE.negate())), signed(), first)
                : tokens.accept("+") ? signed() : power();
        depth--;
        return term;
    }

    private Term power() {
        Token first = tokens.peek();
        Term base = atom();
        return tokens.accept("^") ? applied(Operation.POWER, base, signed(), first) : base;
    }

    private Term atom() {
        Token token = tokens.peek();
        if (tokens.accept("(")) {
            Term inner = disjunction();
            tokens.close(token);
            return inner;
        }
        if (token.isNumber()) {
            return number(tokens.take());
        }
        if (token.word().equals(Token.RADICAL)) {
            return radical();
        }
        if (tokens.accept("if")) {
            return branch(token);
        }
        if (!token.isName()) {
            throw tokens.unexpected(
                    token.word().isEmpty()
                            ? "it ends too soon"
                            : Names.quote(tokens.typed(token)) + " is out of place");
        }
        tokens.take();
        return token.variable()
                .filter(allowed::contains)
                .<Term>map(Term.Read::new)
                .orElseGet(() -> call(token));
    }

    private Term number(Token token) {
        tokens.checkNumber(token);
        try {
            return Term.Constant.of(Enclosure.of(Numbers.decimal("this", token.word())));
        } catch (BadInputException e) {
            throw tokens.error(token.from(), String.valueOf(e.getMessage()));
        }
    }

    private Term radical() {
        Token sign = tokens.peek();
        tokens.takeAs("sqrt");
        return applied(Operation.SQRT, tokens.at("(") ? atom() : bareOperand("sqrt"), Term.Constant.ZERO, sign);
    }

    /**
     * An operand without brackets, as in ln ln n: one number, variable or call. What could as well belong to it must not
     * follow, as in ln 2n or ln n/2. The brackets are put into the tokens, for {@link Tokens#compact}.
     */
    private Term bareOperand(String function) {
        if (!tokens.peek().isName() && !tokens.peek().isNumber() && !tokens.at(Token.RADICAL)) {
            throw tokens.unexpected("'(' is missing after " + function);
        }
        nest();
        tokens.imply("(");
        Term operand = atom();
        depth--;
        int end = tokens.end();
        Token after = tokens.peek();
        boolean root = function.equals("sqrt");
        boolean unclear = after.word().equals("(")
                || after.variable().isPresent()
                || (after.word().equals("^") && !root)
                || (after.word().equals("/")
                        && !root
                        && after.from() == end
                        && tokens.peekSecond().function().isEmpty());
        if (unclear) {
            throw tokens.unexpected("it is unclear how far " + function + " reaches: put its operand in brackets");
        }
        tokens.imply(")");
        return operand;
    }

    private Term branch(Token name) {
        Token opener = tokens.open(name);
        Term condition = condition(this::disjunction);
        List<Term> values = new ArrayList<>();
        List<Token> commas = new ArrayList<>();
        more(values, commas);
        tokens.close(opener);
        if (values.size() != 2) {
            throw tokens.error(
                    name.from(),
                    "if takes a condition and two values, as in if(k>=3, 2, 1)"
                            + (values.size() > 2 && commas.stream().anyMatch(tokens::isInNumber)
                                    ? "; " + Tokens.NO_COMMAS
                                    : ""));
        }
        return new Term.Branch(condition, asNumber(values.get(0), name), asNumber(values.get(1), name));
    }

    /** A function with its operands. A power may follow the name, as in ln^2(n). */
    private Term call(Token name) {
        Operation function = name.function().orElseThrow(() -> tokens.error(name.from(), whyUnknown(name)));
        Term power = tokens.at("^") && tokens.peekSecond().isNumber() && tokens.accept("^") ? atom() : null;
        List<Term> operands = new ArrayList<>();
        List<Token> commas = new ArrayList<>();
        if (function.isLogarithm() && !tokens.at("(")) {
            operands.add(bareOperand(function.symbol));
        } else {
            Token opener = tokens.open(name);
            operands.add(disjunction());
            if (function.operands == 2 && tokens.at(",")) {
                commas.add(tokens.take());
                operands.add(disjunction());
                more(operands, commas);
            }
            tokens.close(opener);
        }
        if (operands.size() < function.operands) {
            throw tokens.error(name.from(), function.symbol + " takes two values or more, with commas between them");
        }
        if (commas.size() > 1) {
            tokens.checkCommas(commas);
        }
        Term result = function.operands == 1
                ? applied(function, operands.get(0), Term.Constant.ZERO, name)
                : operands.stream()
                        .reduce((a, b) -> applied(function, a, b, name))
                        .orElseThrow();
        return power == null ? result : applied(Operation.POWER, result, power, name);
    }

    private void more(List<Term> operands, List<Token> commas) {
        while (tokens.at(",")) {
            Token comma = tokens.take();
            tokens.checkLeadingZero(comma);
            commas.add(comma);
            operands.add(disjunction());
        }
    }

    private String whyUnknown(Token name) {
        if (name.word().equals("log")) {
            return "'log' names no base: write ln, log2 or log10";
        }
        if (name.word().matches("[a-z]+(ln|log|sqrt).*")) {
            return "put a space or '*' between two names, as in n ln(n)";
        }
        List<String> variables = allowed.stream().sorted().map(Variable::symbol).toList();
        Optional<Variable> elsewhere = name.variable();
        if (elsewhere.isPresent()) {
            return "'" + elsewhere.get().symbol() + "' has no value here, where a formula may use "
                    + (variables.isEmpty() ? "only numbers" : String.join(", ", variables));
        }
        return Names.unknown(
                "name",
                tokens.typed(name),
                Stream.of(variables.stream(), Operation.functions().map(function -> function.symbol), Stream.of("if"))
                        .flatMap(names -> names)
                        .toList());
    }

    /** A term that runs from this token to the last one taken. */
    private Term applied(Operation operation, Term left, Term right, Token first) {
        return new Term.Applied(operation, asNumber(left, first), asNumber(right, first), first.from(), tokens.end());
    }

    private Term condition(Term term) {
        conditions.add(term);
        return term;
    }

    private Term condition(Supplier<Term> reader) {
        Token first = tokens.peek();
        return asCondition(reader.get(), first);
    }

    private Term asCondition(Term term, Token first) {
        if (!conditions.contains(term)) {
            throw tokens.error(first.from(), "a condition is needed here: compare two values with <, <=, >, >= or =");
        }
        return term;
    }

    private Term asNumber(Term term, Token first) {
        if (conditions.contains(term)) {
            throw tokens.error(first.from(), "a condition is no number: write if(condition, 1, 0)");
        }
        return term;
    }
}

package rankone.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import rankone.InputException;
import rankone.Limits;
import rankone.formula.Lexer.Kind;
import rankone.formula.Lexer.Token;

/**
 * Parses formulas, matrices and fields, which share one grammar. From the loosest binding to the tightest it has: or,
 * and, not, comparisons, ranges, sums, products, signs, powers, transposes. Within square brackets a space separates
 * entries, as in MATLAB.
 */
final class Parser {
    private static final List<String> PRODUCTS = List.of("*", ".*", "/", "./", "%", "@");

    /** What the innermost opening sign was, which decides what a space or a bar means. */
    private enum Within {
        ROUND,
        SQUARE,
        BARS
    }

    private final Faults faults;
    private final List<Token> tokens;
    private final Predicate<String> isValue;
    private Within within = Within.ROUND;
    private int next;
    private int depth;
    private int lists;

    /**
     * The number of operators between here and the root. Evaluation recurses through them, so the number is limited.
     */
    private int operators;

    private Parser(String text, Predicate<String> isVariable) {
        faults = new Faults(text);
        tokens = Lexer.tokens(text, isVariable);
        isValue = isVariable.or(FormulaWords.CONSTANTS::containsKey);
    }

    /**
     * Parses a whole text. Parts with commas or semicolons between them come as {@link Syntax.Rows}, and a last
     * semicolon is ignored, as in MATLAB.
     */
    static Syntax parse(String text, Predicate<String> isVariable) {
        Parser parser = new Parser(text, isVariable);
        if (parser.peek().kind() == Kind.END) {
            throw new InputException("The formula is empty.");
        }
        boolean assigned = parser.tokens.size() > 3
                && parser.peek().kind() == Kind.NAME
                && !parser.isValue.test(parser.peek().text())
                && parser.tokens.get(1).is("=");
        parser.next = assigned ? 2 : 0;
        Syntax whole = parser.list();
        Token rest = parser.peek();
        if (rest.kind() != Kind.END) {
            throw parser.misplaced(rest);
        }
        return whole;
    }

    private InputException misplaced(Token token) {
        if (token.is("=")) {
            return faults.at(token.at(), "has an =", "Give only the right-hand side, or == to compare.");
        }
        if (token.is(")") || token.is("]")) {
            return faults.at(token.at(), "has brackets that do not match", "");
        }
        return faults.at(
                token.at(),
                token.kind() == Kind.NUMBER ? "has a number where an operator should be" : "has a sign out of place",
                "");
    }

    private Token peek() {
        return tokens.get(next);
    }

    private boolean take(String symbol) {
        boolean there = peek().is(symbol);
        next += there ? 1 : 0;
        return there;
    }

    private Syntax call(Token token, String name, Syntax... arguments) {
        if (++operators > Limits.FORMULA_LENGTH) {
            throw faults.at(token.at(), "has too many operators: the limit is " + Limits.FORMULA_LENGTH, "");
        }
        return new Syntax.Call(token.at(), name, List.of(arguments));
    }

    private <T> T nested(Within inner, Supplier<T> part) {
        if (++depth > Limits.NESTING) {
            throw faults.at(peek().at(), "is nested more than " + Limits.NESTING + " deep, which is the limit", "");
        }
        Within outer = within;
        within = inner;
        T parsed = part.get();
        within = outer;
        depth--;
        return parsed;
    }

    private void close(Token open, String symbol) {
        if (!take(symbol)) {
            throw peek().kind() == Kind.END
                    ? faults.at(open.at(), "has a " + open.text() + " that is never closed", "Check its brackets.")
                    : misplaced(peek());
        }
    }

    private Syntax list() {
        List<Syntax> parts = new ArrayList<>(List.of(or()));
        while ((take(",") || take(";")) && peek().kind() != Kind.END && !peek().is(")")) {
            parts.add(or());
        }
        return parts.size() == 1 ? parts.get(0) : new Syntax.Rows(parts.get(0).at(), List.of(parts));
    }

    private Syntax or() {
        Syntax left = and();
        for (Token token = peek(); take("or") || (within != Within.BARS && take("|")); token = peek()) {
            take("|");
            left = call(token, "or", left, and());
        }
        return left;
    }

    private Syntax and() {
        Syntax left = comparison();
        for (Token token = peek(); take("&"); token = peek()) {
            left = call(token, "and", left, comparison());
        }
        return left;
    }

    /** Parses comparisons. As in mathematics, a < x < b holds if both comparisons do. */
    private Syntax comparison() {
        Token first = peek();
        if (take("~")) {
            return call(first, "not", nested(within, this::comparison));
        }
        Syntax left = range();
        Syntax all = null;
        for (Token token = peek();
                token.kind() == Kind.SYMBOL && FormulaWords.COMPARISONS.contains(token.text());
                token = peek()) {
            next++;
            Syntax right = range();
            Syntax one = call(token, token.text(), left, right);
            if (all != null && Formulas.size(left) > 200) {
                throw faults.at(token.at(), "chains comparisons around too long a part", "Join them with and.");
            }
            all = all == null ? one : call(token, "and", all, one);
            left = right;
        }
        return all == null ? left : all;
    }

    private Syntax range() {
        Syntax from = sum();
        Token colon = peek();
        if (!take(":")) {
            return from;
        }
        Syntax second = sum();
        return take(":")
                ? call(colon, ":", from, second, sum())
                : call(colon, ":", from, new Syntax.Numeral(colon.at(), colon.at(), 1), second);
    }

    /**
     * Whether the next token starts another entry of a list, as the −2 of [1 −2] does and the − of [1 − 2] does not.
     */
    private boolean startsEntry() {
        return within == Within.SQUARE
                && peek().spaced()
                && (peek().onNewLine()
                        || !(peek().is("+") || peek().is("-"))
                        || !tokens.get(next + 1).spaced());
    }

    private Syntax sum() {
        Syntax left = product();
        for (Token token = peek(); (token.is("+") || token.is("-")) && !startsEntry(); token = peek()) {
            next++;
            left = call(token, token.text(), left, product());
        }
        return left;
    }

    private Syntax product() {
        Syntax left = signed();
        for (Token token = peek(); ; token = peek()) {
            if (token.kind() == Kind.SYMBOL && PRODUCTS.contains(token.text())) {
                next++;
                left = call(token, token.text(), left, signed());
            } else if (!startsEntry() && isJuxtaposed(token)) {
                left = call(token, "*", left, power());
            } else {
                return left;
            }
        }
    }

    /**
     * Whether a token starts a factor with no sign before it. 2x, (x)(y) and 2|x| are products; two numbers side by
     * side are not.
     */
    private boolean isJuxtaposed(Token token) {
        return token.kind() == Kind.NAME
                || token.is("(")
                || (token.kind() == Kind.NUMBER && tokens.get(next - 1).kind() != Kind.NUMBER)
                || (token.is("|") && within != Within.BARS && opensBars());
    }

    /**
     * Whether a bar after a value opens an absolute value. It does if another bar closes it with no comparison in
     * between, and otherwise it means "or".
     */
    private boolean opensBars() {
        for (int k = next + 1; k < Math.min(tokens.size(), next + Limits.FORMULA_LENGTH); k++) {
            Token token = tokens.get(k);
            if (token.is("|") || FormulaWords.COMPARISONS.contains(token.text())) {
                return token.is("|") && k > next + 1;
            }
        }
        return false;
    }

    private Syntax signed() {
        Token token = peek();
        return take("-") || take("+") ? call(token, token.text(), nested(within, this::signed)) : power();
    }

    private Syntax power() {
        Syntax base = operand();
        for (Token token = peek(); take("'"); token = peek()) {
            base = isConstant(base) ? base : call(token, "'", base);
        }
        Token token = peek();
        return take("^") || take(".^") ? call(token, token.text(), base, nested(within, this::signed)) : base;
    }

    /** Whether a part is one number, which transposing leaves as it is. */
    private static boolean isConstant(Syntax part) {
        if (part instanceof Syntax.Call call) {
            for (Syntax argument : call.arguments()) {
                if (!isConstant(argument)) {
                    return false;
                }
            }
            return !Matrices.isMaker(call);
        }
        return part instanceof Syntax.Numeral
                || (part instanceof Syntax.Name name && FormulaWords.CONSTANTS.containsKey(name.name()));
    }

    private Syntax operand() {
        Token token = tokens.get(next++);
        if (token.kind() == Kind.NUMBER) {
            return new Syntax.Numeral(token.at(), token.end(), Double.parseDouble(token.text()));
        }
        if (token.kind() == Kind.FILE) {
            return new Syntax.File(token.at(), MatrixSpec.FromFile.of(token.text()));
        }
        if (token.kind() == Kind.NAME) {
            if (isBrace(peek()) && FormulaWords.isFunction(token.text())) {
                throw faults.at(peek().at(), "has braces after " + token.text(), "Use round brackets.");
            }
            boolean called = peek().is("(")
                    && !isValue.test(token.text())
                    && !(startsEntry() && !FormulaWords.isFunction(token.text()));
            return called ? arguments(token, tokens.get(next++)) : new Syntax.Name(token.at(), token.text());
        }
        if (isBrace(token) && (isAfter("^") || isAfter(".^"))) {
            // As in TeX, braces group an exponent. Elsewhere they make a list.
            Syntax exponent = nested(Within.ROUND, this::or);
            close(token, "]");
            return exponent;
        }
        if (token.is("[")) {
            return rows(token, "]");
        }
        if (!token.is("(") && !token.is("|")) {
            throw token.is("=") ? misplaced(token) : faults.at(token.at(), "lacks a value", "");
        }
        Syntax inner =
                token.is("(") ? nested(Within.ROUND, this::list) : call(token, "abs", nested(Within.BARS, this::sum));
        close(token, token.is("(") ? ")" : "|");
        return inner;
    }

    private boolean isBrace(Token token) {
        return token.is("[") && faults.text().charAt(token.at()) == '{';
    }

    /** Whether this symbol stands before the token that has just been taken. */
    private boolean isAfter(String symbol) {
        return next > 1 && tokens.get(next - 2).is(symbol);
    }

    private Syntax arguments(Token name, Token open) {
        if (name.text().equals("diag")) {
            return call(name, "diag", rows(open, ")"));
        }
        List<Syntax> arguments = new ArrayList<>();
        for (boolean more = !peek().is(")"); more; more = take(",")) {
            // NumPy prints the type of an array after it.
            boolean type = peek().text().equals("dtype") && tokens.get(next + 1).is("=");
            next += type ? 2 : 0;
            Syntax argument = nested(Within.ROUND, this::or);
            arguments.addAll(type ? List.of() : List.of(argument));
        }
        close(open, ")");
        return call(name, name.text(), arguments.toArray(Syntax[]::new));
    }

    /**
     * Parses the rows up to a closing bracket. A new line starts a row, except in a list within a list, which NumPy
     * wraps.
     */
    private Syntax rows(Token open, String closing) {
        List<List<Syntax>> rows = new ArrayList<>();
        List<Syntax> row = new ArrayList<>();
        boolean wraps = lists++ > 0
                && tokens.get(next - 2).kind() == Kind.SYMBOL
                && !tokens.get(next - 2).is("(");
        int before = operators;
        int most = before;
        while (peek().kind() != Kind.END && !peek().is("]") && !peek().is(")")) {
            if (take(";") || (peek().onNewLine() && !wraps && !row.isEmpty())) {
                rows.add(row);
                row = new ArrayList<>();
                continue;
            }
            if (peek().is(",")) {
                throw new InputException("Row " + (rows.size() + 1) + ", column " + (row.size() + 1) + " is empty.");
            }
            operators = before;
            row.add(nested(Within.SQUARE, this::or));
            most = Math.max(most, operators);
            if (!take(",") && !peek().spaced() && peek().kind() == Kind.NUMBER) {
                throw misplaced(peek());
            }
        }
        rows.add(row);
        close(open, closing);
        operators = most;
        lists--;
        return new Syntax.Rows(
                open.at(), rows.stream().filter(each -> !each.isEmpty()).toList());
    }
}

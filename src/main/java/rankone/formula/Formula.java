package rankone.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A formula typed by the user. Its value may be infinite or NaN. The caller must check for that, since only it can tell
 * the user where.
 *
 * @param pieces its text, cut before each number and after it, by the place at which each piece began
 */
public record Formula(Expression expression, SortedMap<Integer, String> pieces) {
    /** Parses a formula in these variables, whose values {@link #at} takes in the same order. */
    public static Formula in(String text, String... names) {
        return of(Formulas.in(text, List.of(names), List.of()));
    }

    /** Parses a formula on (0,1)ᴺ in x1 … xN, of which the first three are also x, y and z. */
    public static Formula inSpace(String text, int order) {
        return of(Formulas.inSpace(text, order, List.of()));
    }

    static Formula of(Formulas language) {
        language.checkLength();
        String text = language.faults().text();
        Expression expression = language.of(language.parse());
        SortedMap<Integer, String> pieces = new TreeMap<>();
        int end = 0;
        for (Lexer.Token token : Lexer.tokens(text, language.variables()::containsKey)) {
            if (token.kind() == Lexer.Kind.END || (token.kind() == Lexer.Kind.NUMBER && token.end() > token.at())) {
                pieces.put(end, text.substring(end, token.at()));
                pieces.put(token.at(), text.substring(token.at(), token.end()));
                end = token.end();
            }
        }
        return new Formula(expression, pieces);
    }

    /** Wraps an expression that is part of a larger text, and so has no text of its own. */
    static Formula of(Expression expression) {
        return new Formula(expression, new TreeMap<>());
    }

    public String text() {
        return String.join("", pieces.values());
    }

    public double at(double... variables) {
        return expression.at(variables);
    }

    /** Writes the formula in TeX, with these names for its variables. */
    public String tex(List<String> variables) {
        return new Tex(variables).of(expression);
    }

    /** The gradient of a formula in x and y, written as a field; empty if the formula jumps. */
    public Optional<String> gradient() {
        List<String> names = List.of("x", "y");
        Optional<String> alongY = Derivative.of(expression, names, 1);
        return Derivative.of(expression, names, 0).flatMap(alongX -> alongY.map(second -> alongX + "; " + second));
    }

    /**
     * The parts that are added to something else in this formula, or laid over it by max or min. Each of them shows in
     * its value.
     */
    public List<Formula> addedParts() {
        List<Expression> found = new ArrayList<>();
        Deque<Expression> open = new ArrayDeque<>(List.of(expression));
        while (!open.isEmpty()) {
            Expression part = open.pop();
            if (part instanceof Expression.Unary unary
                    && List.of("-", "abs", "sqrt").contains(unary.name())) {
                open.add(unary.argument());
            } else if (part instanceof Expression.Binary binary) {
                List<Expression> both = List.of(binary.left(), binary.right());
                switch (binary.name()) {
                    case "+", "-", "max", "min" -> {
                        found.addAll(both);
                        open.addAll(both);
                    }
                    case "*" -> open.addAll(both);
                    case "/" -> open.add(binary.left());
                    default -> {}
                }
            }
        }
        return found.stream()
                .map(Formula::of)
                .filter(part -> !part.isConstant())
                .toList();
    }

    public boolean isConstant() {
        return expression.variable() == Expression.NONE;
    }

    /** Whether the formula has the variable of this index. */
    public boolean uses(int variable) {
        return expression.parts().anyMatch(new Expression.Variable(variable)::equals);
    }

    /** This formula in variables that run from 0 to 1 while its own run through these intervals. It has no text. */
    public Formula onUnitCube(List<Interval> intervals) {
        return of(expression.onUnitCube(intervals));
    }

    /** This formula as a sum of products, with each factor sampled at the points. */
    public List<SampledProduct> separate(int order, double[] points) {
        return new Separation(Collections.nCopies(order, points)).of(expression);
    }

    /** This formula in two variables as a sum of products, with each factor sampled at the points of its own variable. */
    public List<SampledProduct> separate(double[] first, double[] second) {
        return new Separation(List.of(first, second)).of(expression);
    }

    /** Whether the formula has a part that can jump, such as a comparison or a rounding. */
    public boolean mayJump() {
        return expression
                .parts()
                .anyMatch(part -> part.variable() != Expression.NONE
                        && FormulaWords.JUMPING.contains(
                                part instanceof Expression.Unary unary
                                        ? unary.name()
                                        : part instanceof Expression.Binary binary ? binary.name() : ""));
    }
}

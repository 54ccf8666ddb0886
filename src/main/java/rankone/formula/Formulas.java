package rankone.formula;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.InputException;
import rankone.Limits;

/**
 * Turns the syntax tree of a formula into an {@link Expression} that can be evaluated.
 *
 * @param allowed the variables, as a message lists them
 * @param directions how many variables {@code sum} and {@code prod} range over; 0 if they are not available
 * @param others the names that would be known elsewhere in this text, for a suggestion
 */
record Formulas(Faults faults, Map<String, Integer> variables, String allowed, int directions, List<String> others) {
    private static final int OUTSIDE = -1;

    static Formulas in(String text, List<String> names, List<String> others) {
        return new Formulas(
                new Faults(text),
                names.stream().collect(Collectors.toMap(name -> name, names::indexOf)),
                names.stream().map(name -> name + ", ").collect(Collectors.joining()),
                0,
                others);
    }

    /** Prepares for formulas on (0,1)ᴺ in x1 … xN, of which the first three are also x, y and z. */
    static Formulas inSpace(String text, int order, List<String> others) {
        Map<String, Integer> variables = new HashMap<>();
        for (int k = 0; k < order; k++) {
            variables.put("x" + (k + 1), k);
            if (k < 3) {
                variables.put(List.of("x", "y", "z").get(k), k);
            }
        }
        return new Formulas(
                new Faults(text),
                variables,
                order == 2 ? "x, y, " : "x1 … x" + order + ", sum(…), prod(…), ",
                order,
                others);
    }

    Syntax parse() {
        return Parser.parse(faults.text(), variables::containsKey);
    }

    void checkLength() {
        if (faults.text().length() > Limits.FORMULA_LENGTH) {
            throw new InputException("The formula has " + faults.text().length() + " characters, but the limit is "
                    + Limits.FORMULA_LENGTH + ".");
        }
    }

    /** Counts the parts of a formula, each as often as it is used. */
    static int size(Syntax part) {
        int size = 1;
        if (part instanceof Syntax.Call call) {
            for (Syntax argument : call.arguments()) {
                size += size(argument);
            }
        }
        return size;
    }

    Expression of(Syntax part) {
        return of(part, OUTSIDE);
    }

    /** Converts a part of the syntax. {@code direction} is the one that a surrounding sum or prod has reached. */
    private Expression of(Syntax part, int direction) {
        if (part instanceof Syntax.Numeral numeral) {
            return new Expression.Constant(
                    numeral.value(), numeral.end() > numeral.at() ? numeral.at() : Expression.NONE);
        }
        if (part instanceof Syntax.Name name) {
            return name(name, direction);
        }
        if (!(part instanceof Syntax.Call call) || List.of(":", "'", "@").contains(call.name())) {
            throw faults.at(
                    part,
                    part instanceof Syntax.Rows
                            ? "has a list where one value should be"
                            : "has a matrix where one value should be",
                    part instanceof Syntax.Rows ? "Write decimals with a point." : "");
        }
        String name = call.name().startsWith(".") ? call.name().substring(1) : call.name();
        boolean fold = directions > 0 && FormulaWords.FOLDS.containsKey(name);
        int count = call.arguments().size();
        if (count == 2 && FormulaWords.BINARY.containsKey(name)) {
            return Expression.Binary.of(name, of(call.first(), direction), of(call.last(), direction));
        }
        if (count == 1 && FormulaWords.UNARY.containsKey(name)) {
            return new Expression.Unary(name, FormulaWords.UNARY.get(name), of(call.first(), direction));
        }
        if (count == 1 && fold) {
            if (direction != OUTSIDE) {
                throw faults.at(call, "has a sum or prod inside another", "");
            }
            return IntStream.range(0, directions)
                    .mapToObj(k -> of(call.first(), k))
                    .reduce((a, b) -> Expression.Binary.of(name.equals("sum") ? "+" : "*", a, b))
                    .orElseThrow();
        }
        if (!fold && !FormulaWords.UNARY.containsKey(name) && !FormulaWords.BINARY.containsKey(name)) {
            throw unknown(call, "function", name);
        }
        int wanted = FormulaWords.BINARY.containsKey(name) ? 2 : 1;
        throw faults.at(
                call,
                "gives " + name + " too " + (count > wanted ? "many" : "few") + " arguments",
                "It takes " + wanted + ".");
    }

    private Expression name(Syntax.Name part, int direction) {
        String name = part.name();
        Integer index = variables.get(name);
        if (index != null) {
            return new Expression.Variable(direction != OUTSIDE && name.equals("x") ? direction : index);
        }
        Double constant = FormulaWords.CONSTANTS.get(name);
        if (constant != null) {
            return new Expression.Constant(constant);
        }
        throw FormulaWords.isFunction(name)
                ? faults.at(part, "needs brackets after " + name, "Write " + name + "(x).")
                : unknown(part, "name", name);
    }

    private InputException unknown(Syntax part, String kind, String name) {
        List<String> known = Stream.of(
                        FormulaWords.UNARY.keySet(),
                        FormulaWords.BINARY.keySet(),
                        FormulaWords.CONSTANTS.keySet(),
                        others)
                .flatMap(Collection::stream)
                .filter(other -> !other.equals(name))
                .toList();
        return faults.unknown(
                part,
                kind,
                name,
                known,
                (others.isEmpty() ? "" : "The names are " + String.join(", ", others) + ". ") + "A formula may use "
                        + allowed + "pi, and functions such as sin, exp, sqrt and abs.");
    }
}

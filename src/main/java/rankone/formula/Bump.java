package rankone.formula;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rankone.Numbers;

/**
 * A Gaussian source whose centre (a, b) can be moved. It is recognised by the part (x − a)² + (y − b)² under an
 * exponential of a formula. A negative coordinate is written with a plus, as in (x + 0.5)².
 *
 * @param centre the two numbers, each with the sign of its coordinate
 */
public record Bump(Formula formula, List<Expression.Constant> centre) {
    private static final Pattern LAST_SIGN = Pattern.compile("[-+−–](?=[^-+−–]*$)");

    /** Finds the last such source in a formula in x and y, if it has any. */
    public static Optional<Bump> in(Formula formula) {
        return formula.expression()
                .parts()
                .filter(part ->
                        part instanceof Expression.Unary call && call.name().equals("exp"))
                .flatMap(Expression::parts)
                .flatMap(part -> binary(part, "+").stream())
                .map(sum -> Stream.concat(offset(sum.left(), 0).stream(), offset(sum.right(), 1).stream())
                        .toList())
                .filter(centre -> centre.size() == 2)
                .reduce((first, last) -> last)
                .map(centre -> new Bump(formula, centre));
    }

    /** Finds the number a in an expression (variable − a)². */
    private static Optional<Expression.Constant> offset(Expression square, int variable) {
        return binary(square, "^")
                .filter(power -> power.right() instanceof Expression.Constant exponent && exponent.value() == 2)
                .flatMap(power -> binary(power.left(), "-").or(() -> binary(power.left(), "+")))
                .filter(shifted -> shifted.left().equals(new Expression.Variable(variable)))
                .map(shifted -> shifted.right() instanceof Expression.Constant a && a.numeral() >= 0
                        ? new Expression.Constant(shifted.name().equals("-") ? a.value() : -a.value(), a.numeral())
                        : null);
    }

    private static Optional<Expression.Binary> binary(Expression part, String name) {
        return part instanceof Expression.Binary binary && binary.name().equals(name)
                ? Optional.of(binary)
                : Optional.empty();
    }

    public double x() {
        return centre.get(0).value();
    }

    public double y() {
        return centre.get(1).value();
    }

    /** The whole formula, with the centre at another point. The rest keeps its spelling. */
    public Formula movedTo(double x, double y) {
        SortedMap<Integer, String> pieces = new TreeMap<>(formula.pieces());
        write(pieces, centre.get(0).numeral(), x);
        write(pieces, centre.get(1).numeral(), y);
        return Formula.inSpace(String.join("", pieces.values()), 2);
    }

    /** Writes a coordinate in the place of a number. Its sign is the last one in the piece before that number. */
    private static void write(SortedMap<Integer, String> pieces, int numeral, double coordinate) {
        pieces.put(numeral, Numbers.exact(Math.abs(coordinate)));
        pieces.computeIfPresent(
                pieces.headMap(numeral).lastKey(),
                (place, before) -> LAST_SIGN.matcher(before).replaceFirst(coordinate < 0 ? "+" : "-"));
    }
}

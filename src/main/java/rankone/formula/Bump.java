package rankone.formula;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A Gaussian source whose centre (a, b) can be moved. It is recognised by the part (x − a)² + (y − b)² under an
 * exponential of a formula.
 */
public record Bump(Formula formula, List<Expression.Constant> centre) {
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
                .flatMap(power -> binary(power.left(), "-"))
                .filter(difference -> difference.left().equals(new Expression.Variable(variable)))
                .map(difference -> difference.right() instanceof Expression.Constant a && a.numeral() >= 0 ? a : null);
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

    /** The whole formula, with the centre at another point of the unit square. */
    public Formula movedTo(double x, double y) {
        return formula.with(centre.get(0), x).with(centre.get(1), y);
    }
}

package rankone.formula;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Limits;
import rankone.Numbers;

/** Multiplies a formula out into a sum of products of one-variable functions, without sampling in N dimensions. */
final class Separation {
    private static final int MAX_PRODUCTS = 400;

    private final int order;
    private final List<double[]> points;
    private final Map<DoubleBuffer, double[]> known = new HashMap<>();

    /** The factor of a direction on which a product does not depend. It is as long as the longest direction. */
    private final double[] ones;

    /** Prepares to sample each direction at its own points. */
    Separation(List<double[]> points) {
        this.order = points.size();
        this.points = points;
        double[] filled =
                new double[points.stream().mapToInt(own -> own.length).max().orElseThrow()];
        Arrays.fill(filled, 1);
        this.ones = share(filled);
    }

    List<SampledProduct> of(Expression expression) {
        List<SampledProduct> sum = expand(expression);
        for (SampledProduct product : sum) {
            if (!Double.isFinite(product.coefficient())) {
                throw new InputException("The formula has a constant factor that is not finite.");
            }
            for (int k = 0; k < order; k++) {
                for (int p = 0; product.factors()[k] != ones && p < points.get(k).length; p++) {
                    if (!Double.isFinite(product.factors()[k][p])) {
                        throw new InputException("The formula is not finite at x" + (k + 1) + " = "
                                + Numbers.rounded(points.get(k)[p], 6) + ".");
                    }
                }
            }
        }
        sum.forEach(this::shortenOnes);
        return sum;
    }

    private void shortenOnes(SampledProduct product) {
        for (int k = 0; k < order; k++) {
            if (product.factors()[k].length > points.get(k).length) {
                product.factors()[k] = share(Arrays.copyOf(ones, points.get(k).length));
            }
        }
    }

    private List<SampledProduct> expand(Expression expression) {
        Cancellation.check();
        if (expression.variable() != Expression.SEVERAL) {
            return List.of(sample(expression));
        }
        if (expression instanceof Expression.Unary call) {
            List<SampledProduct> inner = expand(call.argument());
            return switch (call.name()) {
                case "+" -> inner;
                case "-" -> times(inner, List.of(constant(-1)));
                case "abs", "sqrt" -> List.of(map(single(inner), call.function()));
                case "exp" ->
                    inner.stream().map(this::exponential).reduce(this::times).stream()
                            .toList();
                default -> throw notSeparated();
            };
        }
        Expression.Binary call = (Expression.Binary) expression;
        if (isLogic(call)) {
            List<SampledProduct> first = truth(call.left());
            List<SampledProduct> second = truth(call.right());
            List<SampledProduct> both = times(first, second);
            return call.name().equals("and") ? both : plus(plus(first, second), times(both, List.of(constant(-1))));
        }
        List<SampledProduct> left = expand(call.left());
        List<SampledProduct> right = expand(call.right());
        return switch (call.name()) {
            case "+" -> plus(left, right);
            case "-" -> plus(left, times(right, List.of(constant(-1))));
            case "*" -> times(left, right);
            case "/" -> times(left, List.of(map(single(right), x -> 1 / x)));
            case "^" -> power(left, call);
            default -> throw notSeparated();
        };
    }

    private static boolean isLogic(Expression part) {
        return part instanceof Expression.Binary call && List.of("and", "or").contains(call.name());
    }

    /** Separates the function that is 1 where this part is not zero, and 0 elsewhere. */
    private List<SampledProduct> truth(Expression part) {
        return expand(isLogic(part) ? part : Expression.Binary.of("!=", part, new Expression.Constant(0)));
    }

    private SampledProduct sample(Expression expression) {
        double[] variables = new double[order];
        int k = expression.variable();
        if (k == Expression.NONE) {
            return constant(expression.at(variables));
        }
        SampledProduct product = constant(1);
        product.factors()[k] = share(Arrays.stream(points.get(k))
                .map(x -> {
                    variables[k] = x;
                    return expression.at(variables);
                })
                .toArray());
        return product;
    }

    private List<SampledProduct> power(List<SampledProduct> base, Expression.Binary call) {
        if (call.right().variable() != Expression.NONE) {
            throw notSeparated();
        }
        double exponent = call.right().at(new double[order]);
        if (base.size() == 1) {
            return List.of(map(base.get(0), x -> call.function().applyAsDouble(x, exponent)));
        }
        if (exponent < 0 || exponent != Math.rint(exponent)) {
            throw notSeparated();
        }
        List<SampledProduct> power = List.of(constant(1));
        for (int i = 0; i < exponent; i++) {
            power = times(power, base);
        }
        return power;
    }

    /** The exponential of a one-variable summand. */
    private SampledProduct exponential(SampledProduct summand) {
        int[] used = IntStream.range(0, order)
                .filter(k -> summand.factors()[k] != ones)
                .toArray();
        if (used.length > 1) {
            throw notSeparated();
        }
        if (used.length == 0) {
            return constant(StrictMath.exp(summand.coefficient()));
        }
        SampledProduct product = constant(1);
        product.factors()[used[0]] = map(summand.factors()[used[0]], x -> StrictMath.exp(summand.coefficient() * x));
        return product;
    }

    private SampledProduct constant(double value) {
        double[][] factors = new double[order][];
        Arrays.fill(factors, ones);
        return new SampledProduct(value, factors);
    }

    /** Applies a function for which f(ab) = f(a) f(b). */
    private SampledProduct map(SampledProduct product, DoubleUnaryOperator function) {
        return new SampledProduct(
                function.applyAsDouble(product.coefficient()),
                Arrays.stream(product.factors())
                        .map(factor -> factor == ones ? ones : map(factor, function))
                        .toArray(double[][]::new));
    }

    private double[] map(double[] samples, DoubleUnaryOperator function) {
        return share(Arrays.stream(samples).map(function).toArray());
    }

    private static List<SampledProduct> plus(List<SampledProduct> left, List<SampledProduct> right) {
        checkCount(left.size() + right.size());
        return Stream.concat(left.stream(), right.stream()).toList();
    }

    private List<SampledProduct> times(List<SampledProduct> left, List<SampledProduct> right) {
        checkCount(left.size() * right.size());
        return left.stream().flatMap(a -> right.stream().map(b -> times(a, b))).toList();
    }

    private SampledProduct times(SampledProduct a, SampledProduct b) {
        double[][] factors = new double[order][];
        for (int k = 0; k < order; k++) {
            double[] x = a.factors()[k];
            double[] y = b.factors()[k];
            factors[k] = x == ones
                    ? y
                    : y == ones
                            ? x
                            : share(IntStream.range(0, x.length)
                                    .mapToDouble(p -> x[p] * y[p])
                                    .toArray());
        }
        return new SampledProduct(a.coefficient() * b.coefficient(), factors);
    }

    private double[] share(double[] samples) {
        Limits.checkHeap(16.0 * known.size() * samples.length, "Multiplying the formula out");
        return known.computeIfAbsent(DoubleBuffer.wrap(samples), key -> samples);
    }

    private SampledProduct single(List<SampledProduct> sum) {
        if (sum.size() != 1) {
            throw notSeparated();
        }
        return sum.get(0);
    }

    private static void checkCount(int products) {
        if (products > MAX_PRODUCTS) {
            throw new InputException(
                    "The formula multiplies out to more than " + MAX_PRODUCTS + " products, which is the limit.");
        }
    }

    private InputException notSeparated() {
        return new InputException(
                order == 2
                        ? "It must be written as a sum of products of one-variable formulas, such as sin(pi*x)*y + exp(x - y)."
                        : "In three or more dimensions f must be written as a sum of products of one-variable formulas, such as prod(sin(pi*x)) + x1*exp(x2).");
    }
}

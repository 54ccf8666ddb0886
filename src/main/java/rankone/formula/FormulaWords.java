package rankone.formula;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The functions and operators of formulas. StrictMath makes them give the same bits on every machine. */
final class FormulaWords {
    static final Map<String, Double> CONSTANTS = Map.of("pi", Math.PI, "e", Math.E);

    static final Map<String, DoubleUnaryOperator> UNARY = Map.ofEntries(
            Map.entry("+", x -> x),
            Map.entry("-", x -> -x),
            Map.entry("sin", StrictMath::sin),
            Map.entry("cos", StrictMath::cos),
            Map.entry("tan", StrictMath::tan),
            Map.entry("asin", StrictMath::asin),
            Map.entry("acos", StrictMath::acos),
            Map.entry("atan", StrictMath::atan),
            Map.entry("sinh", StrictMath::sinh),
            Map.entry("cosh", StrictMath::cosh),
            Map.entry("tanh", StrictMath::tanh),
            Map.entry("exp", StrictMath::exp),
            Map.entry("log", StrictMath::log),
            Map.entry("ln", StrictMath::log),
            Map.entry("log10", StrictMath::log10),
            Map.entry("sqrt", Math::sqrt),
            Map.entry("abs", Math::abs),
            Map.entry("sign", Math::signum),
            Map.entry("floor", Math::floor),
            Map.entry("ceil", Math::ceil),
            Map.entry("log2", x -> StrictMath.log(x) / StrictMath.log(2)),
            Map.entry("not", x -> x == 0 ? 1 : 0));

    static final Map<String, DoubleBinaryOperator> BINARY = Map.ofEntries(
            Map.entry("+", (x, y) -> x + y),
            Map.entry("-", (x, y) -> x - y),
            Map.entry("*", (x, y) -> x * y),
            Map.entry("/", (x, y) -> x / y),
            Map.entry("%", FormulaWords::modulo),
            Map.entry("^", (x, y) -> y == 2 ? x * x : StrictMath.pow(x, y)),
            Map.entry("<", (x, y) -> x < y ? 1 : 0),
            Map.entry("<=", (x, y) -> x <= y ? 1 : 0),
            Map.entry(">", (x, y) -> x > y ? 1 : 0),
            Map.entry(">=", (x, y) -> x >= y ? 1 : 0),
            Map.entry("==", (x, y) -> x == y ? 1 : 0),
            Map.entry("!=", (x, y) -> x != y ? 1 : 0),
            Map.entry("and", (x, y) -> x != 0 && y != 0 ? 1 : 0),
            Map.entry("or", (x, y) -> x != 0 || y != 0 ? 1 : 0),
            Map.entry("mod", FormulaWords::modulo),
            Map.entry("min", Math::min),
            Map.entry("max", Math::max),
            Map.entry("atan2", StrictMath::atan2));

    static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "==", "!=");

    /** The functions and operators that are not continuous. */
    static final List<String> JUMPING = Stream.concat(
                    COMPARISONS.stream(), Stream.of("and", "or", "not", "sign", "floor", "ceil", "%", "mod", "atan2"))
            .toList();

    /** Other names that users type, such as NumPy's, each with the name that it stands for. */
    static final Map<String, String> ALIASES = Map.ofEntries(
            Map.entry("arcsin", "asin"),
            Map.entry("arccos", "acos"),
            Map.entry("arctan", "atan"),
            Map.entry("arctan2", "atan2"),
            Map.entry("minimum", "min"),
            Map.entry("maximum", "max"),
            Map.entry("absolute", "abs"),
            Map.entry("fabs", "abs"),
            Map.entry("pow", ".^"),
            Map.entry("power", ".^"),
            Map.entry("transpose", "'"),
            Map.entry("matrix", "array"),
            Map.entry("tensor", "array"),
            Map.entry("I", "identity"),
            Map.entry("eye", "identity"),
            Map.entry("rand", "uniform"),
            Map.entry("random", "uniform"),
            Map.entry("randn", "normal"),
            Map.entry("hilbert", "hilb"));

    /** The functions that range over all directions, such as sum, each with the operator that joins its parts. */
    static final Map<String, String> FOLDS = Map.of("sum", "+", "prod", "*");

    private FormulaWords() {}

    /** The remainder with the sign of the divisor, as in MATLAB and NumPy. */
    private static double modulo(double x, double y) {
        return x - y * Math.floor(x / y);
    }

    static boolean isFunction(String name) {
        return UNARY.containsKey(name) || BINARY.containsKey(name) || FOLDS.containsKey(name);
    }
}

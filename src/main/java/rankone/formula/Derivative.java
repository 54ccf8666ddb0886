package rankone.formula;

import java.util.List;
import java.util.Optional;
import rankone.Numbers;

/** Differentiates a formula by the rules of calculus, and writes the result as it would be typed. */
final class Derivative {
    private static final int SUM = 0;
    private static final int PRODUCT = 1;
    private static final int POWER = 2;
    private static final int ATOM = 3;

    private static final Text ZERO = new Text("0", ATOM);
    private static final Text ONE = new Text("1", ATOM);
    private static final Text TWO = new Text("2", ATOM);

    /** A piece of a formula, and how tightly it holds together: from {@link #SUM} to {@link #ATOM}. */
    private record Text(String text, int binding) {
        /** The text, in brackets if it holds together less tightly than {@code least}. */
        String within(int least) {
            return binding >= least ? text : "(" + text + ")";
        }

        Text plus(Text other) {
            if (equals(ZERO) || other.equals(ZERO)) {
                return equals(ZERO) ? other : this;
            }
            return new Text(text + "+" + other.within(PRODUCT), SUM);
        }

        Text minus(Text other) {
            return other.equals(ZERO) ? this : new Text((equals(ZERO) ? "" : text) + "-" + other.within(PRODUCT), SUM);
        }

        Text times(Text other) {
            if (equals(ZERO) || other.equals(ONE)) {
                return this;
            }
            return other.equals(ZERO) || equals(ONE)
                    ? other
                    : new Text(within(PRODUCT) + "*" + other.within(PRODUCT), PRODUCT);
        }

        Text over(Text other) {
            return equals(ZERO) ? this : new Text(within(PRODUCT) + "/" + other.within(POWER), PRODUCT);
        }

        Text toThe(Text other) {
            return other.equals(ONE) ? this : new Text(within(ATOM) + "^" + other.within(ATOM), POWER);
        }
    }

    private final List<String> names;
    private final int variable;

    /** Whether the formula jumps, as a comparison or floor does. No formula is then its derivative. */
    private boolean jumps;

    private Derivative(List<String> names, int variable) {
        this.names = names;
        this.variable = variable;
    }

    /** The derivative in one of these variables; empty if the formula jumps. */
    static Optional<String> of(Expression formula, List<String> names, int variable) {
        Derivative derivative = new Derivative(names, variable);
        String text = derivative.slope(formula).text();
        return derivative.jumps ? Optional.empty() : Optional.of(text);
    }

    private Text slope(Expression formula) {
        if (formula.variable() != variable && formula.variable() != Expression.SEVERAL) {
            return ZERO;
        }
        if (formula instanceof Expression.Unary unary) {
            return slope(unary.name(), spell(unary.argument()), slope(unary.argument()));
        }
        return formula instanceof Expression.Binary binary ? slope(binary) : ONE;
    }

    /** Applies the chain rule to a function of u, where du is the derivative of u. */
    private Text slope(String function, Text u, Text du) {
        return switch (function) {
            case "+" -> du;
            case "-" -> ZERO.minus(du);
            case "sin" -> du.times(call("cos", u));
            case "cos" -> ZERO.minus(du.times(call("sin", u)));
            case "tan" -> du.over(call("cos", u).toThe(TWO));
            case "asin" -> du.over(call("sqrt", ONE.minus(u.toThe(TWO))));
            case "acos" -> ZERO.minus(slope("asin", u, du));
            case "atan" -> du.over(ONE.plus(u.toThe(TWO)));
            case "sinh" -> du.times(call("cosh", u));
            case "cosh" -> du.times(call("sinh", u));
            case "tanh" -> du.over(call("cosh", u).toThe(TWO));
            case "exp" -> du.times(call("exp", u));
            case "log", "ln" -> du.over(u);
            case "log2" -> du.over(u.times(call("log", TWO)));
            case "log10" -> du.over(u.times(call("log", number(10))));
            case "sqrt" -> du.over(TWO.times(call("sqrt", u)));
            case "abs" -> du.times(call("sign", u));
            default -> jump();
        };
    }

    private Text slope(Expression.Binary formula) {
        Text u = spell(formula.left());
        Text v = spell(formula.right());
        Text du = slope(formula.left());
        Text dv = slope(formula.right());
        return switch (formula.name()) {
            case "+" -> du.plus(dv);
            case "-" -> du.minus(dv);
            case "*" -> du.times(v).plus(u.times(dv));
            case "/" -> du.over(v).minus(u.times(dv).over(v.toThe(TWO)));
            case "^" -> {
                Text lower =
                        formula.right() instanceof Expression.Constant power ? number(power.value() - 1) : v.minus(ONE);
                yield v.times(u.toThe(lower))
                        .times(du)
                        .plus(dv.times(u.toThe(v)).times(call("log", u)));
            }
            case "min" -> du.times(compare(u, "<", v)).plus(dv.times(compare(u, ">=", v)));
            case "max" -> du.times(compare(u, ">", v)).plus(dv.times(compare(u, "<=", v)));
            default -> jump();
        };
    }

    private Text jump() {
        jumps = true;
        return ZERO;
    }

    private Text spell(Expression formula) {
        if (formula instanceof Expression.Constant constant) {
            return number(constant.value());
        }
        if (formula instanceof Expression.Unary unary) {
            Text u = spell(unary.argument());
            return switch (unary.name()) {
                case "+" -> u;
                case "-" -> ZERO.minus(u);
                default -> call(unary.name(), u);
            };
        }
        if (!(formula instanceof Expression.Binary binary)) {
            return new Text(names.get(formula.variable()), ATOM);
        }
        Text u = spell(binary.left());
        Text v = spell(binary.right());
        return switch (binary.name()) {
            case "+" -> u.plus(v);
            case "-" -> u.minus(v);
            case "*" -> u.times(v);
            case "/" -> u.over(v);
            case "^" -> u.toThe(v);
            case "min", "max", "mod", "atan2" -> new Text(binary.name() + "(" + u.text + ", " + v.text + ")", ATOM);
            default -> new Text("(" + u.within(ATOM) + " " + binary.name() + " " + v.within(ATOM) + ")", ATOM);
        };
    }

    private static Text number(double value) {
        return new Text(value == Math.PI ? "pi" : Numbers.exact(value), value < 0 ? SUM : ATOM);
    }

    private static Text call(String function, Text argument) {
        return new Text(function + "(" + argument.text + ")", ATOM);
    }

    private static Text compare(Text left, String relation, Text right) {
        return new Text("(" + left.text + relation + right.text + ")", ATOM);
    }
}

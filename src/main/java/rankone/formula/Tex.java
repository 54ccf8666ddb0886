package rankone.formula;

import java.util.List;
import java.util.Map;
import rankone.Numbers;

/** Writes a formula in TeX, as it was understood: every bracket that matters is there, and no other. */
final class Tex {
    private static final int LOGIC = -1;
    private static final int COMPARISON = 0;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;
    private static final Map<String, String> RELATIONS =
            Map.of("<", "<", ">", ">", "<=", "\\le ", ">=", "\\ge ", "==", "=", "!=", "\\ne ");

    /** Some TeX, and how tightly it holds together. */
    private record Part(String text, int binding) {
        String at(int least) {
            return binding >= least ? text : "\\left(" + text + "\\right)";
        }
    }

    private final List<String> variables;

    Tex(List<String> variables) {
        this.variables = variables;
    }

    String of(Expression expression) {
        return part(expression).text;
    }

    static String number(double value, int digits) {
        String[] parts = Numbers.rounded(value, digits).split("e", -1);
        return parts.length == 1
                ? parts[0]
                : (parts[0].equals("1") ? "" : parts[0] + "\\cdot") + "10^{" + parts[1] + "}";
    }

    private Part part(Expression expression) {
        if (expression instanceof Expression.Constant constant) {
            String text = constant.value() == Math.PI
                    ? "\\pi "
                    : constant.value() == Math.E ? "e" : number(constant.value(), 12);
            return new Part(text, text.contains("^") ? PRODUCT : ATOM);
        }
        if (expression instanceof Expression.Unary unary) {
            return unary(unary.name(), part(unary.argument()));
        }
        return expression instanceof Expression.Binary binary
                ? binary(binary.name(), part(binary.left()), part(binary.right()))
                : new Part(variables.get(expression.variable()), ATOM);
    }

    private static Part unary(String name, Part argument) {
        return switch (name) {
            case "+" -> argument;
            case "-" -> new Part("-" + argument.at(PRODUCT), SUM);
            case "sqrt" -> new Part("\\sqrt{" + argument.text + "}", ATOM);
            case "abs" -> new Part("\\left|" + argument.text + "\\right|", ATOM);
            default -> call(name, argument.text);
        };
    }

    private static Part call(String name, String arguments) {
        return new Part("\\mathrm{" + name + "}\\!\\left(" + arguments + "\\right)", ATOM);
    }

    private static Part binary(String name, Part left, Part right) {
        return switch (name) {
            case "+", "-" -> new Part(left.at(SUM) + name + right.at(PRODUCT), SUM);
            case "*" -> {
                // A minus sign may lead a product, and two numbers need a dot between them.
                boolean signed =
                        left.text.startsWith("-") && left.text.lastIndexOf('-') == 0 && !left.text.contains("+");
                String second = right.at(PRODUCT);
                yield new Part(
                        (signed ? left.at(SUM) : left.at(PRODUCT))
                                + (second.matches("(\\d|\\\\frac).*") ? "\\cdot " : "\\,")
                                + second,
                        signed ? SUM : PRODUCT);
            }
            case "and", "or" ->
                new Part(left.at(COMPARISON) + "\\;\\mathrm{" + name + "}\\;" + right.at(COMPARISON), LOGIC);
            case "/" -> new Part("\\frac{" + left.text + "}{" + right.text + "}", POWER);
            case "^" -> new Part(left.at(ATOM) + "^{" + right.text + "}", POWER);
            default ->
                RELATIONS.containsKey(name)
                        ? new Part(left.at(SUM) + RELATIONS.get(name) + right.at(SUM), COMPARISON)
                        : call(name.equals("%") ? "mod" : name, left.text + ",\\," + right.text);
        };
    }
}

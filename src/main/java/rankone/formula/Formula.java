package rankone.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rankone.Numbers;
import rankone.Spelled;

/** A formula typed by the user. Its value may be infinite or NaN; the caller knows where, and says so. */
public record Formula(Expression expression, List<String> pieces) implements Spelled {

    private Formula(FormulaParser parser) {
        this(parser.parse(), parser.pieces());
    }

    @Override
    public String text() {
        return String.join("", pieces);
    }

    /** With another value, which must not be negative, for a number that is written in it. The rest keeps its spelling. */
    Formula with(Expression.Constant number, double value) {
        List<String> changed = new ArrayList<>(pieces);
        changed.set(2 * number.numeral() + 1, Numbers.exact(value));
        return new Formula(expression.with(number.numeral(), value), changed);
    }

    /** A formula in these variables, whose values {@link #at} takes in the same order. */
    public static Formula in(String text, String... names) {
        Map<String, Integer> variables = new HashMap<>();
        StringBuilder allowed = new StringBuilder();
        for (String name : names) {
            variables.put(name, variables.size());
            allowed.append(name).append(", ");
        }
        return new Formula(new FormulaParser(text, variables, allowed.toString(), 0));
    }

    /** A formula on (0,1)ᴺ in x1 … xN, of which the first three are also x, y and z. */
    public static Formula inSpace(String text, int order) {
        Map<String, Integer> variables = new HashMap<>();
        for (int k = 0; k < order; k++) {
            variables.put("x" + (k + 1), k);
            if (k < 3) {
                variables.put("xyz".substring(k, k + 1), k);
            }
        }
        return new Formula(new FormulaParser(
                text, variables, order == 2 ? "x, y, " : "x1 … x" + order + ", sum(…), prod(…), ", order));
    }

    public double at(double... variables) {
        return expression.at(variables);
    }

    /** In TeX, with these names for its variables. */
    public String tex(List<String> variables) {
        return new Tex(variables).of(expression);
    }

    public boolean isConstant() {
        return expression.variable() == Expression.NONE;
    }

    /** This formula as a sum of products, with each factor sampled at the points. */
    public List<SampledProduct> separate(int order, double[] points) {
        return new Separation(order, points).of(expression);
    }
}

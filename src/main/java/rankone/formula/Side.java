package rankone.formula;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rankone.InputException;

/**
 * What is given on one side of a domain.
 *
 * @param isFlux whether the formula is the slope of the solution along the outward normal, and not its value
 */
public record Side(boolean isFlux, Formula formula) {
    public static final String INSULATED = "insulated";

    private static final Pattern FLUX = Pattern.compile("(?is)flux\\s*+\\((.*)\\)");

    /** Reads a formula in these variables, flux(FORMULA), or the word insulated, which is a flux of zero. */
    public static Side parse(String text, String... variables) {
        if (text.equalsIgnoreCase(INSULATED)) {
            return new Side(true, Formula.in("0"));
        }
        if (text.equalsIgnoreCase("flux")) {
            throw new InputException("A flux needs its formula, as in flux(1).");
        }
        Matcher flux = FLUX.matcher(text);
        return flux.matches()
                ? new Side(true, Formula.in(flux.group(1), variables))
                : new Side(false, Formula.of(Formulas.in(text, List.of(variables), List.of(INSULATED, "flux"))));
    }

    /** Whether the formula is the number zero, so that the side adds nothing to the load. */
    public boolean isZero() {
        return formula.isConstant() && formula.at() == 0;
    }

    /** The condition in TeX, for a solution of this name. */
    public String tex(String solution, List<String> variables) {
        return (isFlux ? "\\partial " + solution + "/\\partial n" : solution) + "=" + formula.tex(variables);
    }
}

package rankone.io.table;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rankone.InputException;

/** Rewrites a LaTeX matrix or table of numbers as a literal. */
final class Latex {
    private static final Pattern BEGIN =
            Pattern.compile("\\\\begin\\{(?:\\w*matrix|(?:array|tabular)}\\s*+\\{[^}]*+)}");
    private static final Pattern RULES = Pattern.compile("\\\\(?:hline|(?:top|mid|bottom)rule|left|right|[,;! ])|[$~]");
    private static final Pattern FRACTION =
            Pattern.compile("\\\\[dt]?frac\\s*+(\\{[^{}]*+}|\\d)\\s*+(\\{[^{}]*+}|\\d)");

    private Latex() {}

    static String literal(String text) {
        String bare = text.replaceAll("%[^\\n]*+", "");
        Matcher begin = BEGIN.matcher(bare);
        int end = bare.indexOf("\\end{");
        if (!begin.find() || end < begin.end()) {
            throw new InputException("Its \\begin has no \\end. Copy the whole matrix.");
        }
        if (!bare.substring(0, begin.start())
                        .matches("(?s)(?:.*=)?(?:[\\s$]|\\\\\\[|\\\\left[(\\[]|\\\\begin\\{\\w++\\*?}|\\\\centering)*+")
                || BEGIN.matcher(bare).find(end)) {
            throw new InputException("There is more than one matrix, or a factor before it. Copy the matrix alone.");
        }

        String body = bare.substring(begin.end(), end);
        if (body.contains("dots")) {
            throw InputException.shortened();
        }
        return Arrays.stream(body.split("\\\\\\\\(?:\\[[^\\]]*+])?", -1))
                .map(row -> RULES.matcher(row).replaceAll(""))
                .filter(row -> !row.isBlank())
                .map(row -> Arrays.stream(row.split("&", -1)).map(Latex::entry).collect(Collectors.joining(",")))
                .collect(Collectors.joining(";", "[", "]"));
    }

    private static String entry(String cell) {
        if (cell.isBlank()) {
            throw new InputException("One of its cells is empty. Write 0 there.");
        }
        String formula = FRACTION.matcher(cell.replace("{,}", ".").replaceAll("\\\\sqrt\\{([^{}]*+)}", "sqrt($1)"))
                .replaceAll("(($1)/($2))");
        return "("
                + formula.replaceAll("\\\\(?:times|cdot)", "*")
                        .replace("\\", " ")
                        .replace('{', '(')
                        .replace('}', ')')
                        .strip()
                + ")";
    }
}

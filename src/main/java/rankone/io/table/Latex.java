package rankone.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rankone.InputException;
import rankone.io.stream.Refusals;

/** Rewrites a LaTeX matrix or table of numbers as a literal. */
final class Latex {
    private static final Pattern BEGIN =
            Pattern.compile("\\\\begin\\{(?:\\w*matrix|(?:array|tabular)}\\s*+\\{[^}]*+)}");
    private static final Pattern RULES = Pattern.compile("\\\\(?:hline|(?:top|mid|bottom)rule|left|right|[,;! ])|[$~]");
    private static final Pattern FRACTION =
            Pattern.compile("\\\\[dt]?frac\\s*+(\\{[^{}]*+}|\\d)\\s*+(\\{[^{}]*+}|\\d)");

    /** What may follow a matrix and means nothing: the ends of environments and of brackets, labels, and spaces. */
    private static final Pattern CLOSING = Pattern.compile(
            "\\\\(?:end|label|tag\\*?|caption)\\{(?:[^{}]|\\{[^{}]*+})*+}|\\\\right[)\\].]|\\\\(?:nonumber|notag|q?quad)\\b|\\\\[\\]),;!\\\\ ]|[\\s$~]");

    private static final Pattern TRANSPOSE =
            Pattern.compile("'|\\^\\{?(?:[Tt]|\\\\(?:top|intercal|prime)|\\\\(?:mathsf|mathrm|text|rm|sf)\\{?T}?)}?");

    private Latex() {}

    /** Returns the literal, and adds a note on anything around the matrix that bears on its numbers. */
    static String literal(String text, List<String> notes) {
        String bare = text.replaceAll("(?<!\\\\)%[^\\n]*+", "");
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

        String after = CLOSING.matcher(bare.substring(end)).replaceAll("");
        boolean transposed = TRANSPOSE.matcher(after).lookingAt();
        String rest = TRANSPOSE.matcher(after).replaceFirst(transposed ? "" : "$0");
        if (!rest.matches("[.,;]?")) {
            throw new InputException("The matrix is followed by " + Refusals.quote(rest)
                    + ", which may change its meaning and cannot be applied. Copy the matrix alone.");
        }
        if (transposed) {
            notes.add("Transposed the matrix, as the sign after it says.");
        }
        if (begin.group().matches(".*[vV]matrix}")) {
            notes.add("Read the entries between the bars, and not their determinant or norm.");
        }
        String body = bare.substring(begin.end(), end);
        if (body.contains("dots")) {
            throw InputException.shortened();
        }
        return Arrays.stream(body.split("\\\\\\\\(?:\\[[^\\]]*+])?", -1))
                .map(row -> RULES.matcher(row).replaceAll(""))
                .filter(row -> !row.isBlank())
                .map(row -> Arrays.stream(row.split("&", -1)).map(Latex::entry).collect(Collectors.joining(",")))
                .collect(Collectors.joining(";", "[", transposed ? "]'" : "]"));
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

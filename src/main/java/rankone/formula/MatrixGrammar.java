package rankone.formula;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import rankone.InputException;
import rankone.Limits;
import rankone.Numbers;

/** Reads MATRIX texts. One with no extension that is no formula is a file if {@code isFile} says so. */
public record MatrixGrammar(Predicate<String> isFile) {
    private static final Pattern CALL = Pattern.compile("(?s)(rotated|gram|diag|linspace|geometric)\\s*+\\((.*)\\)");
    private static final Pattern MULTIPLE =
            Pattern.compile("(?s)(?:[-−]|([-+]?[\\d.]++(?:[eE][-+]?\\d++)?)\\s*+\\*(?!\\*))(.*)");
    private static final Pattern VARIABLE = Pattern.compile("(?s)(.{2,}):([A-Za-z_]\\w*+)");
    private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z][A-Za-z0-9]++$");

    public MatrixSpec parse(String text) {
        return parse(text.strip(), 0);
    }

    private MatrixSpec parse(String text, int depth) {
        if (depth > Limits.NESTING) {
            throw new InputException("The matrix is nested more than " + Limits.NESTING + " deep, which is the limit.");
        }
        if (text.isEmpty()) {
            throw new InputException(
                    "Nothing is given. Try a name such as uniform, a literal such as [1 2; 3 4], a formula or a file.");
        }
        MatrixSpec named = NamedMatrices.named(text);
        if (named != null) {
            return named;
        }
        Matcher call = CALL.matcher(text);
        if (call.matches()) {
            return call(call.group(1), call.group(2).strip(), depth);
        }
        Matcher multiple = MULTIPLE.matcher(text);
        if (multiple.matches() && !isFile.test(text)) {
            MatrixSpec inner = parse(multiple.group(2).strip(), depth + 1);
            if (!(inner instanceof MatrixSpec.FromFormula)) {
                double factor = multiple.group(1) == null ? -1 : MatrixLiteral.number(multiple.group(1));
                return new MatrixSpec.Transformed(inner, false, (matrix, request) -> matrix.scaled(factor));
            }
        }
        return leaf(text);
    }

    private MatrixSpec leaf(String text) {
        Matcher variable = VARIABLE.matcher(text);
        MatrixSpec.FromFile file = variable.matches()
                ? new MatrixSpec.FromFile(variable.group(1), variable.group(2))
                : new MatrixSpec.FromFile(text, null);
        boolean extension = EXTENSION.matcher(file.path()).find();
        if (!extension && MatrixLiteral.opens(text)) {
            return new MatrixSpec.Literal(MatrixLiteral.parse(text));
        }
        if (extension && !file.path().matches("[^A-Za-z]*\\.[eE]\\d+")) {
            return file;
        }
        try {
            return new MatrixSpec.FromFormula(Formula.in(text, "i", "j", "d", "x", "y"));
        } catch (InputException e) {
            if (isFile.test(file.path())) {
                return file;
            }
            if (text.matches("\\p{L}{3,}")) {
                throw new InputException(
                        "There is no matrix or file called " + InputException.quote(text)
                                + ". The names are identity, ones, uniform, normal, laplacian and range.",
                        e);
            }
            throw e;
        }
    }

    private MatrixSpec call(String name, String argument, int depth) {
        return switch (name) {
            case "rotated" -> new MatrixSpec.Transformed(parse(argument, depth + 1), false, NamedMatrices::rotated);
            case "gram" ->
                new MatrixSpec.Transformed(parse(argument, depth + 1), true, (x, request) -> x.times(x.transposed()));
            case "diag" -> diagonal(argument, depth);
            case "linspace" -> {
                // The paper writes linspace(1,2,d).
                double[] ends = arguments(argument.replaceFirst(",\\s*+d$", ""), 2, "linspace(1,2)");
                yield NamedMatrices.linspace(ends[0], ends[1]);
            }
            default -> NamedMatrices.geometric(arguments(argument, 1, "geometric(0.5)")[0]);
        };
    }

    private MatrixSpec diagonal(String argument, int depth) {
        String bare = argument.startsWith("[") && argument.endsWith("]")
                ? argument.substring(1, argument.length() - 1)
                : argument;
        return bare.startsWith("linspace")
                ? parse(bare.strip(), depth + 1)
                : new MatrixSpec.Diagonal(MatrixLiteral.list(bare));
    }

    private static double[] arguments(String text, int count, String example) {
        double[] values = MatrixLiteral.list(text);
        if (values.length != count) {
            throw new InputException(
                    "Give " + Numbers.count(count, "number") + ", as in " + example + "; the size is d.");
        }
        return values;
    }
}

package rankone.formula;

import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Limits;

/**
 * Reads MATRIX texts. A file's name may hold spaces, brackets and signs, so it is looked for first.
 *
 * @param isFile whether a file of this name is there
 * @param vector whether a vector is wanted
 * @param inTime whether that vector is a function of time, so that a formula has t in the place of x and y
 */
public record MatrixGrammar(Predicate<String> isFile, boolean vector, boolean inTime) {
    /** What may stand around a name that has no quotes. */
    private static final Pattern AROUND = Pattern.compile(
            "(?s)(?:rotated|gram|diag)\\s*+\\((.*)\\)|(?:[-−]|[-+]?[\\d.]++(?:[eE][-+]?\\d++)?\\s*+\\*(?!\\*))(.*)");

    private static final Pattern EXTENSION =
            Pattern.compile("(?<!np|numpy|math)\\.(?![eE]\\d++$)[A-Za-z][A-Za-z0-9]++$");

    public MatrixGrammar(Predicate<String> isFile, boolean vector) {
        this(isFile, vector, false);
    }

    public MatrixSpec parse(String given) {
        String text = given.strip();
        if (text.isEmpty()) {
            throw new InputException(
                    "Nothing is given. Try a name such as uniform, a literal such as [1 2; 3 4], a formula or a file.");
        }
        String core = core(text);
        String path = MatrixSpec.FromFile.of(core).path();
        boolean extension = EXTENSION.matcher(path).find();
        // A sheet's name may hold anything, as in book.xlsx:Sheet 2.
        if (extension && (isFile.test(path) || core.matches("(?is)[^:]*(:[/\\\\][^:]*)?\\.xlsx:[\\p{L}\\d ]+"))) {
            return around(text, core);
        }
        try {
            MatrixSpec spec = read(text, null);
            // In data/f.csv the slash is no division.
            return extension
                            && spec.file()
                                    .filter(file -> !file.path().equals(path) && !isFile.test(file.path()))
                                    .isPresent()
                    ? around(text, core)
                    : spec;
        } catch (InputException e) {
            if (extension
                    ? !core.matches("(?s).*(\\.csv|\\.mat|\\.np[yz]|\\.txt)\\b.+[\\w\"]\\.\\w+(:\\w+)?")
                            || core.matches("(?s).*[/\\\\].*")
                    : isFile.test(path)) {
                return around(text, core);
            }
            throw e;
        }
    }

    private String core(String text) {
        String core = text;
        for (int depth = 0; depth <= Limits.NESTING && core.length() < 5000; depth++) {
            Matcher around = AROUND.matcher(core);
            if (!around.matches() || isFile.test(core)) {
                break;
            }
            core = Objects.requireNonNullElse(around.group(1), String.valueOf(around.group(2)))
                    .strip();
        }
        return core;
    }

    /** Parses the text with its core taken as the name of a file, whatever that looks like. */
    private MatrixSpec around(String text, String core) {
        int at = text.lastIndexOf(core);
        return read(
                text.substring(0, at) + "\"file\"" + text.substring(at + core.length()), MatrixSpec.FromFile.of(core));
    }

    private MatrixSpec read(String text, MatrixSpec.@Nullable FromFile file) {
        Matrices matrices = inTime ? Matrices.inTime(text) : Matrices.of(text, vector);
        Syntax whole = matrices.formulas().parse();
        if (!Matrices.isMatrix(whole)) {
            matrices.formulas().checkLength();
        }
        if (whole instanceof Syntax.Rows && !vector && !text.matches("(?s).*[\\[{].*")) {
            throw matrices.formulas()
                    .faults()
                    .at(
                            whole,
                            "is a list without square brackets",
                            "Write [1 2; 3 4] or diag(1, 2), with points for decimals.");
        }
        return matrices.of(file == null ? whole : with(whole, file));
    }

    private static Syntax with(Syntax part, MatrixSpec.FromFile file) {
        if (part instanceof Syntax.Call call) {
            return new Syntax.Call(
                    call.at(),
                    call.name(),
                    call.arguments().stream().map(inner -> with(inner, file)).toList());
        }
        if (part instanceof Syntax.Rows rows) {
            return new Syntax.Rows(
                    rows.at(),
                    rows.rows().stream()
                            .map(row ->
                                    row.stream().map(inner -> with(inner, file)).toList())
                            .toList());
        }
        return part instanceof Syntax.File ? new Syntax.File(part.at(), file) : part;
    }
}

package rankone.io.octave;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rankone.io.stream.Lines;
import rankone.io.stream.NumberText;
import rankone.io.stream.Refusals;
import rankone.io.stream.VariableFile.Flaw;

/** What the "# key: value" lines of an Octave text save say of one variable. */
final class OctaveHeader {
    private static final Pattern KEY = Pattern.compile("\\h*+[#%] ?([a-z]{1,10}+):(.*+)");
    private static final Set<String> KEYS =
            Set.of("type", "rows", "columns", "nnz", "length", "size", "orient", "ndims");
    private static final Pattern NUMERIC = Pattern.compile(
            "(?:(?:float|u?int\\d++|bool|sparse|sparse bool|diagonal|float diagonal|permutation) )?(?:matrix|scalar)"
                    + "|bool|(?:double_)?range|null_matrix");

    final String name;
    final int line;
    private final Map<String, String> values = new HashMap<>();
    private long[] sides = {};

    OctaveHeader(String name, int line) {
        this.name = name;
        this.line = line;
    }

    /** The name in a line that starts a variable, or null. */
    static @Nullable String nameIn(String line) {
        if (!isComment(line)) {
            return null;
        }
        Matcher key = KEY.matcher(line);
        return key.matches() && key.group(1).equals("name") ? NumberText.trim(key.group(2)) : null;
    }

    static boolean isComment(String line) {
        String trimmed = NumberText.trim(line);
        return trimmed.startsWith("#") || trimmed.startsWith("%");
    }

    /** Takes in a comment line, and the lines that belong to it. */
    void accept(String comment, Lines lines) throws IOException {
        Matcher key = KEY.matcher(comment);
        if (!key.matches() || !KEYS.contains(key.group(1))) {
            return;
        }
        values.put(key.group(1), NumberText.trim(key.group(2)));
        if (key.group(1).equals("ndims")) {
            String shape = lines.nextFilled();
            sides = NumberText.words(shape == null ? "" : shape).stream()
                    .mapToLong(NumberText::whole)
                    .toArray();
            if (sides.length < 2
                    || sides.length != count("ndims")
                    || Arrays.stream(sides).anyMatch(s -> s < 0)) {
                throw Refusals.damaged("the shape in line " + lines.number() + " is not valid");
            }
        } else if (key.group(1).equals("length") && isText()) {
            // The characters may look like a header themselves.
            long left = count("length");
            while (left > 0) {
                String text = lines.next();
                left = text == null ? 0 : left - text.getBytes(UTF_8).length - 1;
            }
        }
    }

    String type() {
        return value("type").replace("global ", "");
    }

    String value(String key) {
        return values.getOrDefault(key, "");
    }

    long count(String key) {
        long count = NumberText.whole(value(key));
        if (count < 0) {
            throw Refusals.damaged("the variable in line " + line + " has no valid \"# " + key + ":\" line");
        }
        return count;
    }

    /** Whether the numbers follow column by column, one to a line. */
    boolean byColumns() {
        return sides.length > 0;
    }

    /** The shape. That of a range is known only from its numbers. */
    long[] shape() {
        if (byColumns()) {
            return sides;
        }
        if (type().equals("permutation matrix")) {
            return new long[] {count("size"), count("size")};
        }
        return type().endsWith("matrix") || type().equals("cell")
                ? new long[] {count("rows"), count("columns")}
                : new long[] {1, 1};
    }

    private boolean isText() {
        return type().endsWith("string");
    }

    @Nullable
    Flaw flaw() {
        if (type().isEmpty()) {
            throw Refusals.damaged("the variable in line " + line + " has no type");
        }
        if (type().contains("complex")) {
            return Flaw.COMPLEX;
        }
        return NUMERIC.matcher(type()).matches() ? Flaw.ofShape(shape()) : isText() ? Flaw.TEXT : Flaw.OTHER;
    }

    /** How many of the variables that follow are its cells or fields. */
    double children() {
        if (type().equals("cell")) {
            return Arrays.stream(shape()).asDoubleStream().reduce(1, (a, b) -> a * b);
        }
        return values.containsKey("length") && flaw() == Flaw.OTHER ? (double) count("length") : 0;
    }
}

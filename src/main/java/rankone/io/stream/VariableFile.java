package rankone.io.stream;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.linalg.Matrix;

/** A file that holds named variables, of which one is chosen as the matrix. */
public interface VariableFile {
    int MOST_VARIABLES = 10_000;

    /** Why a variable is no matrix. */
    enum Flaw {
        COMPLEX("is complex", "Save its real part or its modulus instead."),
        DIMENSIONS("has three dimensions or more", "Save one slice of it, such as A(:, :, 1)."),
        EMPTY("is empty", "Save one with entries."),
        TEXT("is text", "Save a numeric matrix instead."),
        WORDS("holds text alone, and no numbers", "Put the matrix in its cells, one number to a cell."),
        OTHER("is a cell array, a struct or an object", "Save the matrix in it as a variable of its own.");

        private final String predicate;
        private final String advice;

        Flaw(String predicate, String advice) {
            this.predicate = predicate;
            this.advice = advice;
        }

        /** What is wrong with an array of this shape, if anything. Trailing sides of 1 are no dimensions. */
        public static @Nullable Flaw ofShape(long... sides) {
            for (int k = 0; k < sides.length; k++) {
                if (sides[k] == 0 || (k > 1 && sides[k] != 1)) {
                    return sides[k] == 0 ? EMPTY : DIMENSIONS;
                }
            }
            return null;
        }
    }

    /**
     * A variable, with the position at which its reader finds it again. A hidden one is read only by its name, and is
     * never suggested.
     */
    record Variable(String name, long position, @Nullable Flaw flaw, boolean hidden) {
        public Variable(String name, long position, @Nullable Flaw flaw) {
            this(name, position, flaw, false);
        }
    }

    /** What this kind of file calls its variables. */
    default String noun() {
        return "variable";
    }

    /** Every variable, without reading its numbers. */
    List<Variable> list() throws IOException;

    Matrix read(Variable variable) throws IOException;

    /** What the last {@link #read} skipped or changed. */
    default List<String> notes() {
        return List.of();
    }

    static void add(List<Variable> variables, Variable variable) {
        if (variables.size() == MOST_VARIABLES) {
            throw new InputException("It holds more than " + MOST_VARIABLES + " variables. Save the matrix alone.");
        }
        if (variable.name().length() > 2048 || variable.name().chars().anyMatch(Character::isISOControl)) {
            throw Refusals.damaged("a variable's name is not readable");
        }
        variables.add(variable);
    }

    default List<String> matrixNames() throws IOException {
        return names(matrices(shown(current())));
    }

    /** Reads the named variable, or else the only matrix. */
    default Imported choose(@Nullable String name, Path file) throws IOException {
        List<Variable> all = current();
        List<Variable> shown = shown(all);
        Variable chosen = name == null ? only(shown, file) : named(all, name);
        Flaw flaw = chosen.flaw();
        if (flaw != null) {
            throw new InputException("The " + noun() + " " + chosen.name() + " " + flaw.predicate + ". " + flaw.advice);
        }
        List<String> notes = new ArrayList<>();
        if (name == null && shown.size() > 1) {
            notes.add("Read " + chosen.name() + ", the only real matrix among " + listed(shown) + ".");
        }
        Matrix matrix = read(chosen);
        notes.addAll(notes());
        return new Imported(matrix, false, notes);
    }

    /**
     * The variables without the earlier ones of the same name. Appending to a file can repeat a name, and loading it
     * keeps the last.
     */
    private List<Variable> current() throws IOException {
        Map<String, Variable> byName = new LinkedHashMap<>();
        list().forEach(variable -> byName.put(variable.name(), variable));
        if (byName.isEmpty()) {
            throw new InputException("It holds no variables. Save the matrix again.");
        }
        return List.copyOf(byName.values());
    }

    private static Variable only(List<Variable> all, Path file) {
        List<Variable> matrices = matrices(all);
        if (matrices.size() > 1) {
            throw new InputException("It holds several matrices: " + listed(matrices) + ". Name one, as in "
                    + file.getFileName() + ":" + matrices.get(0).name() + ".");
        }
        return matrices.isEmpty() ? all.get(0) : matrices.get(0);
    }

    private static List<Variable> shown(List<Variable> all) {
        return all.stream().allMatch(Variable::hidden)
                ? all
                : all.stream().filter(variable -> !variable.hidden()).toList();
    }

    private Variable named(List<Variable> all, String name) {
        Optional<Variable> found =
                all.stream().filter(v -> v.name().equals(name)).findFirst();
        return found.orElseThrow(() -> new InputException("It has no " + noun() + " " + Refusals.quote(name) + ". "
                + (matrices(shown(all)).isEmpty()
                        ? "It holds no real matrix at all."
                        : "Name one of " + listed(matrices(shown(all))) + ".")));
    }

    private static List<Variable> matrices(List<Variable> all) {
        return all.stream().filter(variable -> variable.flaw() == null).toList();
    }

    private static List<String> names(List<Variable> variables) {
        return variables.stream().map(Variable::name).toList();
    }

    private static String listed(List<Variable> variables) {
        int shown = Math.min(variables.size(), 20);
        return String.join(", ", names(variables.subList(0, shown)))
                + (shown < variables.size() ? " and " + (variables.size() - shown) + " more" : "");
    }
}

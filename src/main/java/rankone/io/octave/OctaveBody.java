package rankone.io.octave;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Numbers;
import rankone.io.stream.Lines;
import rankone.io.stream.NumberText;
import rankone.io.stream.Refusals;
import rankone.linalg.Matrix;

/** Reads the numbers of one variable in an Octave text save. */
final class OctaveBody {
    private final OctaveHeader header;
    private final Lines lines;
    /** The line that comes next, already read. */
    private @Nullable String ahead;

    private int line;

    OctaveBody(OctaveHeader header, Lines lines, @Nullable String first) {
        this.header = header;
        this.lines = lines;
        this.ahead = first;
    }

    Matrix read(long characters) throws IOException {
        Matrix matrix = header.type().endsWith("range") ? range() : shaped(characters);
        if (hasNumbers()) {
            throw new InputException("There is more in line " + lines.number() + " than the header of " + header.name
                    + " announces. Correct its size, or save it again.");
        }
        return matrix;
    }

    private Matrix shaped(long characters) throws IOException {
        long[] shape = header.shape();
        Refusals.checkRoom(shape[0], shape[1]);
        int rows = (int) shape[0];
        int columns = (int) shape[1];
        String type = header.type();
        if (type.startsWith("sparse")) {
            return sparse(Matrix.zeros(rows, columns));
        }
        if (type.contains("diagonal")) {
            return diagonal(Matrix.zeros(rows, columns));
        }
        if (type.startsWith("permutation")) {
            return permutation(Matrix.zeros(rows, columns));
        }
        if (shape[0] * shape[1] > characters) {
            throw endsEarly();
        }
        return header.byColumns() ? byColumns(Matrix.zeros(rows, columns)) : byRows(Matrix.zeros(rows, columns));
    }

    private Matrix byRows(Matrix matrix) throws IOException {
        for (int i = 0; i < matrix.rows(); i++) {
            List<String> words = next(matrix.columns());
            for (int j = 0; j < words.size(); j++) {
                matrix.row(i)[j] = NumberText.finite(words.get(j), line, j + 1);
            }
        }
        return matrix;
    }

    private Matrix byColumns(Matrix matrix) throws IOException {
        for (int j = 0; j < matrix.columns(); j++) {
            for (int i = 0; i < matrix.rows(); i++) {
                matrix.row(i)[j] = NumberText.finite(next(1).get(0), line, 1);
            }
        }
        return matrix;
    }

    private Matrix diagonal(Matrix matrix) throws IOException {
        for (int i = 0; i < Math.min(matrix.rows(), matrix.columns()); i++) {
            matrix.row(i)[i] = NumberText.finite(next(1).get(0), line, 1);
        }
        return matrix;
    }

    private Matrix permutation(Matrix matrix) throws IOException {
        boolean ofColumns = header.value("orient").equals("c");
        BitSet taken = new BitSet();
        for (int k = 0; k < matrix.rows(); k++) {
            int index = NumberText.index(next(1).get(0), matrix.rows(), line, 1);
            if (taken.get(index)) {
                throw Refusals.damaged("line " + line + " repeats an index of a permutation");
            }
            taken.set(index);
            matrix.row(ofColumns ? index : k)[ofColumns ? k : index] = 1;
        }
        return matrix;
    }

    private Matrix sparse(Matrix matrix) throws IOException {
        for (long left = header.count("nnz"); left > 0; left--) {
            List<String> words = next(3);
            int i = NumberText.index(words.get(0), matrix.rows(), line, 1);
            int j = NumberText.index(words.get(1), matrix.columns(), line, 2);
            matrix.row(i)[j] = NumberText.finite(words.get(2), line, 3);
        }
        return matrix;
    }

    /** Reads a range base:increment:limit, which is stored as base, limit and increment. */
    private Matrix range() throws IOException {
        List<String> words = next(3);
        double base = NumberText.finite(words.get(0), line, 1);
        double limit = NumberText.finite(words.get(1), line, 2);
        double step = NumberText.finite(words.get(2), line, 3);
        // 0.3/0.1 is just under 3, and 0:0.1:0.3 still has four entries.
        double slack = 3 * Math.ulp(Math.max(Math.abs(base), Math.abs(limit)));
        double steps = Math.floor((limit - base) / step + Math.min(0.25, slack / Math.abs(step)));
        long count = step == 0 ? 0 : (long) Math.max(0, steps + 1);
        Refusals.checkRoom(1, count);
        return Matrix.of(
                1,
                (int) count,
                (i, j) -> step > 0 ? Math.min(base + j * step, limit) : Math.max(base + j * step, limit));
    }

    private boolean hasNumbers() throws IOException {
        while (ahead != null && OctaveHeader.isComment(ahead)) {
            ahead = OctaveHeader.nameIn(ahead) == null ? lines.nextFilled() : null;
        }
        return ahead != null;
    }

    private List<String> next(int count) throws IOException {
        if (!hasNumbers() || ahead == null) {
            throw endsEarly();
        }
        List<String> words = NumberText.words(ahead);
        line = lines.number();
        if (words.size() != count) {
            throw new InputException("At " + NumberText.place(line, Math.min(words.size(), count) + 1)
                    + ", the line has "
                    + Numbers.count(words.size(), "number") + ", but the header of " + header.name + " calls for "
                    + count + ". Correct it, or save it again.");
        }
        ahead = lines.nextFilled();
        return words;
    }

    private InputException endsEarly() {
        return new InputException("The variable " + header.name
                + " ends before all the numbers that its header announces. Save or copy it again.");
    }
}

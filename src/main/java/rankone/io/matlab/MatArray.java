package rankone.io.matlab;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Limits;
import rankone.io.stream.BinaryInput;
import rankone.io.stream.NumberType;
import rankone.io.stream.Refusals;
import rankone.io.stream.VariableFile.Flaw;
import rankone.linalg.Matrix;

/** The header of a MATLAB variable, and the reading of the numbers that follow it. */
record MatArray(String name, int flags, long[] sides) {
    private static final int CHAR_CLASS = 4;
    private static final int SPARSE_CLASS = 5;
    private static final int LAST_NUMERIC_CLASS = 15;
    private static final int OPAQUE_CLASS = 17;
    private static final int LOGICAL = 0x200;
    private static final int COMPLEX = 0x800;
    private static final int LONGEST_HEADER = 4096;

    static MatArray readHeader(BinaryInput content) throws IOException {
        // Bounded, or listing the variables could be made to unpack gigabytes.
        BinaryInput in = content.part(Math.min(content.remaining(), LONGEST_HEADER));
        int[] flags = MatElement.integers(in, 2);
        if (flags.length == 0) {
            throw Refusals.damaged("a variable has no class");
        }
        // Strings, tables and other newer objects have no shape here.
        int[] sides = (flags[0] & 0xFF) == OPAQUE_CLASS ? new int[] {1, 1} : MatElement.integers(in, LONGEST_HEADER);
        if (sides.length < 2 || Arrays.stream(sides).anyMatch(side -> side < 0)) {
            throw Refusals.damaged("a variable's shape is not valid");
        }
        MatElement element = MatElement.next(in);
        String name = element.data().text((int) element.size());
        element.finish(in);
        return new MatArray(name, flags[0], Arrays.stream(sides).asLongStream().toArray());
    }

    @Nullable
    Flaw flaw() {
        int kind = flags & 0xFF;
        if (kind < SPARSE_CLASS || kind > LAST_NUMERIC_CLASS) {
            return kind == CHAR_CLASS ? Flaw.TEXT : Flaw.OTHER;
        }
        return (flags & COMPLEX) != 0 ? Flaw.COMPLEX : Flaw.ofShape(sides);
    }

    Matrix readMatrix(BinaryInput content) throws IOException {
        Refusals.checkRoom(sides[0], sides[1]);
        int rows = (int) sides[0];
        int columns = (int) sides[1];
        if ((flags & 0xFF) == SPARSE_CLASS) {
            return readSparse(content, rows, columns);
        }
        MatElement values = MatElement.next(content);
        if (values.size() != sides[0] * sides[1] * values.numberType().bytes) {
            throw Refusals.damaged("the numbers of " + name + " do not fill its shape");
        }
        return values.data().matrix(rows, columns, values.numberType(), true);
    }

    /**
     * Reads a sparse matrix. It is stored as compressed columns: the row of each entry, where each column starts, and
     * the values.
     */
    private Matrix readSparse(BinaryInput content, int rows, int columns) throws IOException {
        Limits.checkHeap(12.0 * rows * columns, "A " + rows + "×" + columns + " sparse matrix");
        int[] rowOf = MatElement.integers(content, (long) rows * columns);
        int[] starts = MatElement.integers(content, columns + 1L);
        if (starts.length <= columns || starts[0] != 0 || starts[columns] > rowOf.length) {
            throw badIndices();
        }
        MatElement values = MatElement.next(content);
        // MATLAB tags logical values as doubles, but stores a byte each.
        boolean bytes = (flags & LOGICAL) != 0 && values.size() < (long) starts[columns] * values.numberType().bytes;
        NumberType type = bytes ? NumberType.UINT8 : values.numberType();
        Matrix matrix = Matrix.zeros(rows, columns);
        for (int j = 0; j < columns; j++) {
            long count = (long) starts[j + 1] - starts[j];
            if (count < 0 || count > rows || starts[j + 1] > starts[columns]) {
                throw badIndices();
            }
            ByteBuffer buffer = values.data().bytes((int) count * type.bytes);
            for (int k = starts[j]; k < starts[j + 1]; k++) {
                int i = rowOf[k];
                if (i < 0 || i >= rows) {
                    throw badIndices();
                }
                matrix.row(i)[j] = Refusals.finite(matrix.get(i, j) + type.next(buffer), i, j);
            }
        }
        return matrix;
    }

    private InputException badIndices() {
        return Refusals.damaged("the indices of the sparse matrix " + name + " are not valid");
    }
}

package rankone.formula;

import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rankone.Cancellation;
import rankone.linalg.Matrix;

/** A MATRIX as the user typed it: a name, a diagonal, a literal, a formula, a file, or one of these transformed. */
public sealed interface MatrixSpec {
    /**
     * What a matrix is built for.
     *
     * @param similar whether {@code rotated} uses one factor on both sides, and so keeps eigenvalues
     * @param file the contents of the file that the spec names, if it names one
     */
    record Request(
            int rows,
            int columns,
            Random random,
            boolean similar,
            @Nullable Matrix file) {}

    /** The rows and columns that data has of its own. */
    record Shape(int rows, int columns) {}

    Matrix build(Request request);

    /** The shape, unless it can take any. */
    default Optional<Shape> shape(@Nullable Matrix file) {
        return Optional.empty();
    }

    /** The file that this reads, if any. */
    default Optional<FromFile> file() {
        return Optional.empty();
    }

    /** A matrix of any size. */
    record Generated(Function<Request, Matrix.Entry> entries) implements MatrixSpec {
        @Override
        public Matrix build(Request request) {
            Matrix.Entry entry = entries.apply(request);
            return Matrix.of(request.rows, request.columns, (i, j) -> {
                if (j == 0) {
                    Cancellation.check();
                }
                return entry.at(i, j);
            });
        }
    }

    /** A formula in i, j, d, x and y. */
    record FromFormula(Formula formula) implements MatrixSpec {
        @Override
        public Matrix build(Request request) {
            double rows = request.rows;
            return new Generated(r ->
                            (i, j) -> formula.at(i + 1, j + 1, rows, (i + 1) / (rows + 1), (j + 1) / (r.columns + 1.0)))
                    .build(request);
        }
    }

    /** A diagonal whose entries are given. */
    record Diagonal(double[] entries) implements MatrixSpec {
        @Override
        public Matrix build(Request request) {
            return Matrix.diagonal(entries);
        }

        @Override
        public Optional<Shape> shape(@Nullable Matrix file) {
            return Optional.of(new Shape(entries.length, entries.length));
        }
    }

    /** A matrix whose entries are given. */
    record Literal(Matrix matrix) implements MatrixSpec {
        @Override
        public Matrix build(Request request) {
            return matrix;
        }

        @Override
        public Optional<Shape> shape(@Nullable Matrix file) {
            return Optional.of(new Shape(matrix.rows(), matrix.columns()));
        }
    }

    /** A file, and the variable to take from it. */
    record FromFile(String path, @Nullable String variable) implements MatrixSpec {
        @Override
        public Matrix build(Request request) {
            return Objects.requireNonNull(request.file);
        }

        @Override
        public Optional<Shape> shape(@Nullable Matrix file) {
            return new Literal(Objects.requireNonNull(file)).shape(null);
        }

        @Override
        public Optional<FromFile> file() {
            return Optional.of(this);
        }

        /** As it is typed. */
        public String text() {
            return variable == null ? path : path + ":" + variable;
        }
    }

    /**
     * Another matrix, changed.
     *
     * @param squares whether the result is square, with the rows of the other
     */
    record Transformed(MatrixSpec inner, boolean squares, BiFunction<Matrix, Request, Matrix> change)
            implements MatrixSpec {
        @Override
        public Matrix build(Request request) {
            return change.apply(inner.build(request), request);
        }

        @Override
        public Optional<Shape> shape(@Nullable Matrix file) {
            return inner.shape(file).map(shape -> squares ? new Shape(shape.rows, shape.rows) : shape);
        }

        @Override
        public Optional<FromFile> file() {
            return inner.file();
        }
    }
}

package rankone.formula;

import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.Cancellation;
import rankone.Limits;
import rankone.linalg.Matrix;

/** A MATRIX as the user typed it: a name, a diagonal, a literal, a formula, a file, or one of these transformed. */
public sealed interface MatrixSpec {
    /**
     * What a matrix is built for.
     *
     * @param similar whether {@code rotated} uses one factor on both sides, and so keeps eigenvalues
     * @param file the contents of the file that the spec names, if it names one
     * @param places the coordinates of a vector's entries. If they are not as many, the entries are spread over (0, 1)
     */
    record Request(
            int rows,
            int columns,
            Random random,
            boolean similar,
            @Nullable Matrix file,
            double[] places) {
        public Request(int rows, int columns, Random random, boolean similar, @Nullable Matrix file) {
            this(rows, columns, random, similar, file, new double[0]);
        }

        Request sized(int down, int across) {
            return new Request(down, across, random, similar, file, places);
        }

        /** The coordinate of a vector's entry, counted from 0. */
        double place(int index) {
            double length = (double) rows * columns;
            return places.length == length ? places[index] : (index + 1) / (length + 1);
        }
    }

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

    /** Whether the matrix depends on the random draw. */
    default boolean isRandom() {
        return false;
    }

    /** Another matrix, marked as one that is built from random numbers. */
    record Drawn(MatrixSpec inner) implements MatrixSpec {
        @Override
        public Matrix build(Request request) {
            return inner.build(request);
        }

        @Override
        public Optional<Shape> shape(@Nullable Matrix file) {
            return inner.shape(file);
        }

        @Override
        public Optional<FromFile> file() {
            return inner.file();
        }

        @Override
        public boolean isRandom() {
            return true;
        }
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

    /** A formula in i, j, d, x and y. A vector has one index, so there i and j are the same, and so are x and y. */
    record FromFormula(Formula formula, boolean vector) implements MatrixSpec {
        @Override
        public Matrix build(Request request) {
            double rows = vector ? (double) request.rows * request.columns : request.rows;
            return new Generated(r -> (i, j) -> vector
                            ? formula.at(i + j + 1, i + j + 1, rows, r.place(i + j), r.place(i + j))
                            : formula.at(i + 1, j + 1, rows, (i + 1) / (rows + 1), (j + 1) / (r.columns + 1.0)))
                    .build(request);
        }
    }

    /** A matrix that could have any size, fixed at the given one. */
    record Sized(MatrixSpec inner, Shape size) implements MatrixSpec {
        public Sized {
            Limits.checkShape(size.rows, size.columns);
        }

        @Override
        public Matrix build(Request request) {
            return inner.build(request.sized(size.rows, size.columns));
        }

        @Override
        public Optional<Shape> shape(@Nullable Matrix file) {
            return Optional.of(size);
        }

        @Override
        public boolean isRandom() {
            return inner.isRandom();
        }
    }

    /**
     * The sum, product or other combination of two matrices. {@code result} gives its shape from theirs, and refuses
     * those that do not fit.
     */
    record Combined(MatrixSpec left, MatrixSpec right, BinaryOperator<Shape> result, BinaryOperator<Matrix> combine)
            implements MatrixSpec {
        @Override
        public Matrix build(Request request) {
            Optional<Shape> first = left.shape(request.file);
            Optional<Shape> second = right.shape(request.file);
            Request sized = first.or(() -> second)
                    .map(shape -> request.sized(shape.rows, shape.columns))
                    .orElse(request);
            Matrix a = left.build(sized);
            Matrix b = right.build(sized);
            Shape unused = result.apply(new Shape(a.rows(), a.columns()), new Shape(b.rows(), b.columns()));
            return combine.apply(a, b);
        }

        @Override
        public Optional<Shape> shape(@Nullable Matrix file) {
            Optional<Shape> first = left.shape(file);
            Optional<Shape> second = right.shape(file);
            return first.or(() -> second).map(shape -> result.apply(shape, second.orElse(shape)));
        }

        @Override
        public Optional<FromFile> file() {
            return left.file().or(right::file);
        }

        @Override
        public boolean isRandom() {
            return left.isRandom() || right.isRandom();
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

    /** A file, and the variable to take from it; {@code text} is how both were typed. */
    record FromFile(String path, @Nullable String variable, String text) implements MatrixSpec {
        private static final Pattern VARIABLE = Pattern.compile("(?s)(.{2,}):([A-Za-z_]\\w*+)");
        private static final Pattern SHEET = Pattern.compile("(?is)(.+\\.xlsx):(.+)");

        /** Parses a name such as data.mat:A, with or without the quotes in which Windows copies a path. */
        static FromFile of(String text) {
            String bare = text.replaceFirst("(?s)^[\"'“](.+)[\"'”](:\\w+)?$", "$1$2");
            return Stream.of(SHEET, VARIABLE)
                    .map(form -> form.matcher(bare))
                    .filter(Matcher::matches)
                    .findFirst()
                    .map(named -> new FromFile(named.group(1), named.group(2), text))
                    .orElse(new FromFile(bare, null, text));
        }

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
    }

    /**
     * A function of another matrix, such as its transpose.
     *
     * @param asked what the other is to be built for
     * @param reshaped the shape of the result, from that of the other
     */
    record Transformed(
            MatrixSpec inner,
            UnaryOperator<Request> asked,
            UnaryOperator<Shape> reshaped,
            BiFunction<Matrix, Request, Matrix> change)
            implements MatrixSpec {
        /** A transformation that keeps the shape. */
        public Transformed(MatrixSpec inner, BiFunction<Matrix, Request, Matrix> change) {
            this(inner, request -> request, shape -> shape, change);
        }

        @Override
        public Matrix build(Request request) {
            return change.apply(inner.build(asked.apply(request)), request);
        }

        @Override
        public Optional<Shape> shape(@Nullable Matrix file) {
            return inner.shape(file).map(reshaped);
        }

        @Override
        public boolean isRandom() {
            return inner.isRandom();
        }

        @Override
        public Optional<FromFile> file() {
            return inner.file();
        }
    }
}

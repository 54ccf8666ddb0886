package rankone.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import rankone.Cancellation;
import rankone.InputException;
import rankone.linalg.Matrix;

/** The formats that are written, named as their extensions. Each streams the matrix without copying it. */
enum MatrixWriter {
    CSV,
    NPY,
    MAT,
    MTX;

    static MatrixWriter of(Path file) {
        String name = file.toString().toUpperCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(writer -> name.endsWith("." + writer.name()))
                .findFirst()
                .orElseThrow(() -> new InputException("Cannot write " + file
                        + ". Its extension names no format. End the name with .csv, .npy, .mat or .mtx."));
    }

    void write(OutputStream out, Matrix matrix, String variable) throws IOException {
        switch (this) {
            case CSV -> {
                for (int i = 0; i < matrix.rows(); i++) {
                    writeDecimals(out, matrix.row(i), ",");
                }
            }
            case MTX -> {
                write(
                        out,
                        "%%MatrixMarket matrix array real general\n" + matrix.rows() + " " + matrix.columns() + "\n");
                for (int j = 0; j < matrix.columns(); j++) {
                    writeDecimals(out, matrix.column(j), "\n");
                }
            }
            case NPY -> {
                writeNpyHeader(out, matrix);
                for (int i = 0; i < matrix.rows(); i++) {
                    writeDoubles(out, matrix.row(i));
                }
            }
            case MAT -> {
                writeMatHeader(out, matrix, variable);
                for (int j = 0; j < matrix.columns(); j++) {
                    writeDoubles(out, matrix.column(j));
                }
            }
        }
    }

    private static void write(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(ISO_8859_1));
    }

    private static void writeNpyHeader(OutputStream out, Matrix matrix) throws IOException {
        String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + matrix.rows() + ", " + matrix.columns()
                + "), }";
        // The ten bytes before it and its line end bring the numbers to byte 128, aligned as NumPy likes them.
        write(out, NpyReader.MAGIC + "\1\0" + (char) 118 + "\0" + header + " ".repeat(117 - header.length()) + "\n");
    }

    private static void writeMatHeader(OutputStream out, Matrix matrix, String variable) throws IOException {
        String title = "MATLAB 5.0 MAT-file, written by RankOne Explorer";
        write(out, title + " ".repeat(116 - title.length()) + "\0".repeat(8) + "\0\1IM");
        String name = variable + "\0".repeat(-variable.length() & 7);
        int bytes = Math.toIntExact(8L * matrix.rows() * matrix.columns());
        // Each part is a type and a size, then its data. Types: 14 matrix, 6 uint32, 5 int32, 1 int8, 9 double.
        writeInts(out, 14, 48 + name.length() + bytes);
        writeInts(out, 6, 8, /* the class double */ 6, 0);
        writeInts(out, 5, 8, matrix.rows(), matrix.columns());
        writeInts(out, 1, variable.length());
        write(out, name);
        writeInts(out, 9, bytes);
    }

    /** Writes numbers with Double.toString, which reads back to the same bits and does not depend on the locale. */
    private static void writeDecimals(OutputStream out, double[] values, String separator) throws IOException {
        Cancellation.check();
        write(out, Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(separator, "", "\n")));
    }

    private static void writeDoubles(OutputStream out, double[] values) throws IOException {
        Cancellation.check();
        byte[] bytes = new byte[8 * values.length];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().put(values);
        out.write(bytes);
    }

    private static void writeInts(OutputStream out, int... values) throws IOException {
        byte[] bytes = new byte[4 * values.length];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(values);
        out.write(bytes);
    }
}

package rankone.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.io.matlab.MatReader;
import rankone.io.octave.OctaveReader;
import rankone.io.picture.PictureReader;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Imported;
import rankone.io.stream.Refusals;
import rankone.io.stream.Text;
import rankone.io.table.TableReader;
import rankone.linalg.Matrix;

/** Reads and writes matrix files. Every refusal is an {@link InputException} that names the file and the cause. */
public final class MatrixFiles {
    private MatrixFiles() {}

    /**
     * Reads a file in the format that its content shows.
     *
     * @param variable which one to take from a MATLAB or Octave file; needed only if it holds several matrices
     */
    public static Imported read(Path file, @Nullable String variable) {
        return Refusals.reading(file.toString(), () -> read(FileBytes.of(file).unpacked(), file, variable));
    }

    private static Imported read(FileBytes source, Path file, @Nullable String variable) throws IOException {
        Format format = Format.of(source);
        if (variable != null && format != Format.MAT && format != Format.OCTAVE) {
            throw new InputException(
                    "Only MATLAB and Octave files hold named variables, and this is neither. Leave out "
                            + Refusals.quote(":" + variable) + ".");
        }
        return switch (format) {
            case MAT -> new MatReader(source).choose(variable, file);
            case OCTAVE -> new OctaveReader(Text.of(source)).choose(variable, file);
            case NPY -> NpyReader.read(source);
            case PNG, JPEG -> PictureReader.read(source, format == Format.PNG);
            case MATRIX_MARKET -> MarketReader.read(Text.of(source));
            case TABLE -> TableReader.read(Text.of(source), isNamedMarket(file));
        };
    }

    private static boolean isNamedMarket(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".mtx") || name.endsWith(".mtx.gz");
    }

    /** The variables that are real matrices, in the file's order; none for a format without names. */
    public static List<String> variables(Path file) {
        return Refusals.reading(file.toString(), () -> {
            FileBytes source = FileBytes.of(file).unpacked();
            return switch (Format.of(source)) {
                case MAT -> new MatReader(source).matrixNames();
                case OCTAVE -> new OctaveReader(Text.of(source)).matrixNames();
                default -> List.of();
            };
        });
    }

    /** Reads pasted cells, as delimited text. */
    public static Imported parse(String text) {
        return Refusals.reading("the pasted text", () -> TableReader.read(Text.of(text), false));
    }

    /** Writes the format that the extension names, to full precision. A MATLAB variable is called U. */
    public static void write(Path file, Matrix matrix) {
        write(file, matrix, "U");
    }

    /** The same, with a name for the variable, which only a .mat file stores. */
    public static void write(Path file, Matrix matrix, String variable) {
        MatrixWriter writer = MatrixWriter.of(file);
        if (writer == MatrixWriter.MAT && !variable.matches("[A-Za-z]\\w{0,62}")) {
            throw new InputException("Cannot write " + file + ". MATLAB allows no variable " + Refusals.quote(variable)
                    + ". Use a letter, then up to 62 letters, digits and underscores.");
        }
        AtomicFile.write(file, out -> writer.write(out, matrix, variable));
    }

    /** Refuses now what {@link #write} would refuse after long work. */
    public static void checkWritable(Path file) {
        MatrixWriter.of(file);
        AtomicFile.check(file);
    }
}

package rankone.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.io.matlab.MatReader;
import rankone.io.octave.OctaveReader;
import rankone.io.picture.PictureReader;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Imported;
import rankone.io.stream.Refusals;
import rankone.io.stream.Text;
import rankone.io.stream.VariableFile;
import rankone.io.table.Printout;
import rankone.io.workbook.WorkbookReader;
import rankone.linalg.Matrix;

/** Reads and writes matrix files. Every refusal is an {@link InputException} that names the file and the cause. */
public final class MatrixFiles {
    private MatrixFiles() {}

    /**
     * Reads a file in the format that its content shows.
     *
     * @param variable which one to take from a file with named variables or sheets; needed only if it holds several
     *     matrices
     */
    public static Imported read(Path file, @Nullable String variable) {
        return Refusals.reading(file.toString(), () -> read(FileBytes.of(file).unpacked(), file, variable));
    }

    private static Imported read(FileBytes source, Path file, @Nullable String variable) throws IOException {
        Format format = Format.of(source);
        Optional<VariableFile> named = named(source, format);
        if (named.isPresent()) {
            return named.get().choose(variable, file);
        }
        if (variable != null) {
            throw new InputException(
                    "Only .mat, .npz, .xlsx and Octave files hold named parts, and this is none of them. Leave out "
                            + Refusals.quote(":" + variable) + ".");
        }
        return switch (format) {
            case NPY -> NpyReader.read(source);
            case PNG, JPEG, GIF, BMP, TIFF ->
                PictureReader.read(source, format.name().toLowerCase(Locale.ROOT));
            case MATRIX_MARKET -> MarketReader.read(Text.of(source));
            default -> Printout.read(Text.of(source), isNamedMarket(file));
        };
    }

    private static Optional<VariableFile> named(FileBytes source, Format format) throws IOException {
        return switch (format) {
            case MAT -> Optional.of(new MatReader(source));
            case OCTAVE -> Optional.of(new OctaveReader(Text.of(source)));
            case ZIP -> Optional.of(archive(source));
            default -> Optional.empty();
        };
    }

    private static VariableFile archive(FileBytes source) throws IOException {
        List<String> parts = Archive.check(source);
        if (parts.stream().anyMatch(part -> part.endsWith(".npy"))) {
            return new NpzReader(source.file(), parts);
        }
        return WorkbookReader.of(source.file())
                .orElseThrow(
                        () -> new InputException(
                                "It is a zip archive, but no .npz and no .xlsx workbook. Unpack it, or save the sheet as CSV."));
    }

    private static boolean isNamedMarket(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".mtx") || name.endsWith(".mtx.gz");
    }

    /** The variables that are real matrices, in the file's order; none for a format without names. */
    public static List<String> variables(Path file) {
        return Refusals.reading(file.toString(), () -> {
            FileBytes source = FileBytes.of(file).unpacked();
            Optional<VariableFile> named = named(source, Format.of(source));
            return named.isPresent() ? named.get().matrixNames() : List.of();
        });
    }

    /** Reads pasted cells, or a pasted printout. */
    public static Imported parse(String text) {
        return Refusals.reading("the pasted text", () -> Printout.read(Text.of(text), false));
    }

    /** Writes the format that the extension names, to full precision. A MATLAB variable is called U. */
    public static void write(Path file, Matrix matrix) {
        write(file, matrix, "U");
    }

    /** Writes a matrix with a name for the variable, which only a .mat file stores. */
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

    /** Whether a text is cells or a printout, and no formula or name. */
    public static boolean isPasted(String text) {
        return text.strip().lines().count() > 1 || text.strip().contains("\t") || text.contains("\\begin{");
    }
}

package rankone.io;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Numbers;
import rankone.io.stream.Imported;
import rankone.io.stream.Lines;
import rankone.io.stream.NumberText;
import rankone.io.stream.Refusals;
import rankone.io.stream.Text;
import rankone.linalg.Matrix;

/** Reads the Matrix Market exchange format, array and coordinate. */
final class MarketReader {
    private static final Set<String> FIELDS = Set.of("real", "double", "integer", "unsigned-integer", "pattern");

    private final Lines lines;
    private final boolean array;
    private final boolean pattern;
    /** The entry across the diagonal is this times the stored one; 0 if both are stored. */
    private final int mirror;

    private long entriesRead;
    private long repeats;

    private MarketReader(Lines lines) throws IOException {
        this.lines = lines;
        List<String> banner = banner(lines);
        if (banner.contains("complex")) {
            throw Refusals.complex();
        }
        if (banner.size() < 4 || !banner.get(0).equals("matrix") || !FIELDS.contains(banner.get(2))) {
            throw badBanner();
        }
        array = banner.get(1).equals("array");
        pattern = banner.get(2).equals("pattern");
        if (array ? pattern : !banner.get(1).equals("coordinate")) {
            throw badBanner();
        }
        mirror = switch (banner.get(3)) {
            case "general" -> 0;
            case "symmetric", "hermitian" -> 1;
            case "skew-symmetric" -> -1;
            default -> throw badBanner();
        };
    }

    static Imported read(Text text) throws IOException {
        try (Lines lines = text.lines()) {
            MarketReader reader = new MarketReader(lines);
            Matrix matrix = reader.readMatrix(text.size());
            List<String> notes = reader.repeats == 0
                    ? List.of()
                    : List.of("Added up entries that are given more than once (" + reader.repeats + ").");
            return new Imported(matrix, false, notes);
        }
    }

    /** The words after %%MatrixMarket. */
    private static List<String> banner(Lines lines) throws IOException {
        for (String line = lines.nextFilled(); line != null; line = lines.nextFilled()) {
            List<String> words = NumberText.words(line.toLowerCase(Locale.ROOT).replace('%', ' '));
            int at = words.indexOf("matrixmarket");
            if (at >= 0) {
                return words.subList(at + 1, words.size());
            }
        }
        return List.of();
    }

    private InputException badBanner() {
        return new InputException("Its banner is not understood. It must be "
                + "%%MatrixMarket matrix, then array or coordinate, then real, integer or (for coordinate) pattern, "
                + "then general, symmetric or skew-symmetric.");
    }

    private Matrix readMatrix(long characters) throws IOException {
        List<String> words = nextWords();
        if (words == null) {
            throw Refusals.cutShort();
        }
        long[] size = words.stream().mapToLong(NumberText::whole).toArray();
        if (size.length != (array ? 2 : 3) || words.stream().anyMatch(word -> NumberText.whole(word) < 0)) {
            throw new InputException("The size is missing from line " + lines.number() + ". Give the numbers of "
                    + (array ? "rows and columns" : "rows, columns and entries") + " there.");
        }
        Refusals.checkRoom(size[0], size[1]);
        if (mirror != 0 && size[0] != size[1]) {
            throw new InputException("The banner says that one triangle is stored, but the matrix is " + size[0] + "×"
                    + size[1] + ". Correct the size, or write general in the banner.");
        }
        long entries = !array ? size[2] : mirror == 0 ? size[0] * size[1] : size[0] * (size[0] + mirror) / 2;
        if (entries > characters) {
            throw endsEarly(entries);
        }
        Matrix matrix = Matrix.zeros((int) size[0], (int) size[1]);
        if (array) {
            readArray(matrix, entries);
        } else {
            readCoordinates(matrix, entries);
        }
        if (nextWords() != null) {
            throw new InputException("There is more in line " + lines.number() + ", after the " + entries
                    + " entries that the header announces. Correct the size or the banner, or remove the rest.");
        }
        return matrix;
    }

    private void readArray(Matrix matrix, long entries) throws IOException {
        for (int j = 0; j < matrix.columns(); j++) {
            // A skew-symmetric array leaves out the diagonal too.
            for (int i = mirror == 0 ? 0 : mirror > 0 ? j : j + 1; i < matrix.rows(); i++) {
                set(matrix, i, j, NumberText.finite(entry(1, entries).get(0), lines.number(), 1));
            }
        }
    }

    private void readCoordinates(Matrix matrix, long entries) throws IOException {
        int columns = matrix.columns();
        BitSet given = new BitSet();
        while (entriesRead < entries) {
            List<String> words = entry(pattern ? 2 : 3, entries);
            int line = lines.number();
            int i = NumberText.index(words.get(0), matrix.rows(), line, 1);
            int j = NumberText.index(words.get(1), columns, line, 2);
            double value = pattern ? 1 : NumberText.finite(words.get(2), line, 3);
            if (mirror < 0 && i == j && value != 0) {
                throw new InputException("The entry in line " + line + " is on the diagonal, which is zero in a "
                        + "skew-symmetric matrix. Remove it, or write general in the banner.");
            }
            if (mirror != 0 && i != j && given.get(j * columns + i)) {
                throw new InputException("The entry in line " + line + " mirrors an earlier one, but the banner says "
                        + "that one triangle is stored. Remove it, or write general in the banner.");
            }
            if (given.get(i * columns + j) && !pattern) {
                repeats++;
                value = Refusals.finite(value + matrix.get(i, j), i, j);
            }
            given.set(i * columns + j);
            set(matrix, i, j, value);
        }
    }

    private void set(Matrix matrix, int i, int j, double value) {
        matrix.row(i)[j] = value;
        if (mirror != 0 && i != j) {
            // Unlike −value, this keeps a zero positive.
            matrix.row(j)[i] = mirror > 0 ? value : 0 - value;
        }
    }

    private List<String> entry(int count, long entries) throws IOException {
        List<String> words = nextWords();
        if (words == null) {
            throw endsEarly(entries);
        }
        if (words.size() != count) {
            throw new InputException("At " + NumberText.place(lines.number(), Math.min(words.size(), count) + 1)
                    + ", the line has " + Numbers.count(words.size(), "number") + ", but the banner calls for " + count
                    + ". Give one entry to a line, or correct the banner.");
        }
        entriesRead++;
        return words;
    }

    private static InputException endsEarly(long entries) {
        return new InputException("The file ends before the " + entries
                + " entries that its header announces. Copy it again, or correct the size.");
    }

    private @Nullable List<String> nextWords() throws IOException {
        for (String line = lines.nextFilled(); line != null; line = lines.nextFilled()) {
            List<String> words = NumberText.words(line);
            if (!words.get(0).startsWith("%") && !words.get(0).startsWith("#")) {
                return words;
            }
        }
        return null;
    }
}

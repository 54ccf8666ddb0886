package rankone.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.io.stream.BinaryInput;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Imported;
import rankone.io.stream.NumberText;
import rankone.io.stream.NumberType;
import rankone.io.stream.Refusals;
import rankone.io.stream.VariableFile;
import rankone.linalg.Matrix;

/** Reads NumPy's .npy, versions 1 to 3. An array of one dimension is a column. */
final class NpyReader {
    static final String MAGIC = "\223NUMPY";

    private static final int LONGEST_HEADER = 1 << 16;
    private static final Pattern TYPE = key("descr", "(\\[|['\"][<>|=]?\\w[^'\"]{0,20}['\"])");
    private static final Pattern FORTRAN = key("fortran_order", "(True|False)");
    private static final Pattern SHAPE = key("shape", "\\(([\\dL,\\s]{0,999}+)\\)");

    private NpyReader() {}

    private static Pattern key(String name, String value) {
        return Pattern.compile("['\"]" + name + "['\"]\\s*+:\\s*+" + value);
    }

    static Imported read(FileBytes source) throws IOException {
        try (InputStream stream = source.open()) {
            return read(new BinaryInput(stream, source.size(), ByteOrder.LITTLE_ENDIAN));
        }
    }

    /** Why the array is no matrix, from its header alone; null if it is one. */
    static VariableFile.@Nullable Flaw flaw(BinaryInput in) throws IOException {
        String header = header(in);
        String code = value(TYPE, header).replaceAll("['\"<>|=]", "");
        if (!code.matches("[iufb]\\d++")) {
            return code.startsWith("c")
                    ? VariableFile.Flaw.COMPLEX
                    : code.matches("[US].*") ? VariableFile.Flaw.TEXT : VariableFile.Flaw.OTHER;
        }
        long[] sides = NumberText.words(value(SHAPE, header).replaceAll("[L,\\s]", " ")).stream()
                .mapToLong(NumberText::whole)
                .toArray();
        return sides.length > 2 ? VariableFile.Flaw.DIMENSIONS : VariableFile.Flaw.ofShape(sides);
    }

    static Imported read(BinaryInput in) throws IOException {
        String header = header(in);
        String description = value(TYPE, header).replaceAll("['\"]", "");
        NumberType type = type(description.replaceAll("[<>|=]", ""));
        long[] shape = shape(header);
        long rows = shape.length > 0 ? shape[0] : 1;
        long columns = shape.length > 1 ? shape[1] : 1;
        Refusals.checkRoom(rows, columns);

        ByteOrder order = description.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        Matrix matrix = new BinaryInput(in, in.remaining(), order)
                .matrix((int) rows, (int) columns, type, value(FORTRAN, header).equals("True"));
        if (in.remaining() == 0) {
            return new Imported(matrix, false, List.of());
        }
        // numpy.save appends to an open file. Anything else left over means that the header is wrong.
        if (in.remaining() < MAGIC.length() || !in.text(MAGIC.length()).equals(MAGIC)) {
            throw Refusals.damaged("it holds more data than its header announces");
        }
        return new Imported(matrix, false, List.of("Read the first of several arrays."));
    }

    private static String header(BinaryInput in) throws IOException {
        int version = in.bytes(MAGIC.length() + 2).get(MAGIC.length());
        long length = version == 1 ? Short.toUnsignedInt(in.bytes(2).getShort()) : in.unsignedInt();
        if (version < 1 || version > 3 || length > LONGEST_HEADER) {
            throw badHeader();
        }
        return in.text((int) length);
    }

    private static String value(Pattern key, String header) {
        Matcher matcher = key.matcher(header);
        if (!matcher.find()) {
            throw badHeader();
        }
        return matcher.group(1);
    }

    private static long[] shape(String header) {
        // Python 2 wrote 3L for a long.
        List<String> sides = NumberText.words(value(SHAPE, header).replaceAll("[L,\\s]", " "));
        if (sides.size() > 2) {
            throw new InputException("The array has " + sides.size() + " dimensions, and a matrix has two. "
                    + "Save one slice of it, such as a[:, :, 0].");
        }
        if (sides.stream().anyMatch(side -> NumberText.whole(side) < 0)) {
            throw badHeader();
        }
        return sides.stream().mapToLong(NumberText::whole).toArray();
    }

    private static NumberType type(String code) {
        return switch (code) {
            case "i1" -> NumberType.INT8;
            case "u1", "b1" -> NumberType.UINT8;
            case "i2" -> NumberType.INT16;
            case "u2" -> NumberType.UINT16;
            case "i4" -> NumberType.INT32;
            case "u4" -> NumberType.UINT32;
            case "i8" -> NumberType.INT64;
            case "u8" -> NumberType.UINT64;
            case "f2" -> NumberType.FLOAT16;
            case "f4" -> NumberType.FLOAT32;
            case "f8" -> NumberType.FLOAT64;
            case "c8", "c16", "c32" -> throw Refusals.complex();
            default ->
                throw new InputException("The array holds "
                        + describeType(code)
                        + ", not plain numbers. Convert it with astype(float) and save it again.");
        };
    }

    private static InputException badHeader() {
        return Refusals.damaged("its NumPy header is not understood");
    }

    private static String describeType(String code) {
        return switch (code) {
            case "[" -> "records";
            case "O" -> "Python objects";
            default -> "the type " + Refusals.quote(code);
        };
    }
}

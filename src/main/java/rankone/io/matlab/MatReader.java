package rankone.io.matlab;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import rankone.InputException;
import rankone.Limits;
import rankone.io.stream.BinaryInput;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Refusals;
import rankone.io.stream.VariableFile;
import rankone.linalg.Matrix;

/**
 * Reads MATLAB's level 5 files, which versions 5 to 7 write. It streams them, so that a size is checked before
 * anything is allocated for it, and a variable that is not wanted is not unpacked.
 */
public record MatReader(FileBytes source) implements VariableFile {
    private static final int HEADER = 128;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    /** Deflate cannot shrink data by more than this factor. */
    private static final int BEST_RATIO = 1032;

    @FunctionalInterface
    private interface Visitor<T> {
        T visit(BinaryInput content) throws IOException;
    }

    @Override
    public List<Variable> list() throws IOException {
        List<Variable> variables = new ArrayList<>();
        try (InputStream stream = source.open()) {
            BinaryInput file = afterHeader(stream);
            while (file.remaining() > 0) {
                long position = source.size() - file.remaining();
                MatArray array = visitNext(file, false, MatArray::readHeader);
                VariableFile.add(variables, new Variable(array.name(), position, array.flaw()));
            }
        }
        // MATLAB keeps the insides of objects in a variable without a name.
        variables.removeIf(variable -> variable.name().isEmpty());
        return variables;
    }

    @Override
    public Matrix read(Variable variable) throws IOException {
        try (InputStream stream = source.open()) {
            BinaryInput file = afterHeader(stream);
            file.skipNBytes(variable.position() - HEADER);
            return visitNext(file, true, content -> MatArray.readHeader(content).readMatrix(content));
        }
    }

    private BinaryInput afterHeader(InputStream stream) throws IOException {
        String header = new BinaryInput(stream, source.size(), ByteOrder.BIG_ENDIAN).text(HEADER);
        ByteOrder order = header.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        return new BinaryInput(stream, source.size() - HEADER, order);
    }

    /** Shows the next variable to the visitor and moves past it. */
    private static <T> T visitNext(BinaryInput file, boolean verify, Visitor<T> visitor) throws IOException {
        long type = file.unsignedInt();
        if (type != MATRIX && type != COMPRESSED) {
            throw notAVariable();
        }
        BinaryInput element = file.part(file.unsignedInt());
        T result = type == MATRIX ? visitor.visit(element) : visitCompressed(element, verify, visitor);
        element.skipRest();
        return result;
    }

    private static <T> T visitCompressed(BinaryInput element, boolean verify, Visitor<T> visitor) throws IOException {
        long most = BEST_RATIO * (element.remaining() + 8);
        Inflater inflater = new Inflater();
        try (InputStream stream = new InflaterInputStream(element, inflater, 8192)) {
            BinaryInput unpacked = new BinaryInput(stream, most, element.order());
            if (unpacked.unsignedInt() != MATRIX) {
                throw notAVariable();
            }
            long size = unpacked.unsignedInt();
            if (verify && size > Limits.FILE_BYTES) {
                throw FileBytes.unpacksTooFar();
            }
            BinaryInput content = unpacked.part(Math.min(size, unpacked.remaining()));
            T result = visitor.visit(content);
            if (verify) {
                // The checksum is compared only at the end of the stream.
                content.transferTo(OutputStream.nullOutputStream());
                if (stream.readNBytes(8).length == 8 || !inflater.finished()) {
                    throw Refusals.damaged("a variable holds more data than its header announces");
                }
            }
            return result;
        } finally {
            inflater.end();
        }
    }

    private static InputException notAVariable() {
        return Refusals.damaged("it holds something that is not a variable");
    }
}

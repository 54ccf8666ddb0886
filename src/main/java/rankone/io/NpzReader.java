package rankone.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import rankone.InputException;
import rankone.io.stream.BinaryInput;
import rankone.io.stream.VariableFile;
import rankone.linalg.Matrix;

/** Reads what numpy.savez writes: a zip file with one .npy for each array. */
record NpzReader(Path file, List<String> parts) implements VariableFile {
    @Override
    public List<Variable> list() throws IOException {
        if (parts.containsAll(List.of("format.npy", "data.npy", "shape.npy"))) {
            throw new InputException(
                    "It is a SciPy sparse matrix. Save its toarray(), or write it with scipy.io.mmwrite.");
        }
        List<Variable> variables = new ArrayList<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (int k = 0; k < parts.size(); k++) {
                String part = parts.get(k);
                if (part.endsWith(".npy")) {
                    ZipEntry entry = zip.getEntry(part);
                    try (InputStream in = zip.getInputStream(entry)) {
                        VariableFile.add(
                                variables,
                                new Variable(
                                        part.substring(0, part.length() - 4),
                                        k,
                                        NpyReader.flaw(new BinaryInput(in, entry.getSize(), ByteOrder.LITTLE_ENDIAN))));
                    }
                }
            }
        }
        return variables;
    }

    @Override
    public Matrix read(Variable variable) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = zip.getEntry(parts.get((int) variable.position()));
            return NpyReader.read(new BinaryInput(zip.getInputStream(entry), entry.getSize(), ByteOrder.LITTLE_ENDIAN))
                    .matrix();
        }
    }
}

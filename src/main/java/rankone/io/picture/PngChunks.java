package rankone.io.picture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import rankone.InputException;
import rankone.io.stream.BinaryInput;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Refusals;

/** Reads the chunks that make up a PNG. Each has a length, a type, data and a checksum. */
public final class PngChunks {
    public static final String SIGNATURE = "\211PNG\r\n\032\n";

    @FunctionalInterface
    interface Visitor {
        /** Reads as much of the chunk as it likes, and says whether to go on. */
        boolean visit(String type, BinaryInput data) throws IOException;
    }

    private PngChunks() {}

    /** Shows the chunks to the visitor, and compares their checksums, which ImageIO does not. */
    static void walk(FileBytes source, Visitor visitor) throws IOException {
        CRC32 checksum = new CRC32();
        try (InputStream stream = new CheckedInputStream(source.open(), checksum)) {
            BinaryInput in = new BinaryInput(stream, source.size(), ByteOrder.BIG_ENDIAN);
            if (source.size() < SIGNATURE.length()
                    || !in.text(SIGNATURE.length()).equals(SIGNATURE)) {
                throw new InputException("It is not a PNG picture. Choose one that is.");
            }
            boolean more = true;
            while (more) {
                long length = in.unsignedInt();
                checksum.reset();
                String type = in.text(4);
                BinaryInput data = in.part(length);
                more = visitor.visit(type, data) && !type.equals("IEND");
                data.skipRest();
                long computed = checksum.getValue();
                if (in.unsignedInt() != computed) {
                    throw Refusals.damaged("a checksum in the picture is wrong");
                }
            }
        }
    }
}

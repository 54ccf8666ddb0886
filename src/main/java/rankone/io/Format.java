package rankone.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.regex.Pattern;
import rankone.InputException;
import rankone.io.picture.PngChunks;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Refusals;
import rankone.io.stream.Text;

/**
 * The formats of matrix files that are read. They are told apart by content, because names mislead: an Octave text save
 * is often called .mat.
 */
enum Format {
    MAT,
    NPY,
    ZIP,
    PNG,
    JPEG,
    GIF,
    BMP,
    TIFF,
    OCTAVE,
    MATRIX_MARKET,
    TABLE;

    private static final int HEAD = 8192;
    private static final String HDF5 = "\211HDF\r\n\032\n";
    private static final Pattern OTHER_PICTURE = Pattern.compile("RIFF....WEBP|\0...ftyp", Pattern.DOTALL);
    private static final Pattern OCTAVE_VARIABLE =
            Pattern.compile("^\\h*+[#%] ?name:.*+\\s++[#%] ?type:", Pattern.MULTILINE);
    private static final Pattern MARKET_BANNER =
            Pattern.compile("%% ?MatrixMarket|% ?MatrixMarket.{1,9}(array|coord|matrix)", Pattern.CASE_INSENSITIVE);

    static Format of(FileBytes source) throws IOException {
        byte[] bytes = source.head(HEAD);
        String head = new String(bytes, ISO_8859_1);
        if (head.isEmpty()) {
            throw new InputException("The file is empty. Save the matrix again.");
        }
        if (head.startsWith(PngChunks.SIGNATURE)) {
            return PNG;
        }
        if (head.startsWith("\377\330\377")) {
            return JPEG;
        }
        if (head.startsWith(NpyReader.MAGIC)) {
            return NPY;
        }
        if (head.startsWith("\0\1IM", 124) || head.startsWith("\1\0MI", 124)) {
            return MAT;
        }
        if (head.startsWith("GIF87a") || head.startsWith("GIF89a")) {
            return GIF;
        }
        if (head.startsWith("II*\0") || head.startsWith("MM\0*")) {
            return TIFF;
        }
        if (head.startsWith("BM") && head.startsWith("\0\0\0\0", 6)) {
            return BMP;
        }
        if (head.startsWith("PK\3\4")) {
            return ZIP;
        }
        refuseKnown(head, bytes);
        String text = new String(bytes, Text.markedCharset(bytes).orElse(ISO_8859_1))
                .replace("\uFEFF", "")
                .replace("\357\273\277", "");
        if (text.chars().anyMatch(c -> c < '\t')) {
            throw new InputException("It is neither text nor a known kind of matrix file, or it is damaged. "
                    + "Save the matrix as CSV, .npy, .mat or .mtx.");
        }
        if (MARKET_BANNER.matcher(text).find()) {
            return MATRIX_MARKET;
        }
        return OCTAVE_VARIABLE.matcher(text).find() ? OCTAVE : TABLE;
    }

    private static void refuseKnown(String head, byte[] bytes) {
        if (head.startsWith("\0\2IM", 124) || head.startsWith("\2\0MI", 124)) {
            throw new InputException("It is a MATLAB 7.3 file, which is HDF5. Save it again with save -v7.");
        }
        if (head.startsWith(HDF5) || head.startsWith(HDF5, 512)) {
            throw new InputException("It is an HDF5 file. Save the matrix as .npy or CSV, or with save -v7.");
        }
        if (head.startsWith("MATLAB 5")) {
            throw Refusals.damaged("its MATLAB header is incomplete");
        }
        if (head.startsWith("Octave-1-")) {
            throw new InputException("It is an Octave binary file. Save it again with save -v7 or save -text.");
        }
        if (isVersion4(bytes)) {
            throw new InputException("It is a MATLAB version 4 file. Load it, and save it again with save -v7.");
        }
        if (head.startsWith("\320\317\021\340")) {
            throw new InputException(
                    "It is an old or an encrypted workbook. Save it as .xlsx or CSV, or paste its cells.");
        }
        if (OTHER_PICTURE.matcher(head).lookingAt()) {
            throw new InputException("Pictures of this kind are not read. Save it as PNG or JPEG.");
        }
    }

    /**
     * Whether these bytes start a MATLAB file of version 4. That has no magic number: it starts with a type code, the
     * shape, a complex flag and a name's length.
     */
    private static boolean isVersion4(byte[] bytes) {
        for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
            ByteBuffer header = ByteBuffer.wrap(bytes).order(order);
            if (bytes.length > 20
                    && Integer.compareUnsigned(header.getInt(0), 5000) < 0
                    && Integer.compareUnsigned(header.getInt(12), 2) < 0
                    && header.getInt(16) > 1
                    && header.getInt(16) < 256) {
                return true;
            }
        }
        return false;
    }
}

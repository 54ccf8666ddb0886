package rankone.io.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import rankone.io.stream.FileBytes;
import rankone.linalg.Matrix;

/**
 * The Exif orientation of a photograph. Phones store the sensor's rows as they come, and leave turning them to the
 * viewer.
 *
 * @param code the Exif value, 1 to 8
 */
record Orientation(int code) {
    static final Orientation UPRIGHT = new Orientation(1);

    private static final int EXIF_MARKER = 0xFFE1;
    private static final int TAG = 0x0112;

    static Orientation ofJpeg(byte[] head) {
        ByteBuffer jpeg = ByteBuffer.wrap(head);
        try {
            for (int at = 2; jpeg.get(at) == (byte) 0xFF; at += 2 + jpeg.getChar(at + 2)) {
                if (jpeg.getChar(at) == EXIF_MARKER && new String(head, at + 4, 4, ISO_8859_1).equals("Exif")) {
                    ByteBuffer tiff = ordered(jpeg.slice(at + 10, jpeg.getChar(at + 2) - 8));
                    return ofDirectory(tiff, tiff.getInt(4));
                }
            }
            return UPRIGHT;
        } catch (IndexOutOfBoundsException e) {
            // Faulty Exif data are common, and viewers show such a picture as it is stored.
            return UPRIGHT;
        }
    }

    /** The orientation of a TIFF's first picture. Its directory may lie anywhere in the file. */
    static Orientation ofTiff(FileBytes source) throws IOException {
        ByteBuffer head = ordered(ByteBuffer.wrap(source.head(8)));
        try (InputStream in = source.open()) {
            in.skipNBytes(Integer.toUnsignedLong(head.getInt(4)));
            return ofDirectory(ByteBuffer.wrap(in.readNBytes(1 << 16)).order(head.order()), 0);
        } catch (IndexOutOfBoundsException e) {
            return UPRIGHT;
        }
    }

    private static ByteBuffer ordered(ByteBuffer tiff) {
        return tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    private static Orientation ofDirectory(ByteBuffer tiff, int directory) {
        for (int k = 0; k < tiff.getChar(directory); k++) {
            int entry = directory + 2 + 12 * k;
            // The value should be a short, but some programs write a long.
            int code = tiff.getChar(entry + 2) == 4 ? tiff.getInt(entry + 8) : tiff.getChar(entry + 8);
            if (tiff.getChar(entry) == TAG && code >= 1 && code <= 8) {
                return new Orientation(code);
            }
        }
        return UPRIGHT;
    }

    Matrix upright(Matrix stored) {
        boolean flipRows = code == 3 || code == 4 || code == 6 || code == 7;
        boolean flipColumns = code == 2 || code == 3 || code == 7 || code == 8;
        Matrix.Entry flipped =
                (i, j) -> stored.get(flipRows ? stored.rows() - 1 - i : i, flipColumns ? stored.columns() - 1 - j : j);
        return code < 5
                ? Matrix.of(stored.rows(), stored.columns(), flipped)
                : Matrix.of(stored.columns(), stored.rows(), (i, j) -> flipped.at(j, i));
    }
}

package rankone.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.function.Executable;
import rankone.InputException;
import rankone.io.picture.PngChunks;
import rankone.io.stream.Imported;
import rankone.linalg.Matrix;

/** Small files made in memory. They are read under a name that says nothing of their format. */
final class Fixtures {
    private Fixtures() {}

    /** The matrix written as in "1 2; 3 4". */
    static Matrix matrix(String rows) {
        return Matrix.ofRows(Arrays.stream(rows.split(";"))
                .map(row -> Arrays.stream(row.trim().split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new));
    }

    static Imported read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    static Imported read(byte[] bytes) throws IOException {
        return read(bytes, null);
    }

    static Imported read(byte[] bytes, String variable) throws IOException {
        Path file = Files.createTempFile("sample", ".dat");
        try {
            return MatrixFiles.read(Files.write(file, bytes), variable);
        } finally {
            Files.delete(file);
        }
    }

    static String refusal(Executable reading) {
        return assertThrows(InputException.class, reading).reason();
    }

    static byte[] latin(String text) {
        return text.getBytes(ISO_8859_1);
    }

    static byte[] join(byte[]... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream packed = new GZIPOutputStream(out)) {
            packed.write(bytes);
        }
        return out.toByteArray();
    }

    static byte[] deflate(byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream packed = new DeflaterOutputStream(out, quick)) {
            packed.write(bytes);
        } finally {
            quick.end();
        }
        return out.toByteArray();
    }

    static byte[] ints(ByteOrder order, int... values) {
        byte[] bytes = new byte[4 * values.length];
        ByteBuffer.wrap(bytes).order(order).asIntBuffer().put(values);
        return bytes;
    }

    static byte[] doubles(ByteOrder order, double... values) {
        byte[] bytes = new byte[8 * values.length];
        ByteBuffer.wrap(bytes).order(order).asDoubleBuffer().put(values);
        return bytes;
    }

    static byte[] npy(String type, boolean fortran, String shape, byte[] data) {
        String header = "{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': ("
                + shape + "), }\n";
        return join(latin("\223NUMPY\1\0" + (char) header.length() + "\0" + header), data);
    }

    static byte[] picture(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (!ImageIO.write(image, format, out)) {
            throw new IOException("no writer for " + format);
        }
        return out.toByteArray();
    }

    static BufferedImage grey(int width, int height, Matrix.Entry level) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_GRAY);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                image.getRaster().setSample(x, y, 0, level.at(y, x));
            }
        }
        return image;
    }

    /** A PNG of the given chunks, after a header for 8-bit grey. */
    static byte[] png(int width, int height, String type, byte[] data) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(latin(PngChunks.SIGNATURE));
        writeChunk(out, "IHDR", join(ints(ByteOrder.BIG_ENDIAN, width, height), latin("\10\0\0\0\0")), 13);
        writeChunk(out, type, data, data.length);
        writeChunk(out, "IEND", new byte[0], 0);
        return out.toByteArray();
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    private static void writeChunk(OutputStream out, String type, byte[] data, int length) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.ISO_8859_1);
        CRC32 checksum = new CRC32();
        checksum.update(name);
        checksum.update(data, 0, length);
        DataOutputStream chunk = new DataOutputStream(out);
        chunk.writeInt(length);
        chunk.write(name);
        chunk.write(data, 0, length);
        chunk.writeInt((int) checksum.getValue());
    }
}

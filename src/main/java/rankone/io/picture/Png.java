package rankone.io.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import rankone.Cancellation;
import rankone.io.stream.BinaryInput;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Refusals;

/** Writes PNGs that carry a resolution and texts, and reads a text back. */
public final class Png {
    private static final double INCHES_PER_METRE = 1 / 0.0254;

    private Png() {}

    /**
     * Writes a row at a time, so that the pixels are never copied. The stream stays open.
     *
     * @param argb the pixels, row by row from the top; alpha is written only if some pixel is not opaque
     * @param texts the texts by their keywords, each of 1 to 79 printable Latin-1 characters
     */
    public static void write(OutputStream out, int[] argb, int width, int height, double dpi, Map<String, String> texts)
            throws IOException {
        if (width < 1 || height < 1 || argb.length < (long) width * height) {
            throw new IllegalArgumentException(argb.length + " pixels for " + width + "×" + height);
        }
        if (!texts.keySet().stream().allMatch(keyword -> keyword.matches("[ -~¡-ÿ]{1,79}"))) {
            throw new IllegalArgumentException("keywords " + texts.keySet());
        }
        int perMetre = (int) Math.round(dpi * INCHES_PER_METRE);
        out.write(PngChunks.SIGNATURE.getBytes(ISO_8859_1));
        byte[] header = new byte[13];
        boolean opaque = isOpaque(argb);
        // Eight bits a sample, with or without alpha.
        ByteBuffer.wrap(header).putInt(width).putInt(height).put((byte) 8).put((byte) (opaque ? 2 : 6));
        PngChunks.write(out, "IHDR", header, header.length);
        byte[] resolution = new byte[9];
        ByteBuffer.wrap(resolution).putInt(perMetre).putInt(perMetre).put((byte) 1);
        PngChunks.write(out, "pHYs", resolution, resolution.length);
        for (Map.Entry<String, String> text : new TreeMap<>(texts).entrySet()) {
            writeText(out, text.getKey(), text.getValue());
        }
        writePixels(out, argb, width, height, opaque ? 3 : 4);
        PngChunks.write(out, "IEND", new byte[0], 0);
    }

    /** Whether no alpha needs to be written. Pixels that all have an alpha of zero are taken as plain RGB. */
    public static boolean isOpaque(int[] argb) {
        return Arrays.stream(argb).allMatch(pixel -> pixel >>> 24 == 255)
                || Arrays.stream(argb).allMatch(pixel -> pixel >>> 24 == 0);
    }

    private static void writeText(OutputStream out, String keyword, String text) throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        // Compressed, by method 0, in no stated language, with no translated keyword.
        data.write((keyword + "\0\1\0\0\0").getBytes(ISO_8859_1));
        try (OutputStream packed = new DeflaterOutputStream(data)) {
            packed.write(text.getBytes(UTF_8));
        }
        PngChunks.write(out, "iTXt", data.toByteArray(), data.size());
    }

    private static void writePixels(OutputStream out, int[] argb, int width, int height, int samples)
            throws IOException {
        byte[] row = new byte[1 + samples * width];
        // Filter 2 stores the difference from the row above, which is zero for most of a plot.
        row[0] = 2;
        byte[] chunk = new byte[FileBytes.BUFFER];
        int filled = 0;
        Deflater deflater = new Deflater();
        try {
            for (int y = 0; y < height; y++) {
                Cancellation.check();
                for (int x = 0; x < width; x++) {
                    int pixel = argb[y * width + x];
                    int above = y == 0 ? 0 : argb[(y - 1) * width + x];
                    row[samples * x + 1] = (byte) ((pixel >> 16) - (above >> 16));
                    row[samples * x + 2] = (byte) ((pixel >> 8) - (above >> 8));
                    row[samples * x + 3] = (byte) (pixel - above);
                    if (samples == 4) {
                        row[4 * x + 4] = (byte) ((pixel >> 24) - (above >> 24));
                    }
                }
                deflater.setInput(row);
                boolean last = y == height - 1;
                if (last) {
                    deflater.finish();
                }
                while (last ? !deflater.finished() : !deflater.needsInput()) {
                    filled += deflater.deflate(chunk, filled, chunk.length - filled);
                    if (filled == chunk.length || deflater.finished()) {
                        PngChunks.write(out, "IDAT", chunk, filled);
                        filled = 0;
                    }
                }
            }
        } finally {
            deflater.end();
        }
    }

    /** Whether the file starts as a PNG does. One that cannot be read does not. */
    public static boolean isPng(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(PngChunks.SIGNATURE.length()), ISO_8859_1).equals(PngChunks.SIGNATURE);
        } catch (IOException e) {
            return false;
        }
    }

    /** The text stored under the keyword, also if an editor has moved it to a tEXt or zTXt chunk. */
    public static Optional<String> text(Path file, String keyword) {
        return Refusals.reading(file.toString(), () -> {
            String start = keyword + "\0";
            List<String> found = new ArrayList<>();
            PngChunks.walk(FileBytes.of(file), (type, data) -> {
                if (List.of("iTXt", "zTXt", "tEXt").contains(type)
                        && data.remaining() >= start.length()
                        && data.text(start.length()).equals(start)) {
                    found.add(readText(type, data));
                }
                return found.isEmpty();
            });
            return found.stream().findFirst();
        });
    }

    private static String readText(String type, BinaryInput data) throws IOException {
        boolean international = type.equals("iTXt");
        boolean compressed = international ? data.bytes(1).get() != 0 : type.equals("zTXt");
        if (!type.equals("tEXt")) {
            data.skipNBytes(1);
        }
        // The language and the translated keyword each end with a zero.
        for (int ends = international ? 2 : 0; ends > 0; ) {
            ends -= data.bytes(1).get() == 0 ? 1 : 0;
        }
        try (InputStream in = compressed ? new InflaterInputStream(data) : data) {
            return new String(SavedInPicture.bounded(in), international ? UTF_8 : ISO_8859_1);
        }
    }
}

package rankone.io.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.InflaterInputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.Node;
import rankone.Cancellation;
import rankone.io.stream.BinaryInput;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Refusals;

/**
 * Writes PNGs that carry a resolution and texts, with ImageIO. A text is read back without it, because ImageIO would
 * unpack a text of any length.
 */
public final class Png {
    private static final double INCHES_PER_METRE = 1 / 0.0254;

    private static final String METADATA_FORMAT = "javax_imageio_png_1.0";

    private Png() {}

    /**
     * Writes a picture without copying its pixels. The stream stays open.
     *
     * @param argb the pixels, row by row from the top; alpha is written only if some pixel is not opaque
     * @param texts the texts by their keywords, each of 1 to 79 printable Latin-1 characters
     */
    public static void write(OutputStream out, int[] argb, int width, int height, double dpi, Map<String, String> texts)
            throws IOException {
        BufferedImage image = wrap(argb, width, height);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(new Cancellable(out))) {
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
            metadata.mergeTree(METADATA_FORMAT, chunks(dpi, texts));
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    /** Lets an export be cancelled between two chunks. */
    private static final class Cancellable extends FilterOutputStream {
        Cancellable(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            Cancellation.check();
            out.write(bytes, from, length);
        }
    }

    private static BufferedImage wrap(int[] argb, int width, int height) {
        DirectColorModel colours = isOpaque(argb)
                ? new DirectColorModel(24, 0xff0000, 0xff00, 0xff)
                : new DirectColorModel(32, 0xff0000, 0xff00, 0xff, 0xff000000);
        WritableRaster raster = Raster.createPackedRaster(
                new DataBufferInt(argb, argb.length), width, height, width, colours.getMasks(), null);
        return new BufferedImage(colours, raster, false, null);
    }

    private static IIOMetadataNode chunks(double dpi, Map<String, String> texts) {
        IIOMetadataNode root = new IIOMetadataNode(METADATA_FORMAT);
        String perMetre = Long.toString(Math.round(dpi * INCHES_PER_METRE));
        root.appendChild(node(
                "pHYs",
                Map.of("pixelsPerUnitXAxis", perMetre, "pixelsPerUnitYAxis", perMetre, "unitSpecifier", "meter")));
        Node entries = root.appendChild(new IIOMetadataNode("iTXt"));
        new TreeMap<>(texts)
                .forEach((keyword, text) -> entries.appendChild(node(
                        "iTXtEntry",
                        Map.of(
                                "keyword",
                                keyword,
                                "compressionFlag",
                                "TRUE",
                                "compressionMethod",
                                "0",
                                "languageTag",
                                "",
                                "translatedKeyword",
                                "",
                                "text",
                                text))));
        return root;
    }

    private static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }

    /** Whether no alpha needs to be written. Pixels that all have an alpha of zero are taken as plain RGB. */
    public static boolean isOpaque(int[] argb) {
        return Arrays.stream(argb).allMatch(pixel -> pixel >>> 24 == 255)
                || Arrays.stream(argb).allMatch(pixel -> pixel >>> 24 == 0);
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
        return Refusals.reading(file.toString(), () -> text(FileBytes.of(file), keyword));
    }

    static Optional<String> text(FileBytes source, String keyword) throws IOException {
        String start = keyword + "\0";
        List<String> found = new ArrayList<>();
        PngChunks.walk(source, (type, data) -> {
            if (List.of("iTXt", "zTXt", "tEXt").contains(type)
                    && data.remaining() >= start.length()
                    && data.text(start.length()).equals(start)) {
                found.add(readText(type, data));
            }
            return found.isEmpty();
        });
        return found.stream().findFirst();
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

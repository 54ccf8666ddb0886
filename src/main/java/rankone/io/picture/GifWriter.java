package rankone.io.picture;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a looping GIF frame by frame, and keeps none of them. */
public final class GifWriter implements AutoCloseable {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageOutputStream out;
    private boolean first = true;

    public GifWriter(OutputStream stream) throws IOException {
        out = new MemoryCacheImageOutputStream(stream);
        writer.setOutput(out);
        writer.prepareWriteSequence(null);
    }

    /** Adds rows of opaque ARGB pixels, to be shown for this long. */
    public void add(int[] pixels, int width, double seconds) throws IOException {
        BufferedImage frame = Quantiser.indexed(pixels, width);
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(frame), null);
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        root.appendChild(node(
                "GraphicControlExtension",
                Map.of(
                        "disposalMethod",
                        "none",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "FALSE",
                        "transparentColorIndex",
                        "0",
                        "delayTime",
                        String.valueOf(Math.round(100 * seconds)))));
        if (first) {
            IIOMetadataNode loop =
                    node("ApplicationExtension", Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(node("ApplicationExtensions", Map.of())).appendChild(loop);
        }
        first = false;
        metadata.mergeTree(FORMAT, root);
        // The default table is a fixed one. Without it, the writer takes the frame's own.
        IIOMetadataNode merged = (IIOMetadataNode) metadata.getAsTree(FORMAT);
        merged.removeChild(merged.getElementsByTagName("LocalColorTable").item(0));
        metadata.setFromTree(FORMAT, merged);
        writer.writeToSequence(new IIOImage(frame, null, metadata), null);
        out.flush();
    }

    private static IIOMetadataNode node(String name, Map<String, String> attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        attributes.forEach(node::setAttribute);
        return node;
    }

    @Override
    public void close() throws IOException {
        if (!first) {
            writer.endWriteSequence();
        }
        writer.dispose();
        out.close();
    }
}

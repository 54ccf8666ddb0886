package rankone.io.picture;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Limits;
import rankone.io.stream.BinaryInput;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Imported;
import rankone.io.stream.Refusals;
import rankone.linalg.Matrix;

/** Reads a picture as grey levels from 0 to 255, its top row first. */
public final class PictureReader {
    private PictureReader() {}

    public static Imported read(FileBytes source, String format) throws IOException {
        boolean png = format.equals("png");
        if (png) {
            PngChunks.walk(source, (type, data) -> true);
        }
        List<String> notes = new ArrayList<>();
        BufferedImage image = decode(source, format, notes);
        boolean numbers = GreyLevels.holdsNumbers(image);
        Matrix matrix = numbers ? numbers(image.getRaster()) : greyLevels(image, notes);
        Orientation orientation = switch (format) {
            case "jpeg" -> Orientation.ofJpeg(source.head(1 << 18));
            case "tiff" -> Orientation.ofTiff(source);
            default -> Orientation.UPRIGHT;
        };
        if (!orientation.equals(Orientation.UPRIGHT)) {
            notes.add("Turned the picture upright, as the camera recorded.");
            matrix = orientation.upright(matrix);
        }
        return new Imported(matrix, !numbers, notes);
    }

    private static Matrix greyLevels(BufferedImage image, List<String> notes) {
        GreyLevels grey = new GreyLevels(image);
        int width = scaled(image.getWidth(), image.getHeight());
        int height = scaled(image.getHeight(), image.getWidth());
        Matrix matrix = grey.averaged(height, width);
        notes.addAll(grey.notes());
        if (width != image.getWidth() || height != image.getHeight()) {
            notes.add("Scaled the " + image.getWidth() + "×" + image.getHeight() + " picture down to " + width + "×"
                    + height + ".");
        }
        return matrix;
    }

    /** Reads the samples as they are. A TIFF of floats or wide integers holds measurements, and not shades of grey. */
    private static Matrix numbers(Raster raster) {
        if (raster.getNumBands() > 1) {
            throw new InputException("The picture has several channels of floats or wide integers. Save one channel.");
        }
        Refusals.checkRoom(raster.getHeight(), raster.getWidth());
        return Matrix.of(
                raster.getHeight(),
                raster.getWidth(),
                (i, j) -> Refusals.finite(raster.getSampleDouble(j, i, 0), i, j));
    }

    /** The length of a side after the picture has been scaled so that its longer side is within the limit. */
    private static int scaled(int side, int other) {
        int longer = Math.max(side, other);
        return longer <= Limits.SIDE ? side : (int) Math.max(1, Math.round((double) side * Limits.SIDE / longer));
    }

    private static BufferedImage decode(FileBytes source, String format, List<String> notes) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format).next();
        // A cut JPEG is only a warning to the decoder, which fills the rest with grey.
        reader.addIIOReadWarningListener((from, warning) -> {
            String text = warning.toLowerCase(Locale.ROOT);
            if (text.contains("truncated")
                    || text.contains("premature")
                    || (text.contains("corrupt") && !text.contains("extraneous"))) {
                throw Refusals.damaged("part of the picture is missing or garbled");
            }
            if (text.contains("extraneous") && notes.isEmpty()) {
                notes.add("Skipped stray bytes in the picture, which may be damaged.");
            }
        });
        // Reading through BinaryInput polls for cancellation.
        try (InputStream in = source.open();
                ImageInputStream stream =
                        new MemoryCacheImageInputStream(new BinaryInput(in, source.size(), ByteOrder.BIG_ENDIAN))) {
            boolean frames = format.equals("gif") || format.equals("tiff");
            reader.setInput(stream, !frames, true);
            checkRoom(reader, source.size());
            BufferedImage image = reader.read(0);
            if (frames && reader.getNumImages(true) > 1) {
                notes.add("Read the first of several pictures.");
            }
            return image;
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The decoders answer bad data with exceptions of many kinds, and wrap those that pass through them.
            Cancellation.check();
            if (e.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            throw new InputException(
                    "The picture is damaged, or of a rare kind. Save it again as an ordinary PNG or JPEG.", e);
        } finally {
            reader.dispose();
        }
    }

    private static void checkRoom(ImageReader reader, long fileBytes) throws IOException {
        int width = reader.getWidth(0);
        int height = reader.getHeight(0);
        String what = "The " + width + "×" + height + " picture";
        ColorModel model = reader.getImageTypes(0).next().getColorModel();
        // A pixel of less than a byte still takes its time.
        double bytes = (double) width * height * Math.max(1, model.getPixelSize() / 8.0);
        if (bytes > (double) Limits.FILE_BYTES) {
            throw new InputException(
                    what + " unpacks to more than the limit of " + Refusals.FILE_LIMIT + ". Scale it down first.");
        }
        // The matrix is held twice if it has to be turned, and one row is held as samples and as levels.
        double work = 16.0 * scaled(width, height) * scaled(height, width) + 40.0 * width;
        Limits.checkHeap(bytes + (double) fileBytes + work, what);
        int space = model.getColorSpace().getType();
        if (space != ColorSpace.TYPE_GRAY && space != ColorSpace.TYPE_RGB) {
            throw new InputException("The picture is in CMYK or other rare colours. Save it again in RGB or grey.");
        }
    }
}

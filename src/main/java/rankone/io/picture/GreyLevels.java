package rankone.io.picture;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DirectColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rankone.Cancellation;
import rankone.linalg.Matrix;

/** Converts a picture's stored samples to grey levels. BufferedImage.getRGB would apply a gamma curve to grey ones. */
final class GreyLevels {
    private final Raster raster;
    private final ColorModel model;
    private final int[] samples;
    private final int white;
    private boolean coloured;
    private boolean transparent;

    static boolean holdsNumbers(BufferedImage image) {
        return image.getSampleModel().getSampleSize(0) > 16
                || image.getSampleModel().getDataType() == DataBuffer.TYPE_SHORT;
    }

    GreyLevels(BufferedImage given) {
        BufferedImage image = given;
        if (given.getColorModel() instanceof DirectColorModel packed && packed.getPixelSize() <= 16) {
            // The channels of a 16-bit BMP differ in depth.
            image = new BufferedImage(given.getWidth(), given.getHeight(), BufferedImage.TYPE_INT_ARGB);
            image.setRGB(
                    0,
                    0,
                    given.getWidth(),
                    given.getHeight(),
                    given.getRGB(0, 0, given.getWidth(), given.getHeight(), null, 0, given.getWidth()),
                    0,
                    given.getWidth());
        }
        raster = image.getRaster();
        model = image.getColorModel();
        samples = new int[raster.getWidth() * raster.getNumBands()];
        white = model instanceof IndexColorModel ? 255 : (1 << model.getComponentSize(0)) - 1;
    }

    /** The picture at this size or smaller, each entry the mean over the area that it covers. */
    Matrix averaged(int rows, int columns) {
        int height = raster.getHeight();
        Matrix matrix = Matrix.zeros(rows, columns);
        double[] levels = new double[raster.getWidth()];
        for (int y = 0; y < height; y++) {
            Cancellation.check();
            readRow(y, levels);
            if (rows == height && columns == levels.length) {
                System.arraycopy(levels, 0, matrix.row(y), 0, columns);
                continue;
            }
            int i = (int) ((long) y * rows / height);
            long inside = overlap(y, i, height, rows);
            addRow(levels, inside, matrix.row(i));
            if (inside < rows) {
                addRow(levels, rows - inside, matrix.row(i + 1));
            }
        }
        if (rows < height || columns < levels.length) {
            double area = (double) height * levels.length;
            for (int i = 0; i < rows; i++) {
                double[] row = matrix.row(i);
                Arrays.setAll(row, j -> Math.min(255, row[j] / area));
            }
        }
        return matrix;
    }

    private static void addRow(double[] levels, long weight, double[] sums) {
        for (int x = 0; x < levels.length; x++) {
            int j = (int) ((long) x * sums.length / levels.length);
            long inside = overlap(x, j, levels.length, sums.length);
            sums[j] += (double) (weight * inside) * levels[x];
            if (inside < sums.length) {
                sums[j + 1] += (double) (weight * (sums.length - inside)) * levels[x];
            }
        }
    }

    /** How much of a pixel lies in an entry, if a pixel is {@code entries} long. Integers keep a flat area exact. */
    private static long overlap(int pixel, int entry, int pixels, int entries) {
        return Math.min(entries, (entry + 1L) * pixels - (long) pixel * entries);
    }

    private void readRow(int y, double[] levels) {
        raster.getPixels(0, y, levels.length, 1, samples);
        int bands = raster.getNumBands();
        int step = bands < 3 ? 0 : 1;
        for (int x = 0; x < levels.length; x++) {
            int at = x * bands;
            if (model instanceof IndexColorModel palette) {
                int argb = palette.getRGB(samples[at]);
                levels[x] = level((argb >> 16) & 255, (argb >> 8) & 255, argb & 255, argb >>> 24);
            } else {
                int alpha = model.hasAlpha() ? samples[at + bands - 1] : white;
                levels[x] = level(samples[at], samples[at + step], samples[at + 2 * step], alpha);
            }
        }
    }

    /** The luma of ITU-R BT.601, summed in integers so that equal channels give exactly their value. */
    private double level(int red, int green, int blue, int alpha) {
        coloured |= red != green || green != blue;
        double level = (299 * red + 587 * green + 114 * blue) * 255.0 / (1000.0 * white);
        if (alpha == white) {
            return level;
        }
        transparent = true;
        return 255 - (255 - level) * alpha / white;
    }

    /** What was done to the rows read so far. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (coloured) {
            notes.add("Turned the colours into grey levels.");
        }
        if (transparent) {
            notes.add("Laid the transparent parts on white.");
        }
        if (white > 255) {
            notes.add("Scaled the 16-bit levels to the range 0 to 255.");
        }
        return notes;
    }
}

package rankone.render;

import rankone.InputException;
import rankone.Limits;

/**
 * How a figure is drawn as an image. It is laid out at width × height, and has {@code scale} pixels to each of those.
 *
 * @param dpi the pixels an inch that the file declares
 * @param caption whether the settings are written under it
 */
public record ExportOptions(
        int width,
        int height,
        double scale,
        double dpi,
        Theme theme,
        boolean caption,
        boolean transparent,
        Lettering lettering) {
    /**
     * The size of the title's type, in the pixels of the layout.
     *
     * @param fixed whether it is kept even if it crowds the plots
     */
    public record Lettering(double size, boolean fixed) {
        /** A size that follows the layout's. */
        public static final Lettering AUTOMATIC = new Lettering(Double.NaN, false);
    }

    /** The pixels an inch at scale 1. */
    public static final double SCREEN_DPI = 96;

    private static final int LEAST = 100;

    public ExportOptions {
        if (!(scale >= 0.01 && scale <= 100)) {
            throw new InputException("The scale must lie between 0.01 and 100.").about("scale");
        }
        if (!(dpi >= 1 && dpi <= 100_000)) {
            throw new InputException("The dpi must lie between 1 and 100000.");
        }
        if (width < LEAST || height < LEAST) {
            throw new InputException("An image must be at least " + LEAST + " pixels a side.").about("pixels");
        }
        long across = Math.round(width * scale);
        long down = Math.round(height * scale);
        if (Math.max(across, down) > Limits.IMAGE_SIDE) {
            throw new InputException("The image would be " + across + "×" + down + ", but the limit is "
                            + Limits.IMAGE_SIDE + " pixels a side.")
                    .about("pixels");
        }
        // The image, a heatmap and its copy are alive at once.
        Limits.checkHeap(12.0 * across * down, "An image of " + across + "×" + down + " pixels");
    }

    public int pixelWidth() {
        return (int) Math.round(width * scale);
    }

    public int pixelHeight() {
        return (int) Math.round(height * scale);
    }

    public ExportOptions withScale(double other) {
        return new ExportOptions(width, height, other, dpi * other / scale, theme, caption, transparent, lettering);
    }

    /** The heatmaps of a vector file have at least 300 pixels an inch, so that no viewer blurs their cells. */
    public double vectorDensity() {
        return Math.max(1, Math.min(Math.ceil(300 / dpi), 4000.0 / Math.max(pixelWidth(), pixelHeight())));
    }
}

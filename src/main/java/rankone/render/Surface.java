package rankone.render;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/**
 * Something that a figure can be drawn on: the screen, an image, a PDF or an SVG. Lengths are its own pixels, from the
 * top left, and colours are ARGB.
 */
public interface Surface {
    /** A line with round joins and flat ends. It is solid if it has no dashes. */
    record Pen(int colour, double width, double... dashes) {
        public float[] floats() {
            float[] floats = new float[dashes.length];
            for (int k = 0; k < floats.length; k++) {
                floats[k] = (float) dashes[k];
            }
            return floats;
        }
    }

    /** Text in the bundled font. */
    record Type(double size, boolean bold, int colour) {
        double lineHeight() {
            return 1.21 * size;
        }
    }

    /** Where a text lies against its point, which is always at half its height. */
    enum Anchor {
        LEFT,
        CENTRE,
        RIGHT,
        /** Centred, and reading upwards. */
        UPWARDS
    }

    void fill(Shape shape, int colour);

    void stroke(Shape shape, Pen pen);

    /** Rows of pixels from the top, stretched over a box. Each is opaque, or 0. */
    void image(int[] pixels, int width, Rectangle2D box);

    void text(String text, double x, double y, Type type, Anchor anchor);

    double width(String text, Type type);

    /** Draws with the origin at the corner of a box, and nothing outside it. */
    void within(Rectangle2D box, Runnable drawing);

    /** The pixels that an image should have to each of this surface's. */
    double density();

    /** Whether nothing on it can be dragged, so that a grip is drawn as a plain point. */
    default boolean isPrint() {
        return true;
    }

    /** Draws within a shape only. The screen covers the rest with the paper instead, which is quicker. */
    void masked(Shape kept, int paper, Runnable drawing);
}

package rankone.plot;

/** A rectangle in pixels, from the top left. */
public record Box(double x, double y, double width, double height) {
    boolean contains(double atX, double atY) {
        return atX >= x && atX < x + width && atY >= y && atY < y + height;
    }

    /** A box that is large enough to frame a marker at this point. */
    static Box around(double x, double y) {
        return new Box(x - 16, y - 16, 32, 32);
    }
}

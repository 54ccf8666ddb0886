package rankone.plot;

/** A rectangle in pixels, from the top left. */
public record Box(double x, double y, double width, double height) {
    boolean contains(double atX, double atY) {
        return atX >= x && atX < x + width && atY >= y && atY < y + height;
    }
}

package rankone.plot;

/**
 * Where the pointer is on a plot.
 *
 * @param across from 0 at the left of the plotting area to 1 at its right
 * @param up from 0 at its bottom to 1 at its top
 * @param width the size of that area in pixels, with {@code height}
 */
public record Pointer(Axis xAxis, Axis yAxis, double across, double up, double width, double height) {
    public double x() {
        return xAxis.value(across);
    }

    public double y() {
        return yAxis.value(up);
    }

    /** The horizontal distance to a value, in pixels. */
    public double pixelsToX(double x) {
        return Math.abs(xAxis.fraction(x) - across) * width;
    }

    public double pixelsToY(double y) {
        return Math.abs(yAxis.fraction(y) - up) * height;
    }

    public double pixelsTo(double x, double y) {
        return Math.hypot(pixelsToX(x), pixelsToY(y));
    }

    public boolean isIn(Box box) {
        return box.contains(across * width, (1 - up) * height);
    }
}

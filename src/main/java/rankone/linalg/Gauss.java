package rankone.linalg;

/** The three-point Gauss rule on each of a row of equal elements. Point p lies in element p / 3. */
public final class Gauss {
    private static final double[] PLACES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    private Gauss() {}

    /** Returns the place of a point within its element, from 0 to 1. */
    public static double place(int point) {
        return PLACES[point % 3];
    }

    /** Returns the distance of a point from the start of the row, counted in elements. */
    public static double position(int point) {
        return Math.floorDiv(point, 3) + place(point);
    }

    /** Returns the weight of a point. The weights of one element sum to one. */
    public static double weight(int point) {
        return WEIGHTS[point % 3];
    }
}

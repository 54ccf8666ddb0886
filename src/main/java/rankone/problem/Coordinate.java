package rankone.problem;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * One direction of a problem whose unknowns are values at equally spaced nodes. The methods take the number of unknowns,
 * so that they also serve a factor that has been thinned for a picture.
 *
 * @param name what its axis is called
 * @param isTime whether it is the time, and not a length. A picture cannot draw the two to one scale
 */
public record Coordinate(String name, double from, double to, End low, End high, boolean isTime) {
    /** The values of a term on the fixed sides of a rectangle, and of any solution whose problem gives no others. */
    public static final DoubleBinaryOperator ZERO_ON_SIDES = (x, y) -> 0;

    /** What the node at one end of the interval is. */
    public enum End {
        /** Its value is given, so it is no unknown, and every factor is zero there. */
        FIXED,
        /** It is an unknown like the others. */
        FREE
    }

    /** A direction in space. */
    public Coordinate(String name, double from, double to, End low, End high) {
        this(name, from, to, low, high, false);
    }

    /** The time. The state at the start is given, and every later one is unknown. */
    public static Coordinate time(double duration) {
        return new Coordinate("t", 0, duration, End.FIXED, End.FREE, true);
    }

    /** An interval whose unknowns are its interior nodes. */
    public static Coordinate interior(String name, double from, double to) {
        return new Coordinate(name, from, to, End.FIXED, End.FIXED);
    }

    public double length() {
        return to - from;
    }

    /** How far along a place lies, from 0 at one end to 1 at the other. */
    public double share(double place) {
        return (place - from) / length();
    }

    /** The index of the first unknown among all the nodes. */
    public int firstUnknown() {
        return low == End.FIXED ? 1 : 0;
    }

    /** How many of the two ends are unknowns. */
    public int freeEnds() {
        return (low == End.FREE ? 1 : 0) + (high == End.FREE ? 1 : 0);
    }

    /** The number of intervals between the nodes, from one end to the other. */
    public int elements(int unknowns) {
        return firstUnknown() + unknowns - (high == End.FIXED ? 0 : 1);
    }

    /** The place of the unknown of this index, from 0. */
    public double node(int index, int unknowns) {
        return from + length() * (index + firstUnknown()) / elements(unknowns);
    }

    /** The places of all the nodes, both ends included. */
    public double[] allNodes(int unknowns) {
        return IntStream.rangeClosed(0, elements(unknowns))
                .mapToDouble(k -> node(k - firstUnknown(), unknowns))
                .toArray();
    }

    /** The places of the unknowns. */
    public double[] unknownNodes(int unknowns) {
        return atUnknowns(allNodes(unknowns));
    }

    /** The values of a factor at all the nodes. */
    public double[] withEnds(double[] factor) {
        double[] values = new double[elements(factor.length) + 1];
        System.arraycopy(factor, 0, values, firstUnknown(), factor.length);
        return values;
    }

    /** The values at the unknowns, from those at all the nodes. */
    public double[] atUnknowns(double[] values) {
        return Arrays.copyOfRange(values, firstUnknown(), values.length - (high == End.FIXED ? 1 : 0));
    }

    /** The value of a factor at this share of the way from one end to the other. */
    public double interpolate(double[] factor, double share) {
        double place = share * elements(factor.length);
        int left = (int) place;
        double before = valueAt(factor, left - firstUnknown());
        return before + (place - left) * (valueAt(factor, left + 1 - firstUnknown()) - before);
    }

    private static double valueAt(double[] factor, int index) {
        return index >= 0 && index < factor.length ? factor[index] : 0;
    }

    /** A factor on a coarser mesh that has this many unknowns. */
    public double[] resampled(double[] factor, int unknowns) {
        return IntStream.range(0, unknowns)
                .mapToDouble(i -> interpolate(factor, (double) (i + firstUnknown()) / elements(unknowns)))
                .toArray();
    }
}

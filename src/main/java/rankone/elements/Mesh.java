package rankone.elements;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import rankone.formula.Interval;
import rankone.formula.Poles;
import rankone.linalg.Gauss;
import rankone.linalg.Matrix;
import rankone.linalg.Tridiagonal;
import rankone.problem.Coordinate;
import rankone.problem.plane.Eigenbasis;

/**
 * A uniform mesh of P1 finite elements on an interval, with d interior nodes and three Gauss points an element. The
 * unknowns are the values at the interior nodes and at the free ends. φᵢ is the hat function of unknown i.
 */
public final class Mesh {
    /** The number of places over which a mean is taken. */
    static final int PLACES = 13;

    private final Coordinate coordinate;
    private final int size;
    private final double h;

    /** A mesh of (0, 1), with zero at both ends. */
    public Mesh(int size) {
        this(Coordinate.interior("x", 0, 1), size);
    }

    public Mesh(Coordinate coordinate, int size) {
        this.coordinate = coordinate;
        this.size = size;
        this.h = coordinate.length() / (size + 1);
    }

    public Coordinate coordinate() {
        return coordinate;
    }

    public Interval interval() {
        return new Interval(coordinate.from(), coordinate.to());
    }

    /** This direction, as the search for poles needs it. */
    public Poles.Direction forPoles() {
        return new Poles.Direction(
                coordinate.name(),
                interval(),
                coordinate.low() == Coordinate.End.FIXED,
                coordinate.high() == Coordinate.End.FIXED);
    }

    /** The same nodes, with both ends among the unknowns. Its matrices also have the columns of the known values. */
    public Mesh withFreeEnds() {
        return new Mesh(
                new Coordinate(
                        coordinate.name(),
                        coordinate.from(),
                        coordinate.to(),
                        Coordinate.End.FREE,
                        Coordinate.End.FREE),
                size);
    }

    public int unknowns() {
        return size + coordinate.freeEnds();
    }

    /** d, the number of interior nodes. */
    public int size() {
        return size;
    }

    /**
     * Whether the mesh is so fine that factors are cheaper than the grid, and that derivatives lose enough digits to
     * need care.
     */
    public boolean isFine() {
        return size > 255;
    }

    public double spacing() {
        return h;
    }

    /** The d + 2 nodes, both ends included. */
    public double[] nodes() {
        return coordinate.allNodes(unknowns());
    }

    /** The nodes whose values are unknown. */
    public double[] unknownNodes() {
        return coordinate.unknownNodes(unknowns());
    }

    /** The quadrature points. The methods below take a function as its values there. */
    public double[] points() {
        return IntStream.range(0, 3 * (size + 1))
                .mapToDouble(p -> coordinate.from() + Gauss.position(p) * h)
                .toArray();
    }

    public double weight(int point) {
        return h * Gauss.weight(point);
    }

    /** Place k of those that are spread evenly over the part of an element that a quadrature point's weight stands for. */
    double nearby(double point, int k) {
        double position = (point - coordinate.from()) / h;
        double element = Math.floor(position);
        double place = position - element;
        int part = place < Gauss.weight(0) ? 0 : place < 1 - Gauss.weight(2) ? 1 : 2;
        double start = part == 2 ? 1 - Gauss.weight(2) : part * Gauss.weight(0);
        return coordinate.from() + (element + start + Gauss.weight(part) * (k + 0.5) / PLACES) * h;
    }

    /**
     * The mean of a function around each quadrature point. The three Gauss points alone misplace a jump by up to a fifth of
     * an element.
     */
    public double[] means(DoubleUnaryOperator function) {
        return Arrays.stream(points())
                .map(point -> IntStream.range(0, PLACES)
                                .mapToDouble(k -> function.applyAsDouble(nearby(point, k)))
                                .sum()
                        / PLACES)
                .toArray();
    }

    /** The vector that is one at the node of an end, 0 or 1, and zero at the other nodes. */
    public double[] endNode(int end) {
        double[] values = new double[size + 2];
        values[end * (size + 1)] = 1;
        return values;
    }

    public double[] ones() {
        double[] ones = new double[3 * (size + 1)];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** The load vector, ∫ f φᵢ. */
    public double[] load(double[] f) {
        double[] load = new double[unknowns()];
        for (int i = 0; i < load.length; i++) {
            int node = i + coordinate.firstUnknown();
            for (int g = 0; g < 3; g++) {
                double rising = node > 0 ? f[3 * node - 3 + g] * Gauss.place(g) : 0;
                double falling = node <= size ? f[3 * node + g] * (1 - Gauss.place(g)) : 0;
                load[i] += h * Gauss.weight(g) * (rising + falling);
            }
        }
        return load;
    }

    /** The mass matrix, ∫ w φᵢ φⱼ. */
    public Tridiagonal mass(double[] w) {
        return assemble(w, false, false);
    }

    /** The stiffness matrix, ∫ w φᵢ′ φⱼ′. */
    public Tridiagonal stiffness(double[] w) {
        return assemble(w, true, true);
    }

    /** The convection matrix, ∫ w φᵢ φⱼ′. */
    public Tridiagonal convection(double[] w) {
        return assemble(w, false, true);
    }

    private Tridiagonal assemble(double[] w, boolean testSlope, boolean trialSlope) {
        Tridiagonal form = Tridiagonal.of(unknowns(), (row, column) -> {
            int i = row + coordinate.firstUnknown();
            int j = column + coordinate.firstUnknown();
            double sum = 0;
            // The hat of node i rises on element i − 1 and falls on element i.
            for (int element = Math.max(0, Math.max(i, j) - 1); element <= Math.min(size, Math.min(i, j)); element++) {
                for (int g = 0; g < 3; g++) {
                    sum += Gauss.weight(g)
                            * w[3 * element + g]
                            * (hat(i > element, g, testSlope) * hat(j > element, g, trialSlope));
                }
            }
            return h * sum;
        });
        return trialSlope && isFine() ? form.onDifferences() : form;
    }

    private double hat(boolean rising, int g, boolean slope) {
        if (slope) {
            return rising ? 1 / h : -1 / h;
        }
        return rising ? Gauss.place(g) : 1 - Gauss.place(g);
    }

    /** The least eigenvalue of −u″ with these ends. That of the mesh is no smaller. */
    public double leastEigenvalue() {
        double frequency = Math.PI * (2 - coordinate.freeEnds()) / 2 / coordinate.length();
        return frequency * frequency;
    }

    /** The eigenpairs of −u″. On a uniform mesh they are sines, which are zero at a fixed end and level at a free one. */
    public Eigenbasis sines() {
        int elements = size + 1;
        double step = 1.0 / elements;
        // The table has a whole period, in steps of which every node of every sine is a multiple.
        double[] sine = new double[4 * elements];
        Arrays.setAll(sine, k -> StrictMath.sin(Math.PI * k * step / 2));
        int phase = coordinate.low() == Coordinate.End.FREE ? elements : 0;
        double[] values = new double[unknowns()];
        Matrix vectors = Matrix.zeros(unknowns(), unknowns());
        for (int m = 0; m < values.length; m++) {
            int quarterWaves = 2 * m + 2 - coordinate.freeEnds();
            double half = StrictMath.sin(Math.PI * quarterWaves * step / 4);
            double mass = 1 - 2 * half * half / 3;
            values[m] = 4 * half * half / (h * h * mass);
            // The constant and the zigzag are ±1 at every node. The square of any other sine is ½ on average.
            double height = Math.sqrt((quarterWaves % (2 * elements) == 0 ? 1 : 2) / (mass * coordinate.length()));
            for (int i = 0; i < values.length; i++) {
                vectors.row(m)[i] =
                        height * sine[(phase + quarterWaves * (i + coordinate.firstUnknown())) % sine.length];
            }
        }
        return new Eigenbasis(values, vectors, mass(ones()));
    }
}

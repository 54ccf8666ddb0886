package rankone.elements;

import java.util.Arrays;
import java.util.stream.IntStream;
import rankone.linalg.Gauss;
import rankone.linalg.Matrix;
import rankone.linalg.Tridiagonal;
import rankone.problem.plane.Eigenbasis;

/**
 * A uniform mesh of P1 finite elements on (0, 1), with d interior nodes and three Gauss points an element. φᵢ is the
 * hat function of node i.
 */
public final class Mesh {
    private final int size;
    private final double h;

    public Mesh(int size) {
        this.size = size;
        this.h = 1.0 / (size + 1);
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
        return IntStream.rangeClosed(0, size + 1)
                .mapToDouble(i -> i / (size + 1.0))
                .toArray();
    }

    public double[] interior() {
        return Arrays.copyOfRange(nodes(), 1, size + 1);
    }

    /** The quadrature points. The methods below take a function as its values there. */
    public double[] points() {
        return IntStream.range(0, 3 * (size + 1))
                .mapToDouble(p -> Gauss.position(p) * h)
                .toArray();
    }

    public double weight(int point) {
        return h * Gauss.weight(point);
    }

    public double[] ones() {
        double[] ones = new double[3 * (size + 1)];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** The load vector, ∫ f φᵢ. */
    public double[] load(double[] f) {
        double[] load = new double[size];
        for (int i = 0; i < size; i++) {
            for (int g = 0; g < 3; g++) {
                load[i] +=
                        h * Gauss.weight(g) * (f[3 * i + g] * Gauss.place(g) + f[3 * i + 3 + g] * (1 - Gauss.place(g)));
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
        Tridiagonal form = Tridiagonal.of(size, (i, j) -> {
            double sum = 0;
            // Hat i rises on element i and falls on element i + 1.
            for (int element = Math.max(i, j); element <= Math.min(i, j) + 1; element++) {
                for (int g = 0; g < 3; g++) {
                    sum += Gauss.weight(g)
                            * w[3 * element + g]
                            * (hat(i == element, g, testSlope) * hat(j == element, g, trialSlope));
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

    /** The eigenpairs of −u″, which on a uniform mesh are sines. */
    public Eigenbasis sines() {
        double[] values = new double[size];
        double[] sine = new double[2 * (size + 1)];
        Arrays.setAll(sine, k -> StrictMath.sin(Math.PI * k * h));
        Matrix vectors = Matrix.zeros(size, size);
        for (int m = 0; m < size; m++) {
            double half = StrictMath.sin(Math.PI * (m + 1) * h / 2);
            double mass = 1 - 2 * half * half / 3;
            values[m] = 4 * half * half / (h * h * mass);
            for (int i = 0; i < size; i++) {
                vectors.row(m)[i] = Math.sqrt(2 / mass) * sine[(m + 1) * (i + 1) % sine.length];
            }
        }
        return new Eigenbasis(values, vectors, mass(ones()));
    }
}

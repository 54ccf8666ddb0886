package rankone.problem.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.Cancellation;
import rankone.linalg.LinearMap;
import rankone.linalg.Matrix;
import rankone.linalg.Tridiagonal;
import rankone.problem.Product;

/**
 * A two-dimensional operator, 𝒜U = Σₖ Aₖ U Bₖᵀ, where Aₖ is {@code map(0, k)} and Bₖ is {@code map(1, k)}. Unless it is
 * the identity, it is the Kronecker sum Dx⊗My + Mx⊗Dy and perhaps some further terms.
 */
public record PlaneOperator(List<Pencil> pencils, List<Direction> directions) {
    /** The stiffness D and the mass M of one direction of the Kronecker sum. */
    public record Direction(LinearMap stiffness, Tridiagonal mass) {}

    /** A term x⊗y beyond the Kronecker sum, such as one of advection. */
    public record ExtraTerm(Tridiagonal x, Tridiagonal y) {}

    public static PlaneOperator identity(int rows, int columns) {
        return new PlaneOperator(
                List.of(
                        new BandedPencil(List.of(Tridiagonal.identity(rows))),
                        new BandedPencil(List.of(Tridiagonal.identity(columns)))),
                List.of());
    }

    /** The operator U ↦ B U + U Cᵀ. */
    public static PlaneOperator sylvester(Matrix b, Matrix c) {
        Pencil x = shifted(b);
        Pencil y = b.equals(c) ? x : shifted(c);
        List<Direction> directions = Stream.of(x, y)
                .map(pencil -> pencil.maps().get(0))
                .map(map -> new Direction(map, Tridiagonal.identity(map.rows())))
                .toList();
        return new PlaneOperator(List.of(x, y.reversed()), directions);
    }

    private static Pencil shifted(Matrix matrix) {
        return matrix.bandwidth() <= 1
                ? new BandedPencil(
                        List.of(Tridiagonal.of(matrix.rows(), matrix::get), Tridiagonal.identity(matrix.rows())))
                : ShiftedPencil.of(matrix);
    }

    /** The operator Dx⊗My + Mx⊗Dy plus the further terms. */
    public static PlaneOperator banded(
            Tridiagonal dx, Tridiagonal mx, Tridiagonal dy, Tridiagonal my, List<ExtraTerm> further) {
        List<ExtraTerm> all = new ArrayList<>(List.of(new ExtraTerm(dx, my), new ExtraTerm(mx, dy)));
        all.addAll(further);
        return new PlaneOperator(
                List.of(
                        new BandedPencil(all.stream().map(ExtraTerm::x).toList()),
                        new BandedPencil(all.stream().map(ExtraTerm::y).toList())),
                List.of(new Direction(dx, mx), new Direction(dy, my)));
    }

    /**
     * The operator Σₖ xₖ⊗yₖ of dense matrices. The first two must be a regular Kronecker sum, Dx⊗My + Mx⊗Dy, with
     * definite masses.
     */
    public static PlaneOperator dense(List<Matrix> x, List<Matrix> y) {
        return new PlaneOperator(List.of(new DensePencil(x), new DensePencil(y)), List.of());
    }

    public Direction direction(int direction) {
        return directions.get(direction);
    }

    public int terms() {
        return pencil(0).maps().size();
    }

    public boolean isIdentity() {
        return terms() == 1;
    }

    public Pencil pencil(int direction) {
        return pencils.get(direction);
    }

    /** The factor that term {@code index} has in a direction. */
    public LinearMap map(int direction, int index) {
        return pencils.get(direction).maps().get(index);
    }

    /** Sets the weights with which this direction's pencil acts when the other factor is fixed. */
    public void weigh(int direction, double[] other, double[] weights) {
        for (int k = 0; k < terms(); k++) {
            weights[k] = map(1 - direction, k).form(other, other);
        }
    }

    public boolean isDense() {
        return pencil(0) instanceof DensePencil;
    }

    boolean isBanded() {
        return pencils.stream().allMatch(BandedPencil.class::isInstance);
    }

    public Matrix apply(Matrix u) {
        Matrix transposed = u.transposed();
        Matrix image = Matrix.zeros(u.rows(), u.columns());
        for (int k = 0; k < terms(); k++) {
            Cancellation.check();
            image.add(1, map(0, k).times(map(1, k).times(transposed).transposed()));
        }
        return image;
    }

    /** Returns 𝒜(term), as products whose factors are not normalised. */
    public List<Product> apply(Product term) {
        return IntStream.range(0, terms())
                .mapToObj(k -> Product.of(
                        term.amplitude(), map(0, k).times(term.r()), map(1, k).times(term.s())))
                .toList();
    }

    double couple(Product test, Product trial) {
        double sum = 0;
        for (int k = 0; k < terms(); k++) {
            sum += map(0, k).form(test.r(), trial.r()) * map(1, k).form(test.s(), trial.s());
        }
        return sum;
    }

    /** For each equation, the coefficient of its own unknown. */
    public Matrix diagonal() {
        Matrix diagonal = Matrix.zeros(map(0, 0).rows(), map(1, 0).rows());
        for (int k = 0; k < terms(); k++) {
            diagonal.addOuter(1, diagonal(map(0, k)), diagonal(map(1, k)));
        }
        return diagonal;
    }

    private static double[] diagonal(LinearMap map) {
        return IntStream.range(0, map.rows()).mapToDouble(i -> map.get(i, i)).toArray();
    }

    /** For each equation, the sum of the sizes of its coefficients. */
    public Matrix equationSizes() {
        Matrix sizes = Matrix.zeros(map(0, 0).rows(), map(1, 0).rows());
        for (int k = 0; k < terms(); k++) {
            sizes.addOuter(1, rowSums(map(0, k)), rowSums(map(1, k)));
        }
        return sizes;
    }

    private static double[] rowSums(LinearMap map) {
        int width = map.bandwidth();
        double[] sums = new double[map.rows()];
        for (int i = 0; i < sums.length; i++) {
            for (int j = Math.max(0, i - width); j <= Math.min(sums.length - 1, i + width); j++) {
                sums[i] += Math.abs(map.get(i, j));
            }
        }
        return sums;
    }

    /** An upper bound of ‖𝒜‖. */
    public double normBound() {
        return IntStream.range(0, terms())
                .mapToDouble(k -> map(0, k).normBound() * map(1, k).normBound())
                .sum();
    }
}

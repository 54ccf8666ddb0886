package rankone.greedy.projected;

import java.util.ArrayList;
import java.util.List;
import rankone.Cancellation;
import rankone.Limits;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.problem.plane.PlaneOperator;

/**
 * Solves the subspace update of a symmetric problem by elimination. It is for a steep weight, where the leading
 * Kronecker sum is so poor a guide to the operator that the GMRES of {@link ProjectedEquation} does not converge.
 *
 * <p>The unknowns are the products of one vector of each basis. A new product adds a row to the Cholesky factor and
 * leaves the earlier rows as they are, so the energy can only fall, and the whole run costs as much as one
 * factorisation.
 */
public final class ProjectedCholesky {
    /** A pivot under this share of the sizes that were summed for it is round-off. */
    private static final double LEAST_PIVOT = 1e-13;

    /**
     * The product of left vector i and right vector j, with its row of the factor L and its entry of L⁻¹ times the
     * load.
     */
    private record Unknown(int i, int j, double[] row, double load) {}

    private final PlaneOperator operator;
    private final List<Unknown> unknowns = new ArrayList<>();
    private int rows;
    private int columns;

    public ProjectedCholesky(PlaneOperator operator) {
        this.operator = operator;
    }

    /** The coefficients of the solution. The rows of p and of q must start with those of the last call. */
    public Matrix solve(Matrix p, Matrix q, Matrix load) {
        Limits.checkHeap(
                4 * Math.pow((double) p.rows() * q.rows(), 2), "The subspace update with " + p.rows() + " vectors");
        List<Matrix> left = ProjectedEquation.project(operator.pencil(0), p);
        List<Matrix> right = ProjectedEquation.project(operator.pencil(1), q);
        for (int i = 0; i < p.rows(); i++) {
            for (int j = i < rows ? columns : 0; j < q.rows(); j++) {
                Cancellation.check();
                append(i, j, left, right, load.get(i, j));
            }
        }
        rows = p.rows();
        columns = q.rows();
        return substituteBack();
    }

    /** Adds an unknown, unless the earlier ones already express it to round-off. Its coefficient is then zero. */
    private void append(int i, int j, List<Matrix> left, List<Matrix> right, double load) {
        int count = unknowns.size();
        double[] row = new double[count + 1];
        double rest = load;
        for (int k = 0; k < count; k++) {
            Unknown other = unknowns.get(k);
            double entry = 0;
            for (int term = 0; term < left.size(); term++) {
                entry += left.get(term).get(i, other.i) * right.get(term).get(j, other.j);
            }
            row[k] = (entry - Vectors.dot(other.row, row)) / other.row[k];
            rest -= row[k] * other.load;
        }
        double pivot = -Vectors.dot(row, row);
        double summed = 0;
        for (int term = 0; term < left.size(); term++) {
            double part = left.get(term).get(i, i) * right.get(term).get(j, j);
            pivot += part;
            summed += Math.abs(part);
        }
        if (pivot > LEAST_PIVOT * summed) {
            row[count] = Math.sqrt(pivot);
            unknowns.add(new Unknown(i, j, row, rest / row[count]));
        }
    }

    private Matrix substituteBack() {
        double[] rest = unknowns.stream().mapToDouble(Unknown::load).toArray();
        Matrix coefficients = Matrix.zeros(rows, columns);
        for (int k = rest.length - 1; k >= 0; k--) {
            Unknown unknown = unknowns.get(k);
            double value = rest[k] / unknown.row[k];
            coefficients.row(unknown.i)[unknown.j] = value;
            for (int earlier = 0; earlier < k; earlier++) {
                rest[earlier] -= value * unknown.row[earlier];
            }
        }
        return coefficients;
    }
}

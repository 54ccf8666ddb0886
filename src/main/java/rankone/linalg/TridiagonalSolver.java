package rankone.linalg;

import java.util.Arrays;
import java.util.List;

/** Solves (Σ wₖ Tₖ) x = b in O(d) a term, with partial pivoting. It holds work space, so each thread needs its own. */
final class TridiagonalSolver implements WeightedSolver {
    private final Tridiagonal[] parts;
    private final boolean diagonal;
    private final double[] below;
    private final double[] main;
    private final double[] above;
    private final double[] fill;

    TridiagonalSolver(List<Tridiagonal> parts) {
        this.parts = parts.toArray(Tridiagonal[]::new);
        this.diagonal = parts.stream().allMatch(Tridiagonal::isDiagonal);
        int size = parts.get(0).rows();
        below = new double[size];
        main = new double[size];
        above = new double[size];
        fill = new double[size];
    }

    @Override
    public void solve(double[] weights, double[] x) {
        Arrays.fill(main, 0);
        for (int k = 0; k < parts.length; k++) {
            Vectors.axpy(weights[k], parts[k].main, main);
        }
        if (diagonal) {
            divide(x);
            return;
        }
        Arrays.fill(below, 0);
        Arrays.fill(above, 0);
        for (int k = 0; k < parts.length; k++) {
            Vectors.axpy(weights[k], parts[k].below, below);
            Vectors.axpy(weights[k], parts[k].above, above);
        }
        eliminate(x);
        double next = 0;
        double afterNext = 0;
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] = (x[i] - above[i] * next - fill[i] * afterNext) / main[i];
            afterNext = next;
            next = x[i];
        }
    }

    private void divide(double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] /= main[i];
        }
    }

    private void eliminate(double[] x) {
        for (int i = 0; i < x.length - 1; i++) {
            if (Math.abs(main[i]) >= Math.abs(below[i + 1])) {
                double factor = below[i + 1] / main[i];
                main[i + 1] -= factor * above[i];
                x[i + 1] -= factor * x[i];
                fill[i] = 0;
            } else {
                double factor = main[i] / below[i + 1];
                double displaced = above[i];
                double value = x[i];
                main[i] = below[i + 1];
                above[i] = main[i + 1];
                fill[i] = above[i + 1];
                x[i] = x[i + 1];
                main[i + 1] = displaced - factor * above[i];
                above[i + 1] = -factor * fill[i];
                x[i + 1] = value - factor * x[i];
            }
        }
    }
}

package rankone.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import rankone.Cancellation;

/** Solves a linear system that is known only by its products, with restarted GMRES. EJML has no iterative solver. */
public final class Gmres {
    private static final int RESTART = 250;
    private static final int CYCLES = 8;

    private Gmres() {}

    /** Improves x until ‖b − A x‖ is round-off or stops falling. The preconditioner approximates A⁻¹. */
    public static void improve(
            UnaryOperator<double[]> operator, UnaryOperator<double[]> preconditioner, double[] b, double[] x) {
        double goal = 4 * Vectors.EPS * Vectors.norm(b);
        double previous = Double.POSITIVE_INFINITY;
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            double[] defect = b.clone();
            Vectors.axpy(-1, operator.apply(x), defect);
            double size = Vectors.norm(defect);
            if (!(size > 25 * goal && size < 0.9 * previous)) {
                return;
            }
            previous = size;
            double[] step = cycle(v -> operator.apply(preconditioner.apply(v)), defect, Math.max(goal / size, 1e-12));
            Vectors.axpy(1, preconditioner.apply(step), x);
        }
    }

    private static double[] cycle(UnaryOperator<double[]> operator, double[] defect, double reduction) {
        double size = Vectors.norm(defect);
        List<double[]> basis = new ArrayList<>(List.of(Vectors.scaled(1 / size, defect)));
        List<double[]> columns = new ArrayList<>();
        double[] cos = new double[RESTART];
        double[] sin = new double[RESTART];
        double[] g = new double[RESTART + 1];
        g[0] = 1;
        for (int k = 0; k < Math.min(RESTART, defect.length) && Math.abs(g[k]) > reduction; k++) {
            Cancellation.check();
            double[] next = operator.apply(basis.get(k));
            double[] column = Vectors.orthogonalise(basis, next);
            double rest = Vectors.norm(next);
            for (int i = 0; i < k; i++) {
                double first = column[i];
                column[i] = cos[i] * first + sin[i] * column[i + 1];
                column[i + 1] = cos[i] * column[i + 1] - sin[i] * first;
            }
            double pivot = StrictMath.hypot(column[k], rest);
            cos[k] = column[k] / pivot;
            sin[k] = rest / pivot;
            column[k] = pivot;
            g[k + 1] = -sin[k] * g[k];
            g[k] *= cos[k];
            columns.add(column);
            basis.add(Vectors.scaled(1 / rest, next));
        }
        double[] step = new double[defect.length];
        for (int k = columns.size() - 1; k >= 0; k--) {
            double weight = g[k] / columns.get(k)[k];
            for (int i = 0; i < k; i++) {
                g[i] -= weight * columns.get(k)[i];
            }
            Vectors.axpy(size * weight, basis.get(k), step);
        }
        return step;
    }
}

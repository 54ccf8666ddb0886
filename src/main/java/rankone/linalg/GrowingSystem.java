package rankone.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rankone.Limits;

/** A square system that gains a row and a column at a time. Its QR factors follow in O(n²), by Givens rotations. */
public final class GrowingSystem {
    /** Rows of A, of Qᵀ and of R, each with room to grow. */
    private final List<double[]> a = new ArrayList<>();

    private final List<double[]> q = new ArrayList<>();
    private final List<double[]> r = new ArrayList<>();
    private int capacity = 16;

    /** Appends a row and a column, both of the new length; they share their last entry. */
    public void grow(double[] row, double[] column) {
        int n = a.size();
        if (n == capacity) {
            capacity += capacity / 2;
            Limits.checkHeap(32.0 * capacity * capacity, "A Galerkin problem on " + n + " terms");
            List.of(a, q, r).forEach(rows -> rows.replaceAll(old -> Arrays.copyOf(old, capacity)));
        }
        for (int i = 0; i < n; i++) {
            a.get(i)[n] = column[i];
            r.get(i)[n] = Vectors.dot(column, q.get(i));
        }
        a.add(Arrays.copyOf(row, capacity));
        r.add(Arrays.copyOf(row, capacity));
        q.add(new double[capacity]);
        q.get(n)[n] = 1;
        for (int i = 0; i < n; i++) {
            double length = StrictMath.hypot(r.get(i)[i], r.get(n)[i]);
            if (length > 0) {
                double cos = r.get(i)[i] / length;
                double sin = r.get(n)[i] / length;
                rotate(r.get(i), r.get(n), cos, sin);
                rotate(q.get(i), q.get(n), cos, sin);
                r.get(n)[i] = 0;
            }
        }
    }

    private static void rotate(double[] x, double[] y, double cos, double sin) {
        for (int j = 0; j < x.length; j++) {
            double first = x[j];
            x[j] = cos * first + sin * y[j];
            y[j] = cos * y[j] - sin * first;
        }
    }

    /** Corrects the guess x into the solution. An unknown that the others already express keeps its guess. */
    public void improve(double[] rhs, double[] x) {
        int n = x.length;
        double[] defect = new double[n];
        Arrays.setAll(defect, i -> rhs[i] - Vectors.dot(x, a.get(i)));
        double largest = a.stream().mapToDouble(Vectors::maxAbs).max().orElse(0);
        double[] change = new double[n];
        for (int i = n - 1; i >= 0; i--) {
            double pivot = r.get(i)[i];
            if (Math.abs(pivot) > 1e-13 * largest) {
                change[i] = (Vectors.dot(defect, q.get(i)) - Vectors.dot(change, r.get(i))) / pivot;
            }
        }
        Vectors.axpy(1, change, x);
    }
}

package rankone.greedy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import rankone.Limits;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.problem.Product;
import rankone.problem.Residual;
import rankone.problem.plane.PlaneProblem;

/** The Galerkin solution on span{r₁…rₙ} ⊗ span{s₁…sₙ}, after Kressner and Sirković. */
final class SubspaceUpdate implements Update {
    private final PlaneProblem problem;
    private final List<double[]> left = new ArrayList<>();
    private final List<double[]> right = new ArrayList<>();
    private Matrix core = Matrix.zeros(0, 0);
    private double bytesKept;

    SubspaceUpdate(PlaneProblem problem) {
        this.problem = problem;
    }

    @Override
    public Supplier<List<Product>> apply(Product term, Residual residual) {
        extend(left, term.r());
        extend(right, term.s());
        bytesKept += 8.0 * left.size() * right.size();
        Limits.checkHeap(2 * bytesKept, "The subspace update with " + left.size() + " vectors");
        Matrix p = Matrix.ofRows(left.toArray(double[][]::new));
        Matrix q = Matrix.ofRows(right.toArray(double[][]::new));
        Matrix load = problem.load(p, q);
        Matrix solved = problem.operator().isIdentity()
                ? load
                : new ProjectedEquation(problem.operator(), p, q).solve(load, core);
        core = solved;

        PlaneProblem plane = problem;
        Supplier<List<Product>> approximation = () -> products(plane, p, solved.times(q));
        residual.reset(approximation.get());
        return approximation;
    }

    private static void extend(List<double[]> basis, double[] factor) {
        double[] rest = Vectors.scaled(1 / Vectors.norm(factor), factor);
        Vectors.orthogonalise(basis, rest);
        double length = Vectors.norm(rest);
        if (length > 1e-13 && basis.size() < factor.length) {
            basis.add(Vectors.scaled(1 / length, rest));
        }
    }

    private static List<Product> products(PlaneProblem problem, Matrix r, Matrix s) {
        List<Product> products = new ArrayList<>();
        for (int k = 0; k < r.rows(); k++) {
            double[] first = r.row(k).clone();
            double amplitude =
                    problem.metric(0).normalise(first) * problem.metric(1).normalise(s.row(k));
            products.add(Product.of(amplitude, first, s.row(k)));
        }
        return products;
    }
}

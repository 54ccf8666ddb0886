package rankone.greedy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rankone.Limits;
import rankone.greedy.projected.ProjectedCholesky;
import rankone.greedy.projected.ProjectedEquation;
import rankone.linalg.Matrix;
import rankone.problem.Product;
import rankone.problem.Residual;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.plane.Weight;

/** The update that takes Uₙ to be the Galerkin solution on span{r₁…rₙ} ⊗ span{s₁…sₙ}, after Kressner and Sirković. */
final class SubspaceUpdate implements Update {
    private final PlaneProblem problem;
    private final List<double[]> left = new ArrayList<>();
    private final List<double[]> right = new ArrayList<>();
    private final @Nullable ProjectedCholesky elimination;
    private Matrix core = Matrix.zeros(0, 0);
    private double bytesKept;

    SubspaceUpdate(PlaneProblem problem) {
        this.problem = problem;
        boolean steep = problem.weight().filter(Weight::isSteep).isPresent();
        elimination = steep && problem.operator().terms() > 2 ? new ProjectedCholesky(problem.operator()) : null;
    }

    @Override
    public Supplier<List<Product>> apply(Product term, Residual residual) {
        problem.extendBasis(left, term.r(), 0);
        problem.extendBasis(right, term.s(), 1);
        bytesKept += 8.0 * left.size() * right.size();
        Limits.checkHeap(2 * bytesKept, "The subspace update with " + left.size() + " vectors");
        Matrix p = Matrix.ofRows(left.toArray(double[][]::new));
        Matrix q = Matrix.ofRows(right.toArray(double[][]::new));
        Matrix solved = solve(p, q);
        core = solved;

        PlaneProblem plane = problem;
        Supplier<List<Product>> approximation = () -> products(plane, p, solved.times(q));
        residual.reset(approximation.get());
        return approximation;
    }

    private Matrix solve(Matrix p, Matrix q) {
        Matrix load = problem.load(p, q);
        if (problem.operator().isIdentity()) {
            return load;
        }
        return elimination != null
                ? elimination.solve(p, q, load)
                : new ProjectedEquation(problem.operator(), p, q).solve(load, core);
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

package rankone.greedy.refit;

import java.util.ArrayList;
import java.util.List;
import rankone.Cancellation;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.problem.Product;
import rankone.problem.plane.PlaneProblem;
import rankone.problem.separated.DualNorm;

/**
 * The refit in two dimensions. The factors that are held are first made orthonormal, so its equations are as well
 * conditioned as the problem.
 */
final class PlaneRefit implements Refit {
    private final PlaneProblem problem;
    private final List<FactorsEquation> equations;

    PlaneRefit(PlaneProblem problem) {
        this.problem = problem;
        equations = problem.operator().pencils().stream()
                .map(pencil -> new FactorsEquation(pencil.maps(), true))
                .toList();
    }

    @Override
    public List<Product> improve(List<Product> sum, int passes, double negligible) {
        // The work is done in units of the largest amplitude, so that squares stay in range.
        double unit = DualNorm.unitOf(sum);
        List<Product> products = sum;
        for (int pass = 0; pass < passes; pass++) {
            double fall = 0;
            for (int direction = 0; direction < 2; direction++) {
                Matrix held = orthonormal(products, 1 - direction);
                FactorsEquation.Solution solution = solve(products, direction, held, unit);
                fall += solution.fall();
                products = products(solution.factors().transposed(), direction, held, unit);
            }
            if (Math.sqrt(2 * fall) * unit < negligible) {
                break;
            }
        }
        return products;
    }

    /** A basis of the factors of one direction, as rows. There are fewer than n if some depend on the others. */
    private Matrix orthonormal(List<Product> products, int direction) {
        List<double[]> basis = new ArrayList<>();
        for (Product product : products) {
            Cancellation.check();
            problem.extendBasis(basis, product.factors()[direction], direction);
        }
        return Matrix.ofRows(basis.toArray(double[][]::new));
    }

    private FactorsEquation.Solution solve(List<Product> products, int direction, Matrix held, double unit) {
        int other = 1 - direction;
        Matrix columns = held.transposed();
        List<Matrix> couplings = problem.operator().pencil(other).maps().stream()
                .map(map -> held.times(map.times(columns)))
                .toList();
        Matrix coordinates = Product.columns(products, other)
                .transposed()
                .times(problem.basisMass(other).times(columns));
        for (int j = 0; j < products.size(); j++) {
            Vectors.scale(products.get(j).amplitude() / unit, coordinates.row(j));
        }
        return equations
                .get(direction)
                .solve(
                        couplings,
                        problem.load(direction, held).scaled(1 / unit),
                        Product.columns(products, direction).times(coordinates));
    }

    private List<Product> products(Matrix solved, int direction, Matrix held, double unit) {
        List<Product> products = new ArrayList<>();
        for (int j = 0; j < held.rows(); j++) {
            double[][] factors = new double[2][];
            factors[direction] = solved.row(j);
            factors[1 - direction] = held.row(j);
            double amplitude = unit
                    * problem.metric(0).normalise(factors[0])
                    * problem.metric(1).normalise(factors[1]);
            if (amplitude != 0) {
                products.add(new Product(amplitude, factors));
            }
        }
        return products;
    }
}

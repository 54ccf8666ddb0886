package rankone.problem;

import java.util.List;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;

/**
 * A product amplitude · r⊗s, or one of N factors. Each factor has length one, so that 200 of them neither overflow nor
 * underflow. The arrays are shared and must not be changed.
 */
public record Product(double amplitude, double[][] factors) {
    /** The names of the two factors of a product r⊗s. */
    public static final List<String> FACTOR_NAMES = List.of("r", "s");

    public static Product of(double amplitude, double[] r, double[] s) {
        return new Product(amplitude, new double[][] {r, s});
    }

    public double[] r() {
        return factors[0];
    }

    public double[] s() {
        return factors[1];
    }

    public Product withAmplitude(double other) {
        return new Product(other, factors);
    }

    /** The Frobenius product with another, leaving out both amplitudes. */
    public double dot(Product other) {
        double product = 1;
        for (int k = 0; k < factors.length; k++) {
            product *= Vectors.dot(factors[k], other.factors[k]);
        }
        return product;
    }

    /** The sum of two-dimensional products as a matrix. */
    public static Matrix sum(List<Product> products, int rows, int columns) {
        Matrix weights = Matrix.of(
                rows,
                products.size(),
                (i, k) -> products.get(k).amplitude * products.get(k).r()[i]);
        return products.isEmpty()
                ? Matrix.zeros(rows, columns)
                : weights.times(Matrix.ofRows(products.stream().map(Product::s).toArray(double[][]::new)));
    }

    /** The factors that some products have in one direction, as the columns of a matrix. */
    public static Matrix columns(List<Product> products, int direction) {
        return Matrix.ofRows(products.stream()
                        .map(product -> product.factors[direction])
                        .toArray(double[][]::new))
                .transposed();
    }
}

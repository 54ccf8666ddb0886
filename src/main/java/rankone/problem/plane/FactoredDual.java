package rankone.problem.plane;

import java.util.Arrays;
import java.util.stream.IntStream;
import rankone.Parallel;
import rankone.linalg.Matrix;

/**
 * Computes H⁻¹ inner products of matrices P C Qᵀ from their small cores C. With the Zⱼ of {@link LaplaceInverse}, Gⱼ =
 * PᵀZⱼP and Hⱼ = QᵀZⱼQ,
 *
 * <pre>
 *   ‖P C Qᵀ‖² = Σⱼ 2pⱼ C : Gⱼ C Hⱼ
 * </pre>
 */
final class FactoredDual {
    private final LaplaceInverse inverse;
    private final Span[] spans;
    private final Matrix[][] grams;

    FactoredDual(LaplaceInverse inverse, Span... spans) {
        this.inverse = inverse;
        this.spans = spans;
        grams = new Matrix[2][inverse.shifts().length];
        Arrays.stream(grams).forEach(all -> Arrays.fill(all, Matrix.zeros(0, 0)));
    }

    /** Brings the Gⱼ and Hⱼ up to the size of the spans. */
    private void grow() {
        Parallel.forEach(2, 2, direction -> grow(grams[direction], spans[direction].rows()));
    }

    private void grow(Matrix[] own, Matrix rows) {
        int known = own[0].rows();
        Arrays.setAll(own, j -> own[j].padded(rows.rows(), rows.rows()));
        for (int k = known; k < rows.rows(); k++) {
            int added = k;
            inverse.apply(rows.row(k), (j, image) -> {
                rows.apply(image, own[j].row(added));
                for (int i = 0; i < known; i++) {
                    own[j].row(i)[added] = own[j].get(added, i);
                }
            });
        }
    }

    double squared(Matrix core) {
        grow();
        return IntStream.range(0, grams[0].length)
                .mapToDouble(
                        j -> 2 * inverse.shifts()[j] * grams[0][j].times(core).inner(core.times(grams[1][j])))
                .sum();
    }

    /** Returns the change of the squared norm if Σₖ xₖ⊗yₖ were added to the core. The xₖ and the yₖ are the rows. */
    double change(Matrix core, Matrix x, Matrix y) {
        grow();
        double sum = 0;
        for (int j = 0; j < grams[0].length; j++) {
            Matrix left = x.times(grams[0][j]);
            Matrix right = y.times(grams[1][j]);
            sum += 2
                    * inverse.shifts()[j]
                    * (2 * left.times(core).inner(right)
                            + left.times(x.transposed()).inner(right.times(y.transposed())));
        }
        return sum;
    }
}

package rankone.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rankone.linalg.LinearMap;
import rankone.linalg.Matrix;
import rankone.linalg.Tridiagonal;
import rankone.linalg.spectral.Svd;
import rankone.linalg.spectral.SymmetricEigen;
import rankone.problem.plane.PlaneProblem;

/**
 * The least relative error that any sum of n products can have, in the norm in which a run's error is measured.
 *
 * @param isAttained whether some sum has exactly this error. Otherwise it is a lower bound
 */
public record BestErrors(double[] tails, boolean isAttained) {
    /** With more triplets than this, the small SVDs would take seconds. */
    private static final int MOST_TRIPLETS = 400;

    /** The error for rank n. It is 0 from the rank of G on. */
    public double at(int n) {
        return n < tails.length ? tails[n] : 0;
    }

    /**
     * Finds the errors, where that is cheap. The square of the energy norm is a sum of two weighted Frobenius norms.
     * Neither can be less than the tail of the singular values of G in its own weights, so the sum of the two tails is
     * a true lower bound.
     */
    static Optional<BestErrors> of(PlaneProblem problem, Triplets triplets, boolean inEnergy) {
        int count = triplets.count();
        if (count == 0) {
            return Optional.empty();
        }
        if (!inEnergy && problem.metric(0).mass().isIdentity()) {
            return ofTriplets(triplets);
        }
        double[] sigma = relativeWeights(triplets);
        if (count > MOST_TRIPLETS || (inEnergy && problem.operator().terms() > 2)) {
            return Optional.empty();
        }
        Matrix u = Matrix.ofRows(IntStream.range(0, count).mapToObj(triplets::u).toArray(double[][]::new));
        Matrix v = Matrix.ofRows(IntStream.range(0, count).mapToObj(triplets::v).toArray(double[][]::new));
        List<double[]> spectra = new ArrayList<>();
        for (int k = 0; k < (inEnergy ? 2 : 1); k++) {
            Matrix left = root(u, inEnergy ? problem.operator().map(0, k) : Tridiagonal.identity(u.columns()));
            Matrix right = root(v, inEnergy ? problem.operator().map(1, k) : Tridiagonal.identity(v.columns()));
            spectra.add(Svd.of(left.times(Matrix.diagonal(sigma)).times(right.transposed()))
                    .values());
        }
        return Optional.of(new BestErrors(tails(spectra), !inEnergy));
    }

    /** The errors in the norm in which the triplets are orthonormal. */
    static Optional<BestErrors> ofTriplets(Triplets triplets) {
        return triplets.count() == 0
                ? Optional.empty()
                : Optional.of(new BestErrors(tails(List.of(relativeWeights(triplets))), true));
    }

    private static double[] relativeWeights(Triplets triplets) {
        return IntStream.range(0, triplets.count())
                .mapToDouble(k -> triplets.sigma(k) / triplets.sigma(0))
                .toArray();
    }

    /** A matrix R for which RᵀR is the Gram matrix of these rows in a weight. */
    private static Matrix root(Matrix rows, LinearMap weight) {
        SymmetricEigen gram =
                SymmetricEigen.of(rows.times(weight.times(rows.transposed())).symmetricPart());
        return Matrix.of(
                rows.rows(),
                rows.rows(),
                (i, j) -> Math.sqrt(Math.max(0, gram.values()[i]))
                        * gram.vectors().get(i, j));
    }

    private static double[] tails(List<double[]> spectra) {
        double[] squares = new double[spectra.get(0).length + 1];
        for (int n = squares.length - 2; n >= 0; n--) {
            squares[n] = squares[n + 1];
            for (double[] spectrum : spectra) {
                squares[n] += spectrum[n] * spectrum[n];
            }
        }
        return Arrays.stream(squares)
                .map(square -> Math.sqrt(square / squares[0]))
                .toArray();
    }
}

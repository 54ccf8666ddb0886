package rankone.greedy.refit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import rankone.Cancellation;
import rankone.Lazy;
import rankone.linalg.Cholesky;
import rankone.linalg.LinearMap;
import rankone.linalg.Matrix;
import rankone.linalg.Support;
import rankone.linalg.Vectors;
import rankone.linalg.WeightedSolver;
import rankone.linalg.spectral.SymmetricEigen;

/**
 * The Euler–Lagrange equation for all n factors of one direction, Σₘ Aₘ X Cₘ = B. The columns of X are the factors. The
 * Aₘ are the operator's matrices in this direction, and the n×n matrices Cₘ come from the factors that are held.
 *
 * <p>It is solved by conjugate gradients from the present factors, so the energy cannot rise. With two summands the
 * preconditioner is exact, and one step is enough.
 */
final class FactorsEquation {
    /**
     * The share of its diagonal that is added to each Cₘ in the preconditioner. Factors that the equation hardly
     * determines then stay as they are, and do not grow to cancel one another.
     */
    private static final double DAMPING = 1e-10;

    private static final int STEPS = 4;

    private final List<? extends LinearMap> maps;
    private final boolean ledByTwo;
    private final WeightedSolver ofFirstTwo;
    private final Lazy<Optional<Cholesky>> ofSum = new Lazy<>(this::factorSum);

    /** The new factors, and how far they have lowered the energy. */
    record Solution(Matrix factors, double fall) {}

    /**
     * Prepares the equation. {@code ledByTwo} says that the first two summands are near the whole. Otherwise all are
     * taken to be alike.
     */
    FactorsEquation(List<? extends LinearMap> maps, boolean ledByTwo) {
        this.maps = maps;
        this.ledByTwo = ledByTwo || maps.size() <= 2;
        ofFirstTwo = WeightedSolver.of(maps.subList(0, Math.min(2, maps.size())));
    }

    /** Improves the factors. The energy's fall is NaN or 0 if nothing could be gained. */
    Solution solve(List<Matrix> couplings, Matrix load, Matrix start) {
        Optional<UnaryOperator<Matrix>> preconditioner =
                ledByTwo ? byPencil(couplings.subList(0, Math.min(2, maps.size()))) : bySum(couplings);
        Matrix factors = start.copy();
        Matrix residual = load.plus(-1, apply(couplings, start));
        Matrix direction = Matrix.zeros(start.rows(), start.columns());
        double fall = 0;
        double earlier = 1;
        for (int step = 0; preconditioner.isPresent() && step < (maps.size() <= 2 ? 1 : STEPS); step++) {
            Matrix guess = preconditioner.get().apply(residual);
            double size = guess.inner(residual);
            guess.add(size / earlier, direction);
            direction = guess;
            Matrix image = apply(couplings, direction);
            double slope = direction.inner(residual);
            double length = slope / direction.inner(image);
            if (!(length > 0 && slope > 0 && Double.isFinite(length))) {
                break;
            }
            factors.add(length, direction);
            residual.add(-length, image);
            fall += length * slope / 2;
            earlier = size;
        }
        return new Solution(factors, fall);
    }

    private Matrix apply(List<Matrix> couplings, Matrix x) {
        Matrix sum = Matrix.zeros(x.rows(), x.columns());
        double[] row = new double[x.columns()];
        for (int m = 0; m < maps.size(); m++) {
            Cancellation.check();
            Support support = maps.get(m).support();
            Matrix image = support.times(x);
            Matrix target = support.rowsOf(sum);
            for (int i = 0; i < image.rows(); i++) {
                couplings.get(m).applyTransposed(image.row(i), row);
                Vectors.axpy(1, row, target.row(i));
            }
        }
        return sum;
    }

    private static Matrix damped(Matrix coupling) {
        return Matrix.of(
                coupling.rows(),
                coupling.rows(),
                (i, j) -> (coupling.get(i, j) + coupling.get(j, i)) / 2
                        + (i == j ? DAMPING * Math.abs(coupling.get(i, i)) : 0));
    }

    /**
     * Solves with one or two summands. A change of basis makes both Cₘ diagonal, which leaves n solves in one
     * dimension.
     */
    private Optional<UnaryOperator<Matrix>> byPencil(List<Matrix> couplings) {
        List<Matrix> pair = couplings.stream().map(FactorsEquation::damped).toList();
        return diagonalising(pair.get(0), pair.get(pair.size() - 1)).map(basis -> residual -> {
            Matrix parts = basis.times(residual.transposed());
            double[] weights = new double[pair.size()];
            for (int j = 0; j < parts.rows(); j++) {
                double[] vector = basis.row(j);
                Arrays.setAll(weights, m -> pair.get(m).form(vector, vector));
                ofFirstTwo.solve(weights, parts.row(j));
            }
            return parts.transposed().times(basis);
        });
    }

    /**
     * The rows T for which T A Tᵀ and T B Tᵀ are both diagonal. One of A, B and their balanced sum must be definite.
     */
    private static Optional<Matrix> diagonalising(Matrix a, Matrix b) {
        int size = a.rows();
        Matrix first = a.scaled(1 / Vectors.powerOfTwo(a.maxAbs()));
        Matrix second = b.scaled(1 / Vectors.powerOfTwo(b.maxAbs()));
        for (Matrix[] pair : new Matrix[][] {{first.plus(1, second), first}, {first, second}, {second, first}}) {
            Cholesky root = Cholesky.of(size, size - 1, pair[0]::get);
            if (root != null) {
                Matrix inverse = Matrix.identity(size);
                root.forward(inverse);
                return Optional.of(SymmetricEigen.of(inverse.times(pair[1])
                                .times(inverse.transposed())
                                .symmetricPart())
                        .vectors()
                        .times(inverse));
            }
        }
        return Optional.empty();
    }

    /** Solves with the sum of the Aₘ and the sum of the Cₘ. For the blocks the first is the Laplacian. */
    private Optional<UnaryOperator<Matrix>> bySum(List<Matrix> couplings) {
        Matrix sum = damped(couplings.stream().reduce((a, b) -> a.plus(1, b)).orElseThrow());
        Cholesky small = Cholesky.of(sum.rows(), sum.rows() - 1, sum::get);
        if (small == null) {
            return Optional.empty();
        }
        Matrix inverse = Matrix.identity(sum.rows());
        small.solve(inverse);
        return ofSum.get().map(large -> residual -> {
            Matrix solved = residual.times(inverse);
            large.solve(solved);
            return solved;
        });
    }

    private Optional<Cholesky> factorSum() {
        int width = maps.stream().mapToInt(LinearMap::bandwidth).max().orElseThrow();
        return Optional.ofNullable(Cholesky.of(maps.get(0).rows(), width, (i, j) -> {
            double sum = 0;
            for (LinearMap map : maps) {
                sum += map.get(i, j);
            }
            return sum;
        }));
    }
}

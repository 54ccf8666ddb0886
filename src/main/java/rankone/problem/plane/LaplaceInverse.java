package rankone.problem.plane;

import java.util.Arrays;
import java.util.List;
import rankone.Cancellation;
import rankone.linalg.Matrix;
import rankone.linalg.Tridiagonal;
import rankone.linalg.Vectors;
import rankone.linalg.WeightedSolver;
import rankone.linalg.spectral.LowRank;

/**
 * The inverse of K⊗M + M⊗K as a short sum Σⱼ 2pⱼ Zⱼ⊗Zⱼ, by the ADI iteration. It rests on
 *
 * <pre>
 *   1/(λ + μ) = 2p/((λ + p)(μ + p)) + (λ − p)/(λ + p) · (μ − p)/(μ + p) · 1/(λ + μ)
 * </pre>
 *
 * used again on its own last factor for each shift p. Applying every Zⱼ to a load takes one tridiagonal solve for each.
 *
 * @param shifts Wachspress's, which make the part that is left out least
 */
public record LaplaceInverse(Tridiagonal stiffness, Tridiagonal mass, double[] shifts) {
    /** Receives each Zⱼ·load. The array is overwritten after the call. */
    @FunctionalInterface
    interface Images {
        void accept(int j, double[] image);
    }

    /**
     * Chooses the shifts for P1 elements on a fine uniform mesh of (0, 1), whose eigenvalues lie between π² and 12/h².
     */
    static LaplaceInverse of(Tridiagonal stiffness, Tridiagonal mass, double relativeError) {
        double largest = 12 * Math.pow(mass.rows() + 1, 2);
        double period = StrictMath.log(4 * largest / (Math.PI * Math.PI));
        double[] shifts = new double[(int) Math.ceil(period * StrictMath.log(4 / relativeError) / (Math.PI * Math.PI))];
        // Over so wide a spectrum, Jacobi's dn is the sum of two hyperbolic secants.
        Arrays.setAll(shifts, j -> {
            double u = period * (1 - (j + 0.5) / shifts.length);
            return largest * (1 / StrictMath.cosh(u) + 1 / StrictMath.cosh(2 * period - u));
        });
        return new LaplaceInverse(stiffness, mass, shifts);
    }

    void apply(double[] load, Images images) {
        WeightedSolver solver = WeightedSolver.of(List.of(stiffness, mass));
        double[] rest = load.clone();
        double[] image = new double[load.length];
        double[] weighted = new double[load.length];
        for (int j = 0; j < shifts.length; j++) {
            Cancellation.check();
            System.arraycopy(rest, 0, image, 0, rest.length);
            solver.solve(new double[] {1, shifts[j]}, image);
            // Round-off lasts as long as the image takes to decay. Over hundreds of nodes it needs a correction.
            if (shifts[j] < 1e-5 * load.length * load.length) {
                double[] defect = rest.clone();
                Vectors.axpy(-1, stiffness.times(image), defect);
                Vectors.axpy(-shifts[j], mass.times(image), defect);
                solver.solve(new double[] {1, shifts[j]}, defect);
                Vectors.axpy(1, defect, image);
            }
            images.accept(j, image);
            mass.apply(image, weighted);
            Vectors.axpy(-2 * shifts[j], weighted, rest);
        }
    }

    /** The solution on the whole grid. */
    public Matrix solve(LowRank load) {
        int size = mass.rows();
        Matrix solution = Matrix.zeros(size, size);
        Matrix left = Matrix.zeros(shifts.length, size);
        Matrix right = Matrix.zeros(shifts.length, size);
        for (int k = 0; k < load.rank(); k++) {
            apply(load.left().get(k), (j, image) -> Arrays.setAll(left.row(j), i -> 2 * shifts[j] * image[i]));
            apply(load.right().get(k), (j, image) -> System.arraycopy(image, 0, right.row(j), 0, size));
            solution.add(1, left.transposed().times(right));
        }
        return solution;
    }
}

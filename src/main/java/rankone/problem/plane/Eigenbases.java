package rankone.problem.plane;

import rankone.linalg.Matrix;

/** The bases in which a symmetric Kronecker sum multiplies entry (i, j) by λxᵢ + λyⱼ. */
public record Eigenbases(Eigenbasis x, Eigenbasis y) {
    public double value(int i, int j) {
        return x.values()[i] + y.values()[j];
    }

    /** A load or a residual in these bases, as a new matrix. */
    public Matrix test(Matrix load) {
        return y.test(x.test(load).transposed()).transposed();
    }

    /** The coordinates of the solution for a load that is already in these bases. */
    Matrix divide(Matrix tested) {
        return Matrix.of(tested.rows(), tested.columns(), (i, j) -> tested.get(i, j) / value(i, j));
    }

    /** The function that has these coordinates. */
    Matrix function(Matrix coordinates) {
        return y.functions(x.functions(coordinates).transposed()).transposed();
    }

    /** Solves 𝒜G = load by diagonalisation. */
    public Matrix solve(Matrix load) {
        return function(divide(test(load)));
    }
}

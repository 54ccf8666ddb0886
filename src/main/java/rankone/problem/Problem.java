package rankone.problem;

import rankone.linalg.Metric;
import rankone.linalg.Vectors;

/** An equation 𝒜G = F, where 𝒜 is a sum of Kronecker products of one-dimensional operators. */
public interface Problem {
    /** N, the number of factors in a term. */
    int order();

    /** The inner product in which factors of this direction have length one. */
    Metric metric(int direction);

    Symmetry symmetry();

    /** 𝒜(trial) : test, leaving out both amplitudes. */
    double couple(Product test, Product trial);

    /** F : test, leaving out its amplitude. */
    double load(Product test);

    /** The residual of U = 0, to be measured in the given norm. */
    Residual residual(Norm norm);

    default int size(int direction) {
        return metric(direction).size();
    }

    /** Whether the operator is symmetric positive definite, and the problem therefore has an energy. */
    default boolean hasEnergy() {
        return symmetry() == Symmetry.SYMMETRIC;
    }

    /** ‖term‖_𝒜: the norm of the symmetric part, or Frobenius where that is not definite. */
    default double norm(Product term) {
        double unit = symmetry().isDefinite()
                ? Math.sqrt(Math.max(0, couple(term, term)))
                : Vectors.norm(term.r()) * Vectors.norm(term.s());
        return Math.abs(term.amplitude()) * unit;
    }
}

package rankone.problem;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import rankone.linalg.Metric;

/** An equation 𝒜G = F, where 𝒜 is a sum of Kronecker products of one-dimensional operators. */
public interface Problem {
    /** N, the number of factors in a term. */
    int order();

    /** The inner product in which factors of this direction have length one. */
    Metric metric(int direction);

    Symmetry symmetry();

    /**
     * Returns 𝒜(trial) : test, where the colon is the sum of the products of the entries. Both amplitudes are left out.
     */
    double couple(Product test, Product trial);

    /** Returns F : test, with the amplitude left out. */
    double load(Product test);

    /** The residual of U = 0, to be measured in the given norm. */
    Residual residual(Norm norm);

    /**
     * The residual of U = 0 for an update that changes all the terms each time, and so calls {@link Residual#reset}.
     */
    default Residual residualToReset(Norm norm) {
        return residual(norm);
    }

    default int size(int direction) {
        return metric(direction).size();
    }

    /** Whether the operator is symmetric positive definite, and the problem therefore has an energy. */
    default boolean hasEnergy() {
        return symmetry() == Symmetry.POSITIVE_DEFINITE;
    }

    /** Whether the residual can be measured in this norm. */
    boolean measures(Norm norm);

    /** The least share of ‖F‖ that the residual's norm can resolve, if that is far above round-off; otherwise 0. */
    default double floor() {
        return 0;
    }

    /**
     * The H⁻¹ norm of the residual of this sum, measured without the weight. It is empty if the equations have no
     * weight.
     */
    default OptionalDouble unweightedResidual(List<Product> approximation) {
        return OptionalDouble.empty();
    }

    /**
     * Whether G is a matrix that is small enough to be held whole. It then has singular triplets, and can be drawn
     * whole.
     */
    default boolean isFormed() {
        return false;
    }

    /** Says where G is not formed, as the start of a sentence. */
    default String whereUnformed() {
        return order() > 2 ? "In three or more dimensions" : "For this problem";
    }

    /** The memory that a run must reserve for this many terms. */
    default double bytesOfTerms(int terms) {
        return 8.0 * terms * IntStream.range(0, order()).map(this::size).sum();
    }

    /** Whether the operator is a symmetric Kronecker sum on a plane, which its eigenbases make diagonal. */
    default boolean hasEigenbases() {
        return false;
    }

    /** The inner product of two terms without their amplitudes: that of 𝒜, or Frobenius where 𝒜 is not definite. */
    default double inner(Product a, Product b) {
        return symmetry().isDefinite() ? couple(a, b) : a.dot(b);
    }

    /** The norm of a term in the inner product of {@link #inner}. */
    default double norm(Product term) {
        return Math.abs(term.amplitude()) * Math.sqrt(Math.max(0, inner(term, term)));
    }
}

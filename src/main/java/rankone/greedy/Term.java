package rankone.greedy;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rankone.greedy.certified.Certificate;
import rankone.problem.Product;

/** One accepted term rₙ⊗sₙ, and the state of the run after it. */
public final class Term {
    private final int n;
    private final Candidate found;
    private final double norm;
    private final double residual;
    private final double energy;
    private final double seconds;
    private final Supplier<List<Product>> approximation;

    Term(
            int n,
            Candidate found,
            double norm,
            double residual,
            double energy,
            double seconds,
            Supplier<List<Product>> approximation) {
        this.seconds = seconds;
        this.n = n;
        this.found = found;
        this.norm = norm;
        this.residual = residual;
        this.energy = energy;
        this.approximation = approximation;
    }

    /** The number of the term, from 1. */
    public int n() {
        return n;
    }

    /** The term as the step found it. */
    public Product product() {
        return found.product();
    }

    /** ‖rₙ⊗sₙ‖_𝒜. */
    public double norm() {
        return norm;
    }

    /** ‖Fₙ‖ in the chosen norm. */
    public double residual() {
        return residual;
    }

    /** E(Uₙ); NaN for a problem that has no energy. */
    public double energy() {
        return energy;
    }

    /** The time that finding the term took, including any pause. */
    public double seconds() {
        return seconds;
    }

    public int sweeps() {
        return found.sweeps();
    }

    /** Whether the fixed point met its tolerance. */
    public boolean settled() {
        return found.settled();
    }

    /** The observed contraction of the last sweep; NaN if there were too few sweeps. */
    public double contraction() {
        return found.contraction();
    }

    /** The bound on the best gain, if the step was certified. */
    public @Nullable Certificate certificate() {
        return found.certificate();
    }

    List<Product> approximation() {
        return approximation.get();
    }
}

package rankone.problem;

import java.util.List;

/** The residual Fₙ = F − 𝒜Uₙ of the sum Uₙ, which the greedy loop changes with each term. */
public interface Residual {
    /** Adds a term to U. */
    void add(Product term);

    /** Replaces U by the sum of these products. */
    void reset(List<Product> approximation);

    /**
     * Replaces U by the sum of products whose factors may all be new. A residual that is used so is never added to or
     * reset.
     */
    default void replace(List<Product> approximation) {
        reset(approximation);
    }

    /** Returns Fₙ : test, with the amplitude left out. */
    double work(Product test);

    /** Returns ‖Fₙ‖ in the chosen norm. */
    double norm();

    /** Returns the energy E(Uₙ), which means something only for a symmetric problem. */
    double energy();

    /** Returns ‖Uₙ‖, in the norm of {@link Problem#norm}. */
    double approximationNorm();

    /** Whether adding this term would add nothing but round-off. */
    boolean isRoundOff(Product term);

    /** Whether the last bits after a {@link #reset} depend on the sums that were set before. */
    default boolean dependsOnEarlierSums() {
        return false;
    }

    /** Whether the residual itself is round-off. */
    boolean isRoundOff();
}

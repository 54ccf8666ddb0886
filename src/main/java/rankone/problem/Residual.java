package rankone.problem;

import java.util.List;

/** Fₙ = F − 𝒜Uₙ, as the greedy loop changes it. */
public interface Residual {

    /** U += term. */
    void add(Product term);

    /** U = the sum of these. */
    void reset(List<Product> approximation);

    /** Fₙ : test, leaving out its amplitude. */
    double work(Product test);

    /** ‖Fₙ‖ in the chosen norm. */
    double norm();

    /** E(Uₙ), which means something only for a symmetric problem. */
    double energy();

    /** ‖Uₙ‖, in the norm of {@link Problem#norm}. */
    double approximationNorm();

    /** Whether adding this term would add nothing but round-off. */
    boolean isRoundOff(Product term);

    /** Whether the residual itself is round-off. */
    boolean isRoundOff();
}

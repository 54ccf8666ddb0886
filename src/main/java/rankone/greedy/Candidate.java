package rankone.greedy;

import org.jspecify.annotations.Nullable;
import rankone.greedy.certified.Certificate;
import rankone.problem.Product;

/**
 * A product that a step has found, before it is accepted as a term. Its amplitude is not finite if a solve was
 * singular.
 *
 * @param contraction the last change between sweeps over the one before it; NaN if there were too few
 * @param certificate the proof that goes with a certified step
 */
public record Candidate(
        Product product,
        int sweeps,
        boolean settled,
        double contraction,
        @Nullable Certificate certificate) {}

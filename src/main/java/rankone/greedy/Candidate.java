package rankone.greedy;

import org.jspecify.annotations.Nullable;
import rankone.greedy.certified.Certificate;
import rankone.problem.Product;

/**
 * What a step found. Its amplitude is not finite if a half-sweep was singular.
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

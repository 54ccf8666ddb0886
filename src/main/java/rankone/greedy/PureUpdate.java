package rankone.greedy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import rankone.problem.Product;
import rankone.problem.Residual;

/** Uₙ = Uₙ₋₁ + rₙ⊗sₙ. */
final class PureUpdate implements Update {
    /** Other threads read the start of this list while it grows. */
    private final List<Product> terms = Collections.synchronizedList(new ArrayList<>());

    @Override
    public Supplier<List<Product>> apply(Product term, Residual residual) {
        terms.add(term);
        residual.add(term);
        int n = terms.size();
        return () -> List.copyOf(terms).subList(0, n);
    }
}

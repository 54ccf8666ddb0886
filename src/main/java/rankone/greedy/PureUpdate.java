package rankone.greedy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import rankone.problem.Product;
import rankone.problem.Residual;

/** The pure algorithm's update: Uₙ = Uₙ₋₁ + rₙ⊗sₙ. */
final class PureUpdate implements Update {
    /** The terms so far. The list is synchronised, because other threads read its start while it grows. */
    private final List<Product> terms = Collections.synchronizedList(new ArrayList<>());

    @Override
    public Supplier<List<Product>> apply(Product term, Residual residual) {
        terms.add(term);
        residual.add(term);
        int n = terms.size();
        return () -> List.copyOf(terms).subList(0, n);
    }
}

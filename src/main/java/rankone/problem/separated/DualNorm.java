package rankone.problem.separated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.problem.Product;

/** The inner product in which a separated residual is measured. */
public interface DualNorm {
    /** The scale of F. Amplitudes are divided by it before they are squared. */
    double unit();

    /** Returns ‖F‖², divided by the square of {@link #unit}. */
    double rhsSquared();

    /** Starts the table of inner products for one run. */
    Gram start();

    /** The inner products of some terms with one another and with F, without amplitudes. */
    record Table(Matrix withTerms, double[] withRhs) {}

    /** Returns ⟨𝒜tᵢ, 𝒜tⱼ⟩ and ⟨F, 𝒜tⱼ⟩ for terms that are all new. {@code energy} holds 𝒜tᵢ : tⱼ and F : tⱼ. */
    default Table table(List<Product> terms, Table energy) {
        Gram gram = start();
        List<Row> rows = new ArrayList<>();
        for (int j = 0; j < terms.size(); j++) {
            rows.add(gram.add(terms.get(j), new Row(Arrays.copyOf(energy.withTerms.row(j), j + 1), energy.withRhs[j])));
        }
        return new Table(
                Matrix.of(rows.size(), rows.size(), (i, j) -> rows.get(Math.max(i, j)).withTerms[Math.min(i, j)]),
                rows.stream().mapToDouble(Row::withRhs).toArray());
    }

    /**
     * The inner products of a new term, without amplitudes.
     *
     * @param withTerms with each earlier term, and then with itself
     * @param withRhs with F, in units
     */
    record Row(double[] withTerms, double withRhs) {}

    /** The inner products of the terms of one run, which are added one after the other. */
    @FunctionalInterface
    interface Gram {
        /**
         * Adds a term t, and returns ⟨𝒜tᵢ, 𝒜t⟩ and ⟨F, 𝒜t⟩. {@code energy} holds the symmetric part of 𝒜tᵢ : t, and F :
         * t, which some norms can use.
         */
        Row add(Product term, Row energy);
    }

    /** A power of two of the size of the largest load. */
    static double unitOf(List<Product> loads) {
        return Vectors.powerOfTwo(loads.stream()
                .mapToDouble(load -> Math.abs(load.amplitude()))
                .max()
                .orElse(0));
    }
}

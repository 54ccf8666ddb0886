package rankone.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rankone.Cancellation;
import rankone.linalg.Matrix;
import rankone.linalg.spectral.SymmetricEigen;
import rankone.problem.Product;

/**
 * The share cₖ = uₖᵀUₙvₖ/σₖ of each triplet that Uₙ has captured. Among equal σ the shares are the eigenvalues of that
 * block.
 */
final class Shares {
    private final Triplets triplets;
    private final List<Matrix> blocks = new ArrayList<>();

    Shares(Triplets triplets) {
        this.triplets = triplets;
        triplets.clusters().forEach(cluster -> blocks.add(Matrix.zeros(cluster.size(), cluster.size())));
    }

    void add(Product term) {
        Cancellation.check();
        double[] r = triplets.alongU(term.r());
        double[] s = triplets.alongV(term);
        for (int c = 0; c < blocks.size(); c++) {
            int first = triplets.clusters().get(c).first();
            int end = first + blocks.get(c).rows();
            blocks.get(c)
                    .addOuter(
                            term.amplitude() / triplets.sigma(first),
                            Arrays.copyOfRange(r, first, end),
                            Arrays.copyOfRange(s, first, end));
        }
    }

    double[] values() {
        double[] shares = new double[triplets.count()];
        int k = 0;
        for (Matrix block : blocks) {
            double[] values = block.rows() == 1 ? block.row(0) : SymmetricEigen.valuesOf(block.symmetricPart());
            for (int i = values.length - 1; i >= 0; i--) {
                shares[k++] = values[i];
            }
        }
        return shares;
    }
}

package rankone.problem.plane;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rankone.linalg.Cholesky;
import rankone.linalg.Matrix;
import rankone.linalg.Tridiagonal;
import rankone.linalg.WeightedSolver;

/** A pencil of tridiagonal matrices, for which a solve costs O(d). */
record BandedPencil(List<Tridiagonal> maps) implements Pencil {
    @Override
    public WeightedSolver solver() {
        return WeightedSolver.of(maps);
    }

    @Override
    public @Nullable Cholesky normalEquations(Matrix gram) {
        int size = maps.get(0).rows();
        List<Tridiagonal> mixed = new ArrayList<>();
        for (int k = 0; k < maps.size(); k++) {
            double[] weights = gram.row(k);
            mixed.add(Tridiagonal.of(size, (i, j) -> {
                double sum = 0;
                for (int l = 0; l < weights.length; l++) {
                    sum += weights[l] * maps.get(l).get(i, j);
                }
                return sum;
            }));
        }
        return Cholesky.of(size, 2, (i, j) -> {
            double sum = 0;
            for (int k = 0; k < maps.size(); k++) {
                for (int m = Math.max(0, i - 1); m <= Math.min(size - 1, j + 1); m++) {
                    sum += maps.get(k).get(m, i) * mixed.get(k).get(m, j);
                }
            }
            return sum;
        });
    }

    @Override
    public Pencil reversed() {
        List<Tridiagonal> copy = new ArrayList<>(maps);
        Collections.reverse(copy);
        return new BandedPencil(copy);
    }
}

package rankone.problem.plane;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rankone.linalg.Cholesky;
import rankone.linalg.Matrix;
import rankone.linalg.WeightedSolver;

/** A pencil of small dense matrices, for which a solve costs O(d³). */
record DensePencil(List<Matrix> maps) implements Pencil {
    @Override
    public WeightedSolver solver() {
        return WeightedSolver.of(maps);
    }

    @Override
    public @Nullable Cholesky normalEquations(Matrix gram) {
        int size = maps.get(0).rows();
        Matrix sum = Matrix.zeros(size, size);
        for (int k = 0; k < maps.size(); k++) {
            Matrix mixed = Matrix.zeros(size, size);
            for (int l = 0; l < maps.size(); l++) {
                mixed.add(gram.get(k, l), maps.get(l));
            }
            sum.add(1, maps.get(k).transposed().times(mixed));
        }
        return Cholesky.of(size, size - 1, sum::get);
    }

    @Override
    public Pencil reversed() {
        List<Matrix> copy = new ArrayList<>(maps);
        Collections.reverse(copy);
        return new DensePencil(copy);
    }
}

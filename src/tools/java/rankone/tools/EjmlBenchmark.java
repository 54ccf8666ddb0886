package rankone.tools;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import rankone.linalg.Cholesky;
import rankone.linalg.Lu;
import rankone.linalg.Matrix;
import rankone.linalg.Sparse;
import rankone.linalg.WeightedSolver;

/**
 * Our own factorisations beside EJML's: the Cholesky ones on the blocks' mesh, and LU at the size of a dumbbell's
 * sweep.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class EjmlBenchmark {
    private static final int SIDE = 35;
    private static final int SIZE = SIDE * SIDE;
    private static final int[] OFFSETS = {-SIDE, -1, 0, 1, SIDE};

    private final WeightedSolver sparse = WeightedSolver.of(List.of(new Sparse(SIZE, OFFSETS, EjmlBenchmark::entry)));
    private final DMatrixSparseCSC matrix = new DMatrixSparseCSC(SIZE, SIZE);
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> ejml =
            LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);

    private final Matrix dense = Matrix.of(64, 64, (i, j) -> Math.sin(i * j + i));

    private static double entry(int i, int j) {
        return switch (Math.abs(i - j)) {
            case 0 -> 4;
            case 1, SIDE -> -1;
            default -> 0;
        };
    }

    @Setup
    public void prepare() {
        for (int j = 0; j < SIZE; j++) {
            for (int offset : OFFSETS) {
                if (j + offset >= 0 && j + offset < SIZE) {
                    matrix.set(j + offset, j, entry(j + offset, j));
                }
            }
        }
        ejml.setA(matrix);
        ejml.setStructureLocked(true);
    }

    @Benchmark
    public double[] sparseSolver() {
        double[] x = new double[SIZE];
        sparse.solve(new double[] {1}, x);
        return x;
    }

    @Benchmark
    public double[] cholesky() {
        double[] x = new double[SIZE];
        Cholesky.of(SIZE, SIDE, EjmlBenchmark::entry).solve(x);
        return x;
    }

    @Benchmark
    public DMatrixRMaj ejmlSparse() {
        DMatrixRMaj x = new DMatrixRMaj(SIZE, 1);
        ejml.setA(matrix);
        ejml.solve(new DMatrixRMaj(SIZE, 1), x);
        return x;
    }

    @Benchmark
    public double[] lu() {
        return new Lu(dense.copy()).solve(dense.row(1));
    }

    @Benchmark
    public DMatrixRMaj ejmlLu() {
        DMatrixRMaj x = new DMatrixRMaj(dense.rows(), 1);
        CommonOps_DDRM.solve(dense.toEjml(1), new DMatrixRMaj(dense.row(1)), x);
        return x;
    }
}

package rankone.family.pde;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Limits;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.problem.plane.PlaneOperator;

/**
 * Solves the assembled nine-point system of a rectangular mesh by EJML's sparse LU. EJML has no ordering that limits the
 * fill, so the nodes are numbered here by nested dissection.
 */
final class GridSolver {
    private final int[][] number;
    private int next;

    private GridSolver(int rows, int columns) {
        number = new int[rows][columns];
        dissect(0, rows, 0, columns);
    }

    /** Numbers a part of the grid: its two halves first, and the line between them last. */
    private void dissect(int top, int bottom, int left, int right) {
        if (bottom - top < 3 && right - left < 3) {
            enumerate(top, bottom, left, right);
        } else if (bottom - top >= right - left) {
            int middle = (top + bottom) / 2;
            dissect(top, middle, left, right);
            dissect(middle + 1, bottom, left, right);
            enumerate(middle, middle + 1, left, right);
        } else {
            int middle = (left + right) / 2;
            dissect(top, bottom, left, middle);
            dissect(top, bottom, middle + 1, right);
            enumerate(top, bottom, middle, middle + 1);
        }
    }

    private void enumerate(int top, int bottom, int left, int right) {
        for (int i = top; i < bottom; i++) {
            for (int j = left; j < right; j++) {
                number[i][j] = next++;
            }
        }
    }

    /** The memory that the factors take on a mesh of this size. */
    static double bytes(int size) {
        return 600.0 * size * size * Math.log(size + 1.0);
    }

    static Matrix solve(PlaneOperator operator, Matrix load) {
        int rows = load.rows();
        int columns = load.columns();
        int count = rows * columns;
        Limits.checkHeap(bytes(rows), "The direct solution on " + load.shape() + " nodes");
        int[][] number = new GridSolver(rows, columns).number;
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(count, count, 9 * count);
        DMatrixRMaj rhs = new DMatrixRMaj(count, 1);
        for (int i = 0; i < rows; i++) {
            Cancellation.check();
            for (int j = 0; j < columns; j++) {
                // Rows of equal size keep the pivots on the diagonal, and so keep the order, under a steep weight.
                double unit = Vectors.powerOfTwo(Math.abs(entry(operator, i, j, i, j)));
                rhs.data[number[i][j]] = load.get(i, j) / unit;
                for (int k = Math.max(0, i - 1); k <= Math.min(rows - 1, i + 1); k++) {
                    for (int l = Math.max(0, j - 1); l <= Math.min(columns - 1, j + 1); l++) {
                        entries.addItem(number[i][j], number[k][l], entry(operator, i, j, k, l) / unit);
                    }
                }
            }
        }
        LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> lu = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
        if (!lu.setA(DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null))) {
            throw new InputException("The discrete problem is singular. Refine the mesh or weaken the field.");
        }
        DMatrixRMaj solution = new DMatrixRMaj(count, 1);
        lu.solve(rhs, solution);
        return Matrix.of(rows, columns, (i, j) -> solution.data[number[i][j]]);
    }

    private static double entry(PlaneOperator operator, int i, int j, int k, int l) {
        double sum = 0;
        for (int term = 0; term < operator.terms(); term++) {
            sum += operator.map(0, term).get(i, k) * operator.map(1, term).get(j, l);
        }
        return sum;
    }
}

package rankone.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static rankone.io.Fixtures.matrix;
import static rankone.io.Fixtures.refusal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rankone.linalg.Matrix;

/** Files that other programs wrote. Their licences keep them out of the project, so the folder is a property. */
class ReferenceFilesTest {
    private Path folder;

    @BeforeEach
    void findFolder() {
        String property = System.getProperty("rankone.referenceData", "");
        assumeTrue(!property.isEmpty(), "-Drankone.referenceData is not set");
        folder = Path.of(property);
    }

    private Matrix open(String name, String variable) {
        return MatrixFiles.read(folder.resolve(name), variable).matrix();
    }

    private static double[] singularValues(Matrix matrix) {
        return SingularOps_DDRM.singularValues(new DMatrixRMaj(
                IntStream.range(0, matrix.rows()).mapToObj(matrix::row).toArray(double[][]::new)));
    }

    @ParameterizedTest
    @CsvSource({
        "jgl009.mtx, 9×9, 6.10128827, 1e-8",
        "camera.png, 512×512, 70966 17055 13315, 0.5",
        "volcano.csv, 87×61, 9644.28782159 488.60991634 341.18357908, 1e-8",
        "penny.mat, 128×128, 14113 4627.9 3317.2, 0.5"
    })
    void hasItsLeadingSingularValues(String name, String shape, String values, double tolerance) {
        Matrix matrix = open(name, null);
        double[] expected = matrix(values).row(0);
        assertThat(matrix.shape()).isEqualTo(shape);
        assertThat(Arrays.copyOf(singularValues(matrix), expected.length)).containsExactly(expected, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({
        "lund_a.mtx, , 147, 80.0351093, 1e-6, 223854064, 0.5",
        "heat-cont.mat, A, 200, 0.0987, 5e-5, 1615.9, 0.05"
    })
    void isSymmetricWithItsSpectrum(
            String name, String variable, int size, double least, double below, double most, double above) {
        Matrix matrix = open(name, variable);
        double[] values = singularValues(matrix);
        assertThat(matrix).isEqualTo(matrix.transposed());
        assertThat(values).hasSize(size);
        assertThat(values[size - 1]).isCloseTo(least, within(below));
        assertThat(values[0]).isCloseTo(most, within(above));
    }

    /** The stored factor solves the stored equation only if A, B and S are all read rightly. */
    @ParameterizedTest
    @CsvSource({"heat-cont.mat, 200", "pde.mat, 84", "build.mat, 48"})
    void holdsALyapunovEquationAndItsSolution(String name, int size) {
        Matrix a = open(name, "A");
        Matrix b = open(name, "B");
        Matrix s = open(name, "S");
        Matrix f = b.times(b.transposed());
        Matrix product = a.times(s.transposed().times(s));
        assertThat(a.shape()).isEqualTo(size + "×" + size);
        assertThat(product.plus(1, product.transposed()).plus(1, f).norm()).isLessThan(1e-8 * f.norm());
        assertThat(MatrixFiles.variables(folder.resolve(name))).contains("A", "B", "C", "S", "hsv");
    }

    @Test
    void readsScipysMatlabFiles() {
        Matrix expected = matrix("1 2 3 4 5; 2 0 0 0 0; 3 0 0 0 0");
        assertThat(open("testmatrix_7.4_GLNX86.mat", null)).isEqualTo(expected);
        assertThat(open("testsparse_7.4_GLNX86.mat", null)).isEqualTo(expected);
        assertThat(open("testmulti_7.4_GLNX86.mat", "a")).isEqualTo(expected);
        assertThat(open("testmulti_7.4_GLNX86.mat", "theta").get(0, 4)).isEqualTo(Math.PI);
    }

    @Test
    void readsNumpyFiles() {
        Matrix fortran = open("rel_breitwigner_pdf_sample_data_ROOT.npy", null);
        assertThat(fortran.shape()).isEqualTo("1203×4");
        assertThat(fortran.column(0)).startsWith(0, 0.5, 1);
        Matrix board = open("chessboard_GRAY_U8.npy", null);
        assertThat(board.shape()).isEqualTo("200×200");
        assertThat(board.get(0, 0)).isEqualTo(255);
    }

    @ParameterizedTest
    @CsvSource({
        "bcsstk01-no-banner.mtx, banner is missing",
        "testmulti_7.4_GLNX86.mat, testmulti_7.4_GLNX86.mat:a",
        "testcomplex_7.4_GLNX86.mat, is complex",
        "test3dmatrix_7.4_GLNX86.mat, three dimensions",
        "testhdf5_7.4_GLNX86.mat, HDF5",
        "SB04MD.dat, line"
    })
    void isRefusedWithItsOwnReason(String name, String reason) {
        assertThat(refusal(() -> open(name, null))).contains(name, reason);
    }
}

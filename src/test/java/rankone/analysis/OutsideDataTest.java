package rankone.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static rankone.Runs.distance;
import static rankone.Runs.last;
import static rankone.Runs.run;
import static rankone.Runs.solution;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.experiment.Result;
import rankone.greedy.Stop;
import rankone.io.MatrixFiles;
import rankone.linalg.Matrix;

/**
 * Equations that other people solved. Their files are not ours to ship, so those tests need -Drankone.referenceData.
 */
class OutsideDataTest {
    @ParameterizedTest
    @ValueSource(strings = {"algorithm=subspace", "step=minimal-residual"})
    void slicotExampleSb04md(String method) {
        Result result =
                run("operator=[2 1 3; 0 2 1; 6 1 2]", "right-operator=[2 1; 1 6]", "rhs=[2 1; 1 4; 0 5]", method);
        Matrix x = Matrix.ofRows(
                new double[] {-2.7685, 0.5498}, new double[] {-1.0531, 0.6865}, new double[] {4.5257, -0.4389});
        assertThat(solution(result).plus(-1, x).maxAbs()).isLessThan(5e-5);
        assertThat(last(result).plus(-1, x).maxAbs()).isLessThan(6e-5);
    }

    @ParameterizedTest
    @CsvSource({"heat-cont.mat, subspace, 30", "pde.mat, pure, 8", "build.mat, subspace, 48"})
    void theGramiansOfSlicotsModelsAreFound(String name, String algorithm, int mostTerms) {
        String folder = System.getProperty("rankone.referenceData");
        assumeTrue(folder != null);
        Path file = Path.of(folder, name);
        Result result =
                run("operator=-" + file + ":A", "rhs=gram(" + file + ":B)", "relative=true", "algorithm=" + algorithm);
        Matrix s = MatrixFiles.read(file, "S").matrix();
        Matrix gramian = s.transposed().times(s);
        assertThat(distance(solution(result), gramian)).isLessThan(1e-8);
        assertThat(result.run().stop()).isEqualTo(Stop.RESIDUAL);
        assertThat(result.run().length()).isLessThanOrEqualTo(mostTerms);
        assertThat(distance(last(result), gramian)).isLessThan(1e-4);
    }
}

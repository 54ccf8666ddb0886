package rankone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.greedy.Run;
import rankone.linalg.Matrix;

/** Runs the example of docs/java.md, and checks that the page shows this very code. */
class GuideExampleTest {
    @Test
    void theExampleOfTheManualSolvesItsEquation() {
        // example starts
        Matrix f = Matrix.of(20, 20, (i, j) -> 1.0 / (i + j + 1));
        Experiment experiment = Experiment.DEFAULT
                .with("diffusion", "laplacian")
                .with(Settings.TOLERANCE, 1e-8)
                .withMatrix(Settings.RHS, "hilbert", f);

        Result result = Result.of(experiment);
        Run run = result.run();
        Matrix u = result.approximation(run.length());
        double[] r = run.term(1).product().r();
        String verdict = result.verdict().text();
        // example ends

        Matrix d = Matrix.of(20, 20, (i, j) -> i == j ? 882 : Math.abs(i - j) == 1 ? -441 : 0);
        assertThat(d.times(u).plus(1, u.times(d)).plus(-1, f).norm()).isLessThan(1.01e-8);
        assertThat(r).hasSize(20);
        assertThat(verdict).startsWith("Converged in " + run.length() + " terms");
    }

    @Test
    void thePageShowsIt() throws IOException {
        String source = Files.readString(Path.of("src/test/java/rankone/GuideExampleTest.java"));
        String code = source.substring(source.indexOf("starts\n") + 7, source.indexOf("        // example ends"));
        assertThat(Files.readString(Path.of("docs/java.md"))).contains((code + "        ").stripIndent());
    }
}

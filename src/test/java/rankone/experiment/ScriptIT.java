package rankone.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static rankone.Runs.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Programs;
import rankone.Runs;
import rankone.experiment.report.Script;
import rankone.io.stream.Imported;
import rankone.linalg.Matrix;

class ScriptIT {
    @TempDir
    Path folder;

    static Stream<Arguments> runs() {
        return Stream.of(
                        "size=10",
                        "size=6 & algorithm=orthogonal & seed=normal & relative=true",
                        "size=5 & advection=uniform & strength=0.3 & norm=spectral",
                        "size=5 & diffusion=laplacian & norm=dual & seed=ones & rhs=x+y^2*(x>0.3)",
                        "problem=svd & rhs=[1 2 3 4; 2 0 1 7; 5 5 1 0] & tolerance=1e-9",
                        "problem=svd & rhs=geometric(0.5) & blind=1 & stop=increment & tolerance=0.01",
                        "operator=[2 1; 0 3] & right-operator=diag(1,2,3) & stop=increment & tolerance=1e-4",
                        "size=1",
                        "problem=pde & size=5 & domain=0,2; 0,1 & top=1 & left=insulated & tolerance=1e-4",
                        "problem=pde & size=4 & field=vortex & bottom=flux(x) & norm=frobenius & algorithm=orthogonal & tolerance=1e-4",
                        "problem=heat & size=5 & steps=7 & initial=x<0.5 & right=flux(t) & tolerance=1e-3",
                        "problem=heat & size=1 & steps=1",
                        "size=8 & max-terms=3 & max-sweeps=2",
                        "problem=svd & size=4 & rhs=geometric(0.5) & blind=1")
                .flatMap(settings -> Stream.of("py", "m").map(type -> Arguments.of(settings, type)));
    }

    @ParameterizedTest
    @MethodSource("runs")
    void theScriptPrintsTheRunsResiduals(String settings, String type) throws Exception {
        Result result = run(settings.split(" & "));
        List<String> lines = execute(result, type).lines().toList();
        assertThat(lines).hasSize(result.run().length());
        for (int n = 1; n <= lines.size(); n++) {
            assertThat(lines.get(n - 1)).startsWith(n + " ");
            assertThat(Double.parseDouble(lines.get(n - 1).split(" ", -1)[1]))
                    .isCloseTo(
                            result.run().residual(n),
                            within(1e-5 * result.run().residual(n)
                                    + 1e-13 * result.run().residual(0)));
        }
    }

    private String execute(Result result, String type) throws Exception {
        Script.write(folder.resolve("greedy." + type), result);
        return type.equals("py")
                ? Programs.output(
                        folder,
                        Programs.installed(List.of("python3", "/usr/bin/python3"), "-c", "import numpy"),
                        "greedy.py")
                : Programs.output(
                        folder,
                        Programs.installed(List.of("octave-cli"), "--version"),
                        "--norc",
                        "--no-history",
                        "--quiet",
                        "greedy.m");
    }

    @ParameterizedTest
    @ValueSource(strings = {"py", "m"})
    void aFilesNameStaysInItsComment(String type) throws Exception {
        String name = "a\"\"\"$F\u2028\u0085print(7)\\.csv";
        Result result = Result.of(Runs.experiment("problem=svd")
                .with(Settings.RHS, name)
                .embed(Settings.RHS, new Embedded(name, new Imported(Matrix.identity(1), false, List.of()))));
        assertThat(execute(result, type).lines()).hasSize(1);
        assertThat(Files.readAllLines(folder.resolve("greedy." + type)))
                .filteredOn(line -> line.contains("print(7)"))
                .singleElement()
                .matches(line -> line.matches("[#%] The settings.*\\$F.*"));
    }

    @ParameterizedTest
    @CsvSource({
        "problem=dumbbell,has others",
        "problem=blocks,never a matrix",
        "step=certified,paper's step",
        "algorithm=subspace,subspace"
    })
    void otherRunsAreRefusedWithTheReason(String setting, String reason) {
        assertThatThrownBy(() -> Script.write(folder.resolve("a.py"), run(setting, "max-terms=1")))
                .hasMessageContaining(reason);
        assertThat(folder).isEmptyDirectory();
    }
}

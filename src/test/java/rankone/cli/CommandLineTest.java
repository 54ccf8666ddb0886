package rankone.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.report.ShellCommand;
import rankone.experiment.store.Json;
import rankone.experiment.store.WorkspaceFiles;
import rankone.experiment.view.ViewSettings;
import rankone.io.MatrixFiles;
import rankone.lesson.Lessons;
import rankone.linalg.Matrix;

class CommandLineTest {
    @TempDir
    Path folder;

    private record Outcome(int code, String out, String err) {
        JsonNode json() {
            assertThat(code).as(err).isZero();
            return Json.parse(out);
        }
    }

    private static Outcome call(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Outcome(
                Main.execute(args, new PrintWriter(out), new PrintWriter(err)), out.toString(), err.toString());
    }

    private static Outcome line(String line) {
        return call(line.split(" ", -1));
    }

    @Test
    void theReportHasItsFixedKeys() {
        JsonNode report =
                line("run --problem svd -F geometric(0.5) --blind 1 --stop increment --tolerance 1e-2 --json --diagnose")
                        .json();
        assertThat(report.fieldNames())
                .toIterable()
                .contains(
                        "format",
                        "experiment",
                        "stop",
                        "verdict",
                        "tone",
                        "remedy",
                        "residual",
                        "error",
                        "valueError",
                        "missed",
                        "late",
                        "referenceEnergy",
                        "seconds",
                        "terms");
        assertThat(report.path("experiment").fieldNames())
                .toIterable()
                .containsExactlyElementsOf(
                        Settings.ALL.stream().map(Setting::name).toList());
        assertThat(report.path("stop").asText()).isEqualTo("increment");
        assertThat(report.path("missed")).hasToString("[1]");
        JsonNode first = report.path("terms").path(0);
        assertThat(first.fieldNames())
                .toIterable()
                .contains(
                        "n",
                        "norm",
                        "energy",
                        "residual",
                        "error",
                        "sweeps",
                        "settled",
                        "triplet",
                        "secondOrder",
                        "bestGain",
                        "optimality");
        assertThat(Stream.of("triplet", "secondOrder", "bestGain", "optimality")
                        .mapToDouble(key -> first.path(key).asDouble())
                        .toArray())
                .containsExactly(new double[] {2, 2, 1, 0.25}, within(1e-9));
    }

    @Test
    void whatDoesNotApplyIsNullAndAFailedRunExitsZero() {
        Outcome diverged = line("run --lesson vortex --json");
        assertThat(diverged.out()).doesNotContain("NaN", "Infinity");
        assertThat(diverged.json().path("stop").asText()).isEqualTo("diverged");
        assertThat(List.of(
                        diverged.json().path("referenceEnergy"),
                        diverged.json().at("/terms/0/energy"),
                        diverged.json().at("/experiment/diffusion")))
                .allMatch(JsonNode::isNull);
        assertThat(line("run --reference off --json").json().path("missed").isNull())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run -d 0                               | -d, --size: “0” is too small
            run -d 3 -F [1,2;3,4]                  | d is 3, but the data has size 2
            run --problem svd -D range             | -D, --diffusion: It belongs to the matrix problem
            run -B range -D laplacian              | B is given in place of
            run --problem pde --dim 3 --blind 1    | --blind: There are no singular triplets
            run -A uniform --step certified        | --step: The certified step needs an energy
            run -A uniform --diagnose              | --diagnose
            run --problem pde --dim 3 --write-solution u.csv | --write-factors
            run --write-solution u.xls             | u.xls
            run --lesson nothing                   | no lesson called
            run missing.json                       | missing.json
            run --sise 3                           | Unknown option
            run -d                                 | Missing required parameter
            plot energi -o x.png                   | no figure called
            plot energy                            | --output
            plot energy -o x.eps                   | must end in .png, .pdf
            plot energy -o x.png --pixels 7000x100 | limit is 12000
            plot mode -o x.csv --term 99           | no term 99
            survey --seeds 1000001                 | limit is 1000000
            study --vary algorithm=1               | cannot be varied
            frobnicate                             | frobnicate
            """)
    void badInputGetsOneMessageAndExitTwo(String line, String cause) {
        Outcome outcome = line(line);
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).hasLineCount(1).startsWith("rankone: ").contains(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--help",
                "open --help",
                "run --help",
                "plot --help",
                "survey --help",
                "study --help",
                "lessons --help"
            })
    void helpHasExamples(String line) {
        assertThat(line(line).out()).contains("Examples:", "  rankone ");
    }

    @Test
    void aValueMayStartWithAMinus() {
        assertThat(line("run -B -laplacian -F -x^2 --json")
                        .json()
                        .at("/experiment/rhs")
                        .asText())
                .isEqualTo("-x^2");
        assertThat(line("run -B -diag(1,2) --json")
                        .json()
                        .at("/experiment/size")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void surveyStudyAndLessons() {
        JsonNode runs =
                line("survey -d 4 --seeds 3 --seed-draw 7 --json").json().path("runs");
        assertThat(runs.findValuesAsText("seedDraw")).containsExactly("7", "8", "9");
        assertThat(runs.path(1).path("terms").asInt())
                .isEqualTo(line("run -d 4 --seed-draw 8 --json")
                        .json()
                        .path("terms")
                        .size());
        assertThat(runs.path(0).fieldNames()).toIterable().contains("stop", "missed", "late", "firstGain");
        assertThat(line("study --algorithm subspace --vary size=3,4 --repeats 2 --json")
                        .json()
                        .path("rows")
                        .path(1))
                .hasToString("{\"value\":4,\"min\":4,\"median\":4.0,\"max\":4,\"converged\":2}");
        assertThat(line("lessons --json").json().findValuesAsText("name"))
                .hasSize(44)
                .isEqualTo(Lessons.NAMES);
    }

    @Test
    void solutionsAndFactorsAreWrittenInFull() {
        Path solution = folder.resolve("u.npy");
        Path factors = folder.resolve("f.csv");
        call(
                "run",
                "--problem",
                "svd",
                "-F",
                "[1 2 3; 2 4 6]",
                "--write-solution",
                solution.toString(),
                "--write-factors",
                factors.toString());
        assertThat(MatrixFiles.read(solution, null).matrix().row(1))
                .containsExactly(new double[] {2, 4, 6}, within(1e-14));
        double[] row = MatrixFiles.read(factors, null).matrix().row(0);
        assertThat(row[0] * row[2] * row[5]).isCloseTo(6, within(1e-14));
    }

    @Test
    void anExportedFigureHasItsSizeAndOpensAgain() throws IOException {
        Path png = folder.resolve("figure é.png");
        call(
                "plot",
                "mode",
                "-d",
                "7",
                "--seed-draw",
                "4",
                "--term",
                "2",
                "--pixels",
                "500x400",
                "--scale",
                "1.5",
                "--theme",
                "dark",
                "-o",
                png.toString());
        BufferedImage image = ImageIO.read(png.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(2, 2)))
                .containsExactly(750, 600, 0xff0d1117);
        assertThat(call("run", png.toString(), "--json").json().path("terms"))
                .isEqualTo(line("run -d 7 --seed-draw 4 --json").json().path("terms"));
        assertThat(WorkspaceFiles.open(png).view().get(ViewSettings.TERM)).isEqualTo(2);
        assertThat(call(
                                "run",
                                "--problem",
                                "svd",
                                "-F",
                                png.toString(),
                                "--max-terms",
                                "1",
                                "--reference",
                                "off",
                                "--json")
                        .json()
                        .at("/experiment/size")
                        .asInt())
                .isEqualTo(600);
    }

    @Test
    void heatmapCellsAreSharpAndRowOneIsAtTheTop() throws IOException {
        Path png = folder.resolve("cells.png");
        call("plot", "exact", "--problem", "svd", "-F", "[1 1; -1 -1]", "--pixels", "400x400", "-o", png.toString());
        BufferedImage image = ImageIO.read(png.toFile());
        List<Integer> column = IntStream.range(250, 550)
                .mapToObj(y -> image.getRGB(300, y))
                .distinct()
                .toList();
        assertThat(column).containsExactly(0xffa3152a, 0xff12508f);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCopiedCommandSurvivesTheShell() throws Exception {
        Experiment experiment = Runs.experiment(
                        "operator=-rotated(range)", "seed=components(1, 0.5)", "relative=true", "tolerance=1e-3")
                .withMatrix(
                        Settings.RHS, "it's $(a) `b`.csv", Matrix.ofRows(new double[] {0.1, 2}, new double[] {1.0 / 3, 4
                        }));
        String command = ShellCommand.of(experiment, ShellCommand.Shell.POSIX).orElseThrow();
        assertThat(call(Stream.concat(words(command).stream(), Stream.of("--json"))
                                .toArray(String[]::new))
                        .json()
                        .at("/terms/0/norm")
                        .asDouble())
                .isEqualTo(Result.of(experiment).run().term(1).norm());
        String text = "it's $(a) `b`;\n*";
        assertThat(words(ShellCommand.of(Runs.experiment("rhs=" + text), ShellCommand.Shell.POSIX)
                        .orElseThrow()))
                .containsExactly("run", "-F", text);
    }

    /** The arguments as a real shell splits them. */
    private static List<String> words(String command) throws IOException {
        Process shell =
                new ProcessBuilder("sh", "-c", command.replace("java -jar rankone.jar", "printf '%s\\0'")).start();
        return List.of(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .replaceAll("\0$", "")
                .split("\0", -1));
    }

    @Test
    void aFileFromElsewhereIsNamedAndOneOnTheNetworkIsNotOpened() throws IOException {
        Path data = Files.writeString(folder.resolve("private.csv"), "1 2\n3 4");
        Path file = Files.createDirectory(folder.resolve("class")).resolve("a.json");
        Files.writeString(file, "{\"format\":1,\"experiment\":{\"rhs\":\"../private.csv\"}}");
        assertThat(call("run", file.toString()).err()).contains("Note:", data.toString(), "outside its own folder");
        Files.writeString(file, "{\"format\":1,\"experiment\":{\"rhs\":\"//server.invalid/share/f.csv\"}}");
        assertThat(call("run", file.toString()))
                .matches(outcome -> outcome.code() == 2 && outcome.err().contains("on the network"));
        assertThat(call("run", file.toString(), "-F", "ones").code()).isZero();
    }

    @Test
    void outputsStandBesideTheirExactValues() {
        JsonNode report = line("run --problem blocks -d 11 --mu 0.1,1,1,0.1 --max-terms 20 --json")
                .json();
        assertThat(report.path("outputs").fieldNames()).toIterable().containsExactly("integral", "centre");
        assertThat(report.at("/outputs/centre").asDouble())
                .isCloseTo(report.at("/exactOutputs/centre").asDouble(), withinPercentage(0.1));
        assertThat(line("run --problem dumbbell --json")
                        .json()
                        .path("exactOutputs")
                        .fieldNames())
                .toIterable()
                .containsExactly("shearStress", "normalStress");
        assertThat(line("run --problem chain --springs 2 --json")
                        .json()
                        .at("/exactOutputs/stress")
                        .asDouble())
                .isCloseTo(0.7014352, within(1e-6));
        assertThat(line("run --json").json().path("outputs").isNull()).isTrue();
    }

    @Test
    void aRemedyIsGivenAsFlagsThatMendTheRun() {
        String command = "run -F 1e-6*uniform";
        JsonNode report = line(command + " --json").json();
        assertThat(report.get("tone").asText()).isEqualTo("bad");
        assertThat(report.get("valueError").asDouble()).isGreaterThan(0.1);
        assertThat(report.get("remedy"))
                .hasToString("{\"what\":\"a relative tolerance\",\"settings\":{\"relative\":\"true\"}}");
        assertThat(line(command).out()).endsWith("Use a relative tolerance: --relative\n");

        for (String flag : List.of("--relative", "--relative true", "--relative=true")) {
            JsonNode mended = line(command + " " + flag + " --json").json();
            assertThat(mended.get("tone").asText()).isEqualTo("good");
            assertThat(mended.get("valueError").asDouble()).isLessThan(1e-5);
            assertThat(mended.get("remedy").isNull()).isTrue();
        }
    }

    @Test
    void aFileAfterAFlagIsNotTakenAsItsValue() {
        Path file = folder.resolve("saved.json");
        assertThat(call("run", "-d", "3", "--save", file.toString()).code()).isZero();
        JsonNode experiment =
                call("run", "--relative", file.toString(), "--json").json().get("experiment");
        assertThat(List.of(
                        experiment.get("size").asText(),
                        experiment.get("relative").asText()))
                .containsExactly("3", "true");
    }

    @Test
    void aRunThatNothingMendsSaysSo() {
        assertThat(line("run -D hilb(12) --max-terms 3").out()).endsWith("No remedy is known.\n");
        assertThat(line("run --problem pde --dim 3 -d 5 --json")
                        .json()
                        .get("valueError")
                        .isNull())
                .isTrue();
    }

    @Test
    void theTermsAndTheVerdictArePrintedBeforeARemedyIsLookedFor() {
        List<String> flushed = new ArrayList<>();
        StringWriter out = new StringWriter() {
            @Override
            public void flush() {
                flushed.add(toString());
            }
        };
        Main.execute(
                new String[] {"run", "--problem", "pde", "-d", "3"},
                new PrintWriter(out),
                new PrintWriter(new StringWriter()));
        assertThat(flushed.get(0))
                .contains("residual", "the mesh is too coarse")
                .doesNotContain("Use ");
        assertThat(out.toString()).contains("Use a finer mesh");
    }
}

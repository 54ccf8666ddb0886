package rankone.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static rankone.Runs.last;
import static rankone.Runs.run;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.InputException;
import rankone.Runs;
import rankone.experiment.store.FigureChoices;
import rankone.experiment.store.Json;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.experiment.store.WorkspaceReader;
import rankone.experiment.store.WorkspaceWriter;
import rankone.greedy.Run;
import rankone.greedy.Stop;
import rankone.greedy.UpdateKind;

class WorkspaceFilesTest {
    @TempDir
    Path folder;

    private static Path sample(String name) throws Exception {
        return Path.of(WorkspaceFilesTest.class.getResource("format-1/" + name).toURI());
    }

    /** The samples were saved by the release that brought format 1. They are never to be changed. */
    @ParameterizedTest
    @CsvSource({
        "paper.json, 23, RESIDUAL",
        "missed.png, 8, INCREMENT",
        "imported.json, 2, RESIDUAL",
        "pde.json, 5, MAX_TERMS",
        "lesson.json, 1, STALLED"
    })
    void formatOneOpensAndGivesItsRun(String name, int terms, Stop stop) throws Exception {
        Workspace workspace = WorkspaceFiles.open(sample(name));
        Run run = Result.of(workspace.experiment()).run();
        assertThat(List.of(run.length(), run.stop())).containsExactly(terms, stop);
        assertThat(WorkspaceReader.read(WorkspaceWriter.write(workspace))).isEqualTo(workspace);
    }

    @Test
    void formatOneKeepsItsDrawsPinsAndLesson() throws Exception {
        assertThat(Result.of(WorkspaceFiles.open(sample("paper.json")).experiment())
                        .run()
                        .term(2)
                        .norm())
                .isCloseTo(0.722637, within(1e-6));
        assertThat(WorkspaceFiles.open(sample("pde.json")).pins())
                .singleElement()
                .matches(pin -> pin.get(Settings.ALGORITHM) == UpdateKind.ORTHOGONAL);
        assertThat(WorkspaceFiles.open(sample("lesson.json")).lesson().attempts())
                .hasSize(3);
    }

    /** The sample is never to be changed. Its seed gives σ·|c| = 1, 3/2 and 1/4, so the second triplet comes first. */
    @Test
    void formatThreeOpensInThreeDimensions() throws Exception {
        Workspace workspace = WorkspaceFiles.open(Path.of(
                WorkspaceFilesTest.class.getResource("format-3/leaning.json").toURI()));
        assertThat(workspace.experiment().get(Settings.DIM)).isEqualTo(3);
        assertThat(Result.of(workspace.experiment()).run().term(1).norm()).isCloseTo(0.5, within(1e-9));
    }

    /** These samples were saved by commit 73ddc44. They are never to be changed. */
    @ParameterizedTest
    @ValueSource(strings = {"refit.json", "refit.png", "refit.pdf", "refit.svg"})
    void aFileOfReleaseThreeOpensWithItsSettingsAndItsTitle(String name) throws Exception {
        Path file = Path.of(
                WorkspaceFilesTest.class.getResource("release-3/" + name).toURI());
        assertThat(WorkspaceFiles.open(file).experiment())
                .isEqualTo(Runs.experiment("problem=pde", "size=7", "rhs=x*y", "algorithm=refit", "passes=3"));
        assertThat(FigureChoices.of(file, Assertions::fail).texts().get("title"))
                .isEqualTo(name.endsWith(".json") ? null : "Énergie");
    }

    @ParameterizedTest
    @ValueSource(strings = {"matrix", "svd", "pde", "blocks", "dumbbell", "chain"})
    void aDefaultExperimentIsSavedWithNoKeyThatReleaseThreeLacks(String problem) throws Exception {
        Path earlier = Path.of(
                WorkspaceFilesTest.class.getResource("release-3/refit.json").toURI());
        List<String> known = new ArrayList<>();
        Json.parse(Files.readString(earlier)).path("experiment").fieldNames().forEachRemaining(known::add);
        known.remove("passes");
        String saved =
                WorkspaceWriter.write(Workspace.DEFAULT.with(Runs.experiment("problem=" + problem, "algorithm=pure")));
        assertThat(Json.parse(saved).path("experiment").fieldNames())
                .toIterable()
                .containsExactlyElementsOf(known);
    }

    @Test
    void importedDataOutlivesItsFile() throws IOException {
        Path data = Files.writeString(folder.resolve("f é.csv"), "a,b\n0.1,-0\n1e-300,3\n");
        Result first = run("problem=svd", "rhs=-" + data);
        Workspace workspace = Workspace.of(first.experiment())
                .withPins(List.of(first.experiment().with("seed", "ones")))
                .withLesson(Lesson.own("<b>\"x\"</b>", "=1+1\nσ"));
        WorkspaceFiles.save(folder.resolve("saved.json"), workspace);
        Files.delete(data);
        Workspace opened = WorkspaceFiles.open(folder.resolve("saved.json"));
        assertThat(opened).isEqualTo(workspace);
        assertThat(last(Result.of(opened.experiment()))).isEqualTo(last(first));
    }

    @Test
    void aFileNamedByHandIsFoundBesideTheExperiment() throws IOException {
        Files.writeString(folder.resolve("f.csv"), "3,0\n0,1\n");
        Path file = Files.writeString(
                folder.resolve("e.json"),
                "\uFEFF{\"format\": 1, \"experiment\": {\"problem\": \"svd\", \"rhs\": \"f.csv\", \"seed\": [1, 2]}}");
        assertThat(Result.of(WorkspaceFiles.open(file).experiment())
                        .run()
                        .term(1)
                        .norm())
                .isCloseTo(3, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"format": 4, "experiment": {}}                   | format 4, from a newer release
            {"experiment": {}}                                | lacks "format"
            [1, 2]                                            | not a saved experiment
            {"format": 1}                                     | lacks the key "experiment"
            {"format": 1, "experiment": {"sise": 3}}          | “sise” in "experiment" is unknown
            {"format": 1, "experiment": {}, "colour": 1}      | “colour” in the file is unknown
            {"format": 1, "experiment": {"size": "big"}}      | size: “big” is not a number
            {"format": 1, "experiment": {"size": 1, "size": 2}} | Duplicate field
            {"format": 1, "experiment": {                     | not valid JSON at line 1
            {"format": 1, "experiment": {}, "pins": 3}        | A list
            {"format": 1, "experiment": {}, "data": {"rhs": {"rows": [[1, 2], [3]]}}} | Row 2 of the data
            """)
    void mistakesAreNamed(String text, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.json"), text);
        assertThatThrownBy(() -> WorkspaceFiles.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("bad.json")
                .hasMessageContaining(cause);
    }

    @Test
    void damagedTextGivesAWorkspaceOrARefusal() throws Exception {
        String whole = Files.readString(sample("imported.json"));
        Random random = new Random(31);
        int refused = 0;
        for (int i = 0; i < 2000; i++) {
            StringBuilder text = new StringBuilder(whole);
            text.setCharAt(random.nextInt(text.length()), "[]{}\",:0-9en ".charAt(random.nextInt(13)));
            try {
                assertThat(WorkspaceReader.read(text.toString()).experiment()).isNotNull();
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 1999);
    }

    @Test
    void aPictureThatCannotCarryAnExperimentIsNamedForWhatItIs() throws Exception {
        Path file = folder.resolve("figure.png");
        ImageIO.write(new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB), "jpeg", file.toFile());
        assertThatThrownBy(() -> WorkspaceFiles.open(file)).hasMessageContaining("It is a JPEG picture");
    }
}

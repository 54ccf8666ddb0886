package rankone.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import rankone.app.view.controls.Command;
import rankone.app.view.dialogs.FilePicker;
import rankone.chart.Toolkit;
import rankone.experiment.Experiment;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.experiment.view.ViewSettings;
import rankone.export.ExportRequest;
import rankone.io.AtomicFile;
import rankone.io.picture.Carried;
import rankone.linalg.Matrix;
import rankone.render.FigureImage;

class FilesWindowIT extends WindowFixture {
    @Test
    void anExportedPngIsSharpOnWhiteAndOpensAgain() throws IOException {
        click("fold-seed");
        enter("seed-draw", "5");
        click("theme-button");
        Experiment exported = experiment();
        Path file = folder.resolve("energy.png");
        answers.add(file);
        shortcut(KeyCode.SHORTCUT, KeyCode.E);
        click("segment-paper");
        click("confirm");
        BufferedImage image = ImageIO.read(file.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(3, 3)))
                .containsExactly(2008, 1606, 0xffffffff);
        long curve = Arrays.stream(image.getRGB(0, 0, 2000, 1600, null, 0, 2000))
                .filter(argb -> argb == 0xff0072b2)
                .count();
        assertThat(curve)
                .as("pixels in the curve's exact colour, which a blurred image lacks")
                .isGreaterThan(15_000);

        shortcut(KeyCode.SHORTCUT, KeyCode.N);
        interact(() -> explorer.actions().open(file));
        settle();
        assertThat(experiment()).isEqualTo(exported);
    }

    @Test
    void aDroppedPngOpensOrBecomesThePicture() {
        Path file = folder.resolve("figure.png");
        Workspace carried = Workspace.of(Experiment.DEFAULT.with("size", "4"));
        AtomicFile.write(
                file,
                out -> new FigureImage(new int[] {0, 0xffffff, 0x808080, 0, 0, 0xffffff}, 3, 2, 96, 8)
                        .write(out, Map.of(Carried.EXPERIMENT, WorkspaceFiles.text(file, carried))));
        dropOn("#figure-sweeps", file);
        assertThat(experiment()).isEqualTo(carried.experiment());
        dropOn("#rhs", file);
        assertThat(model.result().orElseThrow().prepared().built().rhs())
                .hasValue(Matrix.ofRows(new double[] {0, 255, 128}, new double[] {0, 0, 255}));
        assertThat(plot("solution").colours().orElseThrow().grey()).isTrue();
    }

    /** The verdict stands in for a file manager, as the place where the drag starts. */
    private void dropOn(String target, Path file) {
        Node source = lookup("#verdict").query();
        interact(() -> source.setOnDragDetected(event -> source.startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(DataFormat.FILES, List.of(file.toFile())))));
        forgetEarlierDrags();
        drag(source).moveTo(target).moveBy(2, 2).drop();
        settle();
    }

    @Test
    void framesNumbersAndTheClipboard() throws IOException {
        enter("size", "2");
        answers.addAll(List.of(folder, folder.resolve("energy.csv")));
        shortcut(KeyCode.SHORTCUT, KeyCode.E);
        click("segment-frames");
        click("confirm");
        assertThat(folder.resolve("energy-frames").toFile().list())
                .hasSize(model.plots().length());
        assertThat(WorkspaceFiles.open(folder.resolve("energy-frames/energy-2.png"))
                        .view()
                        .get(ViewSettings.TERM))
                .isEqualTo(2);
        shortcut(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        assertThat(Files.readAllLines(folder.resolve("energy.csv")))
                .hasSize(model.plots().length() + 2);
        shortcut(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.C);
        assertThat(Toolkit.call(() -> Clipboard.getSystemClipboard().hasImage()))
                .isTrue();
        shortcut(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.K);
        assertThat(Toolkit.call(() -> Clipboard.getSystemClipboard().getString()))
                .isEqualTo("java -jar rankone.jar run -d 2");
    }

    @Test
    void aWholeTabAndEveryFigure() throws IOException {
        Path tab = folder.resolve("tab.png");
        answers.addAll(List.of(tab, folder));
        for (String scope : List.of("segment-tab", "segment-all")) {
            shortcut(KeyCode.SHORTCUT, KeyCode.E);
            click(scope);
            interact(() -> lookup("#export-height").queryAs(TextField.class).setText("216"));
            enter("export-width", "384");
        }
        assertThat(ImageIO.read(tab.toFile()).getWidth()).isEqualTo(384);
        assertThat(folder.resolve("figures").toFile().list())
                .contains("energy.png", "modes.png", "seed-map.png", "optimality.png")
                .doesNotContain("field.png");
    }

    @Test
    void saveAndReopenWithDataAndPins() throws IOException {
        Path data = Files.writeString(folder.resolve("données.csv"), "a;b;c\n1,5;2;3\n4;5;7\n");
        Path saved = folder.resolve("saved.json");
        answers.addAll(List.of(data, saved, saved));
        click("rhs-file");
        click("pin-button");
        click("tab-convergence");
        Experiment pinned = experiment();
        assertThat(text("notes")).contains("header");
        assertThat(verdict()).startsWith("Converged in 2 terms");
        shortcut(KeyCode.SHORTCUT, KeyCode.S);
        double[] before = curve("residual");
        Files.delete(data);
        shortcut(KeyCode.SHORTCUT, KeyCode.N);
        shortcut(KeyCode.SHORTCUT, KeyCode.O);
        assertThat(curve("residual")).isEqualTo(before);
        assertThat(model.workspace().pins()).containsExactly(pinned);
        assertThat(model.preferences().get().recent()).containsExactly(saved);
    }

    @Test
    void aBadFileCostsNothing() throws IOException {
        enter("size", "4");
        Experiment before = experiment();
        for (Path file : List.of(
                Files.writeString(folder.resolve("a.csv"), "1,2\n3,NaN\n"),
                Files.writeString(folder.resolve("b.json"), "{\"format\": 9}"))) {
            interact(() -> explorer.actions().open(file));
            settle();
            assertThat(text("notice")).contains(file.getFileName().toString());
            assertThat(experiment()).isEqualTo(before);
        }
        interact(() -> model.jobs().start("Reading", progress -> new long[Integer.MAX_VALUE], done -> {}));
        settle();
        assertThat(text("notice")).contains("out of memory");
        assertThat(verdict()).startsWith("Converged");
    }

    @Test
    void theLastStateIsOnDiskBeforeAnyCrashAndComesBack() {
        enter("size", "7");
        Path state = folder.resolve("home/state.json");
        until(() ->
                Files.exists(state) && WorkspaceFiles.open(state).experiment().get(Settings.SIZE) == 7);
        click("theme-button");
        closeWindow();
        reopen();
        assertThat(experiment().get(Settings.SIZE)).isEqualTo(7);
        assertThat(model.preferences().get().dark()).isTrue();
    }

    @Test
    void aLaunchWritesTheExperimentThatItWasGivenButNotOneThatItRestored() throws IOException {
        closeWindow();
        Path state = folder.resolve("home/state.json");
        assertThat(WorkspaceFiles.open(state).experiment()).isEqualTo(Workspace.DEFAULT.experiment());
        String edited = Files.readString(state) + "\n\n";
        Files.writeString(state, edited);
        reopen();
        closeWindow();
        assertThat(Files.readString(state)).isEqualTo(edited);
    }

    @Test
    void aDamagedStateIsSetAside() throws IOException {
        closeWindow();
        Files.writeString(folder.resolve("home/state.json"), "{\"format\": 1, \"exper");
        reopen();
        assertThat(text("notice")).contains("state-damaged.json");
        assertThat(folder.resolve("home/state-damaged.json")).hasContent("{\"format\": 1, \"exper");
        assertThat(verdict()).startsWith("Converged in 16 terms");
    }

    @Test
    void aFileOutsideTheExperimentsFolderNeedsConsent() throws IOException {
        Files.writeString(folder.resolve("private.csv"), "1 2\n3 4");
        Path file = Files.writeString(
                Files.createDirectory(folder.resolve("class")).resolve("a.json"),
                "{\"format\":1,\"experiment\":{\"rhs\":\"../private.csv\"}}");
        Experiment before = experiment();
        dropOn("#figure-sweeps", file);
        assertThat(lookup("#foreign-files").queryListView().getItems().toString())
                .contains("private.csv");
        shortcut(KeyCode.ESCAPE);
        assertThat(experiment()).isEqualTo(before);
        dropOn("#figure-sweeps", file);
        click("confirm");
        assertThat(model.result().orElseThrow().prepared().built().rhs())
                .hasValue(Matrix.ofRows(new double[] {1, 2}, new double[] {3, 4}));
    }

    @Test
    void theChosenTypeIsWrittenWithTheZoomAndTheDialogRemembers() throws IOException {
        Path file = folder.resolve("energy.svg");
        answers.add(file);
        zoomTheEnergy();
        shortcut(KeyCode.SHORTCUT, KeyCode.E);
        click("segment-svg");
        click("segment-paper");
        enter("export-title", "Mine");
        assertThat(Files.readString(file))
                .contains("<svg", ">Mine</text>", ">3</text>")
                .doesNotContain(">20</text>", ">Energy</text>");
        shortcut(KeyCode.SHORTCUT, KeyCode.E);
        assertThat(Stream.of("title", "width")
                        .map(name -> lookup("#export-" + name)
                                .queryAs(TextField.class)
                                .getText()))
                .containsExactly("Mine", "8.5");
        assertThat(model.preferences().get().export())
                .containsEntry("type", "svg")
                .doesNotContainKey("title");
        shortcut(KeyCode.ESCAPE);
        dropOn("#figure-sweeps", file);
        assertThat(model.plots().figure().word()).isEqualTo("energy");
    }

    @Test
    void aFigureThatIsOpenedAgainHasItsTitleItsZoomAndItsSize() {
        Path first = folder.resolve("first.png");
        answers.add(first);
        zoomTheEnergy();
        shortcut(KeyCode.SHORTCUT, KeyCode.E);
        click("segment-paper");
        enter("export-title", "Mine");
        answers.add(folder.resolve("other.svg"));
        shortcut(KeyCode.SHORTCUT, KeyCode.E);
        click("segment-svg");
        click("segment-poster");
        enter("export-title", "Another");
        dropOn("#figure-sweeps", first);
        shortcut(KeyCode.SHORTCUT, KeyCode.E);
        assertThat(String.join(
                        " ",
                        Stream.of("title", "width", "dpi", "x-range")
                                .map(name -> lookup("#export-" + name)
                                        .queryAs(TextField.class)
                                        .getText())
                                .toList()))
                .matches("Mine 8\\.5 600 1\\.\\d+, 4\\.\\d+");
        shortcut(KeyCode.ESCAPE);
    }

    @Test
    void theKindChosenInTheFileDialogNamesTheFile() {
        List<FilePicker.Kind> kinds = Stream.of("py", "m")
                .map(end -> new FilePicker.Kind(end, List.of(end)))
                .toList();
        assertThat(Stream.of("a.py", "a", "a.m").map(name -> FilePicker.named(Path.of(name), kinds.get(1), kinds)))
                .containsOnly(Path.of("a.m"));
        assertThat(FilePicker.named(Path.of("a.m"), kinds.get(0), kinds)).isEqualTo(Path.of("a.m"));
    }

    @Test
    void helpCopiesWhatABugReportNeeds() {
        enter("size", "7");
        interact(() -> explorer.actions().perform(Command.BUG_REPORT));
        assertThat(Toolkit.call(() -> Clipboard.getSystemClipboard().getString()))
                .contains(
                        "RankOne Explorer",
                        "Java " + Runtime.version(),
                        "Renderer: SWPipeline",
                        "at scale 1",
                        "run -d 7")
                .containsPattern("JavaFX \\d\\d");
    }

    /** Drags a box around the terms 2 to 4. */
    private void zoomTheEnergy() {
        drag(point("energy", 1.6, plot("energy").y().value(0.8)))
                .dropTo(point("energy", 4.4, plot("energy").y().value(0.1)));
        settle();
    }

    @Test
    void aPlotsOwnButtonExportsThatPlotWhateverWasExportedLast() {
        interact(() ->
                model.preferences().set(model.preferences().get().withExport(Map.of(ExportRequest.SCOPE, "tab"))));
        moveTo("#figure-energy");
        press("energy-export-plot");
        assertThat(lookup("#segment-plot").queryAs(ToggleButton.class).isSelected())
                .isTrue();
    }
}

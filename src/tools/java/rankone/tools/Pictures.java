package rankone.tools;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import rankone.app.state.Preferences;
import rankone.app.view.controls.Command;
import rankone.chart.Toolkit;
import rankone.experiment.Change;
import rankone.experiment.ProblemKind;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.experiment.view.ViewSettings;
import rankone.io.AtomicFile;
import rankone.io.picture.Carried;
import rankone.io.picture.GifWriter;
import rankone.lesson.LessonPictures;
import rankone.lesson.Lessons;
import rankone.lesson.Openings;
import rankone.render.ExportOptions;
import rankone.render.FigureImage;

/** Makes the pictures in assets/ from the real window. */
public final class Pictures {
    private Pictures() {}

    public static void main(String[] args) throws IOException {
        LessonPictures.write(Path.of("src/main/resources/rankone/lesson/pictures"));
        DrivenWindow window = new DrivenWindow(1280, 720);
        Workspace vortex = Lessons.open("vortex");
        animation(window);
        shoot(window, "algorithm.png", Lessons.open("one-step").with(Change.of(ViewSettings.SWEEP, 1.5)), false);
        shoot(
                window,
                "landscape.png",
                Lessons.open("saddle").withLesson(null).with(Change.of(Settings.SEED, "[2 1.1]")),
                true);
        shoot(window, "seed-table.png", Openings.first().with(Change.of(ViewSettings.FIGURE, "seed-table")), false);
        shoot(
                window,
                "vortex.png",
                vortex.after(vortex.lesson().attempts().get(1)).withLesson(null).withPins(List.of()),
                false);
        shoot(window, "blocks.png", Openings.of(ProblemKind.BLOCKS), false);
        window.act(() -> {
            window.explorer.actions().open(Lessons.open("seed-matters"));
            Stream.of(Command.PRESENT, Command.NEXT_SLIDE, Command.NEXT_SLIDE)
                    .forEach(window.explorer.actions()::perform);
            window.model.tell(null);
        });
        save(window, "slide.png", Toolkit.call(window.model::workspace));
        System.exit(0);
    }

    /** The first launch, with the first bar of the seed and then the second dragged to zero. */
    private static void animation(DrivenWindow window) throws IOException {
        try (OutputStream out = Files.newOutputStream(Path.of("assets", "overview.gif"));
                GifWriter gif = new GifWriter(out)) {
            gif.add(pixels(window), 1280, 2);
            for (int bar = 1; bar <= 2; bar++) {
                DoubleBinaryOperator hand = window.grab("seed", bar, 1);
                for (double height : new double[] {0.7, 0.4, 0.15, 0, 0.5, 1}) {
                    double unused = hand.applyAsDouble(bar, height);
                    gif.add(pixels(window), 1280, height == 0 ? 3.5 : 0.25);
                }
                window.act(() -> window.explorer.actions().dragging(false));
            }
        }
    }

    private static int[] pixels(DrivenWindow window) {
        WritableImage image = Toolkit.call(() -> window.stage.getScene().snapshot(null));
        int width = (int) image.getWidth();
        int[] pixels = new int[width * (int) image.getHeight()];
        image.getPixelReader()
                .getPixels(0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return pixels;
    }

    private static void shoot(DrivenWindow window, String name, Workspace workspace, boolean dark) {
        window.act(() -> {
            window.model.preferences().set(Preferences.DEFAULT.withDark(dark));
            window.explorer.actions().open(workspace);
        });
        save(window, name, workspace);
    }

    private static void save(DrivenWindow window, String name, Workspace workspace) {
        // Equations are typeset a moment later, and a factor glides to its place.
        LockSupport.parkNanos(3_000_000_000L);
        window.act(() -> {});
        FigureImage image = new FigureImage(
                pixels(window),
                (int) window.stage.getScene().getWidth(),
                (int) window.stage.getScene().getHeight(),
                ExportOptions.SCREEN_DPI,
                10);
        Path file = Path.of("assets", name);
        AtomicFile.write(
                file, out -> image.write(out, Map.of(Carried.EXPERIMENT, WorkspaceFiles.text(file, workspace))));
    }
}

package rankone.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import rankone.app.model.Preferences;
import rankone.chart.Toolkit;
import rankone.experiment.Experiment;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.View;
import rankone.lesson.Lessons;
import rankone.render.ExportOptions;
import rankone.render.FigureImage;

/** Makes the pictures in assets/ from the real window. */
public final class Pictures {
    private Pictures() {}

    public static void main(String[] args) throws IOException {
        DrivenWindow window = new DrivenWindow(1280, 720);
        Workspace missed = Lessons.open("missed-triplet");
        Workspace vortex = Lessons.open("vortex");
        shoot(window, "window.png", Workspace.DEFAULT, false);
        shoot(window, "missed-triplet.png", missed, false);
        shoot(
                window,
                "modes.png",
                Workspace.of(Experiment.DEFAULT.with("size", "20"))
                        .with(View.DEFAULT.with(Map.of("figure", "mode", "term", "3"))),
                true);
        shoot(
                window,
                "vortex.png",
                vortex.after(vortex.lesson().attempts().get(1)).withLesson(null).withPins(List.of()),
                false);
        System.exit(0);
    }

    private static void shoot(DrivenWindow window, String name, Workspace workspace, boolean dark) {
        window.act(() -> {
            window.model.preferences().set(Preferences.DEFAULT.withDark(dark));
            window.explorer.actions().open(workspace);
        });
        // A lesson's equation is typeset a moment later.
        while (Toolkit.call(() ->
                window.stage.getScene().lookup(".typeset") instanceof Label label && label.getGraphic() == null)) {
            window.act(() -> {});
        }
        window.act(() -> {});
        WritableImage image = Toolkit.call(() -> window.stage.getScene().snapshot(null));
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        new FigureImage(pixels, width, height, ExportOptions.SCREEN_DPI).write(Path.of("assets", name), workspace);
    }
}

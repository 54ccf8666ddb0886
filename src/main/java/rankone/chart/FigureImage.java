package rankone.chart;

import java.nio.file.Path;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.BorderPane;
import rankone.experiment.Experiment;
import rankone.experiment.Wording;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.plot.Figure;

/** A figure drawn afresh at full size, which a scaled snapshot of the screen would blur. */
public record FigureImage(WritableImage image, ExportOptions options) {
    private static final double FONT = 13;

    /** Must be called on the JavaFX thread. No window is needed. */
    public static FigureImage draw(Figure figure, Experiment experiment, ExportOptions options) {
        // Every length follows the font. A large layout gets larger type, as it would on a slide.
        double room = Math.sqrt(options.width()
                        * (double) options.height()
                        / figure.plots().size())
                / 620;
        double font = FONT * options.scale() * Math.max(1, room);
        FigureView view = layOut(figure, experiment, options, font);
        for (int tries = 1; tries < 8 && view.plots().stream().anyMatch(PlotView::isCramped); tries++) {
            view = layOut(figure, experiment, options, font * Math.pow(0.85, tries));
        }
        view.plots().forEach(plot -> plot.chart().afterLayout());
        return new FigureImage(
                view.getScene().snapshot(new WritableImage(options.pixelWidth(), options.pixelHeight())), options);
    }

    private static FigureView layOut(Figure figure, Experiment experiment, ExportOptions options, double font) {
        FigureView view = new FigureView(null);
        view.show(figure);
        BorderPane root = new BorderPane(view);
        root.getStyleClass().add("export");
        if (options.caption()) {
            Label caption = new Label(Wording.caption(experiment));
            caption.getStyleClass().add("caption");
            caption.setWrapText(true);
            root.setBottom(caption);
        }
        root.setStyle("-fx-font-size: " + font + "px;");
        options.theme().apply(new Scene(root, options.pixelWidth(), options.pixelHeight()));
        root.resize(options.pixelWidth(), options.pixelHeight());
        // The second pass lays out with the fonts and legends that the first has styled.
        for (int pass = 0; pass < 2; pass++) {
            root.applyCss();
            view.plots().forEach(plot -> plot.chart().beforeLayout());
            root.layout();
        }
        return view;
    }

    /** Writes a PNG that carries the workspace, and so opens again. Any thread may call it. */
    public void write(Path file, Workspace workspace) {
        int width = options.pixelWidth();
        int height = options.pixelHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        WorkspaceFiles.savePng(file, workspace, pixels, width, height, options.dpi());
    }
}

package rankone.app.view.dialogs;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import rankone.InputException;
import rankone.Numbers;
import rankone.Parallel;
import rankone.app.view.controls.Controls;
import rankone.chart.Toolkit;
import rankone.export.ExportRequest;
import rankone.plot.Plot;
import rankone.render.ExportOptions;
import rankone.render.FigureImage;
import rankone.render.Typeface;

/** The dialog in which the user chooses what to export, in which format, and how it is to look. It has a preview. */
public final class ExportDialog {
    private static final Map<ExportRequest.Scope, String> FILES = Map.of(
            ExportRequest.Scope.PLOT,
            "",
            ExportRequest.Scope.TAB,
            " The plots go side by side, and your words go to the first.",
            ExportRequest.Scope.ALL,
            " A new folder gets a file for each figure that has something to show.",
            ExportRequest.Scope.FRAMES,
            " A new folder gets a file for each term.");

    private final ExportForm form;
    private final Label summary = Controls.paragraph("", "hint");
    private final ImageView preview = new ImageView();
    private final PauseTransition pause = new PauseTransition(Duration.millis(120));
    private final BiFunction<ExportRequest, ExportOptions, Supplier<FigureImage>> draw;
    private final Button save;

    /** The work on the latest preview. */
    private Future<?> drawing = CompletableFuture.completedFuture(true);

    private ExportDialog(
            Dialogs dialogs,
            ExportRequest last,
            Plot shown,
            BiFunction<ExportRequest, ExportOptions, Supplier<FigureImage>> draw,
            Consumer<ExportRequest> done) {
        this.draw = draw;
        form = new ExportForm(last, shown, pause::playFromStart);
        save = dialogs.confirm("Save…", () -> done.accept(form.request()));
    }

    /** Opens the dialog. {@code draw} gives the work of making a preview, which is done in the background. */
    public static void open(
            Dialogs dialogs,
            ExportRequest last,
            Plot shown,
            BiFunction<ExportRequest, ExportOptions, Supplier<FigureImage>> draw,
            Consumer<ExportRequest> done) {
        new ExportDialog(dialogs, last, shown, draw, done).open(dialogs);
    }

    private void open(Dialogs dialogs) {
        pause.setOnFinished(event -> redraw());
        StackPane frame = Controls.styled(new StackPane(preview), "preview");
        preview.setManaged(false);
        preview.setPreserveRatio(true);
        preview.setAccessibleText("Preview");
        preview.setId("export-preview");
        summary.setId("export-summary");
        VBox.setVgrow(frame, Priority.ALWAYS);
        dialogs.open(
                "Export a figure",
                Controls.styled(
                        new HBox(Controls.styled(new VBox(frame, summary), "export-preview"), form), "export-dialog"),
                () -> {
                    pause.stop();
                    drawing.cancel(true);
                },
                dialogs.cancel(),
                save);
        pause.playFromStart();
    }

    private void tell(String text, boolean fault) {
        summary.setText(text);
        summary.pseudoClassStateChanged(PseudoClass.getPseudoClass("fault"), fault);
        save.setDisable(fault);
    }

    private void refuse(InputException refusal) {
        tell((refusal.setting() == null ? "" : refusal.setting() + ": ") + refusal.reason(), true);
    }

    private void redraw() {
        ExportRequest request = form.request();
        Region frame = (Region) preview.getParent();
        preview.setUserData(request);
        drawing.cancel(true);
        try {
            ExportOptions options = request.options();
            double fit =
                    Math.min((frame.getWidth() - 16) / options.width(), (frame.getHeight() - 16) / options.height());
            Supplier<FigureImage> work = draw.apply(
                    request,
                    options.withScale(
                            Math.max(0.01, fit * frame.getScene().getWindow().getRenderScaleX())));
            drawing = Parallel.start(() -> {
                try {
                    FigureImage image = work.get();
                    ifStillWanted(request, () -> show(image, request, options, fit));
                } catch (CancellationException e) {
                    return false;
                } catch (RuntimeException | OutOfMemoryError e) {
                    ifStillWanted(request, () -> refuse(InputException.of(e)));
                }
                return true;
            });
        } catch (InputException e) {
            refuse(e);
        }
    }

    private void ifStillWanted(ExportRequest request, Runnable action) {
        Platform.runLater(() -> {
            if (request.equals(preview.getUserData())) {
                action.run();
            }
        });
    }

    private void show(FigureImage image, ExportRequest request, ExportOptions options, double fit) {
        Region frame = (Region) preview.getParent();
        preview.setImage(Toolkit.image(image.pixels(), image.width()));
        preview.setFitWidth(Math.rint(fit * options.width()));
        preview.relocate(
                Math.rint((frame.getWidth() - fit * options.width()) / 2),
                Math.rint((frame.getHeight() - fit * options.height()) / 2));
        tell(
                Typeface.warning(request.carried().texts().values().stream())
                                .map(warning -> warning + " ")
                                .orElse("")
                        + describe(request, options, image.points()),
                false);
    }

    private static String describe(ExportRequest request, ExportOptions options, double points) {
        String paper = Numbers.rounded(2.54 * options.pixelWidth() / options.dpi(), 3) + " × "
                + Numbers.rounded(2.54 * options.pixelHeight() / options.dpi(), 3) + " cm, with type of "
                + Numbers.rounded(points, 2) + " pt.";
        String pixels = options.pixelWidth() + " × " + options.pixelHeight() + " pixels";
        return switch (request.type()) {
                    case GIF ->
                        pixels
                                + ". It loops, with a frame a term. The algorithm and the landscape move by half-sweeps, and the profile in time.";
                    case PNG -> pixels + ", which print at " + paper + " It opens again in this program.";
                    case PDF, SVG -> paper + " Lines and text stay sharp at any size. It opens again in this program.";
                }
                + FILES.get(request.scope());
    }
}

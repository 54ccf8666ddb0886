package rankone.app.view.dialogs;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import rankone.InputException;
import rankone.Numbers;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.Segments;
import rankone.chart.Toolkit;
import rankone.formula.MatrixLiteral;
import rankone.render.ExportOptions;
import rankone.render.FigureImage;
import rankone.render.Theme;

/** Chooses what to export and at what size, with a preview. */
public final class ExportDialog {
    /** What is exported. */
    public enum Scope {
        PLOT("This plot", "One file."),
        TAB("The whole tab", "One file, with the plots side by side."),
        ALL("Every figure", "A new folder, with a file for each figure that has something to show."),
        FRAMES("A frame a term", "A new folder, with a file of this plot for each term of the run.");

        private final String label;
        private final String files;

        Scope(String label, String files) {
            this.label = label;
            this.files = files;
        }
    }

    /** Sizes whose type is readable where they are meant to go. */
    public enum Preset {
        SLIDE("Slide", 768, 432, 2.5, 192),
        PAPER("Paper column", 400, 320, 5, 600),
        POSTER("Poster", 900, 675, 4, 300);

        private final String label;
        private final int width;
        private final int height;
        private final double scale;
        private final double dpi;

        Preset(String label, int width, int height, double scale, double dpi) {
            this.label = label;
            this.width = width;
            this.height = height;
            this.scale = scale;
            this.dpi = dpi;
        }

        public ExportOptions options() {
            return new ExportOptions(width, height, scale, dpi, Theme.LIGHT, false);
        }
    }

    private final Map<String, TextField> fields = new LinkedHashMap<>();
    private final CheckBox dark = new CheckBox("Dark background");
    private final CheckBox caption = new CheckBox("Settings as a caption");
    private final Label summary = Controls.paragraph("", "hint");
    private final ImageView preview = new ImageView();
    private final PauseTransition pause = new PauseTransition(Duration.millis(120));
    private final BiFunction<Scope, ExportOptions, Supplier<FigureImage>> draw;
    private final Segments<Preset> presets =
            new Segments<>(List.of(Preset.values()), preset -> preset.label, preset -> fill(preset.options()));
    private final Button save;
    private Scope scope = Scope.PLOT;

    private ExportDialog(
            Sheets sheets,
            BiFunction<Scope, ExportOptions, Supplier<FigureImage>> draw,
            BiConsumer<Scope, ExportOptions> done) {
        this.draw = draw;
        save = sheets.confirm("Save…", () -> done.accept(scope, options()));
    }

    /** {@code draw} gives the work of making a preview, which is done in the background. */
    public static void open(
            Sheets sheets,
            ExportOptions last,
            BiFunction<Scope, ExportOptions, Supplier<FigureImage>> draw,
            BiConsumer<Scope, ExportOptions> done) {
        new ExportDialog(sheets, draw, done).open(sheets, last);
    }

    private void open(Sheets sheets, ExportOptions last) {
        Segments<Scope> scopes = new Segments<>(List.of(Scope.values()), each -> each.label, chosen -> {
            scope = chosen;
            changed();
        });
        scopes.select(scope);
        GridPane sizes = Controls.styled(new GridPane(), "cells");
        for (String name : List.of("width", "height", "scale", "dpi")) {
            TextField field = new TextField();
            field.setId("export-" + name);
            field.textProperty().addListener((property, old, text) -> changed());
            Label label = new Label(name);
            label.setLabelFor(field);
            sizes.addColumn(fields.size(), label, field);
            fields.put(name, field);
        }
        dark.setSelected(last.theme() == Theme.DARK);
        caption.setSelected(last.caption());
        Stream.of(dark, caption).forEach(box -> box.setOnAction(event -> changed()));
        pause.setOnFinished(event -> redraw());
        fill(last);
        StackPane frame = Controls.styled(new StackPane(preview), "preview");
        preview.setManaged(false);
        preview.setPreserveRatio(true);
        preview.setAccessibleText("Preview");
        preview.setId("export-preview");
        VBox form = Controls.styled(new VBox(scopes, presets, sizes, dark, caption, summary), "form");
        sheets.open(
                "Save as PNG",
                Controls.styled(new HBox(frame, form), "export-dialog"),
                pause::stop,
                sheets.cancel(),
                save);
    }

    private void fill(ExportOptions options) {
        List<Double> values =
                List.of((double) options.width(), (double) options.height(), options.scale(), options.dpi());
        Iterator<Double> next = values.iterator();
        fields.values().forEach(field -> field.setText(Numbers.exact(next.next())));
    }

    private ExportOptions options() {
        double[] values = fields.values().stream()
                .mapToDouble(field -> MatrixLiteral.number(field.getText().strip()))
                .toArray();
        return new ExportOptions(
                (int) values[0],
                (int) values[1],
                values[2],
                values[3],
                dark.isSelected() ? Theme.DARK : Theme.LIGHT,
                caption.isSelected());
    }

    private void changed() {
        try {
            ExportOptions options = options();
            summary.setText(options.pixelWidth() + " × " + options.pixelHeight() + " pixels, which print at "
                    + Numbers.rounded(2.54 * options.pixelWidth() / options.dpi(), 3) + " × "
                    + Numbers.rounded(2.54 * options.pixelHeight() / options.dpi(), 3)
                    + " cm. " + scope.files + "  A PNG carries its experiment, and opens again in this program.");
            presets.select(Arrays.stream(Preset.values())
                    .filter(preset -> preset.width == options.width()
                            && preset.height == options.height()
                            && preset.scale == options.scale())
                    .findFirst()
                    .orElse(null));
            save.setDisable(false);
            pause.playFromStart();
        } catch (InputException e) {
            summary.setText(e.reason());
            save.setDisable(true);
            pause.stop();
        }
    }

    private void redraw() {
        if (save.isDisabled()) {
            return;
        }
        ExportOptions options = options();
        Region frame = (Region) preview.getParent();
        double fit = Math.min((frame.getWidth() - 16) / options.width(), (frame.getHeight() - 16) / options.height());
        Supplier<FigureImage> work = draw.apply(
                scope,
                options.withScale(
                        Math.max(0.1, fit * frame.getScene().getWindow().getRenderScaleX())));
        Object request = new Object();
        preview.setUserData(request);
        var unused = CompletableFuture.supplyAsync(work)
                .whenCompleteAsync(
                        (image, failure) -> {
                            if (failure != null) {
                                summary.setText(String.valueOf(Objects.requireNonNullElse(failure.getCause(), failure)
                                        .getMessage()));
                            } else if (request.equals(preview.getUserData())) {
                                preview.setImage(Toolkit.image(image.pixels(), image.width()));
                                preview.setFitWidth(Math.rint(fit * options.width()));
                                preview.relocate(
                                        Math.rint((frame.getWidth() - fit * options.width()) / 2),
                                        Math.rint((frame.getHeight() - fit * options.height()) / 2));
                            }
                        },
                        Platform::runLater);
    }
}

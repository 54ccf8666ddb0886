package rankone.app.view.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Actions;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.FileDrop;
import rankone.app.view.controls.LiveField;
import rankone.chart.Thumbnail;
import rankone.experiment.Codec;
import rankone.experiment.DomainSettings;
import rankone.experiment.Experiment;
import rankone.experiment.SeedMeaning;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.figure.SettingThumbnail;
import rankone.io.MatrixFiles;
import rankone.linalg.Matrix;
import rankone.plot.Plot;

/**
 * The row of a matrix, a formula or a list: a field with a menu of presets. A matrix also has a thumbnail, and takes
 * files and cells.
 */
final class TextRow extends SettingRow {
    /** The event by which the row asks for a larger field for its text. */
    static final EventType<Event> ENLARGE = new EventType<>("enlarge");

    private static final int MOST_CELLS = 8;

    private final Setting<?> setting;
    private final @Nullable Setting<String> matrix;
    private final LiveField field;
    private final Thumbnail thumbnail = new Thumbnail();
    private final Button file;
    private final Label meaning = Controls.styled(new Label(), "setting-meaning");
    private @Nullable Matrix pictured;

    TextRow(Controls controls, WorkspaceState state, RunState run, Setting<?> setting) {
        super(controls, state, run, setting);
        this.setting = setting;
        matrix = setting.matrixForm().isPresent() ? setting.as(String.class) : null;
        String text = label.getText();
        Actions actions = controls.actions();
        field = new LiveField(typed -> actions.type(setting, typed), actions::endTyping);
        MenuButton presets = Controls.styled(
                new MenuButton("", new FontIcon(Feather.CHEVRON_DOWN)), "flat", "icon-button", "no-arrow");
        presets.setId(setting.name() + "-presets");
        presets.setAccessibleText("Presets for " + text);
        presets.setOnShowing(event -> presets.getItems().setAll(menu()));
        file = Controls.iconButton(
                Feather.FOLDER,
                "Read " + text + " from a file",
                () -> withMatrix(target -> actions.importFile(target, null)));
        file.setId(setting.name() + "-file");
        if (setting.codec().kind() == Codec.Kind.TEXT && !DomainSettings.SIDES.contains(setting)) {
            // A formula gets the whole width of the panel.
            under(field);
            if (setting.equals(Settings.SEED)) {
                meaning.setId("seed-meaning");
                explainUnder(meaning);
            }
            if (setting.equals(DomainSettings.DOMAIN)) {
                getChildren().add(new SidesPicture(controls, state));
            }
            label.getStyleClass().add("wide");
            presets.setText("Presets");
            presets.setContentDisplay(ContentDisplay.RIGHT);
            presets.getStyleClass().remove("icon-button");
            presets.getStyleClass().add("presets");
            Button enlarge = Controls.iconButton(
                    Feather.EDIT_3, "Edit " + text + " in a larger box", () -> fireEvent(new Event(ENLARGE)));
            enlarge.setId(setting.name() + "-enlarge");
            line.getChildren().addAll(thumbnail, Controls.spacer(), file, enlarge, presets);
            Controls.addTooltip(
                    thumbnail,
                    () -> pictured == null
                            ? ""
                            : "This is the matrix as a picture. Red is positive, blue is negative, and blank is zero.");
            thumbnail.setOnMouseClicked(event -> withMatrix(isEditable() ? actions::editCells : none -> {}));
        } else {
            HBox.setHgrow(main(field), Priority.ALWAYS);
            line.getChildren().add(presets);
        }
        if (matrix != null) {
            FileDrop.accept(this, dropped -> withMatrix(target -> actions.importFile(target, dropped)));
            field.addEventFilter(KeyEvent.KEY_PRESSED, this::pasteCells);
        }
    }

    LiveField field() {
        return field;
    }

    private void withMatrix(Consumer<Setting<String>> action) {
        if (matrix != null) {
            action.accept(matrix);
        }
    }

    /** Whether the row takes files and cells. It does not where the problem takes a formula in place of a matrix. */
    private boolean takesData() {
        return matrix != null
                && (setting.equals(Settings.SEED) || state.experiment().family().takesMatrices());
    }

    private boolean isEditable() {
        return takesData() && pictured != null && Math.max(pictured.rows(), pictured.columns()) <= MOST_CELLS;
    }

    /** Reads pasted cells as a matrix. A text field would drop the tabs and line ends that tell the cells apart. */
    private void pasteCells(KeyEvent event) {
        if (takesData() && event.getCode() == KeyCode.V && event.isShortcutDown()) {
            String text =
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
            if (MatrixFiles.isPasted(text)) {
                event.consume();
                withMatrix(target -> controls.actions().importCells(target, text));
            }
        }
    }

    private List<MenuItem> menu() {
        Actions actions = controls.actions();
        List<MenuItem> items = new ArrayList<>(PresetItems.of(actions, state.experiment(), setting));
        if (takesData()) {
            items.add(new SeparatorMenuItem());
            items.add(Controls.item(
                    "Paste cells",
                    () -> withMatrix(target -> actions.importCells(
                            target,
                            Objects.requireNonNullElse(
                                    Clipboard.getSystemClipboard().getString(), "")))));
        }
        if (takesData() && !setting.equals(Settings.SEED)) {
            MenuItem edit = Controls.item(
                    isEditable() ? "Edit cells…" : "Edit cells (up to " + MOST_CELLS + "×" + MOST_CELLS + ")",
                    () -> withMatrix(actions::editCells));
            edit.setDisable(!isEditable());
            items.add(edit);
        }
        return items;
    }

    @Override
    void show(Experiment experiment, boolean fault) {
        field.show(experiment.text(setting), fault);
        meaning.setText(setting.equals(Settings.SEED) && !fault ? SeedMeaning.of(experiment) : "");
        Controls.show(file, takesData());

        Matrix shown = run.lastResult()
                .flatMap(result -> result.prepared().built().thumbnail(setting))
                .orElse(null);
        if (!Objects.equals(shown, pictured)) {
            pictured = shown;
            thumbnail.pseudoClassStateChanged(PseudoClass.getPseudoClass("framed"), shown != null);
            thumbnail.show(run.lastResult()
                    .map(result -> SettingThumbnail.of(result, setting))
                    .orElse(Plot.empty("", "")));
        }
    }
}

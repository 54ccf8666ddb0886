package rankone.app.view.settings;

import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import rankone.app.state.RunState;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.EquationView;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Wording;
import rankone.experiment.offer.Offer;
import rankone.formula.MatrixLiteral;

/**
 * The box beside a setting's row. It shows the row's refusal, why the setting has no effect, or its formula as it was
 * understood. On request it also holds a larger field for the text.
 */
final class Callout extends VBox {
    private static final PseudoClass FAULT = PseudoClass.getPseudoClass("fault");
    private static final int MOST_SHOWN = 48;

    private final RunState run;
    private final Label message = Controls.paragraph("", "setting-message");
    private final VBox typeset = new VBox();
    private @Nullable SettingRow row;
    private @Nullable TextArea box;
    private String tex = "";

    Callout(RunState run) {
        this.run = run;
        getStyleClass().add("callout");
        message.setId("setting-message");
        getChildren().addAll(typeset, message);
        setManaged(false);
        setVisible(false);
        setMouseTransparent(true);
    }

    /** The row whose text is in the larger box, if that is open. */
    Optional<SettingRow> editing() {
        return Optional.ofNullable(box == null ? null : row);
    }

    void show(@Nullable SettingRow next) {
        row = next;
        Optional<String> fault = Optional.ofNullable(next).flatMap(SettingRow::fault);
        message.setText(next == null ? "" : fault.or(next::whyNoEffect).orElse(""));
        Controls.show(message, !message.getText().isEmpty());
        pseudoClassStateChanged(FAULT, fault.isPresent());
        String wanted = next instanceof TextRow && message.getText().isEmpty()
                ? run.lastResult()
                        .flatMap(result -> tex(next.setting(), result))
                        .orElse("")
                : "";
        if (!wanted.equals(tex)) {
            tex = wanted;
            typeset.getChildren().setAll(tex.isEmpty() ? List.of() : List.of(new EquationView(tex)));
        }
        Controls.show(typeset, !tex.isEmpty());
        setVisible(box != null || message.isVisible() || typeset.isVisible());
        requestLayout();
    }

    /**
     * The TeX of a setting: its formula, or else the corner of its matrix. A sum over many directions is too long to be
     * worth reading.
     */
    private static Optional<String> tex(Setting<?> setting, Result result) {
        return Offer.of(result.experiment())
                .typeset(setting, result.experiment())
                .filter(text -> text.length() < 700)
                .or(() -> result.prepared()
                        .built()
                        .thumbnail(setting)
                        .filter(matrix -> Math.max(matrix.rows(), matrix.columns()) < MOST_SHOWN)
                        .map(matrix -> Wording.name(setting) + "=" + MatrixLiteral.tex(matrix)));
    }

    void edit(TextRow target, Runnable closed) {
        TextArea area = new TextArea(target.field().getText());
        area.setId("large-editor");
        Label help = Controls.paragraph(
                Controls.help(target.setting()) + "\nIt runs as you type. Enter closes this box.", "hint");
        area.setWrapText(true);
        area.setPrefRowCount(4);
        area.textProperty().addListener((property, old, text) -> target.field().setText(text.replace('\n', ' ')));
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                target.field().requestFocus();
            }
        });
        area.focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                box = null;
                getChildren().removeAll(area, help);
                setMouseTransparent(true);
                closed.run();
            }
        });
        box = area;
        getChildren().addAll(0, List.of(help, area));
        setMouseTransparent(false);
        show(target);
        area.requestFocus();
        area.end();
    }

    @Override
    protected void layoutChildren() {
        SettingRow beside = row;
        if (beside != null && beside.getScene() != null) {
            Bounds place = getParent().sceneToLocal(beside.localToScene(beside.getLayoutBounds()));
            double width = prefWidth(-1) * (box == null ? 1 : 1.5);
            double height = prefHeight(width);
            resizeRelocate(
                    place.getMaxX() + 6,
                    Math.max(0, Math.min(place.getMinY(), getScene().getHeight() - height - 40)),
                    width,
                    height);
        }
        super.layoutChildren();
    }
}

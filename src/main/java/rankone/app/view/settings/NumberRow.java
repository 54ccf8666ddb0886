package rankone.app.view.settings;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Actions;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.LiveField;
import rankone.experiment.Appearance;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.offer.Offer;

/** The row of a numeric setting, with a slider and a field. The field takes values beyond the slider's ends. */
final class NumberRow extends SettingRow {
    private final Setting<? extends Number> setting;
    private Appearance.SliderRange range;
    /** The only values at which the slider stops, if there are any. */
    private List<Double> stops = List.of();

    private final Slider slider = new Slider(0, 1, 0);
    private final LiveField field;
    private boolean showing;

    NumberRow(
            Controls controls,
            WorkspaceState state,
            RunState run,
            Setting<? extends Number> setting,
            Appearance.SliderRange travel) {
        super(controls, state, run, setting);
        this.setting = setting;
        this.range = travel;
        Actions actions = controls.actions();
        slider.setId(setting.name() + "-slider");
        slider.setAccessibleText(label.getText());
        slider.setMinWidth(0);
        slider.getStyleClass().add("small");
        HBox.setHgrow(slider, Priority.ALWAYS);
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> actions.dragging(true));
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> actions.dragging(false));
        slider.addEventFilter(KeyEvent.KEY_PRESSED, this::nudge);
        slider.valueProperty().addListener((property, old, place) -> {
            if (!showing) {
                send(place.doubleValue());
            }
        });
        line.getChildren().add(slider);
        field = main(
                Controls.styled(new LiveField(typed -> actions.type(setting, typed), actions::endTyping), "number"));
    }

    private double value(double place) {
        return stops.stream()
                .min(Comparator.comparingDouble(stop -> Math.abs(range.place(stop) - place)))
                .orElseGet(() -> range.round(place, setting.codec().kind() == Codec.Kind.INTEGER));
    }

    private void send(double place) {
        controls.actions().change(Change.ofNumber(setting, value(place)));
    }

    /** Handles an arrow key, which moves on to the next round value, however near or far that is. */
    private void nudge(KeyEvent event) {
        int direction = event.getCode() == KeyCode.RIGHT ? 1 : event.getCode() == KeyCode.LEFT ? -1 : 0;
        if (direction != 0) {
            event.consume();
            double place = slider.getValue();
            do {
                place += 0.002 * direction;
            } while (place > 0 && place < 1 && value(place) == value(slider.getValue()));
            send(Math.max(0, Math.min(1, place)));
        }
    }

    @Override
    void show(Experiment experiment, boolean fault) {
        Appearance appearance = Offer.of(experiment).appearance(setting, experiment);
        range = Objects.requireNonNullElse(appearance.slider(), range);
        stops = appearance.presets().stream()
                .map(preset -> setting.parse(preset.text()).doubleValue())
                .toList();
        field.show(experiment.text(setting), fault);
        if (!slider.isPressed()) {
            showing = true;
            slider.setValue(range.place(experiment.get(setting).doubleValue()));
            showing = false;
        }
    }

    @Override
    Optional<String> whyNoEffect() {
        boolean byData = setting.equals(Settings.SIZE)
                && fault().isEmpty()
                && run.lastResult()
                        .map(result -> result.prepared().built().isSizedByData())
                        .orElse(false);
        return byData ? Optional.of("The data has a size of its own, which gives d.") : super.whyNoEffect();
    }
}

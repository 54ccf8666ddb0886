package rankone.app.view.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.app.state.PresentationState;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.store.Lesson;

/**
 * The bar that takes the place of the settings while presenting. It has two sliders, whose settings the lecturer
 * chooses.
 */
public final class PresentationBar extends HBox {
    private final Controls controls;
    private final WorkspaceState state;
    private final RunState run;
    private final List<SettingRow> rows = new ArrayList<>();

    public PresentationBar(Controls controls, WorkspaceState state, RunState run, PresentationState presentation) {
        this.state = state;
        this.run = run;
        this.controls = controls;
        getStyleClass().add("presenter");
        Label keys = Controls.styled(
                new Label("← →: term     ↑ ↓: page\nEnter: one plot     Esc: leave"), "hint", "presented-keys");

        CheckBox hide = new CheckBox("Hide outcomes (H)");
        hide.setId("hide-outcomes");
        hide.setOnAction(event -> controls.actions().perform(Command.HIDE));
        Button settings =
                Controls.textButton("Settings (S)", () -> controls.actions().perform(Command.SETTINGS), "flat");
        settings.setId("presented-settings");
        Stream.of(keys, hide, settings).forEach(control -> control.setMinWidth(USE_PREF_SIZE));
        List<Setting<?>> first = choices();
        for (int k = 0; k < 2; k++) {
            getChildren().add(slot(k, first.get(k)));
        }
        getChildren().addAll(Controls.spacer(), settings, hide, keys);
        ChangeListener<Object> update = (source, old, value) -> {
            rows.forEach(row -> row.update(state.experiment()));
            hide.setSelected(presentation.hidesOutcomes().get());
        };
        hide.setSelected(presentation.hidesOutcomes().get());
        // It is made anew for each presentation, and must not outlive one.
        sceneProperty()
                .addListener((property, old, scene) -> Stream.of(
                                state.workspaceProperty(), run.result(), run.fault(), presentation.hidesOutcomes())
                        .forEach(source -> {
                            if (scene == null) {
                                source.removeListener(update);
                            } else {
                                source.addListener(update);
                            }
                        }));
        rows.forEach(row -> row.update(state.experiment()));
    }

    /** The settings that have a slider and an effect, those that the lesson's tries change first. */
    private List<Setting<?>> choices() {
        Lesson lesson = state.workspace().lesson();
        Predicate<Setting<?>> tried = setting -> lesson != null
                && lesson.attempts().stream()
                        .anyMatch(attempt -> attempt.change().sets(setting));
        return Settings.ALL.stream()
                .filter(setting -> setting.appearance().slider() != null && setting.matters(state.experiment()))
                .sorted(Comparator.comparing(setting -> !tried.test(setting)))
                .toList();
    }

    private Node slot(int index, Setting<?> first) {
        MenuButton choose = Controls.styled(
                new MenuButton("", new FontIcon(Feather.CHEVRON_DOWN)), "flat", "icon-button", "no-arrow");
        choose.setId("choose-slider-" + (index + 1));
        choose.setAccessibleText("Choose the setting of this slider");
        Controls.addTooltip(choose, choose.getAccessibleText());
        rows.add(row(first));
        HBox slot = Controls.styled(new HBox(choose, rows.get(index)), "group");
        choose.setOnShowing(event -> choose.getItems()
                .setAll(choices().stream()
                        .map(setting -> Controls.item(setting.appearance().label(), () -> {
                            rows.set(index, row(setting));
                            rows.get(index).update(state.experiment());
                            slot.getChildren().set(1, rows.get(index));
                        }))
                        .toList()));
        return slot;
    }

    /** Makes a row whose label is never cut short. A style sheet cannot say that, and does not override a binding. */
    private SettingRow row(Setting<?> setting) {
        SettingRow row = SettingRow.of(controls, state, run, setting);
        row.label.minWidthProperty().bind(new SimpleDoubleProperty(USE_PREF_SIZE));
        return row;
    }
}

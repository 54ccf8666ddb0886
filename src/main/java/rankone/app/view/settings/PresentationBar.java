package rankone.app.view.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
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
    private final HBox slots = Controls.styled(new HBox(), "group");
    private List<Object> chosenFor = List.of();

    public PresentationBar(Controls controls, WorkspaceState state, RunState run, PresentationState presentation) {
        this.state = state;
        this.run = run;
        this.controls = controls;
        getStyleClass().add("presenter");
        CheckBox hide = new CheckBox("Hide outcomes (H)");
        hide.setId("hide-outcomes");
        hide.setOnAction(event -> controls.actions().perform(Command.HIDE));
        Button settings =
                Controls.textButton("Settings (S)", () -> controls.actions().perform(Command.SETTINGS), "flat");
        settings.setId("presented-settings");
        Button leave =
                Controls.textButton("Leave (Esc)", () -> controls.actions().perform(Command.PRESENT), "flat");
        VBox tools = Controls.styled(new VBox(hide, new HBox(settings, leave)), "presenter-tools");
        tools.setMinWidth(USE_PREF_SIZE);
        HBox.setHgrow(slots, Priority.ALWAYS);
        getChildren().addAll(slots, tools);
        Controls.watch(() -> hide.setSelected(presentation.hidesOutcomes().get()), presentation.hidesOutcomes());
        Controls.watch(
                () -> {
                    if (presentation.on().get()) {
                        update();
                    }
                },
                state.workspaceProperty(),
                run.result(),
                run.fault(),
                presentation.on());
    }

    /** Chooses the sliders anew for another lesson or problem, and when one of them has lost its effect. */
    private void update() {
        List<Setting<?>> choices = choices();
        List<Object> subject =
                Arrays.asList(state.workspace().lesson(), state.experiment().kind());
        if (!subject.equals(chosenFor)
                || rows.size() != Math.min(2, choices.size())
                || !rows.stream().map(SettingRow::setting).allMatch(choices::contains)) {
            chosenFor = subject;
            rows.clear();
            slots.getChildren().clear();
            choices.stream().limit(2).forEach(setting -> slots.getChildren().add(slot(rows.size(), setting)));
        }
        rows.forEach(row -> row.update(state.experiment()));
    }

    /** The settings that have a slider and can be moved now. Those that the lesson's tries change come first, and N last. */
    private List<Setting<?>> choices() {
        Lesson lesson = state.workspace().lesson();
        Predicate<Setting<?>> tried = setting -> lesson != null
                && lesson.attempts().stream()
                        .anyMatch(attempt -> attempt.change().sets(setting));
        boolean sizedByData = run.lastResult()
                .filter(result -> result.prepared().built().isSizedByData())
                .isPresent();
        return Settings.ALL.stream()
                .filter(setting -> setting.appearance().slider() != null
                        && setting.matters(state.experiment())
                        && state.whyLocked(setting).isEmpty()
                        && !(sizedByData && setting.equals(Settings.SIZE)))
                .sorted(Comparator.comparing(setting -> tried.test(setting) ? 0 : setting.equals(Settings.DIM) ? 2 : 1))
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

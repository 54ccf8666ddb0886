package rankone.app.view.settings;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.app.state.PlotState;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.DefinedText;
import rankone.experiment.Experiment;
import rankone.experiment.Note;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.Wording;
import rankone.experiment.view.Page;

/** The settings: first the few that a newcomer needs, then the folded ones, and at the foot the notes on them. */
public final class SettingsPanel extends BorderPane {
    private final Controls controls;
    private final WorkspaceState state;
    private final RunState run;
    private final Map<Setting<?>, SettingRow> rows = new LinkedHashMap<>();
    /** The settings of each box of rows that has been opened. */
    private final Map<VBox, List<Setting<?>>> boxes = new LinkedHashMap<>();

    private final Label equation = Controls.styled(new Label(), "equation");
    private final DefinedText summary = new DefinedText("", "summary");
    private final DefinedText notes = new DefinedText("", "notes");
    private final ScrollPane scroll = new ScrollPane();
    private final Callout callout;

    /** An idle row that was clicked, until the pointer leaves it. */
    private @Nullable SettingRow asked;
    /** A row in which Enter was the last key, so that its preview no longer covers the plots. */
    private @Nullable SettingRow entered;

    public SettingsPanel(Controls controls, WorkspaceState state, RunState run, PlotState plots) {
        this.state = state;
        this.run = run;
        this.controls = controls;
        callout = new Callout(run);
        getStyleClass().add("settings");
        HBox.setHgrow(equation, Priority.ALWAYS);
        HBox heading = Controls.styled(new HBox(equation, controls.icon(Command.RESET)), "group");
        VBox leading = Controls.styled(new VBox(), "leading-settings");
        boxes.put(
                leading,
                Stream.concat(Settings.OF_PROBLEM.stream().skip(1), Settings.OF_SEED.stream())
                        .filter(setting -> !setting.appearance().folded())
                        .toList());
        VBox content = Controls.styled(new VBox(heading, summary, leading), "settings-content");
        content.getChildren()
                .addAll(
                        fold("problem", "More on the problem", folded(Settings.OF_PROBLEM)),
                        fold("seed", "More on the seed", folded(Settings.OF_SEED)),
                        fold("method", "Method and stop", Settings.OF_METHOD));
        scroll.setContent(content);
        Controls.scrolling(scroll);
        scroll.vvalueProperty().addListener((property, old, place) -> callout.requestLayout());
        notes.setId("notes");

        setTop(Controls.styled(new VBox(new ProblemSwitch(controls, state)), "problems"));
        setCenter(scroll);
        setBottom(new VBox(changeStory(plots), notes));
        Controls.watch(
                this::update,
                state.workspaceProperty().map(workspace -> Arrays.asList(workspace.experiment(), workspace.lesson())),
                run.result().map(result -> result.map(Result::prepared)),
                run.fault(),
                sceneProperty());
    }

    private static List<Setting<?>> folded(List<Setting<?>> settings) {
        return settings.stream()
                .filter(setting -> setting.appearance().folded())
                .toList();
    }

    /** Says what the last change did. The Overview says it above its plots. */
    private static Node changeStory(PlotState plots) {
        DefinedText story = new DefinedText("", "notes", "change-story");
        story.setId("change-story");
        Controls.watch(
                () -> {
                    // While the next run goes on the last sentence stays, so that the panel holds still during a drag.
                    if (plots.input()
                            .get()
                            .filter(input -> input.run().stop() == null
                                    && !input.result().isConcealed())
                            .isEmpty()) {
                        story.setText(plots.changeStory().orElse(""));
                    }
                    Controls.show(
                            story,
                            plots.page().get() != Page.OVERVIEW
                                    && !Objects.requireNonNullElse(story.getAccessibleText(), "")
                                            .isEmpty());
                },
                plots.input(),
                plots.page());
        return story;
    }

    /** It lies over the rest of the window, and so must be placed there. */
    public Node callout() {
        return callout;
    }

    /** Builds the rows of a box that are shown for the first time. Building all would slow the launch. */
    private void addMissingRows(VBox box, List<Setting<?>> settings) {
        int place = 0;
        for (Setting<?> setting : settings) {
            if (!rows.containsKey(setting) && SettingRow.isShown(state, run, setting)) {
                box.getChildren().add(place, row(setting));
            }
            if (rows.containsKey(setting)) {
                place++;
            }
        }
    }

    private SettingRow row(Setting<?> setting) {
        SettingRow row = SettingRow.of(controls, state, run, setting);
        row.focusWithinProperty().addListener((property, old, focused) -> {
            entered = null;
            updateCallout();
        });
        row.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            entered = event.getCode() == KeyCode.ENTER ? row : null;
            updateCallout();
        });
        row.addEventHandler(TextRow.ENLARGE, event -> callout.edit((TextRow) row, this::updateCallout));
        row.setOnMousePressed(event -> ask(row));
        row.setOnMouseExited(event -> ask(null));
        rows.put(setting, row);
        return row;
    }

    private void ask(@Nullable SettingRow row) {
        asked = row != null && row.whyNoEffect().isPresent() ? row : null;
        updateCallout();
    }

    private void updateCallout() {
        callout.show(getScene() == null ? null : rowToExplain().orElse(null));
    }

    /** The row whose text is in the larger box, or else one that was clicked, is at fault, or is being typed in. */
    private Optional<SettingRow> rowToExplain() {
        return callout.editing()
                .or(() -> Optional.ofNullable(asked))
                .or(() -> rows.values().stream()
                        .filter(row -> row.fault().isPresent())
                        .findFirst())
                .or(() -> rows.values().stream()
                        .filter(row ->
                                row instanceof TextRow text && text.field().isFocused() && !row.equals(entered))
                        .findFirst());
    }

    /** Rows that are built and shown on request, or when one is at fault. It counts those that the user has changed. */
    private Node fold(String id, String title, List<Setting<?>> settings) {
        VBox body = Controls.styled(new VBox(), "fold");
        ToggleButton toggle =
                Controls.styled(new ToggleButton(title, new FontIcon(Feather.CHEVRON_RIGHT)), "fold-toggle");
        toggle.setId("fold-" + id);
        toggle.setMinWidth(USE_PREF_SIZE);
        Label inUse = Controls.styled(new Label(), "in-use");
        inUse.setId("changed-" + id);
        Button reset = Controls.textButton(
                "Reset",
                () -> controls.actions().change(state.original().asChange(changed(settings)::contains)),
                "flat",
                "reset-fold");
        reset.setId("reset-" + id);
        reset.setMinWidth(USE_PREF_SIZE);
        reset.setAccessibleText("Reset: " + title);
        Controls.addTooltip(reset, () -> "Goes back to " + Wording.describe(state.original(), changed(settings)) + ".");
        VBox whole = Controls.styled(new VBox(Controls.styled(new HBox(toggle, inUse, reset), "group"), body), "fold");
        inUse.setOnMouseClicked(event -> toggle.fire());
        Controls.show(body, false);
        toggle.selectedProperty().addListener((property, old, open) -> {
            boxes.put(body, settings);
            update();
            Controls.show(body, open);
            if (open && getScene() != null) {
                Controls.scrollTo(scroll, whole);
            }

            toggle.setGraphic(new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT));
        });
        Controls.watch(
                () -> {
                    Experiment experiment = state.experiment();
                    int changed = changed(settings).size();
                    inUse.setText(changed == 0 ? "" : changed + " changed");
                    Controls.show(reset, changed > 0);
                    Controls.show(whole, settings.stream().anyMatch(setting -> setting.belongsTo(experiment)));
                    if (run.fault()
                            .get()
                            .filter(refusal -> settings.stream()
                                    .anyMatch(setting -> setting.name().equals(refusal.setting())))
                            .isPresent()) {
                        toggle.setSelected(true);
                    }
                },
                state.workspaceProperty().map(workspace -> Arrays.asList(workspace.experiment(), workspace.lesson())),
                run.fault());
        Controls.addTooltip(inUse, () -> Wording.describe(state.experiment(), changed(settings)));
        return whole;
    }

    private List<Setting<?>> changed(List<Setting<?>> settings) {
        return state.experiment().differences(state.original()).stream()
                .filter(settings::contains)
                .toList();
    }

    private void update() {
        Experiment experiment = state.experiment();
        List<Setting<?>> changed = changed(Settings.ALL);
        boxes.forEach(this::addMissingRows);
        for (SettingRow row : List.copyOf(rows.values())) {
            row.update(experiment);
            // Within a fold, the rows that it counts as changed are marked.
            row.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("changed"),
                    changed.contains(row.setting())
                            && (row.setting().appearance().folded() || Settings.OF_METHOD.contains(row.setting())));
        }
        summary.setText(experiment.family().notation().summary());
        equation.setText(experiment.family().equation(experiment));
        List<Note> all =
                run.lastResult().map(result -> result.prepared().notes()).orElse(List.of());
        notes.setText(all.stream()
                .map(note -> (note.setting().matrixForm().isPresent()
                                        && experiment.embedded(note.setting()).isPresent()
                                ? Wording.name(note.setting()) + ": "
                                : "")
                        + note.text())
                .collect(Collectors.joining("\n")));
        notes.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("warning"), all.stream().anyMatch(Note::warning));
        Controls.show(notes, !all.isEmpty());
        updateCallout();
    }
}

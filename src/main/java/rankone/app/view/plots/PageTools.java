package rankone.app.view.plots;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import rankone.app.state.PlotState;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.LiveField;
import rankone.experiment.Codec;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.SeedChoice;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.batch.Variation;
import rankone.experiment.view.ColourMap;
import rankone.experiment.view.Page;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.figure.algorithm.SumFigure;
import rankone.figure.seeds.TripletFigure;

/** The controls that belong to one page. */
record PageTools(Controls controls, WorkspaceState state, RunState run, PlotState plots) {
    List<Node> of(Page page) {
        return switch (page) {
            case OVERVIEW -> List.of();
            case STEPS -> drawing();
            case PRODUCT -> List.of(hint("Drag the green curves r and s."));
            case TABLE -> List.of(hint("Click a row to load its run."));
            case LANDSCAPE -> List.of(hint("Drag the seed sideways."), planes("Triplets (the first two are shown)"));
            case PROGRESS -> List.of(slopes());
            case ERROR, QUALITY -> List.of();
            case MODES ->
                List.of(check(ViewSettings.SHARED_SCALE, "One colour scale for all modes"), refitted(), colours());
            case CURVES -> List.of(refitted());
            case SOLUTION ->
                List.of(
                        colours(),
                        slices(group("Directions shown", field(ViewSettings.SLICE))),
                        slices(new HBox(new SliceSliders(controls, state, run, plots))));

            case SWEEPS -> List.of();
            case SEED_MAP -> List.of(hint("Drag the seed."), planes("Triplets shown"));
            case MISS_MAP -> List.of(hint("Click the map to load that run."));
            case SURVEY ->
                List.of(group(
                        "Random seeds",
                        field(ViewSettings.SEEDS),
                        action(Command.SURVEY),
                        controls.button(Command.WORST)));
            case STUDY -> study();
        };
    }

    /** The error of the slopes needs the exact G as a matrix. */
    private Node slopes() {
        return shownIf(
                check(ViewSettings.H1, "Show the error of the slopes (H¹) beside the residual"),
                result -> TripletFigure.TRIPLETS.isOffered(result)
                        && result.run().problem().isFormed(),
                true);
    }

    private Node refitted() {
        return shownIf(
                check(ViewSettings.REFITTED, "Show the terms as refitted"),
                result -> result.run().isRefitted(),
                false);
    }

    /**
     * Shows a node only for the results that it suits. {@code withoutResult} says whether it shows while there is none.
     */
    private Node shownIf(Node node, Predicate<Result> suits, boolean withoutResult) {
        Controls.watch(
                () -> Controls.show(node, run.lastResult().map(suits::test).orElse(withoutResult)), run.result());
        return node;
    }

    /** With only two triplets there is nothing to choose. */
    private Node planes(String label) {
        Node group = group(label, field(ViewSettings.SEED_AXES));
        Controls.watch(
                () -> Controls.show(
                        group,
                        run.lastResult()
                                .map(result -> result.run().problem().size(1) > 2)
                                .orElse(true)),
                run.result());
        return group;
    }

    private List<Node> drawing() {
        Node invitation = hint("Step with the buttons below. Or draw your own start over the green curve, and let go.");
        Button keep = Controls.textButton(
                "Make my drawing the seed",
                () -> controls.actions()
                        .change(new SeedChoice.Curve(view().get(ViewSettings.DRAWN_S).stream()
                                        .mapToDouble(value -> value)
                                        .toArray())
                                .alone()),
                "flat",
                "accent");
        Button drop = Controls.textButton(
                "Back to the run", () -> controls.actions().set(ViewSettings.DRAWN_S, List.of()), "flat", "accent");
        Controls.watch(
                () -> {
                    boolean drawn = !view().get(ViewSettings.DRAWN_S).isEmpty();
                    Controls.show(
                            invitation,
                            !drawn && !(plots.isEnlarged() && plots.figure().equals(SumFigure.SUM)));
                    Stream.of(keep, drop).forEach(button -> Controls.show(button, drawn));
                },
                state.workspaceProperty());
        return List.of(invitation, keep, drop);
    }

    private List<Node> study() {
        MenuButton setting = Controls.styled(new MenuButton(), "choice");
        setting.setId("vary");
        setting.setAccessibleText("The setting to vary");
        setting.setOnShowing(event -> setting.getItems()
                .setAll(Settings.ALL.stream()
                        .filter(each -> each.isNumeric() && each.matters(state.experiment()))
                        .map(each -> Controls.item(
                                each.appearance().label(),
                                () -> look(
                                        ViewSettings.VARY,
                                        each.name() + "=" + each.appearance().studyValues())))
                        .toList()));
        LiveField values = new LiveField(
                text -> look(
                        ViewSettings.VARY,
                        view().get(ViewSettings.VARY).setting().name() + "=" + text),
                () -> {});
        values.setId("vary-values");
        values.setAccessibleText("Its values");
        Controls.watch(
                () -> {
                    Variation variation = view().get(ViewSettings.VARY);
                    setting.setText(variation.setting().appearance().label());
                    values.show(variation.valuesText(), false);
                },
                state.workspaceProperty());
        Controls.watch(
                () -> Platform.runLater(this::varyWhatApplies),
                plots.page(),
                state.workspaceProperty()
                        .map(workspace -> workspace.experiment().kind()));
        return List.of(
                group("Vary", setting),
                group("over the values", values),
                group("Runs for each", field(ViewSettings.REPEATS), action(Command.STUDY)));
    }

    /** A problem that has no d gets a setting of its own to vary. */
    private void varyWhatApplies() {
        Experiment experiment = state.experiment();
        if (plots.page().get() == Page.STUDY
                && !view().get(ViewSettings.VARY).setting().belongsTo(experiment)) {
            experiment.family().settings().stream()
                    .filter(each -> each.isNumeric() && each.matters(experiment))
                    .findFirst()
                    .ifPresent(each -> look(
                            ViewSettings.VARY,
                            each.name() + "=" + each.appearance().studyValues()));
        }
    }

    private View view() {
        return state.workspace().view();
    }

    private void look(Setting<?> setting, String text) {
        controls.actions().type(setting, text);
    }

    private Node action(Command command) {
        Button button = controls.button(command);
        button.getStyleClass().remove("flat");
        return Controls.styled(button, "accent");
    }

    private Node check(Setting<Boolean> setting, String text) {
        CheckBox box = new CheckBox(text);
        box.setId(setting.name());
        Controls.addTooltip(box, Controls.help(setting));
        box.setOnAction(event -> controls.actions().set(setting, box.isSelected()));
        Controls.watch(() -> box.setSelected(view().get(setting)), state.workspaceProperty());
        return box;
    }

    private Node field(Setting<?> setting) {
        LiveField field = Controls.styled(new LiveField(text -> look(setting, text), () -> {}), "number");
        field.setId(setting.name());
        field.setAccessibleText(setting.help());
        Controls.addTooltip(field, Controls.help(setting));
        Controls.watch(() -> field.show(view().text(setting), false), state.workspaceProperty());
        return field;
    }

    private static Node hint(String text) {
        return Controls.styled(new Label(text), "hint");
    }

    private static Node group(String text, Node... nodes) {
        Label label = new Label(text);
        label.setLabelFor(nodes[0]);
        HBox group = Controls.styled(new HBox(label), "group");
        group.getChildren().addAll(nodes);
        return group;
    }

    private Node slices(Node node) {
        Controls.watch(
                () -> Controls.show(
                        node,
                        state.experiment().get(Settings.DIM) > 2
                                && !state.experiment().family().takesMatrices()),
                state.workspaceProperty());
        return node;
    }

    private Node colours() {
        MenuButton map = Controls.styled(new MenuButton(), "choice");
        map.setId("colours");
        Arrays.stream(ColourMap.values())
                .forEach(each -> map.getItems()
                        .add(Controls.item(
                                Codec.word(each), () -> controls.actions().set(ViewSettings.COLOURS, each))));
        Node contours = check(ViewSettings.CONTOURS, "Contours");
        Controls.watch(
                () -> {
                    map.setText(view().text(ViewSettings.COLOURS));
                    Controls.show(contours, !state.experiment().family().takesMatrices());
                },
                state.workspaceProperty());
        return group("Colours", map, contours);
    }
}

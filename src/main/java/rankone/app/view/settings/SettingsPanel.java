package rankone.app.view.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.Limits;
import rankone.Numbers;
import rankone.app.model.ExplorerModel;
import rankone.app.view.controls.Controls;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;

/** The settings, of which only those that apply are shown. */
public final class SettingsPanel extends ScrollPane {
    private final Controls controls;
    private final List<SettingRow> rows = new ArrayList<>();
    private final Label equation = Controls.styled(new Label(), "equation");

    public SettingsPanel(Controls controls) {
        this.controls = controls;
        getStyleClass().add("settings");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        VBox content = Controls.styled(
                new VBox(
                        Controls.heading("Problem"),
                        new ProblemSwitch(controls),
                        equation,
                        add(new NumberRow(controls, Settings.DIM, "dim. N", NumberRow.Range.logarithmic(2, 200))),
                        add(new NumberRow(controls, Settings.SIZE, "size d", NumberRow.Range.logarithmic(1, 300))),
                        add(new TextRow(controls, Settings.DIFFUSION, "D")),
                        add(new TextRow(controls, Settings.RHS, "F")),
                        add(new TextRow(controls, Settings.ADVECTION, "A")),
                        add(new TextRow(controls, Settings.FIELD, "field a")),
                        add(new TextRow(controls, Settings.POTENTIAL, "potential V")),
                        add(new NumberRow(
                                controls, Settings.STRENGTH, "strength c", NumberRow.Range.fromZero(0.1, 200))),
                        add(new DrawRow(controls, Settings.DATA_DRAW, "data draw")),
                        fold(
                                "General operator",
                                () -> List.of(
                                        new TextRow(controls, Settings.OPERATOR, "B"),
                                        new TextRow(controls, Settings.RIGHT_OPERATOR, "C")),
                                List.of(Settings.OPERATOR, Settings.RIGHT_OPERATOR)),
                        Controls.heading("Seed"),
                        add(new TextRow(controls, Settings.SEED, "seed")),
                        add(new DrawRow(controls, Settings.SEED_DRAW, "seed draw")),
                        add(new TextRow(controls, Settings.BLIND, "blind to")),
                        add(new NumberRow(controls, Settings.LEAK, "leak δ", NumberRow.Range.fromZero(1e-20, 1))),
                        Controls.heading("Method and stop"),
                        add(new ChoiceRow<>(controls, Settings.ALGORITHM, "algorithm")),
                        add(new ChoiceRow<>(controls, Settings.STEP, "step")),
                        add(new NumberRow(
                                controls,
                                Settings.SWEEP_TOLERANCE,
                                "sweep tol.",
                                NumberRow.Range.logarithmic(1e-14, 0.1))),
                        add(new ChoiceRow<>(controls, Settings.STOP, "stop on")),
                        add(new NumberRow(
                                controls, Settings.TOLERANCE, "tolerance ε", NumberRow.Range.logarithmic(1e-14, 1))),
                        fold(
                                "Norm and limits",
                                this::limits,
                                List.of(
                                        Settings.NORM,
                                        Settings.RELATIVE,
                                        Settings.MAX_TERMS,
                                        Settings.MAX_SWEEPS,
                                        Settings.REFERENCE))),
                "settings-content");
        setContent(content);
        ExplorerModel model = controls.model();
        Controls.watch(
                this::update,
                model.workspaceProperty(),
                model.runner().result().map(result -> result.map(Result::prepared)),
                model.runner().fault());
    }

    private List<SettingRow> limits() {
        return List.of(
                new ChoiceRow<>(controls, Settings.NORM, "norm"),
                new FlagRow(controls, Settings.RELATIVE, "relative", "to the norm of F"),
                new NumberRow(controls, Settings.MAX_TERMS, "max terms", NumberRow.Range.logarithmic(1, Limits.TERMS)),
                new NumberRow(controls, Settings.MAX_SWEEPS, "max sweeps", NumberRow.Range.logarithmic(1, 100_000)),
                new ChoiceRow<>(controls, Settings.REFERENCE, "reference"));
    }

    private SettingRow add(SettingRow row) {
        rows.add(row);
        return row;
    }

    /** Rows that are built and shown on request, or when one of their settings is changed or has something to say. */
    private Node fold(String title, Supplier<List<SettingRow>> build, List<Setting<?>> settings) {
        VBox body = Controls.styled(new VBox(), "fold");
        ToggleButton toggle =
                Controls.styled(new ToggleButton(title, new FontIcon(Feather.CHEVRON_RIGHT)), "fold-toggle");
        toggle.setId("fold-" + settings.get(0).name());
        Controls.show(body, false);
        toggle.selectedProperty().addListener((property, old, open) -> {
            if (body.getChildren().isEmpty()) {
                build.get().forEach(row -> body.getChildren().add(add(row)));
                update();
            }
            Controls.show(body, open);
            toggle.setGraphic(new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT));
        });
        VBox fold = Controls.styled(new VBox(toggle, body), "fold");
        ExplorerModel model = controls.model();
        BooleanBinding inUse = Bindings.createBooleanBinding(
                () -> model.experiment().differences(Experiment.DEFAULT).stream()
                                .anyMatch(settings::contains)
                        || settings.stream()
                                .anyMatch(setting ->
                                        SettingRow.message(model, setting).isPresent()),
                model.workspaceProperty(),
                model.runner().fault(),
                model.runner().result());
        // The model holds a binding only weakly.
        fold.getProperties().put(BooleanBinding.class, inUse);
        Controls.watch(() -> toggle.setSelected(inUse.get()), inUse);
        Controls.watch(
                () -> Controls.show(fold, settings.get(0).matters(model.experiment())), model.workspaceProperty());
        return fold;
    }

    private void update() {
        Experiment experiment = controls.model().experiment();
        List.copyOf(rows).forEach(row -> row.update(experiment));
        equation.setText(equation(experiment));
    }

    private static String equation(Experiment experiment) {
        boolean advected = Settings.STRENGTH.matters(experiment);
        String right = experiment.uses(Settings.RIGHT_OPERATOR) ? "C" : "B";
        return switch (experiment.get(Settings.PROBLEM)) {
            case SVD -> "G = F";
            case PDE ->
                (experiment.uses(Settings.POTENTIAL) ? "c ∇V·∇g − " : advected ? "c a·∇g − " : "−") + "Δg = f  on (0,1)"
                        + Numbers.superscript(experiment.get(Settings.DIM));
            case MATRIX ->
                experiment.uses(Settings.OPERATOR)
                        ? "B G + G " + right + "ᵀ = F"
                        : advected
                                ? "B G + G " + right + "ᵀ = F,  B = D + cA"
                                : "D G + G " + (right.equals("C") ? "Cᵀ" : "D") + " = F";
        };
    }
}

package rankone.app.view.settings;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.app.model.ExplorerModel;
import rankone.app.view.controls.Controls;
import rankone.experiment.Appearance;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;

/** The settings, of which only those that apply are shown. */
public final class SettingsPanel extends ScrollPane {
    private final Controls controls;
    private final List<SettingRow> rows = new ArrayList<>();
    private final VBox content = Controls.styled(new VBox(), "settings-content");
    private final Label equation = Controls.styled(new Label(), "equation");

    public SettingsPanel(Controls controls) {
        this.controls = controls;
        getStyleClass().add("settings");
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        content.getChildren().addAll(Controls.heading("Problem"), new ProblemSwitch(controls), equation);
        addSection(Settings.OF_PROBLEM.subList(1, Settings.OF_PROBLEM.size()), "General operator");
        content.getChildren().add(Controls.heading("Seed"));
        addSection(Settings.OF_SEED, "");
        content.getChildren().add(Controls.heading("Method and stop"));
        addSection(Settings.OF_METHOD, "Norm and limits");
        setContent(content);
        ExplorerModel model = controls.model();
        Controls.watch(
                this::update,
                model.workspaceProperty(),
                model.runner().result().map(result -> result.map(Result::prepared)),
                model.runner().fault());
    }

    private void addSection(List<Setting<?>> settings, String more) {
        settings.stream()
                .filter(setting -> !setting.appearance().folded())
                .forEach(setting -> content.getChildren().add(row(setting)));
        List<Setting<?>> folded = settings.stream()
                .filter(setting -> setting.appearance().folded())
                .toList();
        if (!folded.isEmpty()) {
            content.getChildren().add(fold(more, folded));
        }
    }

    private SettingRow row(Setting<?> setting) {
        Appearance.Travel travel = setting.appearance().slider();
        SettingRow row = switch (setting.codec().kind()) {
            case INTEGER, REAL ->
                travel != null
                        ? new NumberRow(controls, setting.as(Number.class), travel)
                        : new DrawRow(controls, setting.as(Integer.class));
            case FLAG -> new FlagRow(controls, setting.as(Boolean.class));
            case TEXT, INDICES ->
                setting.codec().choices().isEmpty()
                        ? new TextRow(controls, setting)
                        : new ChoiceRow<>(controls, setting);
        };
        rows.add(row);
        return row;
    }

    /** Rows that are built and shown on request, or when one of their settings is changed or has something to say. */
    private Node fold(String title, List<Setting<?>> settings) {
        VBox body = Controls.styled(new VBox(), "fold");
        ToggleButton toggle =
                Controls.styled(new ToggleButton(title, new FontIcon(Feather.CHEVRON_RIGHT)), "fold-toggle");
        toggle.setId("fold-" + settings.get(0).name());
        Controls.show(body, false);
        toggle.selectedProperty().addListener((property, old, open) -> {
            if (body.getChildren().isEmpty()) {
                settings.forEach(setting -> body.getChildren().add(row(setting)));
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
                () -> Controls.show(fold, settings.stream().anyMatch(setting -> setting.matters(model.experiment()))),
                model.workspaceProperty());
        return fold;
    }

    private void update() {
        Experiment experiment = controls.model().experiment();
        List.copyOf(rows).forEach(row -> row.update(experiment));
        equation.setText(experiment.family().equation(experiment));
    }
}

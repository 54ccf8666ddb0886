package rankone.app.view.plots;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.app.model.ExplorerModel;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.experiment.Result;
import rankone.experiment.view.ViewSettings;

/** The selected term. */
public final class TimelineBar extends HBox {
    private boolean showing;

    public TimelineBar(Controls controls) {
        getStyleClass().add("timeline");
        ExplorerModel model = controls.model();
        Button play = controls.icon(Command.PLAY);
        Slider slider = Controls.styled(new Slider(0, 1, 0), "small");
        slider.setId("timeline");
        slider.setAccessibleText("The selected term");
        slider.setBlockIncrement(1);
        HBox.setHgrow(slider, Priority.ALWAYS);
        Label position = Controls.styled(new Label(), "position");
        position.setId("position");
        slider.valueProperty().addListener((property, old, place) -> {
            if (!showing) {
                int n = (int) Math.round(place.doubleValue());
                controls.actions().set(ViewSettings.TERM, n == model.length() ? ViewSettings.LAST : n);
            }
        });
        getChildren().addAll(play, slider, position);
        Controls.watch(
                () -> play.setGraphic(new FontIcon(model.playing().get() ? Feather.PAUSE : Feather.PLAY)),
                model.playing());
        Controls.watch(
                () -> {
                    showing = true;
                    slider.setMax(Math.max(1, model.length()));
                    slider.setValue(model.term());
                    showing = false;
                    slider.setDisable(model.length() == 0);
                    position.setText(position(model));
                },
                model.input());
    }

    public static String position(ExplorerModel model) {
        int pending = model.result().map(Result::pendingSweeps).orElse(0);
        return pending > 0
                ? "term " + (model.length() + 1) + ", sweep " + pending
                : "term " + model.term() + " of " + model.length();
    }
}

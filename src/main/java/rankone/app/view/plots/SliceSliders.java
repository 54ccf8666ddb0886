package rankone.app.view.plots;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import rankone.Numbers;
import rankone.app.state.PlotState;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Controls;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;

/** The sliders that set where a slice cuts the directions that it does not show: all of them at once, or any one. */
final class SliceSliders extends HBox {
    private static final int ALL = -1;

    private final Controls controls;
    private final WorkspaceState state;
    private final RunState run;
    private final MenuButton which = Controls.styled(new MenuButton(), "choice");
    private final Slider slider = Controls.styled(new Slider(0, 1, 0.5), "small");
    private final Label value = new Label();
    private int direction = ALL;
    private boolean showing;

    SliceSliders(Controls controls, WorkspaceState state, RunState run, PlotState plots) {
        this.state = state;
        this.run = run;
        this.controls = controls;
        getStyleClass().add("group");
        which.setOnShowing(event -> which.getItems()
                .setAll(IntStream.concat(IntStream.of(ALL), hidden())
                        .mapToObj(k -> Controls.item(name(k), () -> {
                            direction = k;
                            update();
                        }))
                        .toList()));
        slider.setId("slice-slider");
        slider.setAccessibleText("Where the slice cuts");
        slider.setBlockIncrement(0.02);
        slider.valueProperty().addListener((property, old, place) -> {
            if (!showing) {
                move(Math.round(100 * place.doubleValue()) / 100.0);
            }
        });
        getChildren().addAll(new Label("with"), which, new Label("at"), slider, value);
        Controls.watch(this::update, plots.input());
    }

    private int order() {
        return run.lastResult()
                .map(result -> result.prepared().problem().order())
                .orElse(2);
    }

    private IntStream hidden() {
        int[] shown = state.workspace().view().slice(order());
        return IntStream.range(0, order()).filter(k -> k != shown[0] && k != shown[1]);
    }

    private static String name(int k) {
        return k == ALL ? "all the others" : "x" + Numbers.subscript(k + 1);
    }

    private void move(double place) {
        View view = state.workspace().view();
        List<Double> at = IntStream.range(0, order())
                .mapToObj(k -> direction == ALL || k == direction ? place : view.coordinate(k))
                .toList();
        controls.actions().set(ViewSettings.AT, at);
    }

    private void update() {
        direction = hidden().anyMatch(k -> k == direction) ? direction : ALL;
        double place = state.workspace()
                .view()
                .coordinate(direction == ALL ? hidden().findFirst().orElse(0) : direction);
        which.setText(name(direction));
        value.setText(Numbers.exact(place));
        showing = true;
        slider.setValue(place);
        showing = false;
    }
}

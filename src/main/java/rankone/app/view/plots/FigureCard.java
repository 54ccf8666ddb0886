package rankone.app.view.plots;

import java.util.List;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import rankone.app.model.FigureFeed;
import rankone.app.view.controls.Actions;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.chart.FigureView;
import rankone.experiment.Codec;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureKind;
import rankone.plot.Figure;

/** A figure on screen, with buttons to enlarge, copy and save it. */
public final class FigureCard extends StackPane {
    private final FigureFeed feed;
    private final FigureView view;
    private final ChangeListener<Boolean> holder;
    private final Controls controls;

    public FigureCard(FigureKind kind, Controls controls, boolean buttons) {
        this.controls = controls;
        Actions actions = controls.actions();
        getStyleClass().add("figure-card");
        setId("figure-" + kind.word());
        setMinSize(0, 0);
        feed = new FigureFeed(
                controls.model().scheduler(), kind, controls.model().input());
        view = new FigureView(actions);
        holder = (property, old, dragging) -> view.hold(dragging);
        feed.figure().addListener((property, old, figure) -> view.show(figure));
        view.show(feed.figure().get());
        getChildren().add(view);
        // Lets a test or a benchmark wait for the figure.
        getProperties().put(FigureFeed.class, feed);
        Runnable focus = () -> actions.set(ViewSettings.FIGURE, kind.word());
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> focus.run());
        if (buttons) {
            // Takes the focus from a field, so that the arrow keys move the term.
            view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> requestFocus());
            hoverProperty().addListener((property, old, hovered) -> {
                if (getChildren().size() == 1) {
                    getChildren().add(buttons(kind, focus));
                }
            });
        }
    }

    private Node buttons(FigureKind kind, Runnable focus) {
        HBox buttons = Controls.styled(new HBox(), "card-buttons");
        for (Command command : List.of(Command.COPY_PLOT, Command.EXPORT_CSV, Command.EXPORT_PNG, Command.ENLARGE)) {
            Button button = Controls.iconButton(command.icon(), command.label(), () -> {
                focus.run();
                controls.actions().perform(command);
            });
            button.setId(kind.word() + "-" + Codec.word(command));
            buttons.getChildren().add(button);
        }
        buttons.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(buttons, Pos.TOP_RIGHT);
        return buttons;
    }

    Figure figure() {
        return view.figure();
    }

    /** A card computes its figure only while it is active. */
    public void setActive(boolean active) {
        controls.model().dragging().removeListener(holder);
        if (active) {
            controls.model().dragging().addListener(holder);
        }
        feed.setActive(active);
    }
}

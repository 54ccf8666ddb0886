package rankone.app.view.plots;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import rankone.app.state.Feed;
import rankone.app.state.PlotState;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Command;
import rankone.app.view.controls.Controls;
import rankone.app.view.controls.DefinedText;
import rankone.app.view.controls.Segments;
import rankone.chart.FigureView;
import rankone.experiment.Codec;
import rankone.experiment.Result;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.figure.FigureKind;
import rankone.figure.catalogue.Pages;
import rankone.figure.seeds.SeedFigures;
import rankone.lesson.Glossary;
import rankone.plot.Figure;
import rankone.plot.Plot;
import rankone.plot.Style;

/** A figure on screen, with buttons to explain, enlarge, copy and save it. */
final class FigureCard extends StackPane {
    private final Feed<Figure> feed;
    private final FigureView view;
    private final ChangeListener<Boolean> holder;
    private final Controls controls;
    private final RunState run;
    private final PlotState plots;
    private final FigureKind kind;
    private @Nullable NumbersView numbers;

    /** Whether the latest change of the experiment came from a drag on this figure. */
    private boolean dragged;

    private final HBox buttons = Controls.styled(new HBox(), "card-buttons");

    FigureCard(
            Controls controls,
            WorkspaceState state,
            RunState run,
            PlotState plots,
            FigureKind kind,
            Feed<Figure> feed) {
        this.run = run;
        this.plots = plots;
        this.controls = controls;
        this.kind = kind;
        getStyleClass().add("figure-card");
        setId("figure-" + kind.word());
        setMinSize(0, 0);
        this.feed = feed;
        view = new FigureView(controls.actions());
        holder = (property, old, dragging) -> view.hold(dragging);
        Controls.watch(
                () -> dragged = plots.dragging().get() && isFocusWithin(),
                state.workspaceProperty().map(Workspace::experiment));
        Controls.watch(
                () -> {
                    view.show(feed.value().get());
                    showNumbers();
                    light(plots.highlighted());
                },
                feed.value());
        Controls.watch(this::endZoomOfOtherRun, run.result().map(result -> result.map(Result::experiment)));
        // Lets a test or a benchmark wait for the figure.
        getProperties().put(Feed.class, feed);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> controls.actions().focus(kind));
        focusWithinProperty()
                .addListener((property, old, within) -> Platform.runLater(() -> {
                    // The keyboard brings a figure into focus as a click does. Focus that came by itself must not turn
                    // the page.
                    if (isFocusWithin()
                            && getScene() != null
                            && getScene().getFocusOwner().isFocusVisible()) {
                        controls.actions().focus(kind);
                    }
                }));
        // Takes the focus from a field, so that the arrow keys move the term.
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> requestFocus());
        Button guide = Controls.iconButton(Feather.HELP_CIRCLE, "How to read this plot", this::toggleGuide);
        guide.setId(kind.word() + "-guide");
        guide.focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                closeGuide();
            }
        });
        if (kind.equals(SeedFigures.SEED) || kind.equals(SeedFigures.SEED_CURVE)) {
            buttons.getChildren().add(seedSwitch());
        }
        buttons.getChildren().add(guide);
        buttons.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        buttons.setPickOnBounds(false);
        setAlignment(buttons, Pos.TOP_RIGHT);
        getChildren().addAll(view, buttons);
        Controls.watch(this::showNumbers, plots.tables());
        hoverProperty().addListener((property, old, hovered) -> {
            // The pointer also leaves the card when it moves onto the definition of a word.
            if (!hovered && Window.getWindows().stream().noneMatch(Tooltip.class::isInstance)) {
                closeGuide();
            }
            if (buttons.lookup(".card-tools") == null) {
                buttons.getChildren().add(0, tools());
            }
        });
    }

    /**
     * Ends the zoom when another run takes the place of the one that it was made for, unless the zoom is helping a
     * drag.
     */
    private void endZoomOfOtherRun() {
        if (!dragged) {
            view.endZoom();
        }
    }

    /** Shows the table in place of the plot if the user has asked for it, and otherwise the plot. */
    private void showNumbers() {

        boolean wanted = plots.tables().get().contains(kind);
        view.setVisible(!wanted);
        if (wanted) {
            if (numbers == null) {
                numbers = new NumbersView(() -> controls.actions().toggleTable(kind));
                getChildren().add(0, numbers);
            }
            numbers.show(feed.value().get());
        } else if (numbers != null) {
            getChildren().remove(numbers);
            numbers = null;
        }
    }

    /** The two ways to hold the seed. */
    private enum SeedForm {
        BARS,
        CURVE
    }

    private Node seedSwitch() {
        SeedForm own = kind.equals(SeedFigures.SEED) ? SeedForm.BARS : SeedForm.CURVE;
        Segments<SeedForm> forms = new Segments<>(
                List.of(SeedForm.values()),
                form -> form == SeedForm.BARS ? "Bars" : "Curve",
                form -> controls.actions().focus(form == SeedForm.BARS ? SeedFigures.SEED : SeedFigures.SEED_CURVE));
        Controls.watch(
                () -> {
                    forms.select(own);
                    Controls.show(
                            forms,
                            run.lastResult().isEmpty()
                                    || Pages.shows(
                                            Page.OVERVIEW, run.lastResult().get(), SeedFigures.SEED));
                },
                run.result(),
                sceneProperty());
        return forms;
    }

    private Node tools() {
        HBox tools = Controls.styled(new HBox(), "card-tools");
        for (Command command :
                List.of(Command.TABLE, Command.COPY_PLOT, Command.EXPORT_CSV, Command.EXPORT_PLOT, Command.ENLARGE)) {
            Button button = Controls.iconButton(command.icon(), command.label(), () -> {
                controls.actions().focus(kind);
                controls.actions().perform(command);
            });
            button.setId(kind.word() + "-" + Codec.word(command));
            // The keyboard has these commands in the menus.
            button.setFocusTraversable(false);
            tools.getChildren().add(button);
        }
        return tools;
    }

    private void toggleGuide() {
        if (!closeGuide()) {
            VBox guide = Controls.styled(
                    new VBox(Controls.heading("How to read it"), new DefinedText(kind.guide())), "guide");
            Plot plot = feed.value().get().plots().get(0);
            String words = Stream.concat(
                            Stream.of(plot.title(), plot.note()),
                            plot.legend().stream().map(Style::label))
                    .collect(Collectors.joining(". "));
            List<Glossary.Entry> inGuide = Glossary.uses(kind.guide()).stream()
                    .map(Glossary.Use::entry)
                    .toList();
            String others = Glossary.uses(words).stream()
                    .map(Glossary.Use::entry)
                    .filter(entry -> !inGuide.contains(entry))
                    .map(Glossary.Entry::word)
                    .collect(Collectors.joining(", "));
            if (!others.isEmpty()) {
                guide.getChildren().add(new DefinedText("Other words on this plot: " + others + "."));
            }
            guide.setMaxHeight(USE_PREF_SIZE);
            guide.setOnMouseClicked(event -> closeGuide());
            placeBeside(guide);
            getChildren().add(getChildren().indexOf(buttons), guide);
        }
    }

    /** Puts the guide over the card above or below, if there is one, so that it hides nothing of its own plot. */
    private void placeBeside(VBox guide) {
        double room = getParent().getLayoutBounds().getHeight();
        boolean low = getLayoutY() > room / 3;
        int side = low ? -1 : getHeight() < 0.7 * room ? 1 : 0;
        setAlignment(guide, low ? Pos.TOP_RIGHT : Pos.BOTTOM_RIGHT);
        guide.translateYProperty().bind(guide.heightProperty().multiply(side));
        setViewOrder(-1);
    }

    private boolean closeGuide() {
        setViewOrder(0);
        return getChildren().removeIf(child -> child.getStyleClass().contains("guide"));
    }

    void light(List<String> names) {
        view.light(names);
    }

    /** Sets whether the card is on the open page. It computes its figure only then. */
    void setActive(boolean active) {
        plots.dragging().removeListener(holder);
        if (active) {
            plots.dragging().addListener(holder);
        } else {
            closeGuide();
        }
        feed.setActive(active);
    }

    FigureView view() {
        return view;
    }
}

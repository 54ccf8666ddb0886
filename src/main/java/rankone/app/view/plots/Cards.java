package rankone.app.view.plots;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.layout.Region;
import rankone.Lazy;
import rankone.app.state.Feed;
import rankone.app.state.PlotState;
import rankone.app.state.Preferences;
import rankone.app.state.PresentationState;
import rankone.app.state.RunState;
import rankone.app.state.WorkspaceState;
import rankone.app.view.controls.Controls;
import rankone.chart.PlotView;
import rankone.figure.FigureKind;
import rankone.figure.algorithm.AlgorithmFigure;
import rankone.figure.catalogue.Slides;
import rankone.plot.Figure;
import rankone.plot.Plot;
import rankone.plot.Spot;

/** Lays out the figures of the open page, or the one that is enlarged. */
public final class Cards extends Region {
    private static final PseudoClass SPOTLIGHT = PseudoClass.getPseudoClass("spotlight");
    private static final double GAP = 8;
    /** With less room than this, at the ordinary zoom, only the figure in focus is shown. */
    private static final Dimension2D LEAST_ROOM = new Dimension2D(520, 340);

    /** The width, in em, that a slide needs for two figures. */
    private static final double WIDTH_FOR_TWO = 34;

    /** How many figures fit. That is unknown until the first frame, so no chart delays that frame. */
    private enum Room {
        UNKNOWN,
        ONE_FIGURE,
        SLIDE,
        WHOLE_PAGE
    }

    private final Controls controls;
    private final WorkspaceState state;
    private final RunState run;
    private final PlotState plots;
    private final PresentationState presentation;
    private final ReadOnlyObjectProperty<Preferences> preferences;
    private final Map<FigureKind, FigureCard> cards = new HashMap<>();
    private final ObjectProperty<Room> room = new SimpleObjectProperty<>(Room.UNKNOWN);
    private final Lazy<StepsCard> steps;
    private double em = 13;
    private List<FigureKind> shown = List.of();

    public Cards(
            Controls controls,
            WorkspaceState state,
            RunState run,
            PlotState plots,
            PresentationState presentation,
            ReadOnlyObjectProperty<Preferences> preferences) {
        this.presentation = presentation;
        this.state = state;
        this.run = run;
        this.plots = plots;
        this.preferences = preferences;
        this.controls = controls;
        getStyleClass().add("cards");
        steps = new Lazy<>(() -> new StepsCard(plots));
        Controls.watch(
                () -> cards.values().forEach(card -> card.light(plots.highlighted())),
                plots.pointed(),
                plots.input(),
                plots.dragging());
        Controls.watch(this::update, plots.page(), run.result(), state.workspaceProperty(), room);
        sceneProperty().addListener((property, old, scene) -> scene.addPostLayoutPulseListener(this::measureRoom));
    }

    private void measureRoom() {
        double zoom = preferences.get().zoom();
        boolean small = getWidth() < zoom * LEAST_ROOM.getWidth() || getHeight() < zoom * LEAST_ROOM.getHeight();
        Room slide = getWidth() < WIDTH_FOR_TWO * em ? Room.ONE_FIGURE : Room.SLIDE;
        Room now = presentation.on().get() ? slide : small ? Room.ONE_FIGURE : Room.WHOLE_PAGE;
        if (now != room.get()) {
            // The cards are made after this frame, which is painted meanwhile. They are shown one event later, so that
            // they are first painted with the figures that have been finished by then.
            Platform.runLater(() -> {
                makeCards(figuresThatFit(now));
                Platform.runLater(() -> room.set(now));
            });
        }
    }

    private List<FigureKind> figuresThatFit(Room available) {
        if (plots.isEnlarged() || available == Room.ONE_FIGURE) {
            return List.of(plots.figureOnPage());
        }
        if (available == Room.WHOLE_PAGE) {
            return plots.figures();
        }
        // A click on the second plot of a slide must not take the first one away.
        boolean stays = room.get() == Room.SLIDE
                && shown.size() == 2
                && shown.contains(plots.figureOnPage())
                && plots.figures().containsAll(shown);
        return stays ? shown : Slides.with(plots.figureOnPage(), plots.figures());
    }

    /** Makes the cards that are missing. Their figures are started first, and are computed while the charts are built. */
    private void makeCards(List<FigureKind> kinds) {
        Map<FigureKind, Feed<Figure>> feeds = new HashMap<>();
        for (FigureKind kind : kinds) {
            if (!cards.containsKey(kind)) {
                Feed<Figure> feed = plots.feed(kind);
                feed.setActive(true);
                feeds.put(kind, feed);
            }
        }
        feeds.forEach((kind, feed) -> cards.put(kind, new FigureCard(controls, state, run, plots, kind, feed)));
    }

    private void update() {
        if (room.get() == Room.UNKNOWN) {
            return;
        }
        List<FigureKind> wanted = figuresThatFit(room.get());
        if (!wanted.equals(shown)) {
            shown = wanted;
            makeCards(wanted);
            getChildren().setAll(wanted.stream().map(cards::get).toList());
            if (wanted.size() > 1 && wanted.contains(AlgorithmFigure.ALGORITHM)) {
                getChildren().add(steps.get());
            }
            cards.forEach((kind, card) -> card.setActive(wanted.contains(kind)));
        }
        cards.forEach((kind, card) ->
                card.pseudoClassStateChanged(SPOTLIGHT, wanted.size() > 1 && kind.equals(plots.figure())));
    }

    /** The figures that are shown, in their order. */
    public List<FigureKind> figures() {
        return shown;
    }

    @Override
    protected void layoutChildren() {
        double left = snappedLeftInset();
        double top = snappedTopInset();
        double width = getWidth() - left - snappedRightInset() + GAP;
        double height = getHeight() - top - snappedBottomInset() + GAP;
        List<Rectangle2D> places = places(getChildren().size());
        for (int k = 0; k < getChildren().size(); k++) {
            Rectangle2D place = places.get(k);
            double x = Math.rint(place.getMinX() * width);
            double y = Math.rint(place.getMinY() * height);
            getChildren()
                    .get(k)
                    .resizeRelocate(
                            left + x,
                            top + y,
                            Math.rint(place.getMaxX() * width) - x - GAP,
                            Math.rint(place.getMaxY() * height) - y - GAP);
        }
    }

    /** The places of the cards in a unit square. The first is the main one. */
    private List<Rectangle2D> places(int count) {
        if (count > shown.size()) {
            double text = Math.min(0.36, 21.5 * em / getWidth());
            return List.of(
                    new Rectangle2D(text, 0, 1 - text, 0.73),
                    new Rectangle2D(text, 0.73, 1 - text, 0.27),
                    new Rectangle2D(0, 0, text, 1));
        }

        return switch (count) {
            case 2 -> {
                double first = room.get() == Room.SLIDE ? 0.5 : 0.6;
                yield List.of(new Rectangle2D(0, 0, first, 1), new Rectangle2D(first, 0, 1 - first, 1));
            }
            case 3 ->
                List.of(
                        new Rectangle2D(0.46, 0, 0.54, 1),
                        new Rectangle2D(0, 0, 0.46, 0.56),
                        new Rectangle2D(0, 0.56, 0.46, 0.44));
            case 4 ->
                IntStream.range(0, 4)
                        .mapToObj(k -> new Rectangle2D(k % 2 * 0.5, k < 2 ? 0 : 0.5, 0.5, 0.5))
                        .toList();
            default -> List.of(new Rectangle2D(0, 0, 1, 1));
        };
    }

    /** The size of the type, which the width of a card of text follows. */
    public void setEm(double size) {
        em = size;
    }

    /** Returns a function that gives a fresh copy of a figure the zoom that it has on screen. */
    public UnaryOperator<Figure> zoom(FigureKind kind) {
        return Objects.requireNonNull(cards.get(kind)).view().zoom();
    }

    /** The first plot of a figure, as it is on screen. */
    public Plot firstPlot(FigureKind kind) {
        return Optional.ofNullable(cards.get(kind))
                .flatMap(card -> card.view().plots().stream().findFirst())
                .map(PlotView::shown)
                .orElse(Plot.empty(kind.title(), ""));
    }

    /** The names of the parts of the plots on screen, which a lesson can frame. */
    public List<String> parts() {
        return shown.stream()
                .map(cards::get)
                .flatMap(card -> card.view().plots().stream())
                .flatMap(view -> view.plot().layers(Spot.class).stream())
                .flatMap(spot -> spot.names().stream())
                .distinct()
                .toList();
    }
}

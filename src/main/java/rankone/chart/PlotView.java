package rankone.chart;

import java.util.List;
import java.util.Optional;
import javafx.animation.Transition;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import rankone.Lazy;
import rankone.plot.Grips;
import rankone.plot.Plot;
import rankone.plot.Profile;
import rankone.plot.Summary;

/** Shows one plot: its title and note, the chart, and the legend under it. */
public final class PlotView extends Region {
    private static final double CROWDED = 0.24;
    private static final double LARGE_TYPE = 15;
    private static final double LEAST_LINES = 11;
    private static final PseudoClass PROMPT = PseudoClass.getPseudoClass("prompt");

    private final Label title = new Label();
    private final Label note = new Label();
    private final Label reason = new Label();
    private final StyleProbe probe = new StyleProbe(this::restyle);
    private final PlotChart chart = new PlotChart(probe);
    private final LegendPane legend = new LegendPane(probe);
    private final SpotPlugin spots;
    private final PlotZoom zoom = new PlotZoom(chart, () -> show(this.plot));
    private final Lazy<Button> unzoom = new Lazy<>(this::addUnzoomButton);
    private boolean showsUnzoom;

    /** The animation that moves a factor that has just been solved for from its earlier values. */
    private final Transition transition = new Transition() {
        {
            setCycleDuration(Duration.millis(260));
        }

        @Override
        protected void interpolate(double part) {
            chart.show(chart.plot()
                    .withLayers(plot.layers().stream()
                            .map(layer -> layer instanceof Profile profile ? profile.moved(part) : layer)
                            .toList()));
        }
    };

    private Plot plot = Plot.empty("", "");

    /** It is null until the plot first has the focus. */
    private @Nullable PlotKeys keys;

    private boolean held;
    private double heldTop;
    private double heldBottom;

    PlotView(PlotListener listener) {
        getStyleClass().add("plot");
        title.getStyleClass().add("plot-title");
        note.getStyleClass().add("plot-note");
        reason.getStyleClass().add("plot-reason");
        note.setWrapText(true);
        reason.setWrapText(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        getChildren().addAll(probe, chart, title, note, reason, legend);
        spots = new SpotPlugin(chart, listener);
        chart.getPlugins().add(spots);
        focusedProperty().addListener((property, old, focused) -> {
            keys(listener).setActive(focused);
            showWords();
        });
        chart.getPlugins().addAll(List.of(new ReadoutPlugin(chart), new GesturePlugin(chart, listener)));
        zoom.attach();
    }

    private PlotKeys keys(PlotListener listener) {
        if (keys == null) {
            PlotKeys made = new PlotKeys(chart, zoom, listener, this::showWords);
            chart.getPlugins().add(made);
            setOnKeyPressed(event -> {
                if (isFocused()) {
                    made.pressed(event);
                }
            });
            setOnKeyReleased(event -> made.released());
            keys = made;
        }
        return keys;
    }

    /** Whether the arrow keys and Enter act on this plot while it has the focus, and not on the window. */
    public boolean usesArrows() {
        return !plot.layers(Grips.class).isEmpty();
    }

    /** Shows the note, or in its place what the keys do while the plot has the focus. */
    private void showWords() {
        Optional<String> prompt = Optional.empty();
        if (keys != null && isFocused()) {
            keys.placeFrame();
            prompt = keys.prompt();
        }
        note.setText(prompt.orElse(plot.isEmpty() ? "" : plot.note()));
        note.pseudoClassStateChanged(PROMPT, prompt.isPresent());
        setAccessibleText(prompt.map(text -> text + " ").orElse("") + Summary.of(plot));
    }

    private Button addUnzoomButton() {
        Button button = new Button("Zoomed in. Show all", new FontIcon(Feather.ZOOM_OUT));
        button.getStyleClass().add("unzoom");
        button.setOnAction(event -> zoom.end());
        getChildren().add(button);
        return button;
    }

    public Plot plot() {
        return plot;
    }

    /** The plot with the axes that it has on screen. */
    public Plot shown() {
        return chart.plot();
    }

    void show(Plot next) {
        Plot before = chart.plot();
        boolean glides = !next.equals(plot)
                && !held
                && next.layers(Profile.class).stream().anyMatch(profile -> profile.before() != null);
        transition.stop();
        if (keys != null && !next.equals(plot)) {
            keys.caughtUp();
        }
        plot = next;
        zoom.follow(next);
        if (showsUnzoom != zoom.zoomed().isPresent()) {
            showsUnzoom = !showsUnzoom;
            unzoom.get().setVisible(showsUnzoom);
        }
        // A grid whose size changes must be fitted again even during a drag.
        boolean keep = held
                && before.x().isLike(next.x())
                && before.y().isLike(next.y())
                && next.colours().isEmpty();
        Plot axes = zoom.zoomed().orElse(keep ? before : next);
        chart.show(next.withAxes(axes.x(), axes.y()));
        if (glides) {
            transition.playFromStart();
        }
        spots.update();
        chart.setVisible(!next.isEmpty());
        title.setText(next.title());
        showWords();
        setFocusTraversable(!next.isEmpty());
        reason.setText(next.isEmpty() ? next.note() : "");
        reason.setVisible(next.isEmpty());
        legend.show(next);

        requestLayout();
    }

    /** Sets whether new plots keep the axes and the layout of the old one. */
    void hold(boolean value) {
        held = value;
        if (!value) {
            show(plot);
        }
    }

    void light(List<String> names) {
        spots.light(names);
    }

    private void restyle() {
        legend.redraw();
        chart.show(chart.plot());
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double left = snappedLeftInset();
        double width = getWidth() - left - snappedRightInset();
        double top = snappedTopInset();
        double bottom = getHeight() - snappedBottomInset();
        top += place(title, left, top, width, title.prefHeight(width));

        double legendHeight = legend.getChildren().isEmpty() ? 0 : snapSizeY(legend.prefHeight(width));
        // The pinned runs have a key of their own, and a plot is no use without room.
        legend.setVisible(legendHeight < CROWDED * getHeight());
        bottom -= legend.isVisible() ? legendHeight : 0;
        double noteHeight = note.getText().isEmpty() ? 0 : note.prefHeight(width);
        // In large type the note may leave the chart too little room, and then gives way. A slide's style allows it no
        // height at all.
        note.setVisible(note.getMaxHeight() != 0
                && (isFocused()
                        || title.getFont().getSize() < LARGE_TYPE
                        || bottom - top - noteHeight
                                > LEAST_LINES * title.getFont().getSize()));
        top += place(note, left, top, width, note.isVisible() ? noteHeight : 0);
        heldTop = held ? heldTop : top;
        heldBottom = held ? heldBottom : bottom;
        reason.resizeRelocate(left, top, width, bottom - top);
        double chartWidth = width;
        double chartHeight = Math.max(0, heldBottom - heldTop);
        // The axes' thickness depends a little on their length, so the fit is done twice.
        for (int pass = 0; pass < 2 && !Double.isNaN(plot.aspect()); pass++) {
            double below = chart.marginHeight(chartWidth);
            double beside = chart.marginWidth(chartHeight - below);
            double areaHeight =
                    Math.floor(Math.max(0, Math.min(heldBottom - heldTop - below, (width - beside) / plot.aspect())));
            chartWidth = Math.rint(areaHeight * plot.aspect()) + beside;
            chartHeight = areaHeight + below;
        }
        double slack = Math.floor((heldBottom - heldTop - chartHeight) / 2);
        chart.resizeRelocate(left + Math.floor((width - chartWidth) / 2), heldTop + slack, chartWidth, chartHeight);
        legend.resizeRelocate(left, heldBottom - slack, width, legendHeight);
        if (showsUnzoom) {
            Button button = unzoom.get();
            button.autosize();
            button.relocate(Math.rint(left + (width - button.getWidth()) / 2), heldTop + slack);
        }
    }

    private double place(Label label, double x, double y, double width, double height) {
        label.resizeRelocate(x, y, width, snapSizeY(height));
        return snapSizeY(height);
    }

    Optional<Plot> zoom() {
        return zoom.zoomed();
    }

    void endZoom() {
        zoom.end();
    }
}

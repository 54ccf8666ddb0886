package rankone.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.layout.Region;
import rankone.plot.Box;
import rankone.plot.Figure;
import rankone.plot.Plot;

/** Shows a figure, with its plots in the grid that gives them most room. */
public final class FigureView extends Region {
    private final List<PlotView> views = new ArrayList<>();
    private final PlotListener listener;
    private Figure figure = new Figure(List.of());

    public FigureView(PlotListener listener) {
        this.listener = listener;
        getStyleClass().add("figure");
    }

    public void show(Figure next) {
        figure = next;
        while (views.size() < next.plots().size()) {
            PlotView view = new PlotView(listener);
            views.add(view);
            getChildren().add(view);
        }
        for (int k = 0; k < views.size(); k++) {
            views.get(k).setVisible(k < next.plots().size());
            views.get(k).show(k < next.plots().size() ? next.plots().get(k) : Plot.empty("", ""));
        }
        requestLayout();
    }

    public List<PlotView> plots() {
        return views.subList(0, figure.plots().size());
    }

    /** Frames the parts that have any of these names. */
    public void light(List<String> names) {
        views.forEach(view -> view.light(names));
    }

    /** Keeps the axes as they are, or lets them follow the data again. They are kept while something is dragged. */
    public void hold(boolean held) {
        views.forEach(view -> view.hold(held));
    }

    @Override
    protected void layoutChildren() {
        for (int k = 0; k < figure.plots().size(); k++) {
            Box box = figure.box(k, getWidth(), getHeight());
            views.get(k).resizeRelocate(box.x(), box.y(), box.width(), box.height());
        }
    }

    @Override
    protected double computePrefWidth(double height) {
        return 400;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 300;
    }

    public void endZoom() {
        views.forEach(PlotView::endZoom);
    }

    /** Returns a function that gives a figure the zoom that this one has now. It may be used on any thread. */
    public UnaryOperator<Figure> zoom() {
        List<Optional<Plot>> zooms = plots().stream().map(PlotView::zoom).toList();
        return fresh -> fresh.map((k, plot) -> (k < zooms.size() ? zooms.get(k) : Optional.<Plot>empty())
                .map(zoom -> plot.withAxes(zoom.x(), zoom.y()))
                .orElse(plot));
    }
}

package rankone.chart;

import io.fair_acc.chartfx.plugins.ChartPlugin;
import java.util.Collections;
import java.util.List;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import rankone.plot.Box;
import rankone.plot.Pointer;
import rankone.plot.Spot;

/**
 * Tells which part of a plot the pointer is on, and frames the parts that are lit. The plot is not painted again for
 * it.
 */
final class SpotPlugin extends ChartPlugin {
    private final PlotChart chart;
    private List<String> lit = List.of();

    SpotPlugin(PlotChart chart, PlotListener listener) {
        this.chart = chart;
        chart.on(MouseEvent.MOUSE_MOVED, event -> {
            Pointer pointer = chart.pointer(event);
            listener.point(chart.plot().layers(Spot.class).stream()
                    .filter(spot -> spot.isLinked() && pointer.isIn(box(spot)))
                    .map(Spot::names)
                    .findFirst()
                    .orElse(List.of()));
        });
        chart.on(MouseEvent.MOUSE_EXITED, event -> listener.point(List.of()));
        chart.on(MouseEvent.MOUSE_PRESSED, event -> listener.point(List.of()));
        chart.getCanvas().layoutBoundsProperty().addListener((property, old, bounds) -> update());
    }

    private Box box(Spot spot) {
        return spot.place()
                .in(
                        chart.plot(),
                        chart.getCanvas().getWidth(),
                        chart.getCanvas().getHeight());
    }

    void light(List<String> names) {
        lit = names;
        update();
    }

    void update() {
        List<Box> boxes = lit.isEmpty()
                ? List.of()
                : chart.plot().layers(Spot.class).stream()
                        .filter(spot -> !Collections.disjoint(spot.names(), lit))
                        .map(this::box)
                        .filter(box -> box.width() > 0)
                        .toList();
        while (getChartChildren().size() < boxes.size()) {
            Region frame = new Region();
            frame.getStyleClass().add("lit");
            frame.setManaged(false);
            frame.setMouseTransparent(true);
            getChartChildren().add(frame);
        }
        for (int k = 0; k < getChartChildren().size(); k++) {
            getChartChildren().get(k).setVisible(k < boxes.size());
            if (k < boxes.size()) {
                Box box = boxes.get(k);
                getChartChildren()
                        .get(k)
                        .resizeRelocate(
                                Math.rint(box.x()),
                                Math.rint(box.y()),
                                Math.max(4, Math.rint(box.width())),
                                Math.rint(box.height()));
            }
        }
    }
}

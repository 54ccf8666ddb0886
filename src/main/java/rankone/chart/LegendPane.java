package rankone.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import rankone.plot.Plot;
import rankone.plot.Style;
import rankone.render.StylePainter;

/** A plot's legend. It is rebuilt only when its entries or its colours change. */
final class LegendPane extends FlowPane {
    private final StyleProbe probe;
    private List<Style> entries = List.of();
    private Plot plot = Plot.empty("", "");

    LegendPane(StyleProbe probe) {
        this.probe = probe;
        getStyleClass().add("legend");
    }

    void show(Plot shown) {
        plot = shown;
        List<Style> next = plot.legend();
        if (next.equals(entries)) {
            return;
        }
        entries = next;
        getChildren()
                .remove(
                        Math.min(next.size(), getChildren().size()),
                        getChildren().size());
        while (getChildren().size() < next.size()) {
            getChildren().add(new Label("", new Canvas()));
        }
        redraw();
    }

    void redraw() {
        for (int k = 0; k < entries.size(); k++) {
            Style style = entries.get(k);
            Label label = (Label) getChildren().get(k);
            label.setText(style.label());
            Canvas symbol = (Canvas) label.getGraphic();
            Rectangle2D box = StylePainter.swatchBox(style, probe.palette());
            symbol.setWidth(box.getWidth());
            symbol.setHeight(box.getHeight());
            symbol.getGraphicsContext2D().clearRect(0, 0, symbol.getWidth(), symbol.getHeight());
            probe.stylePainter(symbol).swatch(style, plot);
        }
    }
}

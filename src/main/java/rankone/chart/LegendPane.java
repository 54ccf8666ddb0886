package rankone.chart;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.Style;

/** A plot's legend. It is rebuilt only when its entries or its colours change. */
final class LegendPane extends FlowPane {
    private final Palette palette;
    private List<Style> entries = List.of();
    private Set<Style> faint = Set.of();

    LegendPane(Palette palette) {
        this.palette = palette;
        getStyleClass().add("legend");
    }

    void show(Plot plot) {
        List<Style> next = plot.legend();
        faint = plot.layers(Layer.Band.class).stream().map(Layer.Band::style).collect(Collectors.toSet());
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
            symbol.setWidth(Math.ceil(
                    (style.line() == Style.Line.NONE || style.line() == Style.Line.FILLED ? 13 : 22) * palette.unit()));
            symbol.setHeight(Math.ceil(13 * palette.unit()));
            symbol.getGraphicsContext2D().clearRect(0, 0, symbol.getWidth(), symbol.getHeight());
            new Brush(symbol.getGraphicsContext2D(), palette)
                    .swatch(style, symbol.getWidth(), symbol.getHeight(), faint.contains(style));
        }
    }
}

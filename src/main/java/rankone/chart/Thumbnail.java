package rankone.chart;

import javafx.scene.canvas.Canvas;
import javafx.scene.layout.Region;
import rankone.plot.Plot;

/** A small picture of a plot or a matrix, with no axes and no text. */
public final class Thumbnail extends Region {
    private final Canvas canvas = new Canvas();
    private final StyleProbe probe = new StyleProbe(this::requestLayout);
    private Plot plot = Plot.empty("", "");

    public Thumbnail() {
        getStyleClass().add("thumbnail");
        canvas.setManaged(false);
        getChildren().addAll(probe, canvas);
    }

    public void show(Plot next) {
        plot = next;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double width = getWidth() - snappedLeftInset() - snappedRightInset();
        double height = getHeight() - snappedTopInset() - snappedBottomInset();
        double aspect = Double.isNaN(plot.aspect()) ? width / height : plot.aspect();
        canvas.setWidth(Math.rint(Math.max(1, Math.min(width, height * aspect))));
        canvas.setHeight(Math.rint(Math.max(1, Math.min(height, width / aspect))));
        canvas.relocate(
                Math.rint((getWidth() - canvas.getWidth()) / 2), Math.rint((getHeight() - canvas.getHeight()) / 2));
        canvas.getGraphicsContext2D().clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        probe.paint(canvas, plot, false);
    }
}

package rankone.chart;

import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.stage.Window;
import rankone.plot.Axis;
import rankone.plot.Layer;

/**
 * A canvas being painted, and the axes that map onto it.
 *
 * @param density the screen's pixels to one of the canvas's
 */
record Frame(GraphicsContext gc, double width, double height, Axis xAxis, Axis yAxis, Palette palette, double density) {
    /** Far-off points are pulled in, since the rasteriser stalls on a dashed line of a billion pixels. */
    private static final double FAR = 200;

    static Frame of(Canvas canvas, Axis x, Axis y, Palette palette) {
        Window window = canvas.getScene() == null ? null : canvas.getScene().getWindow();
        return new Frame(
                canvas.getGraphicsContext2D(),
                canvas.getWidth(),
                canvas.getHeight(),
                x,
                y,
                palette,
                window == null ? 1 : Math.ceil(window.getRenderScaleX()));
    }

    /** NaN if the value has no place on the axis. */
    double x(double value) {
        return width * place(xAxis, value);
    }

    double y(double value) {
        return height * (1 - place(yAxis, value));
    }

    private static double place(Axis axis, double value) {
        double fraction = axis.fraction(value);
        return Double.isFinite(fraction) ? Math.max(-FAR, Math.min(FAR, fraction)) : Double.NaN;
    }

    /** The pixels that an extent covers. */
    Rectangle2D box(Layer.Extent extent) {
        double left = width * xAxis.fraction(extent.left());
        double top = height * (1 - yAxis.fraction(extent.top()));
        return new Rectangle2D(
                left,
                top,
                Math.abs(width * xAxis.fraction(extent.right()) - left),
                Math.abs(height * (1 - yAxis.fraction(extent.bottom())) - top));
    }
}

package rankone.chart;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import javafx.stage.Window;
import rankone.render.Surface;
import rankone.render.Typeface;

/** Draws on a JavaFX canvas. */
record CanvasSurface(GraphicsContext gc, double density) implements Surface {
    private static final Map<Object, Double> WIDTHS = new HashMap<>();

    static CanvasSurface of(Canvas canvas) {
        Window window = canvas.getScene() == null ? null : canvas.getScene().getWindow();
        return new CanvasSurface(
                canvas.getGraphicsContext2D(), window == null ? 1 : Math.ceil(window.getRenderScaleX()));
    }

    private static Color colour(int argb) {
        return Color.rgb((argb >> 16) & 255, (argb >> 8) & 255, argb & 255, (argb >>> 24) / 255.0);
    }

    @Override
    public void fill(Shape shape, int colour) {
        gc.setFill(colour(colour));
        // These two are drawn without rasterising a path.
        if (shape instanceof Rectangle2D box) {
            gc.fillRect(box.getX(), box.getY(), box.getWidth(), box.getHeight());
        } else if (shape instanceof Ellipse2D oval) {
            gc.fillOval(oval.getX(), oval.getY(), oval.getWidth(), oval.getHeight());
        } else {
            trace(shape);
            gc.fill();
        }
    }

    @Override
    public void stroke(Shape shape, Pen pen) {
        if (shape instanceof Rectangle2D box && pen.dashes().length == 0 && box.getHeight() >= pen.width()) {
            // Four bars are much quicker than a path around a large empty middle.
            double line = pen.width();
            double left = box.getX() - line / 2;
            double top = box.getY() - line / 2;
            gc.setFill(colour(pen.colour()));
            gc.fillRect(left, top, box.getWidth() + line, line);
            gc.fillRect(left, top + box.getHeight(), box.getWidth() + line, line);
            gc.fillRect(left, top + line, line, box.getHeight() - line);
            gc.fillRect(left + box.getWidth(), top + line, line, box.getHeight() - line);
            return;
        }
        gc.setStroke(colour(pen.colour()));
        gc.setLineWidth(pen.width());
        gc.setLineJoin(StrokeLineJoin.ROUND);
        gc.setLineCap(StrokeLineCap.BUTT);
        gc.setLineDashes(pen.dashes());
        if (shape instanceof Ellipse2D oval) {
            gc.strokeOval(oval.getX(), oval.getY(), oval.getWidth(), oval.getHeight());
        } else {
            trace(shape);
            gc.stroke();
        }
    }

    private void trace(Shape shape) {
        PathIterator path = shape.getPathIterator(null);
        gc.setFillRule(path.getWindingRule() == PathIterator.WIND_EVEN_ODD ? FillRule.EVEN_ODD : FillRule.NON_ZERO);
        gc.beginPath();
        for (double[] p = new double[6]; !path.isDone(); path.next()) {
            switch (path.currentSegment(p)) {
                case PathIterator.SEG_MOVETO -> gc.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> gc.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO -> gc.quadraticCurveTo(p[0], p[1], p[2], p[3]);
                case PathIterator.SEG_CUBICTO -> gc.bezierCurveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> gc.closePath();
            }
        }
    }

    @Override
    public void image(int[] pixels, int width, Rectangle2D box) {
        gc.drawImage(Toolkit.image(pixels, width), box.getX(), box.getY(), box.getWidth(), box.getHeight());
    }

    private static Font font(Type type) {
        return Font.font(Typeface.FAMILY, type.bold() ? FontWeight.BOLD : FontWeight.NORMAL, type.size());
    }

    @Override
    public void text(String text, double x, double y, Type type, Anchor anchor) {
        gc.save();
        gc.translate(x, y);
        gc.rotate(anchor == Anchor.UPWARDS ? -90 : 0);
        gc.setFont(font(type));
        gc.setFill(colour(type.colour()));
        gc.setTextAlign(
                switch (anchor) {
                    case LEFT -> TextAlignment.LEFT;
                    case RIGHT -> TextAlignment.RIGHT;
                    case CENTRE, UPWARDS -> TextAlignment.CENTER;
                });
        gc.setTextBaseline(VPos.CENTER);
        gc.fillText(text, 0, 0);
        gc.restore();
    }

    @Override
    public double width(String text, Type type) {
        if (WIDTHS.size() > 2000) {
            WIDTHS.clear();
        }
        return WIDTHS.computeIfAbsent(List.of(text, type), absent -> {
            Text measure = new Text(text);
            measure.setFont(font(type));
            return measure.getLayoutBounds().getWidth();
        });
    }

    @Override
    public void within(Rectangle2D box, Runnable drawing) {
        gc.save();
        trace(box);
        gc.clip();
        gc.translate(box.getX(), box.getY());
        drawing.run();
        gc.restore();
    }

    @Override
    public boolean isPrint() {
        return false;
    }

    @Override
    public void masked(Shape kept, int paper, Runnable drawing) {
        drawing.run();
        Path2D outside = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        outside.append(
                new Rectangle2D.Double(
                        0, 0, gc.getCanvas().getWidth(), gc.getCanvas().getHeight()),
                false);
        outside.append(kept, false);
        fill(outside, paper);
    }
}

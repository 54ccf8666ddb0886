package rankone.chart;

import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.TextAlignment;
import rankone.plot.Ink;
import rankone.plot.Style;

/** Draws lines and markers in a style. Plots and their legends share it, so they cannot disagree. */
record Brush(GraphicsContext gc, Palette palette) {
    /** Sets the stroke for a style's line. */
    void line(Style style) {
        double unit = palette.lineUnit();
        gc.setStroke(palette.colour(style.ink()));
        gc.setLineJoin(StrokeLineJoin.ROUND);
        gc.setLineCap(StrokeLineCap.BUTT);
        gc.setLineWidth(unit * (style.line() == Style.Line.SOLID ? 1.7 : style.line() == Style.Line.THIN ? 1 : 1.2));
        switch (style.line()) {
            case DASHED -> gc.setLineDashes(6 * unit, 4 * unit);
            case DOTTED -> gc.setLineDashes(1.5 * unit, 3 * unit);
            default -> gc.setLineDashes();
        }
    }

    /** A marker; {@code size} is 1 for the ordinary size. */
    void marker(Style style, double x, double y, double size) {
        double r = 3 * size * palette.lineUnit();
        gc.setLineDashes();
        gc.setFill(palette.colour(style.ink()));
        gc.setStroke(palette.colour(style.ink()));
        gc.setLineWidth(r / 2);
        switch (style.marker()) {
            case NONE -> {}
            case DOT -> gc.fillOval(x - r, y - r, 2 * r, 2 * r);
            case SQUARE -> gc.fillRect(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r);
            case TRIANGLE ->
                gc.fillPolygon(new double[] {x - 1.4 * r, x + 1.4 * r, x}, new double[] {y + r, y + r, y - 1.5 * r}, 3);
            case DIAMOND ->
                gc.fillPolygon(
                        new double[] {x - 1.4 * r, x, x + 1.4 * r, x},
                        new double[] {y, y - 1.4 * r, y, y + 1.4 * r},
                        4);
            case RING -> {
                gc.setLineWidth(r / 2.6);
                gc.strokeOval(x - 1.55 * r, y - 1.55 * r, 3.1 * r, 3.1 * r);
            }
            case CROSS -> {
                gc.setLineWidth(r / 1.6);
                gc.strokeLine(x - 1.2 * r, y - 1.2 * r, x + 1.2 * r, y + 1.2 * r);
                gc.strokeLine(x - 1.2 * r, y + 1.2 * r, x + 1.2 * r, y - 1.2 * r);
            }
            case GRIP -> {
                gc.setFill(palette.colour(Ink.PAPER));
                gc.setLineWidth(r / 1.5);
                gc.fillOval(x - 1.8 * r, y - 1.8 * r, 3.6 * r, 3.6 * r);
                gc.strokeOval(x - 1.8 * r, y - 1.8 * r, 3.6 * r, 3.6 * r);
            }
        }
    }

    /** The symbol of a legend's entry. */
    void swatch(Style style, double width, double height, boolean faint) {
        if (style.line() == Style.Line.FILLED) {
            gc.setFill(palette.colour(style.ink(), faint ? 0.3 : 0.85));
            gc.fillRect(width * 0.2, height * 0.15, width * 0.7, height * 0.7);
        } else if (style.line() != Style.Line.NONE) {
            line(style);
            gc.strokeLine(0, height / 2, width, height / 2);
        }
        marker(
                style,
                width / 2,
                height / 2,
                (style.marker() == Style.Marker.GRIP ? 0.75 : 1) * palette.unit() / palette.lineUnit());
    }

    void text(String text, Ink ink, double x, double y, TextAlignment alignment) {
        gc.setFont(palette.getFont());
        gc.setFill(palette.colour(ink));
        gc.setTextAlign(alignment);
        gc.setTextBaseline(VPos.CENTER);
        gc.fillText(text, x, y);
    }
}

package rankone.render;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import rankone.plot.ColourRole;
import rankone.plot.Plot;
import rankone.plot.Style;

/** Lays out and draws the legend of an exported plot, in centred rows. */
final class LegendLayout {
    private final StylePainter stylePainter;
    private final Plot plot;
    private final double em;
    private final Surface.Type type;
    private final List<List<Style>> rows = new ArrayList<>();

    LegendLayout(StylePainter stylePainter, double em, Plot plot, double width) {
        this.stylePainter = stylePainter;
        this.plot = plot;
        this.em = em;
        type = new Surface.Type(
                PlotLayout.SMALL * em, false, stylePainter.palette().colour(ColourRole.TEXT));
        for (Style style : plot.legend()) {
            if (rows.isEmpty() || width(rows.get(rows.size() - 1)) + em + width(style) > width) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(style);
        }
    }

    private double indent(Style style) {
        return StylePainter.swatchBox(style, stylePainter.palette()).getWidth() + 0.3 * em;
    }

    private double width(Style style) {
        return indent(style) + stylePainter.surface().width(style.label(), type);
    }

    private double width(List<Style> row) {
        return row.stream().mapToDouble(style -> width(style) + em).sum() - em;
    }

    private double pitch() {
        return type.lineHeight() + 0.1 * em;
    }

    double height() {
        return rows.size() * pitch();
    }

    void draw(double centre, double top) {
        for (int k = 0; k < rows.size(); k++) {
            double x = centre - width(rows.get(k)) / 2;
            double y = top + (k + 0.5) * pitch();
            for (Style style : rows.get(k)) {
                Rectangle2D box = StylePainter.swatchBox(style, stylePainter.palette());
                stylePainter
                        .surface()
                        .within(
                                Shapes.box(
                                        Math.rint(x),
                                        Math.rint(y - box.getHeight() / 2),
                                        box.getWidth(),
                                        box.getHeight()),
                                () -> stylePainter.swatch(style, plot));
                stylePainter.surface().text(style.label(), x + indent(style), y, type, Surface.Anchor.LEFT);
                x += width(style) + em;
            }
        }
    }
}

package rankone.render;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import rankone.plot.ColourRole;
import rankone.plot.Plot;
import rankone.plot.Style;

/** Lays out and draws the legend of an exported plot, in centred rows. */
final class LegendLayout {
    private final StylePainter stylePainter;
    private final Plot plot;
    private final double em;
    private final Surface.Type type;
    private final Map<Style, Paragraph> labels = new HashMap<>();
    private final List<List<Style>> rows = new ArrayList<>();

    LegendLayout(StylePainter stylePainter, double em, Plot plot, double width) {
        this.stylePainter = stylePainter;
        this.plot = plot;
        this.em = em;
        type = new Surface.Type(
                PlotLayout.SMALL * em, false, stylePainter.palette().colour(ColourRole.TEXT));
        for (Style style : plot.legend()) {
            labels.put(
                    style,
                    Paragraph.of(stylePainter.surface(), style.label(), type, Math.max(4 * em, width - indent(style))));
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
        return indent(style) + label(style).width(stylePainter.surface());
    }

    private Paragraph label(Style style) {
        return Objects.requireNonNull(labels.get(style));
    }

    private double width(List<Style> row) {
        return row.stream().mapToDouble(style -> width(style) + em).sum() - em;
    }

    private double height(List<Style> row) {
        return row.stream().mapToDouble(style -> label(style).height()).reduce(type.lineHeight(), Math::max) + 0.1 * em;
    }

    double height() {
        return rows.stream().mapToDouble(this::height).sum();
    }

    void draw(double centre, double top) {
        for (int k = 0; k < rows.size(); k++) {
            double x = centre - width(rows.get(k)) / 2;
            double y =
                    top + rows.stream().limit(k).mapToDouble(this::height).sum() + (type.lineHeight() + 0.1 * em) / 2;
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
                label(style)
                        .draw(
                                stylePainter.surface(),
                                x + indent(style),
                                y - type.lineHeight() / 2,
                                Surface.Anchor.LEFT);
                x += width(style) + em;
            }
        }
    }
}

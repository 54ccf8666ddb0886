package rankone.render;

import java.awt.geom.Rectangle2D;
import rankone.plot.Axis;
import rankone.plot.ColourScale;
import rankone.plot.Gallery;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.Profile;
import rankone.plot.StateTable;

/** The plotting area being painted, and the axes that map onto it. */
public record Frame(Surface surface, double width, double height, Axis xAxis, Axis yAxis, Palette palette) {
    /**
     * The farthest that a point is drawn from the plot, in pixels. The rasteriser stalls on a dashed line of a billion
     * pixels.
     */
    private static final double FAR = 200;

    /**
     * Paints a plot's layers over an area at the origin. Without {@code captions} it draws no text, for a thumbnail.
     */
    public static void paint(
            Plot plot, Surface surface, double width, double height, Palette palette, boolean captions) {
        Frame frame = new Frame(surface, width, height, plot.x(), plot.y(), palette);
        LinePainter lines = new LinePainter(frame);
        GridPainter grids = new GridPainter(frame, palette);
        for (Layer layer : plot.layers()) {
            if (layer instanceof Layer.Series series) {
                lines.series(series);
            } else if (layer instanceof Layer.Rule rule) {
                lines.rule(rule);
            } else if (layer instanceof Layer.Band band) {
                lines.band(band);
            } else if (layer instanceof Layer.Bars bars) {
                lines.bars(bars);
            } else if (layer instanceof Profile profile) {
                new ProfilePainter(frame).paint(profile, captions);
            } else if (layer instanceof Layer.Labels labels && captions) {
                lines.labels(labels);
            } else if (layer instanceof Layer.Field field) {
                grids.field(field);
            } else if (layer instanceof StateTable table) {
                new TilePainter(frame, captions).table(table);
            } else if (layer instanceof Layer.Arrows arrows) {
                Streamlines flow = new Streamlines(frame, arrows);
                if (plot.colours().filter(ColourScale::contours).isPresent()) {
                    flow.paintArrows();
                } else {
                    flow.paint();
                }
            } else if (layer instanceof Layer.Heatmap map) {
                grids.heatmap(map, frame.box(map.drawn()));
            } else if (layer instanceof Layer.Regions regions) {
                grids.regions(regions);
            } else if (layer instanceof Gallery gallery) {
                new TilePainter(frame, captions).gallery(gallery);
            }
        }
    }

    StylePainter stylePainter() {
        return new StylePainter(surface, palette);
    }

    /** The horizontal pixel of a value, or NaN if the value has no place on the axis. */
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
        return Shapes.box(
                left,
                top,
                Math.abs(width * xAxis.fraction(extent.right()) - left),
                Math.abs(height * (1 - yAxis.fraction(extent.bottom())) - top));
    }
}

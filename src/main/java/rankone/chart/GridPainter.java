package rankone.chart;

import java.util.Arrays;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.FillRule;
import javafx.scene.text.TextAlignment;
import rankone.linalg.Matrix;
import rankone.plot.Ink;
import rankone.plot.Layer;

/** Paints the layers that are grids of cells. Each screen pixel is set from its cell, so edges are sharp at any size. */
final class GridPainter {
    private static final int SAMPLES = 4;

    private final Frame frame;
    private final Palette palette;

    /** The colour of a block of cells, given as half-open ranges from the top left. */
    @FunctionalInterface
    private interface Cells {
        int argb(int left, int right, int top, int bottom);
    }

    GridPainter(Frame frame) {
        this.frame = frame;
        this.palette = frame.palette();
    }

    void heatmap(Layer.Heatmap map) {
        heatmap(map, frame.box(map.extent()));
    }

    void heatmap(Layer.Heatmap map, Rectangle2D box) {
        Matrix values = map.values();
        int across = map.field() ? values.rows() : values.columns();
        int down = map.field() ? values.columns() : values.rows();
        paint(box, across, down, (left, right, top, bottom) -> {
            // Where cells share a pixel, a picture is averaged. Other data shows one cell, or a spike if there is one.
            double sum = 0;
            double sizes = 0;
            double last = 0;
            double extreme = 0;
            int count = 0;
            for (int u = left; u < right; u += 1 + (right - left - 1) / SAMPLES) {
                for (int v = top; v < bottom; v += 1 + (bottom - top - 1) / SAMPLES) {
                    double value = map.field() ? values.get(u, down - 1 - v) : values.get(v, u);
                    sum += value;
                    sizes += Math.abs(value);
                    last = value;
                    extreme = Math.abs(value) <= Math.abs(extreme) ? extreme : value;
                    count++;
                }
            }
            return palette.argb(
                    map.colours(),
                    map.colours().grey() ? sum / count : Math.abs(extreme) * count >= SAMPLES * sizes ? extreme : last);
        });
    }

    void regions(Layer.Regions regions) {
        int side = regions.cells().length;
        int[] counts = Arrays.stream(regions.sweeps())
                .flatMapToInt(Arrays::stream)
                .filter(sweeps -> sweeps > 0)
                .sorted()
                .toArray();
        // The few starts that are already at a fixed point would flatten the shading of all the others.
        double least = counts[counts.length / 50];
        double span = Math.max(0.3, Math.log(counts[counts.length - 1 - counts.length / 50] / least));
        Color[] inks = regions.legend().stream()
                .map(style -> palette.colour(style.ink()))
                .toArray(Color[]::new);
        paint(frame.box(regions.extent()), side, side, (left, right, top, bottom) -> {
            int u = left;
            int v = side - 1 - top;
            // A cell that the rim cuts borrows from its neighbour on the inside.
            for (int i = 0; i < 2 && regions.cells()[u][v] < 0; i++) {
                int inward = Math.hypot(u - side / 2.0, v - side / 2.0) > (1 + regions.hole()) * side / 4 ? 1 : -1;
                u += inward * Integer.signum(side / 2 - u);
                v += inward * Integer.signum(side / 2 - v);
            }
            if (regions.cells()[u][v] < 0) {
                return 0;
            }
            double effort = Math.max(0, Math.min(1, Math.log(regions.sweeps()[u][v] / least) / span));
            return Palette.argb(Color.WHITE
                    .interpolate(inks[regions.cells()[u][v]], 0.45 + 0.55 * effort)
                    .deriveColor(0, 1, shade(), 1));
        });
        if (regions.round()) {
            mask(regions.hole());
        }
    }

    /** On dark paper the colours are dimmed, so that light lines show on them. */
    private double shade() {
        return palette.colour(Ink.PAPER).getBrightness() > 0.5 ? 1 : 0.68;
    }

    /** Covers what lies outside the unit circle, and inside the hole. */
    private void mask(double hole) {
        GraphicsContext gc = frame.gc();
        gc.beginPath();
        gc.rect(0, 0, frame.width(), frame.height());
        for (double radius : new double[] {1, hole}) {
            gc.moveTo(frame.x(radius), frame.y(0));
            gc.arc(frame.x(0), frame.y(0), frame.x(radius) - frame.x(0), frame.y(0) - frame.y(radius), 0, 360);
            gc.closePath();
        }
        gc.setFillRule(FillRule.EVEN_ODD);
        gc.setFill(palette.colour(Ink.PAPER));
        gc.fill();
    }

    void gallery(Layer.Gallery gallery, boolean captions) {
        GraphicsContext gc = frame.gc();
        Brush brush = new Brush(gc, palette);
        double pitch = gallery.pitch(frame.width(), frame.height());
        int columns = gallery.columns(frame.width(), frame.height());
        double inset = Math.max(2.5 * palette.unit(), 0.05 * pitch);
        double caption = captions ? 13 * palette.unit() : 0;
        double side = Math.max(1, Math.min(pitch - 2 * inset, pitch * Layer.Gallery.TALLNESS - caption - 2 * inset));
        for (int k = 0; k < gallery.tiles().size(); k++) {
            Layer.Gallery.Tile tile = gallery.tiles().get(k);
            double stretch = Math.max(
                    0.25,
                    Math.min(4, (double) tile.term().s().length / tile.term().r().length));
            double width = Math.rint(side * Math.min(1, stretch));
            double height = Math.rint(side / Math.max(1, stretch));
            double left = Math.rint((k % columns + 0.5) * pitch - width / 2);
            double top = Math.rint(Math.floorDiv(k, columns) * pitch * Layer.Gallery.TALLNESS + inset);
            heatmap(tile.map(), new Rectangle2D(left, top, width, height));
            boolean selected = captions && tile.n() == gallery.selected();
            double line = Math.max(1, Math.rint((selected ? 2 : 1) * palette.unit()));
            gc.setStroke(selected ? palette.colour(Ink.TEXT) : palette.colour(Ink.MUTED, 0.35));
            gc.setLineWidth(line);
            gc.strokeRect(left - line / 2, top - line / 2, width + line, height + line);
            if (captions) {
                brush.text(
                        tile.n() + (tile.settled() ? "" : " ×"),
                        tile.settled() ? Ink.TEXT : Ink.ALERT,
                        left + width / 2,
                        top + height + 0.72 * caption,
                        TextAlignment.CENTER);
            }
        }
    }

    private void paint(Rectangle2D box, int across, int down, Cells cells) {
        double density = frame.density();
        int left = (int) Math.rint(Math.max(0, box.getMinX()) * density);
        int top = (int) Math.rint(Math.max(0, box.getMinY()) * density);
        int width = (int) Math.rint(Math.min(frame.width(), box.getMaxX()) * density) - left;
        int height = (int) Math.rint(Math.min(frame.height(), box.getMaxY()) * density) - top;
        if (width <= 0 || height <= 0) {
            return;
        }
        int[] columns = firstCells(left - box.getMinX() * density, width, across / (box.getWidth() * density), across);
        int[] rows = firstCells(top - box.getMinY() * density, height, down / (box.getHeight() * density), down);
        WritableImage image = new WritableImage(width, height);
        int[] line = new int[width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width && (y == 0 || rows[y] != rows[y - 1]); x++) {
                line[x] = x > 0 && columns[x] == columns[x - 1]
                        ? line[x - 1]
                        : cells.argb(
                                columns[x],
                                Math.max(columns[x] + 1, columns[x + 1]),
                                rows[y],
                                Math.max(rows[y] + 1, rows[y + 1]));
            }
            image.getPixelWriter().setPixels(0, y, width, 1, PixelFormat.getIntArgbPreInstance(), line, 0, width);
        }
        frame.gc().drawImage(image, left / density, top / density, width / density, height / density);
    }

    /** The first cell of each pixel, and the end of the last. */
    private static int[] firstCells(double offset, int pixels, double cellsPerPixel, int cells) {
        double centre = cellsPerPixel < 1 ? 0.5 : 0;
        return IntStream.rangeClosed(0, pixels)
                .map(p -> (int)
                        Math.max(0, Math.min(p < pixels ? cells - 1 : cells, (offset + p + centre) * cellsPerPixel)))
                .toArray();
    }
}

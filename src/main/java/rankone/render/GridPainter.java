package rankone.render;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import rankone.Memo;
import rankone.linalg.Matrix;
import rankone.plot.ColourRole;
import rankone.plot.ColourScale;
import rankone.plot.Layer;

/**
 * Paints the layers that are grids of cells. Each screen pixel is set from its cell, so edges are sharp at any size.
 */
record GridPainter(Frame frame, Palette palette) {
    private static final int SAMPLES = 4;
    private static final int KEPT_PIXELS = 4_000_000;
    private static final Memo LAST_FIELD = new Memo(1);

    /** The colour of a block of cells, given as half-open ranges from the top left. */
    @FunctionalInterface
    private interface Cells {
        int argb(int left, int right, int top, int bottom);
    }

    void heatmap(Layer.Heatmap map, Rectangle2D box) {
        if (map.field()) {
            new FunctionPainter(frame).paint(map.function(), box, map.domain().round());
            return;
        }
        Matrix values = map.values();
        double[] block = new double[SAMPLES * SAMPLES];
        paint(box, values.columns(), values.rows(), (left, right, top, bottom) -> {
            int count = 0;
            for (int u = left; u < right; u += 1 + (right - left - 1) / SAMPLES) {
                for (int v = top; v < bottom; v += 1 + (bottom - top - 1) / SAMPLES) {
                    block[count++] = values.get(v, u);
                }
            }
            return palette.colour(map.colours(), map.colours().grey() ? mean(block, count) : spikeOrAny(block, count));
        });
    }

    /** The mean of the cells that share a pixel. Photographs are shown so. */
    private static double mean(double[] block, int count) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += block[k];
        }
        return sum / count;
    }

    /**
     * Picks one of the cells that share a pixel: one that stands out, or else any. A mean would hide both noise and a
     * thin diagonal.
     */
    private static double spikeOrAny(double[] block, int count) {
        double sizes = 0;
        double extreme = 0;
        for (int k = 0; k < count; k++) {
            sizes += Math.abs(block[k]);
            extreme = Math.abs(block[k]) <= Math.abs(extreme) ? extreme : block[k];
        }
        return Math.abs(extreme) >= SAMPLES * sizes / count ? extreme : block[count - 1];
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
        int[] roles = regions.legend().stream()
                .mapToInt(style -> palette.colour(style.role()))
                .toArray();
        // On dark paper the colours are dimmed, so that light lines show on them.
        double dimming = palette.theme() == Theme.DARK ? 0.32 : 0;
        Runnable cells = () -> paint(frame.box(regions.extent()), side, side, (left, right, top, bottom) -> {
            int u = left;
            int v = side - 1 - top;
            // A cell that the rim cuts borrows from its neighbour on the inside.
            for (int i = 0; i < 2 && regions.cells()[u][v] < 0; i++) {
                int inward = Math.hypot(u - side / 2.0, v - side / 2.0) > (1 + regions.hole()) * side / 4 ? 1 : -1;
                u = Math.max(0, Math.min(side - 1, u + inward * Integer.signum(side / 2 - u)));
                v = Math.max(0, Math.min(side - 1, v + inward * Integer.signum(side / 2 - v)));
            }
            if (regions.cells()[u][v] < 0) {
                return 0;
            }
            double effort = Math.max(0, Math.min(1, Math.log(regions.sweeps()[u][v] / least) / span));
            return Palette.mix(Palette.mix(0xffffff, roles[regions.cells()[u][v]], 0.45 + 0.55 * effort), 0, dimming);
        });
        if (regions.round()) {
            frame.surface().masked(ring(regions.hole()), palette.colour(ColourRole.PAPER), cells);
        } else {
            cells.run();
        }
    }

    /** The unit disc without its hole. */
    private Shape ring(double hole) {
        Path2D ring = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (double radius : new double[] {1, hole}) {
            ring.append(Shapes.circle(frame.x(0), frame.y(0), frame.x(radius) - frame.x(0)), false);
        }
        return ring;
    }

    /** Paints a function as bands of colour, with a line where one meets the next. */
    void field(Layer.Field field) {
        Rectangle2D box = frame.box(field.extent());
        double density = frame.surface().density();
        int width = (int) Math.max(1, Math.rint(frame.width() * density));
        int height = (int) Math.max(1, Math.rint(frame.height() * density));
        Supplier<int[]> work = () -> bands(field, box, density, width, height);
        // A seed is dragged over a field that stays the same. An export is too large to keep.
        int[] pixels = width * height > KEPT_PIXELS
                ? work.get()
                : LAST_FIELD.get(List.of(field, box, width, height, palette.theme()), int[].class, work);
        frame.surface().image(pixels, width, Shapes.box(0, 0, frame.width(), frame.height()));
    }

    private int[] bands(Layer.Field field, Rectangle2D box, double density, int width, int height) {
        ColourScale scale = field.colours();
        int[] bands = IntStream.range(0, scale.levels())
                .map(level -> palette.colour(scale, scale.middle(level)))
                .toArray();
        int[] edges = Arrays.stream(bands)
                .map(colour -> Palette.mix(colour, palette.colour(ColourRole.TEXT), 0.16))
                .toArray();
        int[] pixels = new int[width * height];
        int[] above = new int[width];
        for (int y = 0; y < height; y++) {
            double up = (box.getMaxY() - (y + 0.5) / density) / box.getHeight();
            for (int x = 0; x < width; x++) {
                int level = scale.level(field.at(((x + 0.5) / density - box.getX()) / box.getWidth(), up));
                pixels[y * width + x] =
                        (y > 0 && level != above[x]) || (x > 0 && level != above[x - 1]) ? edges[level] : bands[level];
                above[x] = level;
            }
        }
        return pixels;
    }

    private void paint(Rectangle2D box, int across, int down, Cells cells) {
        double density = frame.surface().density();
        int left = (int) Math.rint(Math.max(0, box.getMinX()) * density);
        int top = (int) Math.rint(Math.max(0, box.getMinY()) * density);
        int width = (int) Math.rint(Math.min(frame.width(), box.getMaxX()) * density) - left;
        int height = (int) Math.rint(Math.min(frame.height(), box.getMaxY()) * density) - top;
        if (width <= 0 || height <= 0) {
            return;
        }
        int[] columns = firstCells(left - box.getMinX() * density, width, across / (box.getWidth() * density), across);
        int[] rows = firstCells(top - box.getMinY() * density, height, down / (box.getHeight() * density), down);
        int[] pixels = new int[width * height];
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
            System.arraycopy(line, 0, pixels, y * width, width);
        }
        frame.surface()
                .image(pixels, width, Shapes.box(left / density, top / density, width / density, height / density));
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

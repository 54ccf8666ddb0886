package rankone.render;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import rankone.linalg.Matrix;
import rankone.plot.ColourRole;
import rankone.plot.ColourScale;
import rankone.plot.Layer;
import rankone.plot.Style;

/** Paints a function that is bilinear between its nodes, and its contour lines. */
record FunctionPainter(Frame frame) {
    private static final int CONTOURS = 10;
    private static final int LEAST_CELLS = 96;

    /** For each column of pixels, its cell and how far it lies across that. */
    private record Columns(int[] cells, double[] shares) {
        static Columns of(double[] across, int count) {
            int[] cells = Arrays.stream(across)
                    .mapToInt(x -> Math.min(count - 1, (int) (x * count)))
                    .toArray();
            return new Columns(
                    cells,
                    IntStream.range(0, cells.length)
                            .mapToDouble(x -> across[x] * count - cells[x])
                            .toArray());
        }

        void colour(double[] places, int[] table, int[] pixels, int start) {
            for (int x = 0; x < cells.length; x++) {
                double left = places[cells[x]];
                int place = (int) (left + shares[x] * (places[cells[x] + 1] - left));
                pixels[start + x] = table[Math.max(0, Math.min(table.length - 1, place))];
            }
        }
    }

    void paint(Layer.Field function, Rectangle2D box, boolean round) {
        Surface surface = frame.surface();
        double density = surface.density();
        Rectangle2D seen = box.createIntersection(Shapes.box(0, 0, frame.width(), frame.height()));
        int left = (int) Math.rint(seen.getMinX() * density);
        int top = (int) Math.rint(seen.getMinY() * density);
        int width = (int) Math.rint(seen.getMaxX() * density) - left;
        int height = (int) Math.rint(seen.getMaxY() * density) - top;
        if (width <= 0 || height <= 0) {
            return;
        }
        int[] pixels = new int[width * height];
        ColourScale scale = function.colours();
        int[] table = frame.palette().table(scale);
        double[] across = IntStream.range(0, width)
                .mapToDouble(x -> ((left + x + 0.5) / density - box.getX()) / box.getWidth())
                .toArray();
        // The place among the colours is linear in the value, so it is found at the nodes of each row and interpolated.
        double[] places = new double[function.values().rows()];
        int cells = places.length - 1;
        Columns columns = Columns.of(across, cells);
        for (int y = 0; y < height; y++) {
            double up = (box.getMaxY() - (top + y + 0.5) / density) / box.getHeight();
            Arrays.setAll(places, i -> 0.5 + (table.length - 1) * scale.unclipped(function.at((double) i / cells, up)));
            columns.colour(places, table, pixels, y * width);
            if (round) {
                double reach = Math.sqrt(Math.max(0, 0.25 - (up - 0.5) * (up - 0.5)));
                for (int x = 0; x < width; x++) {
                    pixels[y * width + x] = Math.abs(across[x] - 0.5) < reach ? pixels[y * width + x] : 0;
                }
            }
        }
        surface.image(pixels, width, Shapes.box(left / density, top / density, width / density, height / density));
        if (round) {
            frame.stylePainter()
                    .line(
                            Shapes.circle(
                                    box.getCenterX(),
                                    box.getCenterY(),
                                    box.getWidth() / 2 - frame.palette().lineUnit() / 2),
                            ColourRole.MUTED,
                            Style.Line.THIN);
        }
        if (function.colours().contours()) {
            contours(function, box);
        }
    }

    /** Draws contour lines at round values, each in black or white, whichever shows on its colour. */
    private void contours(Layer.Field function, Rectangle2D box) {
        ColourScale scale = function.colours();
        double step = nearestRoundStep((scale.high() - scale.low()) / CONTOURS);
        int own = function.values().rows() - 1;
        int cells = own >= LEAST_CELLS ? Math.min(own, 4 * LEAST_CELLS) : own * (LEAST_CELLS / own);
        Matrix grid = Matrix.of(cells + 1, cells + 1, (i, j) -> function.at((double) i / cells, (double) j / cells));
        for (int k = 0; k <= 2 * CONTOURS; k++) {
            double level = (Math.floor(scale.low() / step) + k) * step;
            // The zero line would follow round-off wherever the function vanishes.
            if (level > scale.low() && level < scale.high() && level != 0) {
                boolean dark = (frame.palette().colour(scale, level) >> 8 & 255) < 110;
                frame.surface()
                        .stroke(
                                contour(grid, level, box),
                                new Surface.Pen(
                                        dark ? 0x99ffffff : 0x80000000,
                                        0.7 * frame.palette().lineUnit()));
            }
        }
    }

    /** Finds one contour line by marching squares. */
    static Path2D contour(Matrix grid, double level, Rectangle2D box) {
        Path2D path = new Path2D.Double();
        int cells = grid.rows() - 1;
        int[] across = {0, 1, 1, 0, 0};
        int[] up = {0, 0, 1, 1, 0};
        for (int i = 0; i < cells; i++) {
            for (int j = 0; j < cells; j++) {
                boolean started = false;
                for (int side = 0; side < 4; side++) {
                    double from = grid.get(i + across[side], j + up[side]) - level;
                    double to = grid.get(i + across[side + 1], j + up[side + 1]) - level;
                    if ((from < 0) != (to < 0) && Double.isFinite(from - to)) {
                        double share = from / (from - to);
                        double x = box.getX()
                                + box.getWidth()
                                        * (i + across[side] + share * (across[side + 1] - across[side]))
                                        / cells;
                        double y = box.getMaxY()
                                - box.getHeight() * (j + up[side] + share * (up[side + 1] - up[side])) / cells;
                        if (started) {
                            path.lineTo(x, y);
                        } else {
                            path.moveTo(x, y);
                        }
                        started = !started;
                    }
                }
            }
        }
        return path;
    }

    /** The nearest of 1, 2 or 5 times a power of ten. */
    private static double nearestRoundStep(double rough) {
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return DoubleStream.of(1, 2, 5, 10)
                .mapToObj(factor -> factor * power)
                .min(Comparator.comparingDouble(step -> Math.abs(step - rough)))
                .orElseThrow();
    }
}

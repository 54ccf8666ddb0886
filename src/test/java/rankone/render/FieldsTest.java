package rankone.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import rankone.experiment.view.ColourMap;
import rankone.linalg.Matrix;
import rankone.plot.Axis;
import rankone.plot.ColourScale;
import rankone.plot.Domain;
import rankone.plot.Flow;
import rankone.plot.Layer;
import rankone.plot.Style;

class FieldsTest {
    private static final Palette PALETTE = new Palette(Theme.LIGHT, 12, 1);
    private static final Axis UNIT = Axis.of("", Axis.Scale.LINEAR, 0, 1);

    private static Frame frame(BufferedImage image) {
        return new Frame(new AwtSurface(image.createGraphics()), 200, 200, UNIT, UNIT, PALETTE);
    }

    @Test
    void aSingleNodeIsDrawnAsItsHatOutToTheBoundary() {
        BufferedImage image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_ARGB);
        ColourScale scale = ColourScale.diverging(0, 1);
        new GridPainter(frame(image), PALETTE)
                .heatmap(new Layer.Heatmap("", Matrix.identity(1), true, scale), Shapes.box(0, 0, 200, 200));
        for (int x = 0; x < 200; x += 7) {
            for (int y = 0; y < 200; y += 9) {
                assertThat(image.getRGB(x, y))
                        .isEqualTo(PALETTE.colour(
                                scale, (1 - Math.abs(x + 0.5 - 100) / 100) * (1 - Math.abs(y + 0.5 - 100) / 100)));
            }
        }
    }

    @Test
    void theContourOfAConeIsACircle() {
        Rectangle2D bounds = FunctionPainter.contour(
                        Matrix.of(101, 101, (i, j) -> Math.hypot(i - 40, j - 30)), 20.5, Shapes.box(0, 0, 100, 100))
                .getBounds2D();
        assertThat(new double[] {bounds.getCenterX(), bounds.getCenterY(), bounds.getWidth(), bounds.getHeight()})
                .containsExactly(new double[] {40, 70, 41, 41}, within(0.01));
    }

    @Test
    void overContoursAFlowIsDrawnAsSeparateArrows() {
        BufferedImage image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_ARGB);
        new Streamlines(frame(image), new Layer.Arrows(new Flow((x, y) -> 1, (x, y) -> 0), Domain.UNIT.extent()))
                .paintArrows();
        // A streamline of this flow would fill a whole row of pixels.
        long longest = IntStream.range(0, 200)
                .mapToLong(y -> IntStream.range(0, 200)
                        .filter(x -> image.getRGB(x, y) != 0)
                        .count())
                .max()
                .orElseThrow();
        assertThat(longest).isBetween(40L, 140L);
    }

    @Test
    void theStreamlinesOfAVortexAreCirclesThatTurnItsWay() {
        List<List<double[]>> lines = new Streamlines(
                        frame(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB)),
                        new Layer.Arrows(new Flow((x, y) -> 0.5 - y, (x, y) -> x - 0.5), Domain.UNIT.extent()))
                .lines();
        assertThat(lines).hasSizeGreaterThan(3).allSatisfy(line -> {
            List<double[]> inner = line.subList(1, line.size() - 1);
            DoubleSummaryStatistics radii = inner.stream()
                    .mapToDouble(p -> Math.hypot(p[0] - 100, p[1] - 100))
                    .summaryStatistics();
            assertThat(radii.getMax() - radii.getMin()).isLessThan(0.5);
            assertThat((inner.get(0)[0] - 100) * (inner.get(1)[1] - 100)
                            - (inner.get(0)[1] - 100) * (inner.get(1)[0] - 100))
                    .isNegative();
        });
    }

    /**
     * Each eighth of a map takes about an eighth of its lightness. They were made even in CAM02-UCS, from which L*
     * differs a little.
     */
    @ParameterizedTest
    @EnumSource(value = ColourMap.class, names = "DIVERGING", mode = EnumSource.Mode.EXCLUDE)
    void lightnessRunsEvenly(ColourMap map) {
        double[] lightness = Arrays.stream(ColourTables.of(map, Theme.LIGHT))
                .mapToDouble(FieldsTest::lightness)
                .toArray();
        for (int k = 0; k + 31 < lightness.length; k += 31) {
            assertThat(lightness[k + 31] - lightness[k])
                    .isCloseTo(31 / 254.0 * (lightness[254] - lightness[0]), withinPercentage(30));
        }
    }

    /** CIE L* of an sRGB colour. */
    private static double lightness(int rgb) {
        double[] linear = IntStream.of(16, 8, 0)
                .mapToDouble(shift -> (rgb >> shift & 255) / 255.0)
                .map(c -> c <= 0.04045 ? c / 12.92 : Math.pow((c + 0.055) / 1.055, 2.4))
                .toArray();
        double y = 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
        return y > 0.008856 ? 116 * Math.cbrt(y) - 16 : 903.3 * y;
    }

    @Test
    void aCoarseRingWithAWideHoleIsPainted() {
        BufferedImage image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_ARGB);
        int[][] cells = new int[9][9];
        int[][] sweeps = new int[9][9];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, -1));
        cells[8][6] = 0;
        sweeps[8][6] = 1;
        new GridPainter(frame(image), PALETTE)
                .regions(new Layer.Regions(
                        new Layer.Extent(0, 1, 0, 1), cells, sweeps, List.of(Style.series("a", 0)), false, 0.9));
        assertThat(image.getRGB(190, 55)).isNotZero();
    }
}

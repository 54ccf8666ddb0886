package rankone.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import rankone.linalg.spectral.LowRank;
import rankone.linalg.spectral.SpectralNorm;
import rankone.linalg.spectral.Svd;
import rankone.linalg.sylvester.Sylvester;

/** Each solver's answer is multiplied back. */
class SolversTest {
    private static Matrix normal(int rows, int columns, Random random) {
        return Matrix.of(rows, columns, (i, j) -> random.nextGaussian());
    }

    private static void assertSolves(Matrix a, double[] x, double[] b) {
        assertThat(a.times(x)).containsExactly(b, within(1e-12 * (1 + a.norm() * Vectors.norm(x))));
    }

    @Property(tries = 60, seed = "21")
    void aShiftedSystemIsSolved(
            @ForAll @IntRange(min = 1, max = 15) int size, @ForAll long draw, @ForAll boolean symmetric) {
        Random random = new Random(draw);
        Matrix a = symmetric ? normal(size, size, random).symmetricPart() : normal(size, size, random);
        double[] b = normal(1, size, random).row(0);
        WeightedSolver solver = new Hessenberg(a).solver();
        for (double shift : new double[] {0, 0.3}) {
            double[] x = b.clone();
            solver.solve(new double[] {2, shift}, x);
            assertSolves(a.scaled(2).plus(shift, Matrix.identity(size)), x, b);
        }
    }

    @Property(tries = 60, seed = "22")
    void aSylvesterEquationIsSolved(
            @ForAll @IntRange(min = 1, max = 12) int rows,
            @ForAll @IntRange(min = 1, max = 12) int columns,
            @ForAll long draw) {
        Random random = new Random(draw);
        Matrix b = normal(rows, rows, random);
        Matrix c = normal(columns, columns, random);
        Matrix f = normal(rows, columns, random);
        Matrix x = new Sylvester(b, c).solve(f);
        assertThat(b.times(x).plus(1, x.times(c.transposed())).plus(-1, f).norm())
                .isLessThan(1e-12 * (1 + x.norm()));
    }

    @Property(tries = 30, seed = "23")
    void aGrowingSystemIsSolvedAtEachSize(@ForAll @IntRange(min = 1, max = 40) int size, @ForAll long draw) {
        Random random = new Random(draw);
        Matrix a = normal(size, size, random);
        GrowingSystem system = new GrowingSystem();
        for (int n = 0; n < size; n++) {
            system.grow(Arrays.copyOf(a.row(n), n + 1), Arrays.copyOf(a.column(n), n + 1));
        }
        double[] b = normal(1, size, random).row(0);
        double[] x = new double[size];
        system.improve(b, x);
        assertSolves(a, x, b);
        double[] iterated = new double[size];
        Gmres.improve(a::times, double[]::clone, b, iterated);
        assertSolves(a, iterated, b);
    }

    @Property(tries = 40, seed = "24")
    void spectralNormAndSeparation(
            @ForAll @IntRange(min = 1, max = 60) int rows,
            @ForAll @IntRange(min = 1, max = 60) int columns,
            @ForAll long draw) {
        Random random = new Random(draw);
        Matrix full = normal(rows, columns, random);
        assertThat(SpectralNorm.of(full)).isCloseTo(Svd.of(full).values()[0], withinPercentage(1e-8));
        Matrix thin = normal(rows, 3, random).times(normal(3, columns, random));
        LowRank parts = LowRank.of(thin.copy(), 10);
        assertThat(parts.rank()).isEqualTo(Math.min(3, Math.min(rows, columns)));
        for (int k = 0; k < parts.rank(); k++) {
            thin.addOuter(-1, parts.left().get(k), parts.right().get(k));
        }
        assertThat(thin.maxAbs()).isLessThan(1e-12);
    }

    @Property(tries = 40, seed = "25")
    void sumsOfSparseBands(
            @ForAll @IntRange(min = 1, max = 40) int size, @ForAll @IntRange(max = 9) int width, @ForAll long draw) {
        Random random = new Random(draw);
        Matrix entries = normal(size, size, random).symmetricPart();
        Sparse band = new Sparse(size, IntStream.rangeClosed(-width, width).toArray(), entries::get);
        WeightedSolver solver = WeightedSolver.of(List.of(band, Tridiagonal.identity(size)));
        double shift = 1 + band.normBound();
        double[] b = normal(1, size, random).row(0);
        double[] x = b.clone();
        solver.solve(new double[] {1, shift}, x);
        assertSolves(band.dense().plus(shift, Matrix.identity(size)), x, b);
        solver.solve(new double[] {1, -shift}, x);
        assertThat(x[0]).isNaN();
    }

    @Property(tries = 40, seed = "26")
    void theSupportHoldsTheWholeProduct(@ForAll @IntRange(min = 1, max = 20) int size, @ForAll long draw) {
        Random random = new Random(draw);
        Matrix entries = normal(size, size, random).symmetricPart();
        boolean[] used = new boolean[size];
        for (int i = 0; i < size; i++) {
            used[i] = random.nextBoolean();
        }
        Sparse band = new Sparse(size, new int[] {-2, 0, 2}, (i, j) -> used[i] && used[j] ? entries.get(i, j) : 0);
        Support support = band.support();
        assertThat(support.indices().stream().toArray())
                .isEqualTo(IntStream.range(0, size).filter(i -> used[i]).toArray());
        Matrix x = normal(size, 3, random);
        Matrix product = Matrix.zeros(size, 3);
        support.rowsOf(product).add(1, support.times(x));
        assertThat(product.plus(-1, Matrix.of(size, size, band::get).times(x)).maxAbs())
                .isLessThan(1e-13);
    }
}

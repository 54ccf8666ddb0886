package rankone.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every way to form a product gives the same bits. */
public class KernelsTest {
    private static Matrix normal(int rows, int columns) {
        Random random = new Random(31L * rows + columns);
        return Matrix.of(rows, columns, (i, j) -> random.nextGaussian());
    }

    private static double[] rowByRow(Matrix a, double[] x) {
        return IntStream.range(0, a.rows())
                .mapToDouble(i -> Vectors.dot(a.row(i), x))
                .toArray();
    }

    /** Whether every round gives the bits of plain dot products, and of the sum of rows on one thread. */
    private static boolean agree(Matrix a, boolean lanes, int rounds) {
        Products products = new Products(a, a.transposed(), entries -> lanes);
        Products plain = new Products(a, a.transposed(), entries -> false);
        double[] x = normal(1, a.columns()).row(0);
        double[] divisors = normal(2, a.rows()).row(1);
        double[] image = rowByRow(a, x);
        double[] quotient = IntStream.range(0, a.rows())
                .mapToDouble(i -> image[i] / divisors[i])
                .toArray();
        double[] sum = new double[a.columns()];
        plain.applyTransposed(quotient, sum);
        boolean same = Arrays.equals(a.times(x), image);
        for (int round = 0; round < rounds; round++) {
            double[] r = new double[a.rows()];
            double[] back = new double[a.columns()];
            products.apply(x, r);
            products.applyTransposed(quotient, back);
            same &= Arrays.equals(r, image) && Arrays.equals(back, sum);
            Arrays.fill(back, Double.NaN);
            products.thereAndBack(x, divisors, r, back);
            same &= Arrays.equals(r, quotient) && Arrays.equals(back, sum);
        }
        return same;
    }

    @Test
    void theTransposeGivesTheBitsOfDotProducts() {
        for (int rows = 1; rows < 14; rows++) {
            for (int columns = 1; columns < 40; columns++) {
                assertThat(agree(normal(rows, columns), false, 1))
                        .as("%d×%d", rows, columns)
                        .isTrue();
            }
        }
    }

    @Test
    void theSecondCoreChangesNoBit() {
        // It is asked to help from about round 400.
        assertThat(agree(normal(231, 205), false, 1500)).isTrue();
    }

    @Test
    void theTwoHalvesMakeTheWholeSum() {
        Matrix a = normal(231, 205);
        double[] weights = normal(1, 231).row(0);
        double[] sum = new double[205];
        new Products(a, a.transposed()).applyTransposed(weights, sum);
        assertThat(sum).containsExactly(rowByRow(a.transposed(), weights), within(1e-12));
    }

    @Test
    void theVectorApiGivesThePlainBits() throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-cp",
                        System.getProperty("java.class.path"),
                        KernelsTest.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("20000 of 20000 agree, and a large one: true");
    }

    /** In a JVM that has the module, and for long enough that the JIT compiles it. */
    public static void main(String[] args) {
        int agree = 0;
        for (int round = 0; round < 20_000; round++) {
            agree += agree(normal(1 + round % 9, 1 + round % 71), true, 1) ? 1 : 0;
        }
        System.out.println(agree + " of 20000 agree, and a large one: " + agree(normal(231, 205), true, 600));
    }
}

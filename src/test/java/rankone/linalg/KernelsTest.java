package rankone.linalg;

import static org.assertj.core.api.Assertions.assertThat;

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

    @Test
    void onePassIsTheTwoProducts() {
        for (int rows = 1; rows < 14; rows++) {
            for (int columns = 1; columns < 14; columns++) {
                Matrix a = normal(rows, columns);
                double[] x = normal(1, columns).row(0);
                double[] divisors = normal(2, rows).row(1);
                double[] image = rowByRow(a, x);
                assertThat(a.times(x)).containsExactly(image);
                double[] r = new double[rows];
                double[] back = new double[columns];
                a.thereAndBack(x, divisors, r, back);
                assertThat(r)
                        .containsExactly(IntStream.range(0, rows)
                                .mapToDouble(i -> image[i] / divisors[i])
                                .toArray());
                double[] second = new double[columns];
                a.applyTransposed(r, second);
                assertThat(back).containsExactly(second);
            }
        }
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
                .contains("20000 of 20000 agree");
    }

    /** In a JVM that has the module, and for long enough that the JIT compiles it. */
    public static void main(String[] args) {
        int agree = 0;
        for (int round = 0; round < 20_000; round++) {
            Matrix a = normal(5, 1 + round % 71);
            double[] out = new double[5];
            Lanes.dots(IntStream.range(0, 5).mapToObj(a::row).toArray(double[][]::new), 1, a.row(0), out);
            agree += Arrays.equals(out, 1, 5, rowByRow(a, a.row(0)), 1, 5) ? 1 : 0;
        }
        System.out.println(agree + " of 20000 agree");
    }
}

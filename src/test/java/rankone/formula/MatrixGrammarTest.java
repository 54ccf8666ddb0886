package rankone.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.InputException;
import rankone.linalg.Matrix;
import rankone.linalg.spectral.SymmetricEigen;

class MatrixGrammarTest {
    private static final List<String> SAMPLES = List.of(
            "rotated(geometric(0.5))",
            "gram(-[1 2; 3 4])",
            "[[1,2],[3,4]]",
            "sin(pi*x)^2 + mod(i, 2)*(j<=d)",
            "diag(1, 1/3)",
            "linspace(1,2,d)",
            "2e3*laplacian",
            "-x^2+max(y,0.5)");

    private static Matrix build(String text, int size) {
        return new MatrixGrammar(name -> false, false)
                .parse(text)
                .build(new MatrixSpec.Request(size, size, new Random(1), true, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            identity                    | [1 0; 0 1]
            ones                        | [1 1; 1 1]
            laplacian                   | [18 -9; -9 18]
            linspace(1,2)               | [1 0; 0 2]
            diag([linspace(1,3,d)])     | [1 0; 0 3]
            range                       | [1 0; 0 2]
            geometric(0.5)              | [1 0; 0 0.5]
            diag(1,100)                 | [1 0; 0 100]
            gram([1 2 3; 0 1 0])        | [14 2; 2 1]
            -[1, 2; 3, 4;]              | [-1 -2; -3 -4]
            np.array([[1., 2], [3, 4]]) | [1 2; 3 4]
            [[1 −2] [3 1/4]]            | [1 -2; 3 0.25]
            10*i+j+100*d                | [211 212; 221 222]
            -i^2+1                      | [0 0; -3 -3]
            2*i+1                       | [3 3; 5 5]
            3x - 6y                     | [-1 -3; 0 -2]
            2^-i * (i==j)               | [0.5 0; 0 0.25]
            i**2 .* j                   | [1 2; 4 8]
            2**i                        | [2 2; 4 4]
            1.e1                        | [10 10; 10 10]
            """)
    void eachFormGivesItsEntries(String text, String expected) {
        assertThat(build(text, 2).plus(-1, MatrixLiteral.parse(expected)).maxAbs())
                .isLessThan(1e-15);
    }

    @Test
    void rotationKeepsTheEigenvalues() {
        Matrix rotated = build("rotated(range)", 4);
        assertThat(rotated.bandwidth()).isEqualTo(3);
        assertThat(SymmetricEigen.valuesOf(rotated.symmetricPart()))
                .containsExactly(new double[] {1, 2, 3, 4}, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"data.mat:A|data.mat|A", "-gram(my data (1).csv)|my data (1).csv|", "C:\\x\\f.npy|C:\\x\\f.npy|"})
    void aFileIsToldFromItsVariable(String text, String path, String variable) {
        assertThat(new MatrixGrammar(name -> false, false).parse(text).file())
                .hasValue(new MatrixSpec.FromFile(path, variable, variable == null ? path : path + ":" + variable));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sin x + 1|needs brackets", "x10|unknown name “x10”", "sin(x|never closed", "foo(x)|unknown function",
                        "i=j|has an =",
                "1+|lacks a value", "sin(x,y)|too many", "x!|has a !", "[1 2|brackets", "linspace(1)|Give 2 numbers"
            })
    void mistakesAreNamed(String text, String cause) {
        assertThatThrownBy(() -> build(text, 2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aTextPastALimitIsRefusedWithThatLimit() {
        assertThatThrownBy(() -> build("1+".repeat(1000) + "1", 2)).hasMessageContaining("limit is 2000");
        assertThatThrownBy(() -> build("(".repeat(65) + "1" + ")".repeat(65), 2))
                .hasMessageContaining("64 deep");
        assertThatThrownBy(() -> build("gram(".repeat(70) + "ones" + ")".repeat(70), 2))
                .hasMessageContaining("64 deep");
        assertThatThrownBy(() -> build("diag(" + "1,".repeat(4097) + ")", 2)).hasMessageContaining("limit is 4096");
        assertThat(build("1+".repeat(999) + "1", 1).get(0, 0)).isEqualTo(1000);
    }

    @Property(tries = 3000, seed = "11")
    void damagedTextGivesAMatrixOrARefusal(@ForAll long draw) {
        Random random = new Random(draw);
        StringBuilder text = new StringBuilder(SAMPLES.get(random.nextInt(SAMPLES.size())));
        String alphabet = "()[],;.-+*/^<=> 019eExijd:%\n\u00a0é";
        for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 1; edits--) {
            int at = random.nextInt(text.length());
            switch (random.nextInt(3)) {
                case 0 -> text.setLength(at + 1);
                case 1 -> text.deleteCharAt(at);
                default -> text.insert(at, alphabet.charAt(random.nextInt(alphabet.length())));
            }
        }
        try {
            if (new MatrixGrammar(name -> false, false)
                    .parse(text.toString())
                    .file()
                    .isEmpty()) {
                assertThat(build(text.toString(), 3).rows()).isPositive();
            }
        } catch (InputException e) {
            assertThat(e.reason()).endsWith(".");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "prod(sin(pi*x)) + x1*exp(x2)",
                "exp(-sum((x-0.3)^2))",
                "(x1+x2)^2/(2*x3) - 1",
                "-sum(x^2)*x4",
                "sqrt(x*y*z)"
            })
    void separationKeepsTheValues(String text) {
        double[] points = {0.1, 0.4, 0.6, 0.9};
        Formula formula = Formula.inSpace(text, 4);
        double sum = 0;
        for (SampledProduct product : formula.separate(4, points)) {
            sum += IntStream.range(0, 4)
                    .mapToDouble(k -> product.factors()[k][k])
                    .reduce(product.coefficient(), (a, b) -> a * b);
        }
        assertThat(sum).isCloseTo(formula.at(points), within(1e-14));
    }
}

package rankone.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static rankone.Runs.run;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.InputException;
import rankone.Runs;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.Settings;
import rankone.linalg.Matrix;

/** What students bring from MATLAB and NumPy. */
class LanguageTest {
    private static final List<String> PIECES = List.of(
            "x",
            "y",
            "i",
            "d",
            "2",
            "0.5",
            "1e3",
            "pi",
            "sin(",
            "max(",
            "diag(",
            "eye(",
            "gram(",
            "linspace(",
            "np.",
            "ones",
            "laplacian",
            "vortex",
            "sum(",
            "(",
            ")",
            ")",
            "[",
            "]",
            "{",
            "}",
            "|",
            "+",
            "-",
            "*",
            "/",
            "^",
            "**",
            "'",
            ":",
            ",",
            ";",
            " ",
            "\n",
            "<",
            "==",
            "&",
            " or ",
            "~",
            "=",
            "...",
            "\"",
            "f.csv",
            "²",
            "@",
            "%",
            "dtype=");

    private static Matrix build(String text, int size) {
        MatrixSpec spec = new MatrixGrammar(name -> false, false).parse(text);
        MatrixSpec.Shape shape = spec.shape(null).orElse(new MatrixSpec.Shape(size, size));
        return spec.build(new MatrixSpec.Request(shape.rows(), shape.columns(), new Random(1), true, null));
    }

    /** At x = 0.4 and y = 0.7. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            0.3<x<0.6                   # 1
            0.3<y<0.6                   # 0
            0.5<x<0.6                   # 0
            1>y>=x>0                    # 1
            x<0.5 & y<0.5               # 0
            (x<0.5)&&(y>0.5)            # 1
            x<0.5 and not y<0.5         # 1
            x>0.5 or y>0.5              # 1
            x>0.5 || y<0.5              # 0
            x>0.5 | y<0.5 | x<y         # 1
            (x>0.5)|(y>0.5)|(x>y)       # 1
            x!=y                        # 1
            x~=x                        # 0
            |x-y|                       # 0.3
            2|x-y|+|-1|                 # 1.6
            ||x-y|-1|                   # 0.7
            |x-|-y||                    # 0.3
            |x-y|<0.1 || |x|>0.1        # 1
            xy                          # 0.28
            10xy^2                      # 1.96
            x1x2                        # 0.28
            Sin(Pi/2)+COS(0)            # 2
            np.sin(np.pi/6)             # 0.5
            math.pow(x,2)+np.maximum(x,y) # 0.86
            f = X + Y;                  # 1.1
            """)
    void aFormulaHasItsValue(String text, double value) {
        assertThat(Formula.inSpace(text, 2).at(0.4, 0.7)).isCloseTo(value, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            laplacian/9+identity              # [3 -1; -1 3]
            [1 2;3 4]'                        # [1 3; 2 4]
            [1 2;3 4]*2;                      # [2 4; 6 8]
            A = [1 2;3 4] - I                 # [0 2; 3 3]
            np.array([[1,2],[3,4]]).T/2       # [0.5 1.5; 1 2]
            [1 2]'*[3 4]                      # [3 4; 6 8]
            [1 2;3 4].^2 + [1 2;3 4].*i       # [2 6; 15 24]
            [1 - 2, 3 -4]                     # [-1 3 -4]
            [1:3; 6:-1:4]                     # [1 2 3; 6 5 4]
            {{1, 2}, {3, 4}}                  # [1 2; 3 4]
            diag(1:3)                         # [1 0 0; 0 2 0; 0 0 3]
            diag(0:2:4)                       # [0 0 0; 0 2 0; 0 0 4]
            diag(0.1:0.1:0.3)                 # [0.1 0 0; 0 0.2 0; 0 0 0.3]
            diag(1:d)                         # [1 0; 0 2]
            diag(1 2)                         # [1 0; 0 2]
            diag([1;2])                       # [1 0; 0 2]
            np.diag(np.arange(1,3)**2)        # [1 0; 0 4]
            diag(linspace(1,2,3))             # [1 0 0; 0 1.5 0; 0 0 2]
            2*eye(3)-diag(ones(2,1),1)-diag([1 1],-1) # [2 -1 0; -1 2 -1; 0 -1 2]
            eye(d)                            # [1 0; 0 1]
            ones(1,3)+zeros(1,3)              # [1 1 1]
            np.ones((2,1))                    # [1; 1]
            hilb(2)                           # [1 1/2; 1/2 1/3]
            """)
    void aMatrixTextGivesItsEntries(String text, String expected) {
        Matrix built = build(text, 2);
        assertThat(built.shape()).isEqualTo(MatrixLiteral.parse(expected).shape());
        assertThat(built.plus(-1, MatrixLiteral.parse(expected)).maxAbs()).isLessThan(1e-15);
    }

    @Test
    void randomMatricesHaveTheirSizeAndFollowTheDraw() {
        assertThat(build("rand(3)", 2)).isEqualTo(build("uniform", 3));
        assertThat(build("np.random.randn(3, 3)", 2)).isEqualTo(build("normal", 3));
        assertThat(Settings.DATA_DRAW.matters(Runs.experiment("rhs=rand(4)"))).isTrue();
        assertThat(run("seed=random").run().residual())
                .isEqualTo(run("seed=uniform").run().residual());
        assertThat(run("seed=1:4").run().replay().seed(1))
                .containsExactly(run("seed=[1 2 3 4]").run().replay().seed(1));
        assertThat(run("seed=ones(d,1)").run().sweeps())
                .isEqualTo(run("seed=ones").run().sweeps());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            (y-0.5, x)        # 0.2 # 0.4
            [1, 0]            # 1   # 0
            [1 -2]            # 1   # -2
            100*vortex        # -20 # -10
            wind/2 - shear    # 0.3 # 0.5
            -x*(1; 2)         # -0.4 # -0.8
            max(x,y), 1       # 0.7 # 1
            """)
    void aFieldTextGivesItsComponents(String text, double x, double y) {
        assertThat(FieldGrammar.parse(text, 2).stream()
                        .mapToDouble(part -> part.at(0.4, 0.7))
                        .toArray())
                .containsExactly(new double[] {x, y}, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            max(sin(x,y))       # gives max too few arguments, at character 1
            max(1,sin(x,y))     # gives sin too many arguments, at character 7
            1 + * 2             # lacks a value, at character 5
            diag([2 1;1 3])     # gives diag a 2×2 matrix
            diag(1,5; 2,5)      # with points for decimals
            laplacain           # Perhaps you mean laplacian.
            sqr(x)              # Perhaps you mean sqrt.
            D                   # unknown name “D”
            1,5                 # without square brackets
            eye(2)+eye(3)       # a 2×2 and a 3×3 matrix
            [1 2;3 4]^2         # read differently
            [[1,2]]*[[3,4]]     # read differently
            eye(2.5)            # not a whole number
            diag(5:1)           # range with nothing in it
            diag(1:1e9)         # limit is 4096
            [[1 2 ... 9]]       # shortened
            a.csv+b.csv         # names two files
            """)
    void mistakesAreRefusedAtTheirPlace(String text, String cause) {
        assertThatThrownBy(() -> build(text, 2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            "C:\\Users\\A B\\f (1).csv"  # C:\\Users\\A B\\f (1).csv #
            2*'my data.mat':A' + I       # my data.mat              # A
            data.npz:B/100+identity      # data.npz                 # B
            x/f.csv                      # x/f.csv                  #
            book.xlsx:Sheet 2            # book.xlsx                # Sheet 2
            """)
    void aFileIsToldFromItsVariable(String text, String path, String variable) {
        MatrixSpec.FromFile file =
                new MatrixGrammar(name -> false, false).parse(text).file().orElseThrow();
        assertThat(Arrays.asList(file.path(), file.variable())).containsExactly(path, variable);
    }

    @Test
    void conditionsSeparateInManyDimensions() {
        double[] points = {0.2, 0.5, 0.8};
        Formula f = Formula.inSpace("0.3<x<0.6 and (y>0.6 or z<0.3)", 3);
        List<SampledProduct> products = f.separate(3, points);
        for (int k = 0; k < 27; k++) {
            int[] at = {k % 3, k / 3 % 3, k / 9};
            assertThat(products.stream()
                            .mapToDouble(p -> p.coefficient()
                                    * p.factors()[0][at[0]]
                                    * p.factors()[1][at[1]]
                                    * p.factors()[2][at[2]])
                            .sum())
                    .isEqualTo(f.at(points[at[0]], points[at[1]], points[at[2]]));
        }
    }

    @Test
    void anyTextGivesAValueOrAPlainRefusal() {
        Random random = new Random(12);
        Pattern sentence = Pattern.compile("(?s).*[.?]");
        int values = 0;
        for (int k = 0; k < 30_000; k++) {
            String text = random.ints(1 + random.nextInt(9), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            for (Runnable reader : List.<Runnable>of(
                    () -> Formula.inSpace(text, 3).separate(3, new double[] {0.5}),
                    () -> FieldGrammar.parse(text, 2),
                    () -> MatrixLiteral.list(text),
                    () -> new MatrixGrammar(name -> false, false)
                            .parse(text)
                            .file()
                            .ifPresentOrElse(file -> {}, () -> build(text, 3)))) {
                try {
                    reader.run();
                    values++;
                } catch (InputException e) {
                    assertThat(e.reason()).as(text).matches(sentence);
                } catch (RuntimeException e) {
                    throw new AssertionError(text, e);
                }
            }
        }
        assertThat(values).isGreaterThan(1000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "(", "[", "|", "2^", "not ", "x<(0<", "sin(", "1+", "ones+", "ones'"})
    void endlessNestingIsRefused(String piece) {
        assertThatThrownBy(() -> build(piece.repeat(20_000) + "1", 2)).isInstanceOf(InputException.class);
    }

    /** A sum is a tree as deep as it is long, and the longest that is allowed must fit the stack. */
    @ParameterizedTest
    @ValueSource(strings = {"rhs=", "problem=pde&rhs=", "problem=pde&field=1;"})
    void theLongestSumDoesNotOverflowTheStack(String settings) {
        Experiment experiment = Runs.experiment(("size=2&" + settings + "x+".repeat(998) + "y").split("&", -1));
        assertThat(PreparedRun.of(experiment, null).problem().size(0)).isEqualTo(2);
    }
}

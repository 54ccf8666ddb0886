package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rankone.Runs;
import rankone.experiment.view.View;
import rankone.figure.FigureInput;
import rankone.figure.algorithm.Steps;
import rankone.formula.Formula;
import rankone.formula.MatrixLiteral;
import rankone.linalg.Matrix;

class SafeTexTest {
    @Test
    void everyLessonsEquationIsTypeset() {
        assertThat(Lessons.NAMES.stream()
                        .map(name -> Lessons.open(name).lesson().equation()))
                .allMatch(SafeTex::isSafe);
    }

    @Test
    void soAreTheProgramsOwn() {
        assertThat(MatrixLiteral.tex(Matrix.identity(9))).matches(SafeTex::isSafe);
        assertThat(Formula.in(
                                "(x<=1 or not x!=2)*abs(floor(x))+sqrt(ceil(x))/atan2(x,1e-9)%log10(sign(x))+asin(max(x,pi))",
                                "x")
                        .tex(List.of("x")))
                .matches(SafeTex::isSafe);
        for (String problem : List.of("problem=svd", "step=minimal-residual", "problem=pde", "algorithm=orthogonal")) {
            assertThat(Steps.of(FigureInput.of(Runs.run(problem, "size=3"), View.DEFAULT))
                            .lines())
                    .allMatch(line -> SafeTex.isSafe(line.tex()));
        }
    }

    static Stream<String> others() {
        return Stream.of(
                "\\includegraphics{a.png}",
                "\\newcommand{\\a}{\\a\\a}\\a",
                "\\text{\\jlmXML{a}}",
                "\\inc%\nludegraphics{a}",
                "\\frac#1",
                "\\makeatletter\\a@b",
                "\\begin{array}{*{99999999}{c}}1\\end{array}",
                "\\begin{document}",
                "\\hspace{1e9pt}",
                "\\multicolumn{99999}{c}{1}",
                "\\begin{matrix}" + "1&".repeat(300) + "\\end{matrix}",
                "\\frac{".repeat(30),
                "\\left(".repeat(30),
                "x".repeat(3000),
                "x\\");
    }

    @ParameterizedTest
    @MethodSource("others")
    void anythingElseStaysText(String tex) {
        assertThat(SafeTex.isSafe(tex)).isFalse();
    }
}

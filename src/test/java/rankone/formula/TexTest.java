package rankone.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TexTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -x^2         | -x^{2}
            (-x)^2       | \\left(-x\\right)^{2}
            x-(y-1)      | x-\\left(y-1\\right)
            1/2x         | \\frac{1}{2}\\,x
            2*3^y        | 2\\cdot 3^{y}
            (x+1)*(y<=2) | \\left(x+1\\right)\\,\\left(y\\le 2\\right)
            -2*x         | -2\\,x
            (-x-y)*2     | \\left(-x-y\\right)\\cdot 2
            """)
    void bracketsShowHowItWasUnderstood(String text, String tex) {
        assertThat(Formula.inSpace(text, 2).tex(List.of("x", "y"))).isEqualTo(tex);
    }
}

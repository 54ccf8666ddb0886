package rankone.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DerivativeTest {
    @ParameterizedTest
    @CsvSource({"x*y, y; x", "x+0.9*y, 1; 0.9", "-x, -1; 0", "(x-0.5)^2+(y-0.5)^2, 2*(x-0.5); 2*(y-0.5)"})
    void aSimpleGradientIsWrittenAsAPersonWould(String potential, String field) {
        assertThat(Formula.inSpace(potential, 2).gradient()).hasValue(field);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sin(pi*x)*cos(3*x*y)",
                "tan(x-y)/(1+x^2)",
                "asin(x*y)-acos(x/2)",
                "atan(x/y)",
                "sinh(x)*cosh(-y)+tanh(x*y)",
                "exp(-(x-y)^2)",
                "log(x+y)-log2(x)*log10(y)",
                "sqrt(x^2+y^2)",
                "abs(x-y)^3",
                "x^y+2^-x",
                "min(x,y^2)-max(x*y,0.3)",
                "x-(y-x)*(2>1)",
                "1/(x/y)",
                "(-x)^2-x^-1.5",
                "sum(x^3)+1e-3*prod(x)"
            })
    void theGradientAgreesWithDifferenceQuotients(String text) {
        Formula potential = Formula.inSpace(text, 2);
        List<Formula> field = FieldGrammar.parse(potential.gradient().orElseThrow(), 2);
        Random random = new Random(1);
        double h = 1e-6;
        for (int k = 0; k < 20; k++) {
            double x = 0.1 + 0.8 * random.nextDouble();
            double y = 0.1 + 0.8 * random.nextDouble();
            assertThat(field.get(0).at(x, y))
                    .isCloseTo((potential.at(x + h, y) - potential.at(x - h, y)) / (2 * h), within(1e-6));
            assertThat(field.get(1).at(x, y))
                    .isCloseTo((potential.at(x, y + h) - potential.at(x, y - h)) / (2 * h), within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x<0.5", "floor(3*y)+x", "mod(x, 0.3)", "x*sign(y-0.5)"})
    void aPotentialThatJumpsHasNoField(String text) {
        assertThat(Formula.inSpace(text, 2).gradient()).isEmpty();
    }
}

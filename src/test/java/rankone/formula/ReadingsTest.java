package rankone.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.experiment.Settings;

class ReadingsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "e^2x # (e^2)*x # e^(2x)",
                "1+e^-2x # (e^-2)*x # e^(-2x)",
                "e^xy # (e^x)*y # e^(xy)",
                "2**3x # (2**3)*x # 2**(3x)",
                "1/xy # (1/x)*y # 1/(xy)",
                "sin(x)/2pi # (sin(x)/2)*pi # sin(x)/(2pi)",
                "1/2(x+y) # (1/2)*(x+y) # 1/(2(x+y))",
                "1/x^2y # (1/x^2)*y # 1/(x^2y)",
                "1/(1+x)(1+y) # (1/(1+x))*(1+y) # 1/((1+x)(1+y))",
                "2^3^2 # 2^(3^2) # (2^3)^2",
                "1d-3 # 1*d-3 # 1e-3",
                "x+2.5d+2 # 2.5*d+2 # 2.5e+2",
                "[0,5 1,5] # two numbers # 0.5",
                "[1 -2,25] # two numbers # 2.25",
                "diag(0,5, 1,5) # two numbers # 0.5",
                "[1,05; 2,5] # two numbers # 1.05"
            })
    void aSpellingWithTwoMeaningsGetsANoteWithBoth(String text, String read, String other) {
        assertThat(Readings.of(text)).singleElement().asString().containsSubsequence("was read as " + read, other);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2x+y",
                "xy",
                "3x^2y^2",
                "x^2(1-x)",
                "x²y",
                "e²x",
                "e^(2x)",
                "e^(-x)y",
                "e^{2}x",
                "e^x sin(y)",
                "e^-x^2",
                "1/2 x",
                "1/x*y",
                "1/(xy)",
                "x/2+y",
                "2pi^2sin(pi x)",
                "2*d-1",
                "1e-3",
                "[1,2;3,4]",
                "[1,2; 3,4]",
                "[[1,2], [3,4]]",
                "[1, 2, 3]",
                "[1,2,3 4]",
                "[1 2; 3 4]",
                "[1/2 1/3]",
                "linspace(1,2)",
                "max(0,5) x",
                "2x2",
                "x/",
                "1/(",
                ")^"
            })
    void anOrdinaryFormulaGetsNone(String text) {
        assertThat(Readings.of(text)).isEmpty();
    }

    @Test
    void theFormulaKeepsItsValueAndItsNoteReachesTheRun() {
        assertThat(Formula.inSpace("1/xy", 2).at(0.5, 3)).isEqualTo(6);
        assertThat(Runs.run("problem=pde", "size=3", "field=e^2x;0", "strength=0.1")
                        .prepared()
                        .notes())
                .anyMatch(note ->
                        note.setting().equals(Settings.FIELD) && note.text().contains("e^(2x)"));
    }

    @Test
    void bracesGroupAnExponent() {
        assertThat(Formula.inSpace("x^{2} + 2^{y -1}", 2).at(3, 4)).isEqualTo(17);
        assertThatThrownBy(() -> Formula.inSpace("sqrt{x}", 2)).hasMessageContaining("Use round brackets");
    }
}

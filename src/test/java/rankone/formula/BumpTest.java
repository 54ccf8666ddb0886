package rankone.formula;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BumpTest {
    @Test
    void movingItChangesTwoNumbersAndNothingElse() {
        Bump bump = Bump.in(Formula.inSpace("0.3 + 2pi*exp(-1e2 * ((x1 - .3)^2 + (y-0.5)^2)) - x", 2))
                .orElseThrow();
        assertThat(new double[] {bump.x(), bump.y()}).containsExactly(0.3, 0.5);
        Formula moved = bump.movedTo(0.75, 0);
        assertThat(moved.text()).isEqualTo("0.3 + 2pi*exp(-1e2 * ((x1 - 0.75)^2 + (y-0)^2)) - x");
        assertThat(moved.at(0.7, 0.1))
                .isEqualTo(Formula.inSpace(moved.text(), 2).at(0.7, 0.1));
    }

    @Test
    void aNegativeCoordinateIsWrittenWithAPlus() {
        Formula moved = Bump.in(Formula.inSpace("exp(-((x-0.3)^2+(y + 1)^2))", 2))
                .orElseThrow()
                .movedTo(-0.25, 2);
        assertThat(moved.text()).isEqualTo("exp(-((x+0.25)^2+(y - 2)^2))");
        assertThat(Bump.in(moved).orElseThrow().x()).isEqualTo(-0.25);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(x-0.3)^2+(y-0.5)^2",
                "exp(-(x-0.3)^2)",
                "exp(-((x-pi)^2+(y-0.5)^2))",
                "exp(-((x-0.3)^3+(y-0.5)^2))"
            })
    void otherFormulasHaveNone(String text) {
        assertThat(Bump.in(Formula.inSpace(text, 2))).isEmpty();
    }
}

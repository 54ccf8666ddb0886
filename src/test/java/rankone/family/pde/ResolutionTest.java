package rankone.family.pde;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;

class ResolutionTest {
    private static final String SPIKE = "1e9*exp(-1e9*((x-0.3137)^2+(y-0.6171)^2))";

    private static boolean warns(int order, String f) {
        return Runs.run("problem=pde", "size=15", "dim=" + order, "max-terms=1", "rhs=" + f).prepared().notes().stream()
                .anyMatch(note -> note.text().contains("does not resolve f"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                SPIKE,
                "1+" + SPIKE,
                "sin(pi*x)*(2-" + SPIKE + ")",
                "x*y+1e8*(abs(x-0.3137)<1e-5)*(abs(y-0.6171)<1e-5)"
            })
    void aSpikeIsPointedOutAloneOrOnTopOfSomethingElse(String f) {
        assertThat(warns(2, f)).isTrue();
        assertThat(warns(3, f)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1+exp(-50*((x-0.3)^2+(y-0.6)^2))", "1/(1+exp(-30*(x+y-1)))", "x-y", "log(1+exp(40*x*y))"})
    void aSourceThatTheMeshResolvesGetsNoWarning(String f) {
        assertThat(warns(2, f)).isFalse();
    }
}

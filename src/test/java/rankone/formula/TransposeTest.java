package rankone.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.linalg.Matrix;

/** The expected values are those of MATLAB. */
class TransposeTest {
    private static Matrix read(String text) {
        return Runs.solution(Runs.run("problem=svd", "rhs=" + text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2'*[1 2;3 4]", "[1 2;3 4]*(1+1)'", "sqrt(4)'*[1 3;2 4]'"})
    void aTransposedNumberIsThatNumber(String text) {
        assertThat(read(text)).isEqualTo(read("[2 4;6 8]"));
    }

    @Test
    void linspaceAsAVectorIsRefusedWithAFormThatWorks() {
        assertThatThrownBy(() -> read("linspace(1,2,3)'*linspace(1,2,3)")).hasMessageContaining("(1:0.5:2)'*(1:0.5:2)");
        assertThat(read("(1:0.5:2)'*(1:0.5:2)")).isEqualTo(read("[1 1.5 2; 1.5 2.25 3; 2 3 4]"));
    }
}

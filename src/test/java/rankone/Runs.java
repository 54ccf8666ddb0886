package rankone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert;
import rankone.analysis.Diagnosis;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.batch.Progress;
import rankone.experiment.batch.Study;
import rankone.experiment.batch.Variation;
import rankone.linalg.Matrix;

/** Experiments written in a line, for tests. */
public final class Runs {
    private Runs() {}

    /** Settings as name=value. */
    public static Experiment experiment(String... settings) {
        Map<String, String> changes = new HashMap<>();
        for (String setting : settings) {
            changes.put(setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
        }
        return Experiment.DEFAULT.with(changes);
    }

    public static Result run(String... settings) {
        return Result.of(experiment(settings));
    }

    public static Matrix solution(Result result) {
        return result.prepared().built().exact().reference().solution();
    }

    public static Matrix last(Result result) {
        return result.approximation(result.run().length());
    }

    /** ‖a − b‖/‖b‖. */
    public static double distance(Matrix a, Matrix b) {
        return a.plus(-1, b).norm() / b.norm();
    }

    public static double gain(Result result, int n) {
        return Math.pow(result.run().term(n).norm(), 2);
    }

    public static List<Diagnosis> diagnose(Result result) {
        return result.diagnose(partial -> {});
    }

    /** The median number of terms over draws of the data and the seed. */
    public static double medianTerms(Experiment experiment, int size, int repeats) {
        return Study.run(experiment, Variation.parse("size=" + size), repeats, 2, Progress.NONE)
                .rows()
                .get(0)
                .median();
    }

    /** Asserts that some work is refused, with this setting at fault and these words in the message. */
    public static void assertRefused(ThrowableAssert.ThrowingCallable work, String setting, String cause) {
        assertThatThrownBy(work)
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.setting()).isEqualTo(setting))
                .hasMessageContaining(cause);
    }
}

package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import rankone.Memo;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.batch.Progress;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.catalogue.Figures;

/** Runs a lesson as the student sees it, and gives that run to the tests that are marked with {@link Checks}. */
final class LessonStages implements ParameterResolver {
    /** The latest results. The tries of a lesson often share their run or their pins with its start. */
    private static final Memo RESULTS = new Memo(16);

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext test) {
        return List.of(FigureInput.class, String.class)
                .contains(parameter.getParameter().getType());
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext test) {
        Checks checks = test.getRequiredTestMethod().getAnnotation(Checks.class);
        if (checks.attempt().isEmpty()) {
            return start(checks.lesson());
        }
        Workspace lesson = Lessons.open(checks.lesson());
        Lesson.Attempt attempt = lesson.lesson().attempts().stream()
                .filter(each -> each.label().equals(checks.attempt()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "The lesson " + checks.lesson() + " has no try “" + checks.attempt() + "”."));
        if (parameter.getParameter().getType() == String.class) {
            return attempt.prediction().choices().get(attempt.prediction().answer() - 1);
        }
        FigureInput shown = shown(lesson.after(attempt));
        assertThat(LessonNumbers.figure(shown).isEmpty())
                .as("The try's figure is empty.")
                .isFalse();
        return shown;
    }

    /** The run with which a lesson starts. */
    static FigureInput start(String lesson) {
        return shown(Lessons.open(lesson));
    }

    private static FigureInput shown(Workspace workspace) {
        FigureInput input = new FigureInput(
                result(workspace.experiment()),
                workspace.view(),
                workspace.pins().stream().map(LessonStages::result).toList(),
                null,
                null,
                null,
                draft -> {});
        return Figures.prepare(Figures.named(workspace.view().get(ViewSettings.FIGURE)), input, Progress.NONE);
    }

    private static Result result(Experiment experiment) {
        return RESULTS.get(experiment, Result.class, () -> Result.of(experiment));
    }
}

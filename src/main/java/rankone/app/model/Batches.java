package rankone.app.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import rankone.Parallel;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.batch.Progress;
import rankone.experiment.batch.Study;
import rankone.experiment.batch.Survey;
import rankone.experiment.batch.Variation;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureKind;
import rankone.figure.batch.StudyFigure;
import rankone.figure.batch.SurveyFigure;
import rankone.greedy.Run;
import rankone.greedy.Stop;

/**
 * Holds the survey and the study. Each is run on request or if it is quick, and dropped when the settings leave what it
 * covers.
 */
public final class Batches {
    /**
     * The most multiplications of a survey or study that starts by itself. Work is counted and not timed, so that every
     * machine decides alike.
     */
    private static final double QUICK = 4e9;

    private final ReadOnlyObjectWrapper<Optional<Survey>> survey = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Study>> study = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Jobs jobs;
    private Jobs.@Nullable Running job;
    private Predicate<Experiment> jobCovers = experiment -> true;

    Batches(Jobs jobs) {
        this.jobs = jobs;
    }

    public void runSurvey(Workspace workspace) {
        int draws = workspace.view().get(ViewSettings.SEEDS);
        start(
                "Survey",
                progress -> Survey.run(workspace.experiment(), draws, true, Parallel.cores(), progress),
                survey,
                workspace,
                List.of(Settings.SEED, Settings.SEED_DRAW));
    }

    public void runStudy(Workspace workspace) {
        Variation variation = workspace.view().get(ViewSettings.VARY);
        int repeats = workspace.view().get(ViewSettings.REPEATS);
        start(
                "Study",
                progress -> Study.run(workspace.experiment(), variation, repeats, Parallel.cores(), progress),
                study,
                workspace,
                List.of(variation.setting()));
    }

    private <T> void start(
            String title,
            Function<Progress, T> work,
            ReadOnlyObjectWrapper<Optional<T>> target,
            Workspace workspace,
            List<Setting<?>> varied) {
        jobs.cancel(job);

        jobCovers = other -> other.differences(workspace.experiment()).stream().allMatch(varied::contains);
        job = jobs.start(title, work, done -> target.set(Optional.of(done)));
    }

    void dropUnlessCovering(Experiment experiment) {
        if (!jobCovers.test(experiment)) {
            jobs.cancel(job);
        }
        survey.set(survey.get().filter(kept -> kept.covers(experiment)));
        study.set(study.get().filter(kept -> kept.covers(experiment)));
    }

    public ReadOnlyObjectProperty<Optional<Survey>> survey() {
        return survey.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<Study>> study() {
        return study.getReadOnlyProperty();
    }

    /** Whether a figure needs a survey or a study that is missing, and would take no more than a second or two. */
    public boolean isQuickToFill(FigureKind kind, Result result, View view) {
        Run run = result.run();
        double work = (run.sweeps() + 20.0 * run.length() + 100)
                * (2000 + 2.0 * run.problem().size(0) * run.problem().size(1))
                * (run.problem().isFormed() ? 1 : run.length() + run.problem().order());
        if (run.stop() == null
                || run.stop() == Stop.CANCELLED
                || (job != null && jobs.active().contains(job))) {
            return false;
        }
        if (kind.equals(SurveyFigure.SURVEY)) {
            return survey.get().isEmpty() && 2 * view.get(ViewSettings.SEEDS) * work < QUICK;
        }
        Variation variation = view.get(ViewSettings.VARY);
        // Terms grow about as d, and the sweeps of each more slowly.
        double runs = variation.values().stream()
                .mapToDouble(value -> variation.setting().equals(Settings.SIZE)
                        ? Math.pow(value / run.problem().size(0), value < 40 ? 2 : 3)
                        : 3)
                .sum();
        return kind.equals(StudyFigure.STUDY)
                && study.get().isEmpty()
                && variation.setting().matters(result.experiment())
                && !(variation.setting().equals(Settings.SIZE)
                        && result.prepared().built().isSizedByData())
                && runs * view.get(ViewSettings.REPEATS) * work < QUICK;
    }
}

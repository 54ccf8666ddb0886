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
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.batch.Progress;
import rankone.experiment.batch.Study;
import rankone.experiment.batch.Survey;
import rankone.experiment.batch.Variation;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.ViewSettings;

/** The survey and the study. Each is run on request, and dropped when the settings leave what it covers. */
public final class Batches {
    private final ReadOnlyObjectWrapper<Optional<Survey>> survey = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Study>> study = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Jobs jobs;
    private Jobs.@Nullable Job job;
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

    void keepIfCovering(Experiment experiment) {
        if (!jobCovers.test(experiment)) {
            jobs.cancel(job);
        }
        survey.set(survey.get().filter(kept -> kept.covers(experiment)));
        study.set(study.get().filter(kept -> kept.covers(experiment)));
    }

    public ReadOnlyObjectProperty<Optional<Survey>> survey() {
        return survey.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Study>> study() {
        return study.getReadOnlyProperty();
    }
}

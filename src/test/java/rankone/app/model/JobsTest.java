package rankone.app.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import rankone.InputException;
import rankone.app.state.JobState;
import rankone.app.state.Notice;
import rankone.app.task.ManualScheduler;

class JobsTest {
    private final ManualScheduler scheduler = new ManualScheduler();
    private final List<Notice> notices = new ArrayList<>();
    private final List<String> results = new ArrayList<>();
    private final Jobs jobs = new Jobs(scheduler, notices::add);

    @Test
    void aJobIsListedUntilItsResultHasComeBack() {
        jobs.start("Saving", progress -> "saved", results::add);
        scheduler.compute();
        assertThat(jobs.active()).extracting(JobState.Job::title).containsExactly("Saving");
        scheduler.settle();
        assertThat(results).containsExactly("saved");
        assertThat(jobs.active()).isEmpty();
    }

    @Test
    void aJobShowsItsLatestProgress() {
        JobState.Job job = jobs.start(
                "Survey",
                progress -> {
                    progress.report(1, 4);
                    progress.report(3, 4);
                    return "";
                },
                results::add);
        scheduler.settle();
        assertThat(job.progress().get()).isEqualTo(0.75);
    }

    @Test
    void aRefusalBecomesANoticeAndGivesNoResult() {
        jobs.<String>start(
                "Reading",
                progress -> {
                    throw new InputException("The file is empty.");
                },
                results::add);
        scheduler.settle();
        assertThat(notices).containsExactly(Notice.problem("The file is empty."));
        assertThat(results).isEmpty();
        assertThat(jobs.active()).isEmpty();
    }

    @Test
    void aCancelledJobGivesNoResultEvenIfThatIsOnItsWay() {
        Jobs.Running first = jobs.start("First", progress -> "first", results::add);
        jobs.start("Second", progress -> "second", results::add);
        scheduler.compute();
        jobs.cancel(first);
        scheduler.settle();
        assertThat(results).containsExactly("second");
    }

    @Test
    void aViewCannotChangeTheList() {
        jobs.start("Saving", progress -> "", results::add);
        assertThatThrownBy(jobs.active()::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void closingWaitsForAWriteButNotForOtherWork() {
        jobs.start("Survey", progress -> "surveyed", any -> {});
        assertThat(jobs.afterWriting(() -> results.add("closed at once"))).isTrue();
        jobs.startWriting("Saving", progress -> "saved", results::add);
        assertThat(jobs.afterWriting(() -> results.add("closed"))).isFalse();
        scheduler.settle();
        assertThat(results).containsExactly("closed at once", "saved", "closed");
    }

    @Test
    void aWriteThatFailsKeepsTheWindowOpen() {
        jobs.<String>startWriting(
                "Saving",
                progress -> {
                    throw new InputException("The disk is full.");
                },
                results::add);
        jobs.afterWriting(() -> results.add("closed"));
        scheduler.settle();
        assertThat(results).isEmpty();
        assertThat(notices).extracting(Notice::text).containsExactly("The disk is full.");
    }
}

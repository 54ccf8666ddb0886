package rankone.app.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import rankone.InputException;
import rankone.Parallel;
import rankone.app.state.Notice;
import rankone.app.state.Preferences;
import rankone.app.task.Scheduler;
import rankone.experiment.ProblemKind;
import rankone.experiment.store.Workspace;
import rankone.lesson.Draft;

/** Writes the last good state shortly after each change, so that it survives a crash. */
public final class Autosave {
    /** The seconds after which a write that failed is tried again. */
    private static final double RETRY = 5;

    private static final String NOT_KEPT = "The state cannot be kept for the next start. ";

    private final ExplorerModel model;
    private final StateStore store;
    private final Scheduler.Timer delay;
    private final ExecutorService writer = Executors.newSingleThreadExecutor(Parallel.daemons("rankone-autosave"));
    private volatile Future<?> writing = CompletableFuture.completedFuture(true);
    private List<Object> saved = List.of();
    private boolean warned;

    /** Why the last write of the state failed, if it did. */
    private volatile Optional<InputException> failure = Optional.empty();

    private volatile boolean draftFailed;
    private Optional<Draft> draft;
    private volatile Future<?> drafting = writing;

    /** The kept workspaces that are on disk. Only the writer's thread uses it. */
    private Map<ProblemKind, Workspace> written = Map.of();

    /** The preferences as this window last read or wrote them. Only the writer's thread uses it. */
    private Preferences writtenPreferences;

    public Autosave(ExplorerModel model, StateStore store) {
        writtenPreferences = model.preferences().get();
        this.model = model;
        this.store = store;
        draft = model.lessons().draft().get();
        delay = model.scheduler().timer(this::flush);
        // Not restarted by each change, or a long run that reports often would never be saved.
        Stream.of(
                        model.workspaceProperty(),
                        model.preferences(),
                        model.runner().result(),
                        model.lessons().draft())
                .forEach(property -> property.addListener((source, old, value) -> delay.start(0.5)));
    }

    /**
     * Takes the present state as saved, because the next launch would restore it anyway. To write it again would delay
     * the first plot.
     */
    public void markSaved() {
        saved = List.of(
                model.workspace(),
                model.workspaces().kept(),
                model.preferences().get());
    }

    /** Starts writing now, if anything has changed. */
    public void flush() {
        delay.stop();
        writeDraft();
        // Until the first result of another problem has come, the last good result is not of this workspace.
        Workspace workspace =
                model.lastGood().experiment().kind() == model.experiment().kind()
                        ? model.lastGood()
                        : model.workspace();
        Preferences preferences = model.preferences().get();
        Map<ProblemKind, Workspace> kept = model.workspaces().kept();
        if (model.result().isEmpty() || (failure.isEmpty() && saved.equals(List.of(workspace, kept, preferences)))) {
            return;
        }
        failure = Optional.empty();
        saved = List.of(workspace, kept, preferences);
        writing.cancel(false);
        writing = writer.submit(() -> {
            try {
                store.saveKept(kept, written);
                written = kept;
                store.save(workspace);
                store.save(preferences, writtenPreferences);
                writtenPreferences = preferences;
            } catch (InputException | OutOfMemoryError e) {
                failure = Optional.of(InputException.of(e));
                model.scheduler().later(() -> {
                    warn(InputException.of(e));
                    delay.start(RETRY);
                });
            }
        });
    }

    /**
     * Writes the editor's draft, or deletes the file of one that has been closed. The writer takes this before any
     * later state.
     */
    private void writeDraft() {
        Optional<Draft> before = draft;
        Optional<Draft> now = model.lessons().draft().get();
        draft = now;
        boolean again = draftFailed;
        if (again || !now.equals(before)) {
            draftFailed = false;
            drafting = writer.submit(() -> {
                try {
                    now.ifPresent(store.courses()::saveDraft);
                    before.map(Draft::id)
                            .filter(id -> !now.map(Draft::id).equals(Optional.of(id)))
                            .ifPresent(store.courses()::dropDraft);
                } catch (InputException | OutOfMemoryError e) {
                    draftFailed = true;
                    model.scheduler().later(() -> {
                        if (!again) {
                            model.tell(Notice.problem("The draft would not survive a crash. "
                                    + InputException.of(e).reason()));
                        }
                        delay.start(RETRY);
                    });
                }
            });
        }
    }

    private void warn(InputException refusal) {
        if (!warned) {
            warned = true;
            model.tell(Notice.problem(NOT_KEPT + refusal.reason()));
        }
    }

    /** Waits for the last write. Call it from another thread, after the window has closed. */
    public void await() {
        Parallel.await(drafting);
        Parallel.await(writing);
    }

    /** Says why the last write failed, if it did. A window that has closed cannot show that. */
    public Optional<String> whyNotSaved() {
        return failure.map(refusal -> NOT_KEPT + refusal.reason());
    }
}

package rankone.app.controller;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.app.model.ExplorerModel;
import rankone.app.model.Runner;
import rankone.app.model.Workspaces;
import rankone.app.state.Notice;
import rankone.app.state.RunState;
import rankone.app.state.Slide;
import rankone.app.task.Scheduler;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.SeedBuilder;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.Wording;
import rankone.experiment.offer.Offer;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureKind;
import rankone.greedy.Stop;
import rankone.lesson.Lessons;
import rankone.lesson.Openings;

/** Makes every change to the workspace, and records it for undo. */
final class WorkspaceEditor {
    private final ExplorerModel model;
    private final BatchStarter batches;
    private final PageTurner pages;

    /** How long a drag waits for a run to show something before it moves on. */
    private final Scheduler.Timer delay;

    private Change waiting = Change.NONE;
    private @Nullable Object drag;

    /** The limit on the terms that the user set last. */
    private Optional<Integer> chosenTerms = Optional.empty();

    WorkspaceEditor(ExplorerModel model) {
        this.model = model;
        delay = model.scheduler().timer(this::applyWaiting);
        batches = new BatchStarter(model);
        pages = new PageTurner(model);
        model.runner().upToDate().addListener((property, old, current) -> {
            // Later, so that the result that has just come is drawn first.
            if (current && !waiting.isEmpty()) {
                model.scheduler().later(this::applyWaiting);
            }
        });
    }

    PageTurner pages() {
        return pages;
    }

    void change(Change settings) {
        if (settings.isEmpty()) {
            return;
        }
        // During a drag, a change waits for the run before it. Otherwise each move would cancel that run, and nothing
        // would be shown until the mouse stopped.
        if (drag != null
                && !model.runner().upToDate().get()
                && model.runner().activity().get() == RunState.Activity.RUNNING) {
            waiting = settings;
            delay.start(0.15);
        } else {
            waiting = Change.NONE;
            apply(settings, drag);
        }
    }

    private void applyWaiting() {
        Change settings = waiting;
        waiting = Change.NONE;
        delay.stop();
        apply(settings, drag);
    }

    void dragging(boolean active) {
        applyWaiting();
        drag = active ? new Object() : null;
        model.plots().dragging().set(active);
    }

    void type(Setting<?> setting, String text) {
        boolean ofView = ViewSettings.ALL.contains(setting);
        boolean optional = !ofView && Settings.NONE.equals(Experiment.DEFAULT.text(setting));
        try {
            Change change = Change.typed(setting, optional && text.isBlank() ? Settings.NONE : text);
            pages.changeView(change);
            apply(ofView ? Change.NONE : change, setting);
        } catch (InputException e) {
            if (ofView) {
                model.tell(Notice.problem(e.reason()));
            } else {
                model.runner().refuse(e);
            }
        }
    }

    void endTyping() {
        if (drag == null) {
            model.history().endGesture();
        }
    }

    private void apply(Change asked, @Nullable Object gesture) {
        // A drag of the seed also ends any blinding. Under a goal, only its free part is made.
        Change free = asked.filter(setting -> model.whyLocked(setting).isEmpty());
        Change settings = free.isEmpty() ? asked : free;
        if (settings.isEmpty()) {
            return;
        }
        Experiment next = model.experiment().with(settings);
        // A drawing would hide what the change does to the step.
        Workspace kept = model.plots().page().get() == Page.STEPS
                ? model.workspace().with(Change.of(ViewSettings.DRAWN_S, List.of()))
                : model.workspace();
        Experiment reconciled = SeedBuilder.continued(
                model.lessons().goal().isPresent()
                        ? next
                        : Offer.of(next).reconcile(model.experiment(), withChosenTerms(settings)),
                model.experiment().get(Settings.SIZE));
        commit(kept.with(reconciled), gesture);
        List<Setting<?>> besides = reconciled.differences(next);
        if (!besides.isEmpty()) {
            model.tell(Notice.done("To suit that, this changed too: " + Wording.describe(reconciled, besides) + "."));
        }
    }

    /** Repeats the user's own limit on the terms in a change, so that no offer takes it for one that it had set itself. */
    private Change withChosenTerms(Change change) {
        int terms = model.experiment().with(change).get(Settings.MAX_TERMS);
        if (change.sets(Settings.MAX_TERMS)) {
            chosenTerms = Optional.of(terms)
                    .filter(chosen -> !chosen.equals(model.experiment().defaultValue(Settings.MAX_TERMS)));
        }
        return chosenTerms.equals(Optional.of(terms)) ? change.and(Settings.MAX_TERMS, terms) : change;
    }

    void commit(Workspace next, @Nullable Object gesture) {
        Optional<String> locked =
                next.lesson() == null || model.lessons().goal().isEmpty()
                        ? Optional.empty()
                        : next.experiment().differences(model.experiment()).stream()
                                .flatMap(setting -> model.whyLocked(setting).stream())
                                .findFirst();
        if (locked.isPresent()) {
            model.tell(Notice.done(locked.get()));
            return;
        }
        if (!next.equals(model.workspace())) {
            if (model.history().isNewStep(gesture)) {
                model.startChange(next.experiment());
            }
            record(gesture);
        }
        model.setAsideBefore(next);
        model.load(next);
    }

    /** Records the state for undo, and closes the notice of an earlier problem. */
    private void record(@Nullable Object gesture) {
        model.history().record(model.workspaces(), gesture);
        if (model.notice().get().filter(Notice::problem).isPresent()) {
            model.tell(null);
        }
    }

    /** Opens a whole workspace, as one step of undo. */
    void open(Workspace workspace) {
        if (!workspace.equals(model.workspace())) {
            record(null);
        }
        model.setAsideBefore(workspace);
        show(workspace);
    }

    /** Turns to another problem, as the user left it. */
    void choose(ProblemKind kind) {
        if (kind != model.experiment().kind()) {
            open(model.workspaces().lastOf(kind));
            // A survey that was left there may take minutes, so it waits to be asked for.
            batches.forget();
        }
    }

    /** Takes the open problem back to its opening example. */
    void reset() {
        Workspace opening = Openings.of(model.experiment().kind());
        boolean same = opening.with(model.workspace().view()).equals(model.workspace());
        if (same) {
            show(opening);
        } else {
            open(opening);
        }
        model.tell(Notice.done(
                same
                        ? "This problem is at its opening example already."
                        : "This problem is back at its opening example. Undo brings your settings back."));
    }

    void show(Workspace workspace) {
        model.plots().playing().set(false);
        // The primer hides the settings, which it does not need.
        if (Lessons.isPrimer(workspace.lesson())
                        != Lessons.isPrimer(model.workspace().lesson())
                && !model.presentation().on().get()) {
            model.settingsShown().set(!Lessons.isPrimer(workspace.lesson()));
        }
        model.presentation().revealed().set(false);
        model.presentation().slide().set(Slide.START);
        model.open(workspace);
        if (model.presentation().hidden().get()) {
            pages.rewind(true);
        }
        Runner runner = model.runner();
        if (runner.activity().get() == RunState.Activity.PAUSED
                || (runner.upToDate().get()
                        && model.result().orElseThrow().run().stop() == Stop.CANCELLED)) {
            runner.run();
        }
        batches.want();
    }

    void batch(FigureKind kind) {
        pages.focus(kind);
        batches.start(kind);
    }

    void undo() {
        model.history().undo(model.workspaces()).ifPresent(this::restore);
    }

    void redo() {
        model.history().redo(model.workspaces()).ifPresent(this::restore);
    }

    /** Goes to a state from the history. Within one lesson and one problem, the user stays on the page that is open. */
    private void restore(Workspaces state) {
        Workspace workspace = state.open();
        model.setKept(state.kept());
        if ((model.lessons().isEditing()
                        || Objects.equals(workspace.lesson(), model.workspace().lesson()))
                && workspace.experiment().kind() == model.experiment().kind()) {
            model.load(workspace.with(model.workspace().view()));
        } else {
            show(workspace);
            if (workspace.lesson() == null) {
                batches.forget();
            }
        }
    }

    /** Makes exactly the change that was tried, with no other setting adjusted to suit it. */
    void applyRemedy() {
        model.remedy().found().get().ifPresent(remedy -> {
            commit(model.lastGood().with(remedy.change()), null);
            model.tell(Notice.done("The remedy changed this: "
                            + Wording.describe(
                                    model.experiment(),
                                    Settings.ALL.stream()
                                            .filter(remedy.change()::sets)
                                            .toList())
                            + ". Undo goes back.")
                    .ofThisRun());
        });
    }

    void pin() {
        List<Experiment> pins = model.workspace().pins();
        Experiment shown = model.lastGood().experiment();
        if (pins.contains(shown)) {
            model.tell(Notice.done("This run is pinned already. Change a setting to compare with it."));
        } else if (pins.size() == Workspace.MAX_PINS) {
            model.tell(Notice.done("At most " + Workspace.MAX_PINS + " runs can be pinned. Unpin one first."));
        } else {
            commit(
                    model.workspace()
                            .withPins(Stream.concat(pins.stream(), Stream.of(shown))
                                    .toList()),
                    null);
        }
    }
}

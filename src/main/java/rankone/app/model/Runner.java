package rankone.app.model;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.analysis.Forecast;
import rankone.app.state.RunState;
import rankone.app.task.BackgroundTask;
import rankone.app.task.Scheduler;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.Result;

/** Runs the experiment that was last asked for. A superseded run is cancelled, and nothing more of it is shown. */
public final class Runner implements RunState {

    private final ReadOnlyObjectWrapper<Optional<Result>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<InputException>> fault = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Activity> activity = new ReadOnlyObjectWrapper<>(Activity.IDLE);
    private final ReadOnlyBooleanWrapper upToDate = new ReadOnlyBooleanWrapper();
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private final ReadOnlyBooleanWrapper slow = new ReadOnlyBooleanWrapper();
    private final Scheduler.Timer delay;
    private final Scheduler scheduler;
    private final AtomicReference<PreparedRun> lastPrepared = new AtomicReference<>();
    private final Consumer<Experiment> resolved;
    private Optional<InputException> runFault = Optional.empty();
    private @Nullable Experiment requested;
    private @Nullable BackgroundTask<Result> task;
    private RunPauser pauser = new RunPauser(RunPauser.Hold.NEVER, 0);

    /**
     * Makes an idle runner. {@code resolved} is given each experiment once its files are read and its size is known.
     */
    Runner(Scheduler scheduler, Consumer<Experiment> resolved) {
        this.scheduler = scheduler;
        this.resolved = resolved;
        delay = scheduler.timer(() -> slow.set(true));
    }

    void request(Experiment experiment) {
        if (experiment.equals(requested)) {
            fault.set(runFault);
        } else {
            requested = experiment;
            restart(new RunPauser(RunPauser.Hold.NEVER, 0));
        }
    }

    private void restart(RunPauser next) {
        BackgroundTask.abandon(task);
        pauser = next;
        Experiment experiment = Objects.requireNonNull(requested);
        BackgroundTask<Result> started = new BackgroundTask<>(scheduler, this::show);
        task = started.start(own -> RunTask.run(experiment, lastPrepared, next, own), this::finish, this::fail);
        runFault = Optional.empty();
        fault.set(runFault);
        upToDate.set(false);
        activity.set(Activity.RUNNING);
        delay.start(0.25);
        progress.bind(started.progress());
    }

    private void finish(Result last) {
        BackgroundTask<Result> finished = task;
        show(last);
        // A listener to the result may have asked for another run already.
        if (Objects.equals(task, finished)) {
            end();
        }
    }

    private void fail(InputException refusal) {
        runFault = Optional.of(refusal);
        fault.set(runFault);
        cancel();
    }

    private void show(Result snapshot) {
        if (!snapshot.experiment().equals(requested)) {
            requested = snapshot.experiment();
            resolved.accept(snapshot.experiment());
        }
        result.set(Optional.of(snapshot));
        upToDate.set(true);
    }

    private void end() {
        task = null;
        progress.unbind();
        delay.stop();
        slow.set(false);
        activity.set(Activity.IDLE);
    }

    /** Goes on with a paused run, or runs again. */
    public void run() {
        if (activity.get() == Activity.PAUSED) {
            release(RunPauser.Hold.NEVER, Activity.RUNNING);
        } else {
            restart(new RunPauser(RunPauser.Hold.NEVER, 0));
        }
    }

    public void pause() {
        if (activity.get() == Activity.RUNNING) {
            release(RunPauser.Hold.AFTER_SWEEP, Activity.PAUSED);
        }
    }

    /** Finishes one more term. A run that has ended starts again, and is held after term n. */
    public void stepTerm(int n) {
        step(RunPauser.Hold.BEFORE_TERM, n + 1);
    }

    /** Makes one more sweep. A run that has ended starts again, and is held after the first sweep of term n. */
    public void stepSweep(int n) {
        step(RunPauser.Hold.AFTER_SWEEP, n);
    }

    private void step(RunPauser.Hold hold, int fromTerm) {
        if (task == null) {
            restart(new RunPauser(hold, fromTerm));
            activity.set(Activity.PAUSED);
        } else {
            release(hold, Activity.PAUSED);
        }
    }

    private void release(RunPauser.Hold hold, Activity next) {
        pauser.release(hold);
        activity.set(next);
    }

    /** Ends the run, and keeps the terms that it has shown. */
    public void cancel() {
        BackgroundTask.abandon(task);
        task = null;
        result.get()
                .filter(last -> last.run().stop() == null)
                .ifPresent(last -> result.set(
                        Optional.of(new Result(last.prepared(), last.run().cancelled(), last.analysis()))));
        end();
    }

    /** Shows a refusal of text that never became a setting. */
    public void refuse(InputException refusal) {
        fault.set(Optional.of(refusal));
    }

    @Override
    public ReadOnlyObjectProperty<Optional<Result>> result() {
        return result.getReadOnlyProperty();
    }

    @Override
    public ReadOnlyObjectProperty<Optional<InputException>> fault() {
        return fault.getReadOnlyProperty();
    }

    @Override
    public ReadOnlyObjectProperty<Activity> activity() {
        return activity.getReadOnlyProperty();
    }

    @Override
    public ReadOnlyBooleanProperty upToDate() {
        return upToDate.getReadOnlyProperty();
    }

    @Override
    public ReadOnlyBooleanProperty slow() {
        return slow.getReadOnlyProperty();
    }

    @Override
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    @Override
    public OptionalDouble secondsLeft() {
        return activity.get() == Activity.RUNNING
                        && upToDate.get()
                        && result.get().orElseThrow().run().stop() == null
                ? Forecast.secondsLeft(result.get().orElseThrow().run())
                : OptionalDouble.empty();
    }
}

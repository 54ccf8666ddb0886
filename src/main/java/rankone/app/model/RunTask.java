package rankone.app.model;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rankone.Cancellation;
import rankone.Parallel;
import rankone.analysis.Analysis;
import rankone.app.task.BackgroundTask;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.greedy.Greedy;
import rankone.greedy.Observer;
import rankone.greedy.Run;

/** One run of the greedy loop in the background. It publishes immutable snapshots, at most once a frame. */
final class RunTask implements Observer {
    /** A run that ends within this shows only its end, so that quick changes do not flicker. */
    private static final long FIRST_PAUSE = 80_000_000;

    private static final long PAUSE = 50_000_000;
    private static final double QUICK_REFERENCE_SECONDS = 0.02;

    private final Experiment experiment;
    private final AtomicReference<PreparedRun> lastPrepared;
    private final RunPauser pauser;
    private final BackgroundTask<Result> task;
    private @Nullable PreparedRun prepared;
    private @Nullable Greedy greedy;
    private @Nullable Future<Function<Run, @Nullable Analysis>> analyser;
    private long nextSnapshot = System.nanoTime() + FIRST_PAUSE;
    private int term;
    private int published;

    /**
     * Prepares a run. {@code lastPrepared} is shared between runs, so that a change of seed or method does not build
     * the problem again.
     */
    RunTask(
            Experiment experiment,
            AtomicReference<PreparedRun> lastPrepared,
            RunPauser pauser,
            BackgroundTask<Result> task) {
        this.task = task;
        this.experiment = experiment;
        this.lastPrepared = lastPrepared;
        this.pauser = pauser;
    }

    Result run() {
        PreparedRun ready = PreparedRun.of(experiment, lastPrepared.get());
        prepared = ready;
        lastPrepared.set(ready);
        Optional<Result> inherited = ready.inherited();
        if (inherited.isPresent()) {
            return withVerdict(inherited.get());
        }
        try {
            if (ready.withoutReference().isEmpty()) {
                analyser = ready.built().exact().secondsLeft() < QUICK_REFERENCE_SECONDS
                        ? CompletableFuture.completedFuture(
                                ready.built().exact().analyser())
                        : Parallel.start(ready.built().exact()::analyser);
            }
            greedy = ready.greedy();
            Run run = greedy.run(this);
            Cancellation.check();
            if (analyser != null && !analyser.isDone()) {
                task.publish(snapshot(run, false));
                task.report(-1);
            }
            Result result = snapshot(run, true);
            ready.remember(result);
            return withVerdict(result);
        } finally {
            if (analyser != null) {
                analyser.cancel(true);
            }
        }
    }

    private Result snapshot(Run run, boolean waitForReference) {
        Future<Function<Run, @Nullable Analysis>> source = analyser;
        Analysis analysis = source != null && (waitForReference || source.isDone())
                ? Parallel.await(source).apply(run)
                : null;
        return new Result(Objects.requireNonNull(prepared), run, analysis);
    }

    private Result snapshot(boolean waitForReference) {
        return snapshot(Objects.requireNonNull(greedy).snapshot(), waitForReference);
    }

    @Override
    public void beforeTerm(int n) {
        term = n;
        publishIfDue();
        pauser.pass(RunPauser.Hold.BEFORE_TERM, n, () -> hold(0));
    }

    @Override
    public void afterSweep(int sweep, double amplitude, double[][] factors, double change) {
        publishIfDue();
        pauser.pass(RunPauser.Hold.AFTER_SWEEP, term, () -> hold(sweep));
    }

    private void hold(int sweeps) {
        publish(snapshot(false).withPendingSweeps(sweeps));
        if (analyser != null && !analyser.isDone()) {
            publish(snapshot(true).withPendingSweeps(sweeps));
        }
    }

    private void publishIfDue() {
        if (term - 1 > published && System.nanoTime() >= nextSnapshot) {
            publish(snapshot(false));
        }
    }

    private void publish(Result result) {
        Run run = result.run();
        task.publish(result);
        double decades = Math.log(run.residual(0) / run.residual())
                / Math.log(run.residual(0) / experiment.get(Settings.TOLERANCE));
        task.report(Math.max(
                (double) run.length() / experiment.get(Settings.MAX_TERMS), Double.isFinite(decades) ? decades : 0));
        published = run.length();
        nextSnapshot = System.nanoTime() + PAUSE;
    }

    /** Finds the verdict now, so that the window's thread does not have to. */
    private static Result withVerdict(Result result) {
        var unused = result.verdict();
        return result;
    }
}

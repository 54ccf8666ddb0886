package rankone.app.model;

import java.util.concurrent.atomic.AtomicReference;
import rankone.Cancellation;
import rankone.app.task.BackgroundTask;
import rankone.experiment.Execution;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.greedy.Observer;
import rankone.greedy.Run;

/**
 * Watches one {@link Execution} in the background for the window. It publishes immutable snapshots at most once a frame,
 * and holds the run where the user has paused it. Each result has its verdict already, since that can take a second.
 */
final class RunTask implements Observer {
    /** A run that ends within this many nanoseconds shows only its end, so that quick changes do not flicker. */
    private static final long FIRST_PAUSE = 80_000_000;

    private static final long PAUSE = 50_000_000;

    private final Execution execution;
    private final RunPauser pauser;
    private final BackgroundTask<Result> task;
    private long nextSnapshot;
    private int term;
    private int published;

    private RunTask(Execution execution, RunPauser pauser, BackgroundTask<Result> task, long startNanos) {
        this.execution = execution;
        this.pauser = pauser;
        this.task = task;
        nextSnapshot = startNanos + FIRST_PAUSE;
    }

    /**
     * Prepares an experiment and runs it. {@code lastPrepared} is shared between runs, so that a change of seed or method
     * does not build the problem again.
     */
    static Result run(
            Experiment experiment,
            AtomicReference<PreparedRun> lastPrepared,
            RunPauser pauser,
            BackgroundTask<Result> task) {
        long start = System.nanoTime();
        PreparedRun prepared = PreparedRun.of(experiment, lastPrepared.get());
        lastPrepared.set(prepared);
        Execution execution = new Execution(prepared);
        Result result = execution.run(new RunTask(execution, pauser, task, start), unchecked -> {
            task.publish(withVerdict(unchecked));
            task.report(-1);
        });
        Cancellation.check();
        return withVerdict(result);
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
        if (execution.awaitsExactSolution()) {
            publish(execution.snapshot().withPendingSweeps(sweeps));
        }
        publish(execution.comparedSnapshot().withPendingSweeps(sweeps));
    }

    private void publishIfDue() {
        if (term - 1 > published && System.nanoTime() >= nextSnapshot) {
            publish(execution.snapshot());
        }
    }

    private void publish(Result result) {
        Run run = result.run();
        Experiment experiment = result.experiment();
        task.publish(withVerdict(result));
        double decades = Math.log(run.residual(0) / run.residual())
                / Math.log(run.residual(0) / experiment.get(Settings.TOLERANCE));
        task.report(Math.max(
                (double) run.length() / experiment.get(Settings.MAX_TERMS), Double.isFinite(decades) ? decades : 0));
        published = run.length();
        nextSnapshot = System.nanoTime() + PAUSE;
    }

    private static Result withVerdict(Result result) {
        var unused = result.verdict();
        return result;
    }
}

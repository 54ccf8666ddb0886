package rankone.experiment;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rankone.Lazy;
import rankone.Parallel;
import rankone.analysis.Analysis;
import rankone.greedy.Greedy;
import rankone.greedy.Observer;
import rankone.greedy.Run;
import rankone.greedy.Stop;

/**
 * One run of a prepared experiment, compared with the exact solution. The window, the command line and the API all run
 * experiments through this class. Only the thread that runs it may ask for a snapshot, from within its observer.
 */
public final class Execution {
    /** An exact solution that takes more seconds than this is computed on another thread, during the run. */
    private static final double WORTH_A_THREAD = 0.03;

    private final PreparedRun prepared;
    private final Greedy greedy;

    private final Lazy<Function<Run, @Nullable Analysis>> analyser;
    private boolean compared;
    private Future<?> solving = CompletableFuture.completedFuture(true);

    public Execution(PreparedRun prepared) {
        this.prepared = prepared;
        greedy = prepared.greedy();
        compared = prepared.withoutReference().isEmpty();
        analyser = new Lazy<>(prepared.built().exact()::analyser);
    }

    /**
     * Runs to the end on this thread.
     *
     * @param unchecked is given the finished run first, if the exact solution or the error of the mesh has to be waited for
     */
    public Result run(Observer observer, Consumer<Result> unchecked) {
        Optional<Result> inherited = prepared.inherited();
        if (inherited.isPresent()) {
            return inherited.get();
        }
        if (compared && prepared.built().exact().secondsLeft() > WORTH_A_THREAD) {
            // If this fails, the comparison below tries again and fails in the same way.
            solving = Parallel.start(analyser::get);
        }
        try {
            Run run = prepared.sameRun().orElseGet(() -> greedy.run(observer));
            if (run.stop() == Stop.CANCELLED) {
                return new Result(prepared, run, null);
            }
            if (awaitsExactSolution()) {
                unchecked.accept(new Result(prepared, run, null).unchecked());
            }
            Result result = compare(run);
            prepared.remember(result);
            if (result.isCompared() && prepared.mesh().secondsLeft() > WORTH_A_THREAD) {
                unchecked.accept(result.unchecked());
            }
            return result;
        } finally {
            solving.cancel(true);
        }
    }

    /** Whether the exact solution is still being computed on another thread. */
    public boolean awaitsExactSolution() {
        return !solving.isDone();
    }

    /** The terms so far. */
    public Run terms() {
        return greedy.snapshot();
    }

    /** The terms so far, compared with the exact solution unless that would mean waiting for it. */
    public Result snapshot() {
        return awaitsExactSolution() ? new Result(prepared, terms(), null) : comparedSnapshot();
    }

    /** The terms so far, compared with the exact solution once that is known. */
    public Result comparedSnapshot() {
        return compare(terms());
    }

    private Result compare(Run run) {
        try {
            return new Result(prepared, run, compared ? analyser.get().apply(run) : null);
        } catch (OutOfMemoryError e) {
            // The run is worth having without its comparison.
            compared = false;
            prepared.dropReference();
            return new Result(prepared, run, null);
        }
    }
}

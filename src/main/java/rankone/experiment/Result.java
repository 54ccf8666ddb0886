package rankone.experiment;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.Lazy;
import rankone.Memo;
import rankone.analysis.Analysis;
import rankone.analysis.Blindness;
import rankone.analysis.Diagnosis;
import rankone.analysis.Output;
import rankone.analysis.Reference;
import rankone.analysis.TripletState;
import rankone.analysis.Triplets;
import rankone.greedy.Observer;
import rankone.greedy.Run;
import rankone.greedy.StepKind;
import rankone.linalg.Matrix;
import rankone.problem.plane.PlaneProblem;

/**
 * An experiment with its run so far, and the comparison of that run with the exact solution. A result never changes.
 */
public final class Result {
    private final PreparedRun prepared;
    private final Run run;
    private final @Nullable Analysis analysis;
    private final int pendingSweeps;
    private final boolean concealed;
    private final boolean unchecked;
    private final Lazy<List<Blindness>> blindness = new Lazy<>(this::findBlindness);
    private final Lazy<Verdict> verdict = new Lazy<>(() -> Verdict.of(this));
    private final Memo memo = new Memo(4);
    private volatile @Nullable List<Diagnosis> diagnoses;

    /**  The analysis is null if there is no reference solution, or none yet. */
    public Result(PreparedRun prepared, Run run, @Nullable Analysis analysis) {
        this(prepared, run, analysis, 0, false, false);
    }

    private Result(
            PreparedRun prepared,
            Run run,
            @Nullable Analysis analysis,
            int pendingSweeps,
            boolean concealed,
            boolean unchecked) {
        this.concealed = concealed;
        this.unchecked = unchecked;
        this.prepared = prepared;
        this.run = run;
        this.analysis = analysis;
        this.pendingSweeps = pendingSweeps;
    }

    /** Runs an experiment to its end on this thread. Bad settings throw {@link InputException}. */
    public static Result of(Experiment experiment) {
        return PreparedRun.of(experiment, null).run(Observer.NONE);
    }

    /** Returns this result with some sweeps done towards the next term. */
    public Result withPendingSweeps(int sweeps) {
        return new Result(prepared, run, analysis, sweeps, concealed, unchecked);
    }

    /** Returns this result as one that is shown before the exact solution, or the error of the mesh, is known. */
    Result unchecked() {
        return new Result(prepared, run, analysis, pendingSweeps, concealed, true);
    }

    boolean isUnchecked() {
        return unchecked;
    }

    /** Returns the first n terms of this result, with nothing that tells how the run ends. */
    public Result concealedAfter(int n) {
        return memo.get(List.of("concealed", n), Result.class, () -> {
            Run start = run.upTo(n);
            return new Result(
                    prepared, start, analysis == null ? null : analysis.concealing(start), 0, true, unchecked);
        });
    }

    /** Whether this result was made by {@link #concealedAfter}. */
    public boolean isConcealed() {
        return concealed;
    }

    public int pendingSweeps() {
        return pendingSweeps;
    }

    public PreparedRun prepared() {
        return prepared;
    }

    public Experiment experiment() {
        return prepared.experiment();
    }

    public Run run() {
        return run;
    }

    public @Nullable Analysis analysis() {
        return analysis;
    }

    /** The exact solution, if it is known as a matrix. */
    public @Nullable Reference reference() {
        return analysis == null ? null : analysis.reference();
    }

    /** The triplets of G, if they are known. */
    public @Nullable Triplets triplets() {
        return analysis == null ? null : analysis.triplets();
    }

    /** Uₙ of a two-dimensional problem, for n from 0. */
    public Matrix approximation(int n) {
        return PlaneProblem.of(prepared.problem())
                .orElseThrow(
                        () -> new InputException("In three or more dimensions the solution exists only as factors."))
                .sum(run.approximation(n));
    }

    /** The last relative error, if the exact solution is known. */
    public OptionalDouble error() {
        return analysis == null ? OptionalDouble.empty() : OptionalDouble.of(analysis.error());
    }

    /** The triplets, counted from 1, that are missed at the end. */
    public List<Integer> missed() {
        return analysis == null ? List.of() : analysis.triplets(TripletState.MISSED);
    }

    /** The triplets, counted from 1, that were missed and then found. */
    public List<Integer> late() {
        return analysis == null ? List.of() : analysis.triplets(TripletState.LATE);
    }

    /** The triplets that the seed is blind to, and what came of each. */
    public List<Blindness> blindness() {
        return blindness.get();
    }

    private List<Blindness> findBlindness() {
        if (analysis == null || analysis.triplets() == null || experiment().get(Settings.STEP) == StepKind.CERTIFIED) {
            return List.of();
        }
        return Blindness.of(
                analysis,
                seedComponents(),
                experiment().get(Settings.BLIND),
                experiment().get(Settings.LEAK) != 0);
    }

    /** The first step's seed along the vₖ, as a seed made by hand would give it. */
    public double[] seedComponents() {
        Triplets triplets = prepared.built().exact().triplets();
        return SeedBuilder.given(experiment(), SeedChoice.Components.class)
                .map(given -> given.first(triplets.directions()))
                .orElseGet(() -> triplets.components(run.replay().seed(1)));
    }

    /** Whether the user wants the run compared with exact values. */
    public boolean isCompared() {
        return experiment().get(Settings.REFERENCE) != ReferenceMode.OFF;
    }

    /** What the problem is solved for, after n terms. Most problems have nothing but G itself. */
    public List<Output> outputs(int n) {
        return prepared.built().outputs(this, n);
    }

    /** The relative error of the nodal values at the end, if they are formed and the exact ones are known. */
    public OptionalDouble valueError() {
        return isCompared() ? prepared.built().valueError(this) : OptionalDouble.empty();
    }

    /**
     * An estimate of the relative error of the mesh itself, in the energy norm. More terms cannot bring the run nearer
     * to the PDE than this.
     */
    public OptionalDouble meshError() {
        return isCompared() ? prepared.mesh().energyError() : OptionalDouble.empty();
    }

    /** An estimate of the relative error that the mesh itself has in the values. It is empty until the run has ended and is checked. */
    public OptionalDouble meshValueError() {
        return isCompared() && !unchecked && run.stop() != null
                ? prepared.mesh().valueError()
                : OptionalDouble.empty();
    }

    /** The results of work on this run that several figures share. */
    public Memo memo() {
        return memo;
    }

    /** What is known of the run. The first call may take some of its steps again, to check a cause. */
    public Verdict verdict() {
        return verdict.get();
    }

    /** Whether {@link #verdict} returns at once. */
    public boolean hasVerdict() {
        return verdict.isReady();
    }

    /** Finds how good each step was. The list is computed once, and is reported as it grows. */
    public List<Diagnosis> diagnose(Consumer<List<Diagnosis>> progress) {
        Compatibility.needsEigenbases("The diagnosis", prepared.problem()).ifPresent(reason -> {
            throw new InputException(reason);
        });
        List<Diagnosis> known = diagnoses;
        if (known == null) {
            known = Diagnosis.of(run, progress);
            diagnoses = known;
        }
        return known;
    }
}

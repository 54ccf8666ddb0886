package rankone.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import rankone.analysis.Analysis;
import rankone.analysis.MeshCheck;
import rankone.formula.Readings;
import rankone.greedy.Greedy;
import rankone.greedy.Method;
import rankone.greedy.Observer;
import rankone.greedy.Run;
import rankone.greedy.Seeds;
import rankone.greedy.StopRule;
import rankone.greedy.UpdateKind;
import rankone.problem.Problem;
import rankone.problem.plane.PlaneProblem;

/** An experiment that has passed every check, with its problem and seeds built. */
public final class PreparedRun {
    private static final double AUTO_SECONDS = 10;

    /** About the terms with which a refit on a fine mesh meets the default tolerance. */
    private static final int USUAL_REFITS = 8;

    private final Experiment experiment;
    private final BuiltProblem built;
    private final Seeds seeds;
    private final List<Note> ownNotes;
    /** The last finished run of this experiment, or of one that differs only in its queries. */
    private volatile @Nullable Finished finished;

    private boolean inherited;
    private Optional<Run> sameRun = Optional.empty();
    private volatile boolean referenceFilledHeap;

    private record Finished(Run run, @Nullable Analysis analysis) {}

    private PreparedRun(Experiment experiment, BuiltProblem built) {
        this.experiment = experiment;
        this.built = built;
        Problem problem = built.problem();
        ownNotes = new ArrayList<>(built.notes(experiment));
        Settings.ALL.forEach(this::noteReadings);
        Compatibility.check(experiment, problem);
        int terms = experiment.get(Settings.MAX_TERMS);
        Settings.MAX_TERMS.checkHeap(problem.bytesOfTerms(terms), "Keeping " + terms + " terms");
        if (experiment.get(Settings.ALGORITHM) == UpdateKind.REFIT) {
            int usual = Math.min(terms, USUAL_REFITS);
            Settings.MAX_TERMS.checkHeap(
                    PlaneProblem.of(problem)
                            .map(plane -> plane.bytesOfRefit(usual))
                            .orElse(0.0),
                    "Refitting " + usual + " terms at d = " + built.size());
        }
        this.seeds = SeedBuilder.build(experiment, built);
        SeedBuilder.unusedComponents(experiment, built).ifPresent(ownNotes::add);
    }

    /** Says how a formula was read, where people mean two things by it. The name of a file is no formula. */
    private void noteReadings(Setting<?> setting) {
        if (setting.codec().kind() == Codec.Kind.TEXT && setting.matters(experiment)) {
            String file = Settings.OF_MATRICES.contains(setting)
                    ? experiment
                            .embedded(setting.as(String.class))
                            .map(Embedded::name)
                            .orElse("")
                    : "";
            String text = experiment.text(setting);
            Readings.of(file.isEmpty() ? text : text.replace(file, "file"))
                    .forEach(note -> ownNotes.add(new Note(setting, note, false)));
        }
    }

    /** Checks and builds an experiment, sharing the problem of an earlier one if it is the same. */
    public static PreparedRun of(Experiment requested, @Nullable PreparedRun earlier) {
        Experiment experiment = fittedToSeed(Imports.readAll(requested, Path.of("")));
        BuiltProblem built;
        if (earlier != null && problemOf(earlier.experiment).equals(problemOf(experiment))) {
            built = earlier.built;
        } else {
            built = experiment.family().build(experiment);
        }
        PreparedRun prepared = new PreparedRun(
                Settings.SIZE.belongsTo(experiment) ? experiment.with(Settings.SIZE, built.size()) : experiment, built);
        if (earlier != null
                && withoutQueries(earlier.experiment).equals(withoutQueries(prepared.experiment))
                && prepared.experiment.differences(earlier.experiment).stream()
                        .anyMatch(setting -> setting.isQuery(experiment))) {
            prepared.finished = earlier.finished;
            prepared.inherited = true;
        }
        if (earlier != null
                && prepared.experiment.differences(earlier.experiment).equals(List.of(Settings.REFERENCE))) {
            prepared.sameRun = Optional.ofNullable(earlier.finished).map(Finished::run);
        }
        return prepared;
    }

    /** Lets a seed that has a length of its own set a size that is at its default. */
    private static Experiment fittedToSeed(Experiment experiment) {
        return SeedBuilder.length(experiment)
                .map(length -> experiment.with(experiment
                        .family()
                        .fitToSeed(experiment, length)
                        .filter(setting -> experiment.get(setting).equals(experiment.defaultValue(setting)))))
                .orElse(experiment);
    }

    private static Experiment withoutQueries(Experiment experiment) {
        return experiment.restrictedTo(setting -> !setting.isQuery(experiment));
    }

    private static Experiment problemOf(Experiment experiment) {
        return withoutQueries(experiment).restrictedTo(Settings.OF_PROBLEM::contains);
    }

    /** The experiment, with its files embedded and the size that its data has. */
    public Experiment experiment() {
        return experiment;
    }

    public BuiltProblem built() {
        return built;
    }

    public Problem problem() {
        return built.problem();
    }

    /** What tells the error of the mesh itself. */
    public MeshCheck mesh() {
        return built.mesh(experiment);
    }

    /** Refuses a size that was asked for, if the data has another. */
    public void requireSize(int size) {
        if (size != built.size()) {
            throw Settings.SIZE.refusal(
                    "The sizes do not match: d is " + size + ", but the data has size " + built.size() + ".");
        }
    }

    /** Makes the greedy loop of this experiment, ready to run. */
    public Greedy greedy() {
        return new Greedy(
                problem(),
                new Method(
                        experiment.get(Settings.STEP),
                        experiment.get(Settings.ALGORITHM),
                        experiment.get(Settings.MAX_SWEEPS),
                        experiment.get(Settings.SWEEP_TOLERANCE),
                        experiment.get(Settings.PASSES)),
                seeds,
                new StopRule(
                        experiment.get(Settings.STOP),
                        experiment.get(Settings.TOLERANCE),
                        experiment.get(Settings.NORM),
                        experiment.get(Settings.RELATIVE),
                        experiment.get(Settings.MAX_TERMS)));
    }

    /** Why the runs are not compared with the exact solution; empty if they are. */
    public Optional<String> withoutReference() {
        ReferenceMode mode = experiment.get(Settings.REFERENCE);
        if (mode == ReferenceMode.OFF) {
            return Optional.of("The reference solution is switched off.");
        }
        if (referenceFilledHeap || !built.exact().fitsHeap()) {
            return Optional.of(
                    "The reference solution was skipped, because it does not fit in memory. Give Java more with -Xmx.");
        }
        return mode == ReferenceMode.AUTO && built.exact().secondsLeft() > AUTO_SECONDS
                ? Optional.of(
                        "The reference solution was skipped at this size. Set the exact solution (--reference) to on to wait for it.")
                : built.exact().whyUnknown().or(built.exact()::whyWithheld);
    }

    /** What the user should know about the problem, its files and the reference solution. */
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        for (Setting<String> setting : Settings.OF_MATRICES) {
            experiment
                    .embedded(setting)
                    .ifPresent(
                            file -> file.contents().notes().forEach(text -> notes.add(new Note(setting, text, false))));
        }
        notes.addAll(ownNotes);
        if (experiment.get(Settings.REFERENCE) != ReferenceMode.OFF) {
            withoutReference().ifPresent(reason -> notes.add(new Note(Settings.REFERENCE, reason, false)));
        }
        return notes;
    }

    /** Runs to the end on this thread, and compares with the exact solution. */
    public Result run(Observer observer) {
        return new Execution(this).run(observer, unchecked -> {});
    }

    /** Gives up the reference solution, which has run out of memory although it was expected to fit. */
    void dropReference() {
        referenceFilledHeap = true;
    }

    /** Remembers a finished run, so that an experiment that differs only in its queries need not run again. */
    void remember(Result result) {
        finished = new Finished(result.run(), result.analysis());
    }

    /** The result without a new run, if only a query has changed since the earlier one. */
    public Optional<Result> inherited() {
        return Optional.ofNullable(inherited ? finished : null)
                .map(known -> new Result(this, known.run, known.analysis));
    }

    /** The earlier run, if only the reference has been switched since. It needs to be compared, but not to be made again. */
    Optional<Run> sameRun() {
        return sameRun;
    }
}

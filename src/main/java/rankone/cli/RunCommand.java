package rankone.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import rankone.InputException;
import rankone.analysis.Diagnosis;
import rankone.experiment.Codec;
import rankone.experiment.Compatibility;
import rankone.experiment.PreparedRun;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.offer.DerivedMatrix;
import rankone.experiment.offer.Offer;
import rankone.experiment.remedy.Remedies;
import rankone.experiment.remedy.SearchOutcome;
import rankone.experiment.report.RunReport;
import rankone.experiment.report.Script;
import rankone.experiment.report.SolutionFiles;
import rankone.experiment.store.Json;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.io.MatrixFiles;

/** The command that runs an experiment, and reports its terms and its verdict. */
@Command(
        name = "run",
        description = "Run an experiment, and report each term and the verdict.",
        modelTransformer = RunCommand.Flags.class,
        footer = {
            "  rankone run -d 30 --json",
            "  rankone run --problem svd -F 'geometric(0.5)' --blind 1 --stop increment --tolerance 1e-2",
            "  rankone run --problem pde --field vortex --strength 100 --algorithm subspace",
            "  rankone run -B -data.mat:A -F 'gram(data.mat:B)' --relative --write-solution gramian.npy",
            "",
            "MATRIX is identity, ones, uniform, normal, laplacian, range, linspace(1,2), geometric(0.5),",
            "diag(1,100), rotated(MATRIX), gram(MATRIX), -MATRIX, 2*MATRIX, [1 2; 3 4], a formula in",
            "i, j, d, x and y, or a file (CSV, .mtx, .npy, .mat:name, .npz:name, .xlsx, a picture)."
        })
final class RunCommand extends FileCommand {
    @Option(names = "--json", description = "Print the report as one JSON object.")
    boolean json;

    @Option(names = "--diagnose", description = "Test each term: minimum or saddle, and its share of the best gain.")
    boolean diagnose;

    @Option(names = "--save", paramLabel = "X.json", description = "Save the experiment, with its data.")
    @Nullable
    Path save;

    @Option(
            names = "--write-solution",
            paramLabel = "X",
            description = "Write the last approximation as .csv, .npy, .mat or .mtx.")
    @Nullable
    Path solution;

    @Option(
            names = "--write-factors",
            paramLabel = "X",
            description = "Write its terms likewise, one a row: the amplitude, and then each factor.")
    @Nullable
    Path factors;

    @Option(
            names = "--script",
            paramLabel = "X.py|m",
            description = "Write a NumPy or MATLAB/Octave program that repeats the run.")
    @Nullable
    Path script;

    /** The flag of a matrix that one kind of problem can write in place of its sum. */
    private record DerivedFlag(ProblemKind kind, DerivedMatrix matrix, OptionSpec flag) {}

    private final List<DerivedFlag> derivedFlags = Arrays.stream(ProblemKind.values())
            .flatMap(kind -> Offer.of(kind).derivedMatrices().stream()
                    .map(matrix -> new DerivedFlag(
                            kind,
                            matrix,
                            OptionSpec.builder("--" + matrix.word())
                                    .type(boolean.class)
                                    .description(
                                            "With --write-solution, for the " + Codec.word(kind) + ": " + matrix.help())
                                    .order(50)
                                    .build())))
            .toList();

    /** Adds those flags, besides the flags of the settings. */
    static final class Flags implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            ((RunCommand) command.userObject()).derivedFlags.forEach(derived -> command.addOption(derived.flag));
            return new SettingFlags().transform(command);
        }
    }

    /** The matrix that a flag asks for in place of the sum, if one does. */
    private Optional<DerivedMatrix> derivedMatrix(ProblemKind kind) {

        for (DerivedFlag derived : derivedFlags) {
            if (Boolean.TRUE.equals(derived.flag.getValue())) {
                if (solution == null || derived.kind != kind) {
                    throw new InputException("It goes with --write-solution, for the " + Codec.word(derived.kind) + ".")
                            .about(derived.matrix.word());
                }
                return Optional.of(derived.matrix);
            }
        }
        return Optional.empty();
    }

    @Override
    void execute() {
        Stream.of(solution, factors).filter(Objects::nonNull).forEach(MatrixFiles::checkWritable);
        Workspace workspace = workspace();
        PreparedRun prepared = prepared(workspace);
        if (solution != null && !prepared.built().canBeWritten()) {
            throw new InputException(prepared.problem().whereUnformed()
                            + " the solution exists only as factors. Use --write-factors.")
                    .about("write-solution");
        }
        Optional<DerivedMatrix> derived = derivedMatrix(prepared.experiment().kind());
        Optional<String> objection = Compatibility.needsEigenbases("The diagnosis", prepared.problem());
        if (diagnose && objection.isPresent()) {
            throw new InputException(objection.get()).about("diagnose");
        }
        if (script != null) {
            Script.check(script, prepared);
        }
        if (save != null) {
            WorkspaceFiles.save(save, workspace.with(prepared.experiment()));
        }
        Result result = run(prepared);
        List<Diagnosis> diagnoses = List.of();
        if (diagnose) {
            try (ProgressLine line = new ProgressLine(err())) {
                diagnoses = result.diagnose(
                        partial -> line.report(partial.size(), result.run().length()));
            }
        }
        if (solution != null && derived.isPresent()) {
            SolutionFiles.write(solution, derived.get(), result, result.run().length());
        } else if (solution != null) {
            SolutionFiles.writeSolution(solution, result, result.run().length());
        }
        if (factors != null) {
            SolutionFiles.writeFactors(factors, result, result.run().length());
        }
        if (script != null) {
            Script.write(script, result);
            Script.warning(script).ifPresent(warning -> notes.add("Warning: " + warning));
        }
        RunReport report = new RunReport(result, diagnoses);
        if (!json) {
            out().print(report.text());
            out().flush();
        }
        SearchOutcome search = searchForRemedy(result);
        search.leftOut().ifPresent(note -> notes.add("Note: " + note));
        out().print(json ? Json.write(report.json(search), true) : report.remedyLine(search));
    }

    private SearchOutcome searchForRemedy(Result result) {
        try (ProgressLine line = new ProgressLine(err())) {
            if (Remedies.isWanted(result)) {
                line.announce("Looking for a remedy");
            }
            return Remedies.search(result);
        }
    }
}

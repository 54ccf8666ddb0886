package rankone.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import rankone.InputException;
import rankone.experiment.Codec;
import rankone.experiment.Execution;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.store.SavedFile;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.greedy.Observer;

/** The base of the commands that take an experiment: a lesson or a FILE, and the flags that override it. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n")
abstract class ExperimentCommand extends Subcommand {
    @Option(
            names = "--lesson",
            paramLabel = "NAME",
            description = "Start from a lesson; see rankone lessons. " + SavedFiles.LESSON_HELP)
    @Nullable
    String lesson;

    final List<String> notes = new ArrayList<>();

    /** Carries out the command. Its notes are printed last, so that a refusal is the only message. */
    @Override
    public final void run() {
        execute();
        out().flush();
        notes.forEach(err()::println);
    }

    abstract void execute();

    /** The FILE that was given, if any. */
    abstract @Nullable Path file();

    /** The settings of the view that this command takes as flags. */
    List<Setting<?>> viewSettings() {
        return List.of();
    }

    /** Any other settings that this command takes as flags. */
    List<Setting<?>> moreSettings() {
        return List.of();
    }

    /** Adds a flag for each setting, so that a new setting needs no work here. */
    static final class SettingFlags implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            ExperimentCommand own = (ExperimentCommand) command.userObject();
            Stream.of(own.moreSettings(), own.viewSettings(), Settings.ALL)
                    .flatMap(List::stream)
                    .forEach(setting ->
                            command.addOption(option(setting, command.options().size())));
            return command;
        }

        private static String label(Setting<?> setting) {
            return switch (setting.codec().kind()) {
                case INTEGER, REAL -> "NUMBER";
                case FLAG -> "true|false";
                case TEXT, INDICES -> "VALUE";
            };
        }

        private static <T> OptionSpec option(Setting<T> setting, int place) {
            String defaultValue = setting.format(setting.defaultValue());
            String others = Arrays.stream(ProblemKind.values())
                    .flatMap(kind -> kind.family().defaults().get(setting).stream()
                            .map(value -> Codec.word(kind) + ": " + setting.format(value)))
                    .collect(Collectors.joining(", "));
            boolean flag = setting.codec().kind() == Codec.Kind.FLAG;
            String defaults = flag ? "" : " Default: " + defaultValue + (others.isEmpty() ? "." : " (" + others + ").");
            return OptionSpec.builder(setting.flags().toArray(String[]::new))
                    .type(flag ? Boolean.class : String.class)
                    .arity(flag ? "0..1" : "1")
                    .paramLabel(label(setting))
                    .description(setting.help() + defaults)
                    .order(100 + place)
                    .build();
        }
    }

    /** The flags that were given among these settings, by name. */
    Map<String, String> given(List<Setting<?>> settings) {
        Map<String, String> given = new HashMap<>();
        for (Setting<?> setting : settings) {
            OptionSpec option = commandLine().getParseResult().matchedOption("--" + setting.name());
            if (option != null) {
                given.put(setting.name(), String.valueOf(option.<Object>getValue()));
            }
        }
        return given;
    }

    /** Whether anything says which experiment is meant. */
    boolean namesExperiment() {
        return lesson != null
                || file() != null
                || !given(Settings.ALL).isEmpty()
                || !given(viewSettings()).isEmpty();
    }

    /** The lesson or FILE with the flags applied. A flag that makes no sense with the others is refused. */
    Workspace workspace() {
        Path file = file();
        if (lesson != null && file != null) {
            throw new InputException("Give a lesson or a FILE, not both.");
        }
        Workspace base = lesson != null
                ? new SavedFiles(notes::add).lesson(lesson)
                : file != null ? open(file) : Workspace.DEFAULT;
        Map<String, String> flags = given(Settings.ALL);
        Experiment experiment = base.experiment().with(flags);
        for (Setting<?> setting : Settings.ALL) {
            String text = flags.get(setting.name());
            if (text != null) {
                Optional<String> whyNotApplicable = setting.whyNotApplicable(experiment);
                if (whyNotApplicable.isPresent() && !setting.parse(text).equals(experiment.defaultValue(setting))) {
                    throw new InputException(whyNotApplicable.get()).about(setting.name());
                }
                // A file named on the command line is read again, whatever the saved experiment holds under its name.
                experiment = experiment.embed(setting, null);
            }
        }
        return base.with(experiment).with(base.view().with(given(viewSettings())));
    }

    /** Builds the workspace's experiment. */
    PreparedRun prepared(Workspace workspace) {
        PreparedRun prepared = PreparedRun.of(workspace.experiment(), null);
        if (given(Settings.ALL).containsKey(Settings.SIZE.name())) {
            prepared.requireSize(workspace.experiment().get(Settings.SIZE));
        }
        addNotes(prepared);
        return prepared;
    }

    private void addNotes(PreparedRun prepared) {
        prepared.notes().stream()
                .map(note -> (note.warning() ? "Warning: " : "Note: ") + note.text())
                .filter(text -> !notes.contains(text))
                .forEach(notes::add);
    }

    /** Runs the experiment, and shows its progress if there is a terminal. */
    Result run(PreparedRun prepared) {
        try (ProgressLine line = new ProgressLine(err())) {
            Execution execution = new Execution(prepared);
            Observer progress = new Observer() {
                @Override
                public void beforeTerm(int n) {
                    line.report(execution::terms);
                }
            };
            Result result = execution.run(progress, unchecked -> {});
            // Only now is it known whether the reference solution had to be left out.
            addNotes(prepared);
            return result;
        }
    }

    /**
     * Opens a saved experiment. A data file that a flag replaces is not read.
     */
    private Workspace open(Path file) {
        Workspace parsed = WorkspaceFiles.parse(file).workspace();
        Experiment experiment = parsed.experiment();
        for (Setting<String> setting : Settings.OF_MATRICES) {
            if (given(Settings.ALL).containsKey(setting.name())) {
                experiment = experiment.with(setting, experiment.defaultValue(setting));
            }
        }
        return new SavedFiles(notes::add).open(new SavedFile(file, parsed.with(experiment)));
    }

    boolean namesOnlyAFile() {
        return lesson == null
                && given(Settings.ALL).isEmpty()
                && given(viewSettings()).isEmpty();
    }
}

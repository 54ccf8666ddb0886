package rankone.experiment;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.formula.MatrixGrammar;
import rankone.formula.MatrixSpec;
import rankone.io.FileNames;
import rankone.io.MatrixFiles;
import rankone.io.stream.Imported;
import rankone.linalg.Matrix;

/** Reads the files that settings name, and embeds their contents in the experiment. */
public final class Imports {
    private Imports() {}

    /**
     * Returns the experiment with every file read that it names and has not yet embedded. Relative names start from the
     * folder.
     */
    public static Experiment readAll(Experiment experiment, Path folder) {
        Experiment result = experiment;
        for (Setting<String> setting : Settings.OF_MATRICES) {
            Optional<MatrixSpec.FromFile> named = isMatrix(experiment, setting)
                    ? spec(experiment, setting, folder).file()
                    : Optional.empty();
            if (named.isEmpty()) {
                result = experiment.embedded(setting).isPresent() ? result.embed(setting, null) : result;
            } else if (!experiment.embedded(setting).map(Embedded::name).equals(named.map(MatrixSpec.FromFile::text))) {
                MatrixSpec.FromFile file = named.get();
                Imported contents =
                        setting.blame(() -> MatrixFiles.read(resolve(folder, file.path()), file.variable()));
                result = result.embed(setting, new Embedded(file.text(), contents));
            }
        }
        return result;
    }

    public static Optional<String> typeset(Setting<?> setting, Experiment experiment) {
        if (setting.matrixForm().isEmpty()
                || !isMatrix(experiment, setting.as(String.class))
                || !(spec(experiment, setting.as(String.class)) instanceof MatrixSpec.FromFormula given)) {
            return Optional.empty();
        }
        String entry = setting.equals(Settings.SEED) ? "s_j" : Wording.name(setting) + "_{ij}";
        return Optional.of(entry + "="
                + given.formula()
                        .tex(List.of("i", "j", "d", experiment.family().hasSeedInTime() ? "t_j" : "x_i", "y_j")));
    }

    public static boolean isMatrix(Experiment experiment, Setting<String> setting) {
        String text = experiment.get(setting);
        if (setting.equals(Settings.SEED)) {
            return experiment.seed() instanceof SeedChoice.Given;
        }
        return experiment.uses(setting)
                && experiment.family().takesMatrices()
                && !setting.matrixForm().orElseThrow().words().contains(text);
    }

    /** Whether a setting in use is a matrix that depends on the data draw. Text that cannot be parsed is not. */
    public static boolean isRandom(Experiment experiment, Setting<String> setting) {
        try {
            return isMatrix(experiment, setting) && spec(experiment, setting).isRandom();
        } catch (InputException e) {
            return false;
        }
    }

    public static MatrixSpec spec(Experiment experiment, Setting<String> setting) {
        return spec(experiment, setting, Path.of(""));
    }

    private static MatrixSpec spec(Experiment experiment, Setting<String> setting, Path folder) {
        Optional<String> embedded = experiment.embedded(setting).map(Embedded::name);
        if (embedded.equals(Optional.of(experiment.get(setting)))) {
            return new MatrixSpec.FromFile(embedded.get(), null, embedded.get());
        }
        String text = experiment.get(setting);
        if (MatrixFiles.isPasted(text)) {
            return setting.blame(() -> pasted(text, grammar(experiment, setting, name -> false)));
        }
        MatrixGrammar grammar = grammar(
                experiment,
                setting,
                name -> embedded.map(known -> known.equals(name) || known.startsWith(name + ":"))
                                .orElse(false)
                        || exists(folder, name));
        return setting.blame(() -> grammar.parse(text));
    }

    private static MatrixGrammar grammar(Experiment experiment, Setting<String> setting, Predicate<String> isFile) {
        boolean seed = setting.equals(Settings.SEED);
        return new MatrixGrammar(isFile, seed, seed && experiment.family().hasSeedInTime());
    }

    public static @Nullable Matrix contents(Experiment experiment, Setting<String> setting) {
        return experiment
                .embedded(setting)
                .map(file -> file.contents().matrix())
                .orElse(null);
    }

    private static boolean exists(Path folder, String name) {
        try {
            return name.length() < 1024
                    && (isOnNetwork(name) || Files.exists(resolve(folder, name), LinkOption.NOFOLLOW_LINKS));
        } catch (InputException e) {
            return false;
        }
    }

    public static Path resolve(Path folder, String name) {
        return name.startsWith("~/")
                ? FileNames.path(System.getProperty("user.home") + name.substring(1))
                : folder.resolve(FileNames.path(name));
    }

    /**
     * Parses a text of several lines, which may be a table or a formula. A text with letters is tried as a formula
     * first, since its first line would otherwise pass for a table's title.
     */
    private static MatrixSpec pasted(String text, MatrixGrammar grammar) {
        Optional<MatrixSpec> formula;
        try {
            formula = Optional.of(grammar.parse(text));
        } catch (InputException e) {
            formula = Optional.empty();
        }
        if (formula.isPresent() && text.matches("(?s).*[\\p{L}&&[^eE]].*")) {
            return formula.get();
        }
        try {
            return new MatrixSpec.Literal(MatrixFiles.parse(text).matrix());
        } catch (InputException asTable) {
            return formula.orElseThrow(() -> asTable);
        }
    }

    /**
     * Whether a name leads to another machine. Merely asking whether such a file exists would call that machine, and on
     * Windows give it the user's name.
     */
    public static boolean isOnNetwork(String name) {
        return name.matches("(?is)([\\\\/]{2}|[\\\\/]\\?\\?|/net/|[a-z][a-z0-9+.-]++://).*");
    }

    /** The file that a setting names, whether or not the setting is in use. */
    public static Optional<MatrixSpec.FromFile> named(Experiment experiment, Setting<String> setting, Path folder) {
        try {
            return spec(experiment.embed(setting, null), setting, folder).file();
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}

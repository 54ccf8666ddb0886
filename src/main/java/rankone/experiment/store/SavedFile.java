package rankone.experiment.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import rankone.experiment.Embedded;
import rankone.experiment.Experiment;
import rankone.experiment.Imports;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.formula.MatrixSpec;

/** A saved experiment that has been parsed, but whose data files have not been touched. It may come from anyone. */
public record SavedFile(Path file, Workspace workspace) {
    /** A data file that does not lie in the experiment's own folder. */
    public record Foreign(Setting<String> setting, String path, boolean onNetwork) {}

    private Path folder() {
        return Objects.requireNonNullElse(file.toAbsolutePath().normalize().getParent(), file);
    }

    /**
     * The files outside the experiment's folder that would be read by opening it, its pins or its tries, or by a change
     * of problem.
     */
    public List<Foreign> foreign() {
        Experiment own = workspace.experiment();
        Lesson lesson = workspace.lesson();
        List<Foreign> found = new ArrayList<>();
        for (Setting<String> setting : Settings.OF_MATRICES) {
            Stream.concat(Stream.of(own), workspace.pins().stream()).forEach(experiment -> {
                boolean used = Imports.isMatrix(experiment, setting);
                // What is not read now is later looked for in the working folder.
                if (!used || !isEmbedded(experiment, setting)) {
                    foreign(experiment, setting, used ? folder() : Path.of("")).ifPresent(found::add);
                }
            });
            if (lesson != null) {
                lesson.attempts().stream()
                        .filter(attempt -> attempt.change().sets(setting))
                        .map(attempt -> own.with(attempt.change()))
                        .filter(tried -> !(Imports.isMatrix(own, setting)
                                && named(tried, setting, folder()).equals(named(own, setting, folder()))))
                        .forEach(tried -> foreign(tried, setting, Path.of("")).ifPresent(found::add));
            }
        }
        return found.stream().distinct().toList();
    }

    /** Whether the experiment needs a data file that it does not carry, wherever that file lies. */
    public boolean namesData() {
        Experiment own = workspace.experiment();
        return Settings.OF_MATRICES.stream()
                .anyMatch(setting -> Imports.isMatrix(own, setting)
                        && !isEmbedded(own, setting)
                        && named(own, setting, folder()).isPresent());
    }

    private static Optional<String> named(Experiment experiment, Setting<String> setting, Path base) {
        return Imports.named(experiment, setting, base).map(MatrixSpec.FromFile::text);
    }

    private boolean isEmbedded(Experiment experiment, Setting<String> setting) {
        return experiment
                .embedded(setting)
                .map(Embedded::name)
                .filter(name -> name.equals(experiment.get(setting))
                        || named(experiment, setting, folder()).equals(Optional.of(name)))
                .isPresent();
    }

    private Optional<Foreign> foreign(Experiment experiment, Setting<String> setting, Path base) {
        return Imports.named(experiment, setting, base)
                .map(MatrixSpec.FromFile::path)
                .flatMap(name -> {
                    if (Imports.isOnNetwork(name)) {
                        return Optional.of(new Foreign(setting, name, true));
                    }
                    Path path = Imports.resolve(base, name).toAbsolutePath();
                    return isInside(path)
                            ? Optional.empty()
                            : Optional.of(new Foreign(setting, path.normalize().toString(), false));
                });
    }

    /** Whether a path lies in the experiment's folder. A link can lead anywhere, so it counts as outside. */
    private boolean isInside(Path path) {
        if (!path.normalize().startsWith(folder())) {
            return false;
        }
        for (Path part = path; part != null && !part.normalize().equals(folder()); part = part.getParent()) {
            if (Files.isSymbolicLink(part)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the workspace with its data files read, wherever they lie. */
    public Workspace open() {
        return WorkspaceFiles.naming(
                file,
                () -> workspace
                        .with(Imports.readAll(workspace.experiment(), folder()))
                        .withPins(workspace.pins().stream()
                                .map(pin -> Imports.readAll(pin, folder()))
                                .toList()));
    }
}

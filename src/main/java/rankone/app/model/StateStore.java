package rankone.app.model;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.io.AtomicFile;
import rankone.lesson.Openings;

/** What is kept between launches: the last state, the preferences and a teacher's own lessons. */
public record StateStore(Path folder) {
    private static final String EXPORT = "export.";

    /** What the window opens with; the notice tells of a file that was set aside. */
    public record Restored(Workspace workspace, Preferences preferences, Optional<String> notice) {}

    /** In ~/.rankone, or the folder that RANKONE_HOME names. */
    public static StateStore ofUser() {
        String chosen = System.getenv("RANKONE_HOME");
        return new StateStore(
                chosen == null || chosen.isEmpty()
                        ? Path.of(System.getProperty("user.home"), ".rankone")
                        : Path.of(chosen));
    }

    private Path state() {
        return folder.resolve("state.json");
    }

    private Path preferences() {
        return folder.resolve("preferences.properties");
    }

    /** The last state, unless another workspace is given. A first launch has none, and gets the welcome. */
    public Restored restore(@Nullable Workspace given) {
        if (given != null || !Files.exists(state())) {
            return new Restored(
                    Objects.requireNonNullElseGet(given, Openings::first), readPreferences(), Optional.empty());
        }
        try {
            return new Restored(WorkspaceFiles.parse(state()).open(), readPreferences(), Optional.empty());
        } catch (InputException | OutOfMemoryError e) {
            return new Restored(
                    Workspace.DEFAULT,
                    readPreferences(),
                    Optional.of("The last state could not be restored. " + setAside() + " "
                            + Notice.explain(e).reason()));
        }
    }

    private String setAside() {
        Path aside = AtomicFile.unused(folder, "state-damaged", ".json");
        try {
            Files.move(state(), aside);
            return "It was set aside as " + aside.getFileName() + ".";
        } catch (IOException e) {
            return "It could not be set aside either.";
        }
    }

    private Preferences readPreferences() {
        Properties stored = new Properties();
        try (Reader in = Files.newBufferedReader(preferences())) {
            stored.load(in);
            List<Path> recent =
                    stored.getProperty("recent", "").lines().map(Path::of).toList();
            Map<String, String> export = stored.stringPropertyNames().stream()
                    .filter(key -> key.startsWith(EXPORT))
                    .collect(Collectors.toMap(key -> key.substring(EXPORT.length()), stored::getProperty));
            return new Preferences(Boolean.parseBoolean(stored.getProperty("dark")), 1, recent, export)
                    .withZoom(Double.parseDouble(stored.getProperty("zoom", "1")));
        } catch (IOException | IllegalArgumentException e) {
            return Preferences.DEFAULT;
        }
    }

    void save(Workspace workspace, Preferences preferences) {
        WorkspaceFiles.save(prepared(state()), workspace);
        Properties stored = new Properties();
        stored.setProperty("dark", String.valueOf(preferences.dark()));
        stored.setProperty("zoom", String.valueOf(preferences.zoom()));
        stored.setProperty(
                "recent", preferences.recent().stream().map(Path::toString).collect(Collectors.joining("\n")));
        preferences.export().forEach((key, value) -> stored.setProperty(EXPORT + key, value));
        AtomicFile.write(preferences(), out -> stored.store(out, null));
    }

    /** Saves a workspace under a new name in a subfolder, such as lessons. */
    public Path keep(String subfolder, String title, Workspace workspace) {
        String name =
                title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        Path file = AtomicFile.unused(
                folder.resolve(subfolder),
                name.isEmpty() ? "untitled" : name.substring(0, Math.min(60, name.length())),
                ".json");
        WorkspaceFiles.save(prepared(file), workspace);
        return file;
    }

    /** The files of the user's own lessons. */
    public List<Path> lessons() {
        try (Stream<Path> files = Files.list(folder.resolve("lessons"))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static Path prepared(Path file) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            return file;
        } catch (IOException e) {
            throw new InputException("The folder " + file.getParent() + " cannot be made.", e);
        }
    }
}

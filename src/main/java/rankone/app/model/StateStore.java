package rankone.app.model;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rankone.InputException;
import rankone.app.state.Preferences;
import rankone.experiment.Codec;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.store.SavedFile;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.io.AtomicFile;
import rankone.io.FileNames;
import rankone.lesson.CourseFolder;
import rankone.lesson.Draft;
import rankone.lesson.Library;
import rankone.lesson.Openings;

/**
 * The folder that keeps things between launches: the last experiments, the preferences and the courses.
 *
 * @param window counted from 1. Windows that are open together share the preferences and the courses, but each keeps its own experiments
 */
public record StateStore(Path folder, int window) {
    private static final String EXPORT = "export.";

    /**
     * What the window opens with.
     *
     * @param isGiven whether the open workspace was given at the launch, so that the folder does not hold it yet
     * @param notice tells of files that were set aside
     */
    public record Restored(
            Workspaces workspaces,
            boolean isGiven,
            Preferences preferences,
            Library library,
            Optional<Draft> draft,
            Optional<String> notice) {}

    /** The store of the first window. */
    public StateStore(Path folder) {
        this(folder, 1);
    }

    /** The store in ~/.rankone, or in the folder that RANKONE_HOME names. */
    public static StateStore ofUser() {
        String chosen = System.getenv("RANKONE_HOME");
        return new StateStore(
                chosen == null || chosen.isEmpty()
                        ? FileNames.path(System.getProperty("user.home")).resolve(".rankone")
                        : FileNames.path(chosen));
    }

    /** The store of a window that opens now. Its number stays taken until the program ends. */
    public StateStore forNewWindow() {
        return new StateStore(folder, WindowNumbers.take(folder));
    }

    private Path experiments() {
        return window == 1 ? folder : folder.resolve("window-" + window);
    }

    private Path state() {
        return experiments().resolve("state.json");
    }

    private Path kept(ProblemKind kind) {
        return experiments().resolve("problems").resolve(Codec.word(kind) + ".json");
    }

    private Path preferences() {
        return folder.resolve("preferences.properties");
    }

    /** The last state, or the first opening if there is none. A workspace that is given is opened over it. */
    public Restored restore(@Nullable Workspace given) {
        List<String> notices = new ArrayList<>();
        Map<ProblemKind, Workspace> kept = new EnumMap<>(ProblemKind.class);
        for (ProblemKind kind : ProblemKind.values()) {
            read(kept(kind), "The last " + kind.family().notation().label() + " experiment", notices)
                    .ifPresent(workspace -> kept.put(workspace.experiment().kind(), workspace));
        }
        Workspaces last = new Workspaces(
                read(state(), "The last state", notices)
                        .orElseGet(() -> kept.getOrDefault(ProblemKind.MATRIX, Openings.first())),
                kept);
        // The gallery tells of a course that cannot be read. A draft waits for a launch that asks for nothing else.
        Library library = courses().read(reason -> {});
        Optional<Draft> draft = given == null && window == 1 ? courses().anyDraft(notices::add) : Optional.empty();
        return new Restored(
                given == null ? last : last.opening(given),
                given != null,
                readPreferences(),
                library,
                draft,
                notices.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", notices)));
    }

    /**
     * Reads a workspace if its file exists. A damaged file is set aside, with a notice that starts with {@code what}.
     */
    private static Optional<Workspace> read(Path file, String what, List<String> notices) {
        try {
            return Files.exists(file) ? Optional.of(openOrKeep(WorkspaceFiles.parse(file))) : Optional.empty();
        } catch (InputException | OutOfMemoryError e) {
            notices.add(what + " could not be restored. " + setAside(file) + " "
                    + InputException.of(e).reason());
            return Optional.empty();
        }
    }

    /** A setting that is refused, such as a misspelt matrix, does not damage a file. Its run will say what is wrong with it. */
    private static Workspace openOrKeep(SavedFile saved) {
        try {
            return saved.open();
        } catch (InputException e) {
            return saved.workspace();
        }
    }

    private static String setAside(Path file) {
        Path aside = AtomicFile.unused(
                Objects.requireNonNull(file.getParent()),
                file.getFileName().toString().replace(".json", "-damaged"),
                ".json");
        try {
            Files.move(file, aside);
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
            return new Preferences(
                            Boolean.parseBoolean(stored.getProperty("dark")),
                            1,
                            recent,
                            export,
                            new Preferences.Studied(
                                    stored.getProperty("finished", "").lines().collect(Collectors.toSet()),
                                    stored.getProperty("last-lesson", "")),
                            stored.getProperty("author", ""))
                    .withZoom(Double.parseDouble(stored.getProperty("zoom", "1")));
        } catch (IOException | IllegalArgumentException e) {
            return Preferences.DEFAULT;
        }
    }

    /**
     * Writes the kept workspaces that differ from those written before. One that an undo has taken back becomes the
     * opening again.
     */
    void saveKept(Map<ProblemKind, Workspace> kept, Map<ProblemKind, Workspace> written) {
        for (ProblemKind kind : ProblemKind.values()) {
            Workspace workspace = kept.get(kind);
            if (!Objects.equals(workspace, written.get(kind))) {
                WorkspaceFiles.save(
                        AtomicFile.withFolder(kept(kind)), workspace == null ? Openings.of(kind) : workspace);
            }
        }
    }

    void save(Workspace workspace) {
        WorkspaceFiles.save(AtomicFile.withFolder(state()), workspace);
    }

    /** Writes the preferences that differ from those of before. The others stay as they are, since another window may have changed them. */
    void save(Preferences preferences, Preferences before) {
        Preferences stored = readPreferences();
        Set<String> finished = new TreeSet<>(stored.studied().finished());
        finished.removeAll(before.studied().finished());
        finished.addAll(preferences.studied().finished());
        Map<String, String> old = texts(before);
        Properties merged = new Properties();
        merged.putAll(texts(stored));
        old.keySet().stream()
                .filter(key -> !texts(preferences).containsKey(key))
                .forEach(merged::remove);
        texts(preferences).forEach((key, text) -> {
            if (!text.equals(old.get(key)) || !Files.exists(preferences())) {
                merged.setProperty(key, text);
            }
        });
        merged.setProperty("finished", String.join("\n", finished));
        AtomicFile.write(AtomicFile.withFolder(preferences()), out -> merged.store(out, null));
    }

    private static Map<String, String> texts(Preferences preferences) {
        Map<String, String> texts = new HashMap<>();
        texts.put("dark", String.valueOf(preferences.dark()));
        texts.put("zoom", String.valueOf(preferences.zoom()));
        texts.put("recent", preferences.recent().stream().map(Path::toString).collect(Collectors.joining("\n")));
        texts.put("author", preferences.author());
        texts.put("last-lesson", preferences.studied().last());
        preferences.export().forEach((key, value) -> texts.put(EXPORT + key, value));
        return texts;
    }

    /** Saves an experiment that a copied command names, under a new name. */
    public Path saveForCommand(Experiment experiment) {
        Path file = AtomicFile.unused(folder.resolve("commands"), "experiment", ".json");
        WorkspaceFiles.save(AtomicFile.withFolder(file), Workspace.of(experiment));
        return file;
    }

    public CourseFolder courses() {
        return new CourseFolder(folder);
    }
}

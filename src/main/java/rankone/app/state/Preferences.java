package rankone.app.state;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The user's choices that belong to no experiment, such as the theme.
 *
 * @param zoom the size of the window's contents, with 1 as the ordinary size
 * @param recent the files last opened or saved, the latest first
 * @param export what the export dialog was last left with
 * @param author the name that hand-ins carry; it is empty until the user has given one
 */
public record Preferences(
        boolean dark, double zoom, List<Path> recent, Map<String, String> export, Studied studied, String author) {
    public static final Preferences DEFAULT =
            new Preferences(false, 1, List.of(), Map.of(), new Studied(Set.of(), ""), "");

    private static final int RECENT = 8;

    /** The lessons that have been finished, and the one that was last open, by their keys in the library. */
    public record Studied(Set<String> finished, String last) {}

    public Preferences withLastLesson(String key) {
        return new Preferences(dark, zoom, recent, export, new Studied(studied.finished, key), author);
    }

    public Preferences withFinished(String key) {
        Set<String> all = new HashSet<>(studied.finished);
        all.add(key);
        return new Preferences(dark, zoom, recent, export, new Studied(all, studied.last), author);
    }

    public Preferences withDark(boolean value) {
        return new Preferences(value, zoom, recent, export, studied, author);
    }

    public Preferences withZoom(double value) {
        return new Preferences(
                dark, Math.max(0.7, Math.min(2.5, Math.round(10 * value) / 10.0)), recent, export, studied, author);
    }

    public Preferences withRecent(Path file) {
        return new Preferences(
                dark,
                zoom,
                Stream.concat(Stream.of(file.toAbsolutePath()), recent.stream())
                        .distinct()
                        .limit(RECENT)
                        .toList(),
                export,
                studied,
                author);
    }

    public Preferences withExport(Map<String, String> choices) {
        return new Preferences(dark, zoom, recent, Map.copyOf(choices), studied, author);
    }

    public Preferences withAuthor(String name) {
        return new Preferences(dark, zoom, recent, export, studied, name);
    }
}

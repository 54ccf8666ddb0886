package rankone.app.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The user's choices that belong to no experiment, such as the theme.
 *
 * @param zoom the size of the window's contents, with 1 as the ordinary size
 * @param recent the files last opened or saved, the latest first
 * @param export what the export dialog was last left with
 */
public record Preferences(boolean dark, double zoom, List<Path> recent, Map<String, String> export) {
    public static final Preferences DEFAULT = new Preferences(false, 1, List.of(), Map.of());

    private static final int RECENT = 8;

    public Preferences withDark(boolean value) {
        return new Preferences(value, zoom, recent, export);
    }

    public Preferences withZoom(double value) {
        return new Preferences(dark, Math.max(0.7, Math.min(2.5, Math.round(10 * value) / 10.0)), recent, export);
    }

    public Preferences withRecent(Path file) {
        return new Preferences(
                dark,
                zoom,
                Stream.concat(Stream.of(file.toAbsolutePath()), recent.stream())
                        .distinct()
                        .limit(RECENT)
                        .toList(),
                export);
    }

    public Preferences withExport(Map<String, String> choices) {
        return new Preferences(dark, zoom, recent, Map.copyOf(choices));
    }
}

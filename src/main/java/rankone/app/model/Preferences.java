package rankone.app.model;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What belongs to the user and not to an experiment.
 *
 * @param zoom the size of the window's contents, with 1 as the ordinary size
 * @param recent the files last opened or saved, the latest first
 */
public record Preferences(boolean dark, double zoom, List<Path> recent) {
    public static final Preferences DEFAULT = new Preferences(false, 1, List.of());

    private static final int RECENT = 8;

    public Preferences withDark(boolean value) {
        return new Preferences(value, zoom, recent);
    }

    public Preferences withZoom(double value) {
        return new Preferences(dark, Math.max(0.7, Math.min(2.5, Math.round(10 * value) / 10.0)), recent);
    }

    public Preferences withRecent(Path file) {
        return new Preferences(
                dark,
                zoom,
                Stream.concat(Stream.of(file.toAbsolutePath()), recent.stream())
                        .distinct()
                        .limit(RECENT)
                        .toList());
    }
}

package rankone.app.view.dialogs;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.Window;

/** Asks the user for a file. Tests have their own, since the system's dialogs cannot be driven. */
public interface FilePicker {
    /** A kind of file, with its extensions. */
    record Kind(String description, List<String> extensions) {}

    Optional<Path> open(String title, List<Kind> kinds);

    /** Asks where to save a file. The path ends in one of the kinds' extensions. */
    Optional<Path> save(String title, String name, List<Kind> kinds);

    Optional<Path> folder(String title);

    /** The system's dialogs. */
    static FilePicker of(Window owner) {
        return new SystemFilePicker(owner);
    }

    /**
     * The name for a file of the chosen kind. The extension that was suggested gives way to that kind's; another that
     * the user typed stays.
     */
    static Path named(Path typed, Kind chosen, List<Kind> kinds) {
        String name = typed.toString();
        Optional<Kind> own = kinds.stream()
                .filter(kind -> kind.extensions.stream()
                        .anyMatch(extension -> name.toLowerCase(Locale.ROOT).endsWith("." + extension)))
                .findFirst();
        if (own.isPresent() && (own.get().equals(chosen) || !own.get().equals(kinds.get(0)))) {
            return typed;
        }
        return Path.of(
                (own.isPresent() ? name.substring(0, name.lastIndexOf('.')) : name) + "." + chosen.extensions.get(0));
    }
}

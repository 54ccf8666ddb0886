package rankone.app.view.dialogs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.Window;

/** Asks the user for a file. Tests have their own, since the system's dialogs cannot be driven. */
public interface FilePicker {
    /** A kind of file, with its extensions. */
    record Kind(String description, List<String> extensions) {}

    Optional<Path> open(String title, List<Kind> kinds);

    /** The path ends in one of the kinds' extensions. */
    Optional<Path> save(String title, String name, List<Kind> kinds);

    Optional<Path> folder(String title);

    /** The system's dialogs. */
    static FilePicker of(Window owner) {
        return new SystemFilePicker(owner);
    }
}

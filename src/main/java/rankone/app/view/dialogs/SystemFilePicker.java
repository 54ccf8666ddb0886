package rankone.app.view.dialogs;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import rankone.Host;
import rankone.io.FileNames;

/** The system's file dialogs, which open where the last one was left. */
final class SystemFilePicker implements FilePicker {
    private final Window owner;
    private @Nullable File folder;

    SystemFilePicker(Window owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> open(String title, List<Kind> kinds) {
        FileChooser chooser = chooser(title, kinds);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", everyFile(Host.current())));
        return remember(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> save(String title, String name, List<Kind> kinds) {
        FileChooser chooser = chooser(title, kinds);
        chooser.setInitialFileName(name + "." + kinds.get(0).extensions().get(0));
        return remember(chooser.showSaveDialog(owner)).flatMap(file -> {
            Kind kind =
                    kinds.get(Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter())));
            Path whole = FilePicker.named(file, kind, kinds);
            // The dialog has not asked about replacing the other name, so it is shown again with that name.
            return !whole.equals(file) && Files.exists(whole)
                    ? save(title, String.valueOf(whole.getFileName()).replaceFirst("\\.\\w+$", ""), List.of(kind))
                    : Optional.of(whole);
        });
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(lastFolder());
        return remember(chooser.showDialog(owner));
    }

    /**
     * The pattern that matches every file. macOS takes only *.* for any file, while GTK would then hide those without a
     * dot.
     */
    private static String everyFile(Host host) {
        return host == Host.LINUX ? "*" : "*.*";
    }

    private FileChooser chooser(String title, List<Kind> kinds) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(lastFolder());
        kinds.forEach(kind -> chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        kind.description(),
                        kind.extensions().stream()
                                .map(extension -> "*." + extension)
                                .toList())));
        return chooser;
    }

    private @Nullable File lastFolder() {
        return folder != null && folder.isDirectory() ? folder : null;
    }

    private Optional<Path> remember(@Nullable File chosen) {
        if (chosen != null) {
            folder = chosen.getParentFile();
        }
        return Optional.ofNullable(chosen).map(File::getPath).map(FileNames::path);
    }
}

package rankone.homework;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import rankone.Cancellation;
import rankone.InputException;
import rankone.io.FileNames;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Refusals;

/** Finds the files in what a lecturer names: a file, a folder or a zip archive, with any of those inside. */
final class Folders {
    private Folders() {}

    /** Visits each file, in the order of the names. There is always at least one entry, if only to say that there is no file. */
    static void visit(String name, Consumer<Entry> visitor) {
        Path path;
        try {
            path = FileNames.path(name);
        } catch (InputException e) {
            visitor.accept(Entry.refused(name, e.reason()));
            return;
        }
        if (Files.isDirectory(path)) {
            folder(path, visitor);
        } else {
            file(name, path, visitor);
        }
    }

    private static void folder(Path folder, Consumer<Entry> visitor) {
        List<Path> inside;
        try (Stream<Path> listed = Files.list(folder)) {
            inside = listed.filter(path -> !Entry.isSystems(String.valueOf(path.getFileName())))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            visitor.accept(Entry.refused(folder.toString(), Refusals.cause(e)));
            return;
        }
        if (inside.isEmpty()) {
            visitor.accept(Entry.refused(folder.toString(), "The folder holds no file."));
        }
        for (Path path : inside) {
            // A link to a folder is not followed, because it may lead round in a circle.
            if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                folder(path, visitor);
            } else {
                file(path.toString(), path, visitor);
            }
        }
    }

    private static void file(String name, Path path, Consumer<Entry> visitor) {
        Cancellation.check();
        if (Zips.isZip(name) && Files.isRegularFile(path)) {
            new Zips(path, visitor).visit(name);
        } else {
            visitor.accept(new Entry(name, () -> FileBytes.of(path)));
        }
    }
}

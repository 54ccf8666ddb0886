package rankone.experiment.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import rankone.InputException;
import rankone.Limits;
import rankone.io.AtomicFile;
import rankone.io.TextFiles;
import rankone.io.picture.Carried;
import rankone.io.picture.OtherFiles;
import rankone.io.picture.Png;
import rankone.io.picture.SavedInPicture;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Refusals;

/** Saves experiments as JSON, and opens them from JSON or from a figure that the program exported. */
public final class WorkspaceFiles {
    private WorkspaceFiles() {}

    /** Whether a file is meant as an experiment, and not as data. */
    public static boolean isExperiment(Path file) {
        return Png.isPng(file)
                ? SavedInPicture.text(file, Carried.EXPERIMENT).isPresent()
                : SavedInPicture.kind(file).isPresent()
                        || file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    /**
     * Opens a saved experiment. One that names a file outside its own folder is refused, because the user cannot be
     * asked here.
     */
    public static Workspace open(Path file) {
        SavedFile saved = parse(file);
        saved.foreign().stream().findFirst().ifPresent(foreign -> {
            throw new InputException(file + ": It names " + InputException.quote(foreign.path())
                    + ", outside its own folder. Open it from the File menu to allow that.");
        });
        return saved.open();
    }

    public static SavedFile parse(Path file) {
        String text = SavedInPicture.kind(file)
                .map(kind -> SavedInPicture.text(file, Carried.EXPERIMENT)
                        .orElseThrow(() -> new InputException(file + ": This " + kind + " carries no experiment."
                                + (kind.equals("PNG")
                                        ? " To use it as a picture, give it as F (-F) in the svd problem."
                                        : ""))))
                .orElseGet(() -> plainText(file));
        return new SavedFile(file, naming(file, () -> WorkspaceReader.read(text)));
    }

    private static String plainText(Path file) {
        Refusals.reading(file.toString(), () -> OtherFiles.kind(FileBytes.of(file)))
                .ifPresent(kind -> {
                    throw new InputException(
                            file + ": It is " + kind
                                    + ", which cannot carry an experiment. Only a PNG, a PDF or an SVG that this program exported can.");
                });
        return TextFiles.read(file);
    }

    /** Does some work, and starts the message of any refusal with the name of what was being read. */
    static <T> T naming(Object file, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(file + ": " + (e.setting() == null ? "" : e.setting() + ": ") + e.reason(), e);
        }
    }

    /** Saves a workspace. A failed write leaves the old file whole. */
    public static void save(Path file, Workspace workspace) {
        byte[] bytes = text(file, workspace).getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(file, out -> out.write(bytes));
    }

    /** The JSON for this file to hold or carry. */
    public static String text(Path file, Workspace workspace) {
        String text = WorkspaceWriter.write(workspace);
        if (text.length() > Limits.FILE_BYTES) {
            throw new InputException(file + ": With its data the experiment would pass the limit of "
                    + (Limits.FILE_BYTES >> 20) + " MiB, and could not be opened again.");
        }
        return text;
    }
}

package rankone.homework;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import rankone.InputException;
import rankone.experiment.store.SavedFile;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceReader;
import rankone.io.TextFiles;
import rankone.io.picture.Carried;
import rankone.io.picture.OtherFiles;
import rankone.io.picture.SavedInPicture;
import rankone.io.stream.FileBytes;

/** Reads the experiment of a file that a student has handed in. A refusal says what the file is, and what to ask the student for. */
final class HandIn {
    private static final String ASK = " Ask the student for the PNG that “Hand in” wrote, sent as a file or in a zip.";

    private HandIn() {}

    /** The workspace of a hand-in, without its pins, which do not count. */
    static Workspace read(FileBytes source) throws IOException {
        Workspace written = WorkspaceReader.read(text(source)).withPins(List.of());
        SavedFile saved = new SavedFile(source.file(), Workspace.of(written.experiment()));
        saved.foreign().stream().findFirst().ifPresent(foreign -> {
            throw new InputException("It names " + InputException.quote(foreign.path())
                    + ", outside its own folder. A hand-in must carry its own data.");
        });
        if (source.isInArchive() && saved.namesData()) {
            throw new InputException("It names a data file that it does not carry." + ASK);
        }
        return written.with(saved.open().experiment());
    }

    private static String text(FileBytes source) throws IOException {
        Optional<String> picture = SavedInPicture.kind(source);
        if (picture.isPresent()) {
            return SavedInPicture.text(source, Carried.EXPERIMENT)
                    .orElseThrow(() -> new InputException("This " + picture.get() + " carries no experiment. "
                            + (picture.get().equals("PNG")
                                    ? "It is a screenshot, or a messenger or an editor has rewritten it."
                                    : "Another program has made or rewritten it.")
                            + ASK));
        }
        OtherFiles.kind(source).ifPresent(kind -> {
            throw new InputException("It is " + kind + ", which cannot carry an experiment." + ASK);
        });
        if (source.size() == 0) {
            throw new InputException("The file is empty." + ASK);
        }
        if (!startsAsJson(source)) {
            throw new InputException("It is neither an exported figure nor a saved experiment." + ASK);
        }
        return TextFiles.read(source);
    }

    /** Whether the first character is a brace, in any of the encodings that an editor may have saved. */
    private static boolean startsAsJson(FileBytes source) throws IOException {
        return new String(source.head(4096), StandardCharsets.ISO_8859_1)
                .matches("(?s)[\\s\0\357\273\277\376\377]*+\\{.*");
    }
}

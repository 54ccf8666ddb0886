package rankone.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import rankone.InputException;
import rankone.experiment.Wording;
import rankone.experiment.store.CourseFile;
import rankone.experiment.store.SavedFile;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.figure.catalogue.Figures;
import rankone.io.FileNames;
import rankone.lesson.Lessons;
import rankone.lesson.SwallowedTex;

/**
 * Opens the saved files that a command names. A data file that they name elsewhere on this machine is read, with a
 * note. One on the network is refused.
 *
 * @param notes hears of each note for the user
 */
record SavedFiles(Consumer<String> notes) {
    /** How a lesson is named on the command line. */
    static final String LESSON_HELP =
            "A built-in lesson's name, a file with one lesson, or FILE:NAME for a lesson of a course.";

    Workspace open(SavedFile saved) {
        for (SavedFile.Foreign foreign : saved.foreign()) {
            String path = plain(foreign.path());
            if (foreign.onNetwork()) {
                throw new InputException(
                        saved.file() + " names " + path + ", on the network. To allow that, give it as --"
                                + foreign.setting().name() + ", or open the file in the window.");
            }
            notes.accept("Note: " + saved.file() + " takes " + Wording.name(foreign.setting()) + " from " + path
                    + ", outside its own folder.");
        }
        SwallowedTex.note(List.of(saved.workspace())).ifPresent(note -> notes.accept("Note: " + note));
        return Figures.open(saved);
    }

    /** The lesson that a name stands for, with its data read. */
    Workspace lesson(String name) {
        return namesFile(name) ? open(parseLesson(name)) : Lessons.open(name);
    }

    /**
     * Whether a lesson's name is meant as a file. A built-in name never is, and neither is a plain word that names no
     * file.
     */
    static boolean namesFile(String name) {
        return !Lessons.NAMES.contains(name) && (isFile(name) || name.matches(".*[.:/\\\\].*"));
    }

    /** Parses FILE or FILE:NAME. The last colon counts, because a path on Windows has one of its own. */
    static SavedFile parseLesson(String name) {
        int colon = name.lastIndexOf(':');
        if (colon > 1 && !isFile(name)) {
            Path file = FileNames.path(name.substring(0, colon));
            if (Files.exists(file) && !CourseFile.isCourse(file)) {
                var unused = WorkspaceFiles.parse(file);
                throw new InputException(file + " is no course, so give it without a colon and a name.");
            }
            return new SavedFile(file, CourseFile.parse(file).course().lesson(name.substring(colon + 1)));
        }
        Path file = FileNames.path(name);
        if (CourseFile.isCourse(file)) {
            throw new InputException(file + " is a course. Name one of its lessons after a colon: "
                    + String.join(", ", CourseFile.parse(file).course().names()) + ".");
        }
        SavedFile saved = WorkspaceFiles.parse(file);
        if (saved.workspace().lesson() == null) {
            throw new InputException(file + " is an experiment with no lesson.");
        }
        return saved;
    }

    static boolean isFile(String name) {
        return new File(name).isFile();
    }

    /** A text from a file, without the control characters that would act on a terminal. */
    static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}

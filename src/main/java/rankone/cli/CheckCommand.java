package rankone.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rankone.InputException;
import rankone.Numbers;
import rankone.experiment.Experiment;
import rankone.experiment.store.Json;
import rankone.experiment.store.SavedFile;
import rankone.experiment.store.Workspace;
import rankone.experiment.store.WorkspaceFiles;
import rankone.greedy.Observer;
import rankone.io.FileNames;
import rankone.lesson.Mark;
import rankone.lesson.Marker;

/** The command that marks the figures or experiments that students have handed in. */
@Command(
        name = "check",
        description = "Say whether each file meets a lesson's goal, and if not, why. Each is run again.",
        footerHeading = "%nExamples:%n",
        footer = {"  rankone check miss-second answer.png", "  rankone check course.json:homework hand-ins/*.png --json"
        })
final class CheckCommand extends Subcommand {
    @Option(names = "--json", description = "Print an array of file, met and why.")
    boolean json;

    @Option(
            names = "--seconds",
            paramLabel = "NUMBER",
            description =
                    "A run that takes longer than this fails, so that it cannot hold up the others. Default: 120.")
    double seconds = 120;

    @Parameters(index = "0", paramLabel = "LESSON", description = SavedFiles.LESSON_HELP)
    String lesson = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "An exported PNG, PDF or SVG, or a saved experiment.")
    List<String> files = new ArrayList<>();

    @Override
    public void run() {
        if (!(seconds > 0)) {
            throw new InputException("It must be above zero.").about("seconds");
        }
        Marker marker = marker();
        ArrayNode all = JsonNodeFactory.instance.arrayNode();
        int met = 0;
        for (String file : files) {
            Mark mark = mark(marker, file);
            met += mark.met() ? 1 : 0;
            all.addObject().put("file", file).put("met", mark.met()).put("why", mark.why());
            if (!json) {
                out().println(SavedFiles.plain(file + (mark.met() ? ": met" : ": not met. " + mark.why())));
                out().flush();
            }
        }
        out().print(
                        json
                                ? Json.write(all, true)
                                : met + " of " + Numbers.count(files.size(), "file") + " met the goal.\n");
    }

    private Marker marker() {
        Workspace written = new SavedFiles(err()::println).lesson(lesson);
        if (written.requireLesson().goal() == null) {
            throw new InputException("The lesson " + InputException.quote(lesson) + " has no goal to check.");
        }
        Marker marker = new Marker(written);
        try {
            marker.checkLesson();
        } catch (InputException e) {
            throw new InputException(
                    "The lesson " + InputException.quote(lesson) + " cannot be used. " + e.reason(), e);
        }
        return marker;
    }

    /** Marks one file. Only its experiment counts: its own goal and its pins are ignored. */
    private Mark mark(Marker marker, String name) {
        try {
            SavedFile parsed = WorkspaceFiles.parse(FileNames.path(name));
            SavedFile saved =
                    new SavedFile(parsed.file(), Workspace.of(parsed.workspace().experiment()));
            if (!saved.foreign().isEmpty()) {
                return Mark.refused("It names "
                        + InputException.quote(saved.foreign().get(0).path())
                        + ", outside its own folder. A hand-in must carry its own data.");
            }
            Experiment handedIn = saved.open().experiment();
            Deadline deadline = new Deadline(System.nanoTime(), seconds);
            Mark mark = marker.mark(handedIn, deadline);
            return !mark.met() && deadline.hasPassed()
                    ? Mark.refused("Its run took longer than " + Numbers.exact(seconds) + " s. --seconds allows more.")
                    : mark;
        } catch (InputException e) {
            return Mark.refused(
                    (e.setting() == null ? "" : e.setting() + ": ") + e.reason().replace(name + ": ", ""));
        } catch (OutOfMemoryError e) {
            return Mark.refused(InputException.outOfMemory(e).reason());
        }
    }

    /** Cancels a run once its time is up. */
    private record Deadline(long startNanos, double seconds) implements Observer {
        boolean hasPassed() {
            return (System.nanoTime() - startNanos) * 1e-9 > seconds;
        }

        @Override
        public void beforeTerm(int n) {
            if (hasPassed()) {
                throw new CancellationException();
            }
        }

        @Override
        public void afterSweep(int sweep, double amplitude, double[][] factors, double change) {
            beforeTerm(0);
        }
    }
}

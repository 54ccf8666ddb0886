package rankone.app.controller;

import com.sun.prism.GraphicsPipeline;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Window;
import rankone.Numbers;
import rankone.Parallel;
import rankone.Version;
import rankone.experiment.Experiment;
import rankone.experiment.Wording;
import rankone.experiment.report.ShellCommand;

/**
 * Writes the text that a user copies into a bug report. It names no user and no folder, though an experiment may name
 * its files.
 */
final class BugReport {
    private BugReport() {}

    static String of(Window window, Experiment experiment) {
        Rectangle2D screen = Screen.getPrimary().getBounds();
        return String.join(
                "\n",
                Version.text(),
                String.join("\n", Version.platform()),
                "Heap: " + (Runtime.getRuntime().maxMemory() >> 20) + " MB, with "
                        + Numbers.count(Parallel.cores(), "core"),
                "Renderer: " + renderer(),
                "Screen: " + (int) screen.getWidth() + "x" + (int) screen.getHeight() + " at scale "
                        + Numbers.rounded(window.getOutputScaleX(), 3) + ", window " + (int) window.getWidth() + "x"
                        + (int) window.getHeight(),
                "Experiment: "
                        + ShellCommand.of(experiment, ShellCommand.Shell.ofThisSystem())
                                .orElse(Wording.caption(experiment)
                                        + ". Its data are too large for a line: attach it, from File, Save as."),
                "");
    }

    /** The name of the renderer. JavaFX has no public method that gives it. */
    private static String renderer() {
        try {
            return GraphicsPipeline.getPipeline().getClass().getSimpleName();
        } catch (LinkageError e) {
            return "unknown";
        }
    }
}

package rankone.experiment.report;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import rankone.Host;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.Embedded;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.formula.MatrixLiteral;
import rankone.linalg.Matrix;

/** Writes the command line that repeats an experiment. */
public final class ShellCommand {
    private static final String PROGRAM = "java -jar rankone.jar run";
    private static final int MAX_CELLS = 256;

    /** A shell that the command can be written for. Shells differ in how text is quoted. */
    public enum Shell {
        POSIX,
        POWERSHELL;

        public static Shell ofThisSystem() {
            return Host.current() == Host.WINDOWS ? POWERSHELL : POSIX;
        }

        /** The shell's name for the user, who must paste the command into the right one. */
        public String title() {
            return this == POSIX ? "bash or zsh" : "PowerShell, not the Command Prompt";
        }

        /**
         * Whether the text reaches the program unchanged once it is quoted. Before version 7.3, PowerShell passes on a
         * double quote or a last backslash without escaping it, and drops an empty text. Java on Windows reads its
         * arguments in a code page that may lack other characters than ASCII. No shell can be trusted with a pasted
         * control character, other than a line end in bash or zsh.
         */
        boolean keeps(String text) {
            return text.matches(this == POSIX ? "[\\n\\P{Cc}]*+" : "[ !#-~]++(?<!\\\\)");
        }

        String quote(String text) {
            if (this == POSIX) {
                return text.matches("[\\w.,/=+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
            }
            // PowerShell also ends a string at typographic single quotes.
            return text.matches("[\\w=-]+") ? text : "'" + text.replaceAll("['‘’‚‛]", "$0$0") + "'";
        }
    }

    private ShellCommand() {}

    /**
     * Writes the command with the settings as flags, and small imported matrices as literals. It is empty if the data
     * is too large for that, or if the shell might change a text.
     */
    public static Optional<String> of(Experiment experiment, Shell shell) {
        StringBuilder command = new StringBuilder(PROGRAM);
        for (Setting<?> setting : experiment.differences(Experiment.DEFAULT)) {
            String text = experiment.text(setting);
            Embedded file = experiment.embedded(setting).orElse(null);
            if (file != null) {
                Matrix matrix = file.contents().matrix();
                if (matrix.rows() * matrix.columns() > MAX_CELLS) {
                    return Optional.empty();
                }
                int at = text.lastIndexOf(file.name());
                text = text.substring(0, at)
                        + MatrixLiteral.format(matrix)
                        + text.substring(at + file.name().length());
            }
            if (!shell.keeps(text)) {
                return Optional.empty();
            }
            command.append(' ').append(flag(setting, setting.flags().get(0), text, shell));
        }
        return Optional.of(command.toString());
    }

    /** The long flags that make a change, when they are added to a command. */
    static String flags(Change change, Shell shell) {
        return change.texts().entrySet().stream()
                .map(entry -> flag(Settings.named(entry.getKey()), "--" + entry.getKey(), entry.getValue(), shell))
                .collect(Collectors.joining(" "));
    }

    private static String flag(Setting<?> setting, String flag, String text, Shell shell) {
        if (setting.codec().kind() == Codec.Kind.FLAG) {
            return "--" + setting.name() + (text.equals("true") ? "" : "=false");
        }
        // A separate value that starts with a minus would be read as another flag.
        // On Windows, Java would take a separate x*y for a pattern, and put the names of files in its place.
        boolean joined = text.startsWith("-") || (shell == Shell.POWERSHELL && text.matches("(?s).*[*?].*"));
        return joined ? shell.quote("--" + setting.name() + "=" + text) : flag + " " + shell.quote(text);
    }

    /** The command that runs a saved experiment. */
    public static String of(Path file, Shell shell) {
        return PROGRAM + " " + shell.quote(file.toAbsolutePath().toString());
    }
}

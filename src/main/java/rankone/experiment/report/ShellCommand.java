package rankone.experiment.report;

import java.nio.file.Path;
import java.util.Optional;
import rankone.Host;
import rankone.experiment.Codec;
import rankone.experiment.Embedded;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.formula.MatrixLiteral;
import rankone.linalg.Matrix;

/** The command line that repeats an experiment. */
public final class ShellCommand {
    private static final String PROGRAM = "java -jar rankone.jar run";
    private static final int MAX_CELLS = 256;

    /** The shells differ in how text is kept from being read as code. */
    public enum Shell {
        POSIX,
        POWERSHELL;

        public static Shell ofThisSystem() {
            return Host.current() == Host.WINDOWS ? POWERSHELL : POSIX;
        }

        /** For the user, who must paste the command into the right one. */
        public String title() {
            return this == POSIX ? "bash or zsh" : "PowerShell, not the Command Prompt";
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

    /** With the settings as flags, and small imported matrices as literals; empty if the data is too large for that. */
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
            if (setting.codec().kind() == Codec.Kind.FLAG) {
                command.append(" --").append(setting.name()).append(text.equals("true") ? "" : "=false");
            } else if (text.startsWith("-")) {
                command.append(' ').append(shell.quote("--" + setting.name() + "=" + text));
            } else {
                command.append(' ').append(setting.flags().get(0)).append(' ').append(shell.quote(text));
            }
        }
        return Optional.of(command.toString());
    }

    /** The command that runs a saved experiment. */
    public static String of(Path file, Shell shell) {
        return PROGRAM + " " + shell.quote(file.toAbsolutePath().toString());
    }
}

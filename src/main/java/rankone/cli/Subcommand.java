package rankone.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rankone.InputException;

/** The base of every command, with its help flag and the streams that it prints to. */
abstract class Subcommand implements Runnable {
    @Spec
    @Nullable
    CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    CommandLine commandLine() {
        return Objects.requireNonNull(spec).commandLine();
    }

    PrintWriter out() {
        return commandLine().getOut();
    }

    PrintWriter err() {
        return commandLine().getErr();
    }

    /** Refuses a file whose folder is missing, before the work that would be lost. {@code flag} names the option that gave it. */
    static void requireFolderOf(Path file, String flag) {
        if (!Files.isDirectory(Objects.requireNonNull(file.toAbsolutePath().getParent()))) {
            throw new InputException("The folder of " + file + " does not exist.").about(flag);
        }
    }
}

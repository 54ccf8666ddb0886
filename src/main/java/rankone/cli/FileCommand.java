package rankone.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** A command whose only positional argument is FILE. */
abstract class FileCommand extends ExperimentCommand {
    static final String FILE_HELP = "A saved experiment, or a figure that this program exported. Flags override it.";

    @Parameters(arity = "0..1", paramLabel = "FILE", description = FILE_HELP)
    @Nullable
    Path file;

    @Override
    @Nullable
    Path file() {
        return file;
    }
}

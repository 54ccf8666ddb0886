package rankone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Runs other programs, to check what this one writes. */
public final class Programs {
    /** The commands that have succeeded. Starting Python or Octave takes as long as most scripts do. */
    private static final Set<List<String>> WORKING = ConcurrentHashMap.newKeySet();

    private Programs() {}

    /** The first of these commands that succeeds. Without one the test is skipped. */
    public static String installed(List<String> names, String... probe) throws InterruptedException {
        for (String name : names) {
            List<String> command =
                    Stream.concat(Stream.of(name), Stream.of(probe)).toList();
            try {
                if (WORKING.contains(command)
                        || new ProcessBuilder(command)
                                        .redirectErrorStream(true)
                                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                                        .start()
                                        .waitFor()
                                == 0) {
                    WORKING.add(command);
                    return name;
                }
            } catch (IOException e) { // It is not there.
            }
        }
        return Assumptions.abort(names + " is not installed");
    }

    /** What the command prints. It must succeed. */
    public static String output(Path folder, String... command) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        return out;
    }
}

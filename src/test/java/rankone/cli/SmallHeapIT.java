package rankone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A remedy, a reference or an estimate that does not fit in memory costs the user a note, and not the result. */
class SmallHeapIT {
    private record Outcome(int status, String output) {}

    private static Outcome run(String flags) throws IOException, InterruptedException {
        return run(256, flags);
    }

    private static Outcome run(int megabytes, String flags) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run"));
        command.addAll(List.of(flags.split(" ")));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(process.waitFor(), output);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "on"})
    void aReferenceThatDoesNotFitIsLeftOut(String mode) throws Exception {
        Outcome outcome = run("--problem pde -d 255 --field vortex --max-terms 5 --reference " + mode);
        assertThat(outcome.output())
                .contains("limit of 5 terms", "reference solution was skipped, because it does not fit in memory");
        assertThat(outcome.status()).isZero();
    }

    @Test
    void aRemedyThatDoesNotFitIsLeftOut() throws Exception {
        Outcome outcome = run("-d 1200 -A uniform --max-terms 3 --max-sweeps 5 --algorithm subspace --json");
        assertThat(outcome.output()).contains("\"verdict\"", "limit of 3 terms");
        assertThat(outcome.status()).isZero();
    }

    @Test
    void aRefitThatCannotFitIsRefusedBeforeItStarts() throws Exception {
        assertThat(run("--problem pde -d 120000 --algorithm refit").output())
                .contains("Refitting 8 terms", "needs a heap of about")
                .doesNotContain("ran out");
    }

    @Test
    void aRangeOfConductivitiesNeedsLessMemoryThanTheSolutionForOne() throws Exception {
        // The values of one conductivity alone would take 32 MB.
        Outcome outcome = run(28, "--problem heat -d 1023 --steps 4096 --conductivity-range 1,5 --max-terms 10");
        assertThat(outcome.output()).contains("Accurate at the limit of 10 terms", "At the worst k");
        assertThat(outcome.status()).isZero();
    }

    @Test
    void theSvdProblemRunsInTenDimensions() throws Exception {
        assertThat(run("--problem svd --dim 10 -d 100 --seed normal --relative").output())
                .contains("Converged in 100 terms");
    }
}

package rankone.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static rankone.io.Fixtures.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        assertThat(refusal(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                })))
                .contains("a.txt", "No space left");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }

    @Test
    void theContentMayCloseTheStream() {
        Path file = folder.resolve("a.txt");
        AtomicFile.write(file, out -> {
            out.write('x');
            out.close();
        });
        assertThat(file).hasContent("x");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void givesOrdinaryPermissionsAndKeepsOldOnes() throws IOException {
        Path file = folder.resolve("a.txt");
        AtomicFile.write(file, out -> out.write('x'));
        assertThat(Files.getPosixFilePermissions(file))
                .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("plain"))));

        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrw----"));
        AtomicFile.write(file, out -> out.write('y'));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxrw----");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsSymbolicLinks() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
        AtomicFile.write(link, out -> out.write('x'));
        AtomicFile.write(link, out -> out.write('y'));
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("target")).hasContent("y");

        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThat(refusal(() -> AtomicFile.write(loop, out -> out.write('x')))).contains("in a loop");
    }

    @Test
    void refusesAFolder() {
        assertThat(refusal(() -> AtomicFile.write(folder, out -> out.write('x'))))
                .contains("is a folder");
    }

    /** With the exceptions that Windows gives for a file that another program holds. */
    @Test
    void aRenameThatIsHeldUpIsTriedAgainAndThenExplained() throws IOException {
        Path file = folder.resolve("a.csv");
        int[] attempts = {0};
        AtomicFile.rename(file, () -> {
            if (++attempts[0] < 3) {
                throw new java.nio.file.AccessDeniedException(file.toString());
            }
        });
        assertThat(attempts[0]).isEqualTo(3);
        assertThatThrownBy(() -> AtomicFile.rename(file, () -> {
                    throw new java.nio.file.FileSystemException(
                            file.toString(), null, "It is being used by another process");
                }))
                .hasMessageContainingAll("a.csv", "may be open in another program");
    }
}

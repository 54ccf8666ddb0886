package rankone.io;

import static org.assertj.core.api.Assertions.assertThat;
import static rankone.io.Fixtures.matrix;
import static rankone.io.Fixtures.read;
import static rankone.io.Fixtures.refusal;
import static rankone.io.Fixtures.resource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.Runs;
import rankone.experiment.Result;
import rankone.experiment.report.ShellCommand;
import rankone.io.stream.Imported;
import rankone.linalg.Matrix;

/** The files were written by NumPy, openpyxl and Pillow. */
class ArchivesTest {
    private static final Matrix USUAL = matrix("1.5 -2 3; 4 5.25 -6; 7 8 10");

    @Test
    void arraysOfAnNpz() throws IOException {
        byte[] file = resource("arrays.npz");
        assertThat(read(file, "A").matrix()).isEqualTo(USUAL);
        assertThat(read(file, "B").matrix()).isEqualTo(USUAL.transposed());
        assertThat(refusal(() -> read(file))).contains("several matrices: A, B.");
        Map.of("z", "complex", "cube", "three dimensions", "name", "text", "C", "no variable")
                .forEach((name, cause) ->
                        assertThat(refusal(() -> read(file, name))).contains(cause));
    }

    @Test
    void sheetsOfAWorkbook() throws IOException {
        byte[] file = resource("sheets.xlsx");
        assertThat(read(file, "Plain").matrix()).isEqualTo(USUAL);
        Imported labelled = read(file, "With labels");
        assertThat(labelled.matrix()).isEqualTo(USUAL);
        assertThat(labelled.notes()).contains("Skipped the header row.", "Skipped the row labels.");
        Map.of("Gap", "line 2, column 2", "Formula", "B1 has no saved value", "Empty", "empty")
                .forEach((name, cause) ->
                        assertThat(refusal(() -> read(file, name))).contains(cause));
    }

    @ParameterizedTest
    @ValueSource(strings = {"grey.gif", "grey.bmp", "grey.tif"})
    void aPictureIsReadAsItsGreyLevels(String name) throws IOException {
        assertThat(read(resource(name))).isEqualTo(new Imported(matrix("0 10 20; 100 200 255"), true, List.of()));
    }

    @Test
    void aTiffOfFloatsKeepsItsNumbers() throws IOException {
        assertThat(read(resource("floats.tif"))).isEqualTo(new Imported(USUAL, false, List.of()));
    }

    @Test
    void aPathInQuotesIsAPath(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("my data (1).npz"), resource("arrays.npz"));
        Result result = Runs.run("problem=svd", "rhs=\"" + file + "\":A");
        assertThat(Runs.solution(result)).isEqualTo(USUAL);
        assertThat(ShellCommand.of(result.experiment(), ShellCommand.Shell.POSIX)
                        .orElseThrow())
                .contains("'[1.5 -2 3; 4 5.25 -6; 7 8 10]'");
    }
}

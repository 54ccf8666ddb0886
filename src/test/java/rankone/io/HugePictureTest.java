package rankone.io;

import static org.assertj.core.api.Assertions.assertThat;
import static rankone.io.Fixtures.deflate;
import static rankone.io.Fixtures.join;
import static rankone.io.Fixtures.latin;
import static rankone.io.Fixtures.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import rankone.io.picture.Carried;
import rankone.io.picture.SavedInPicture;

/** A picture in which an experiment is looked for meets a limit before it fills the memory. */
class HugePictureTest {
    @TempDir
    Path folder;

    private String refusalOf(byte[] bytes) throws IOException {
        Path file = Files.write(folder.resolve("figure"), bytes);
        return refusal(() -> SavedInPicture.text(file, Carried.EXPERIMENT));
    }

    @Test
    void aPdfWithAHugeObjectStream() throws IOException {
        assertThat(refusalOf(join(
                        latin("%PDF-1.5\n2 0 obj\n<</Type/ObjStm/N 1/First 4/Filter/FlateDecode>>\nstream\n"),
                        deflate(new byte[9 << 20]),
                        latin("\nendstream\nendobj\n%%EOF"))))
                .contains("limit of 8 MiB");
    }

    @Test
    void anSvgWithAHugeAttribute() throws IOException {
        assertThat(refusalOf(latin(
                        "<svg xmlns='http://www.w3.org/2000/svg'><path d='" + "M0 0 ".repeat(4 << 20) + "'/></svg>")))
                .contains("first 16 MiB");
    }
}

package rankone.io.picture;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import rankone.io.stream.FileBytes;

/** Recognises the files that people take for a saved figure, although they cannot carry an experiment. */
public final class OtherFiles {
    /** How each kind of file starts, with its bytes read as Latin-1. */
    private static final Map<String, String> STARTS = Map.of(
            "\377\330\377", "a JPEG picture",
            "GIF8[79]a", "a GIF",
            "RIFF....WEBP", "a WebP picture",
            "....ftyp(hei|mif1|avif)", "a phone's picture (HEIC or AVIF)",
            "II\\*\0|MM\0\\*", "a TIFF picture",
            "BM....\0\0\0\0", "a BMP picture",
            "PK\3\4|\320\317\21\340", "an office document or an archive",
            "Rar!|7z\274\257|\37\213", "an archive of another kind than zip");

    private OtherFiles() {}

    /** What the file is, such as "a JPEG picture", if it is of one of those kinds. */
    public static Optional<String> kind(FileBytes source) throws IOException {
        String head = new String(source.head(16), StandardCharsets.ISO_8859_1);
        return STARTS.entrySet().stream()
                .filter(start -> Pattern.compile(start.getKey(), Pattern.DOTALL)
                        .matcher(head)
                        .lookingAt())
                .map(Map.Entry::getValue)
                .findFirst();
    }
}

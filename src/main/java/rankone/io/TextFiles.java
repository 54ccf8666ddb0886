package rankone.io;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import rankone.Limits;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Refusals;
import rankone.io.stream.Text;

/** Reads text files as editors save them: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
public final class TextFiles {
    private TextFiles() {}

    /** The whole text, without its byte-order mark and with its line ends as they are. */
    public static String read(Path file) {
        return Refusals.reading(file.toString(), () -> read(FileBytes.of(file)));
    }

    public static String read(FileBytes source) throws IOException {
        Text text = Text.of(source);
        // Two bytes a character, in the buffer and again in the string.
        Limits.checkHeap(4.0 * (double) text.size(), "Its text");
        StringWriter out = new StringWriter((int) text.size());
        try (Reader reader = text.reader().get()) {
            reader.transferTo(out);
        }
        StringBuffer all = out.getBuffer();
        return all.substring(!all.isEmpty() && all.charAt(0) == '\uFEFF' ? 1 : 0);
    }
}

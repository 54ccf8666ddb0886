package rankone.io.stream;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import rankone.Cancellation;

/** Passes over a long stream in pieces, so that it can be searched quickly for short words in ASCII. */
public final class TextChunks {
    /** The characters that each piece repeats from the one before, so that no word is cut in both. */
    public static final int OVERLAP = 16;

    /** Hears of one piece and of where it starts in the stream, and returns whether to go on. */
    @FunctionalInterface
    public interface Listener {
        boolean accept(String chunk, long start);
    }

    private TextChunks() {}

    /** Reads the stream, and closes it. */
    public static void read(InputStream stream, Listener listener) throws IOException {
        byte[] buffer = new byte[FileBytes.BUFFER];
        try (InputStream in = stream) {
            long start = 0;
            for (int length = in.readNBytes(buffer, 0, buffer.length);
                    listener.accept(new String(buffer, 0, length, StandardCharsets.ISO_8859_1), start)
                            && length == buffer.length; ) {
                Cancellation.check();
                System.arraycopy(buffer, length - OVERLAP, buffer, 0, OVERLAP);
                start += length - OVERLAP;
                length = OVERLAP + in.readNBytes(buffer, OVERLAP, buffer.length - OVERLAP);
            }
        }
    }
}

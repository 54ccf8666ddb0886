package rankone.io.stream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Limits;

/**
 * Characters that can be read from the start any number of times. This is the one place that decodes them.
 *
 * @param size at least the number of characters
 */
public record Text(Refusals.Reading<Reader> reader, long size) {
    public static Text of(String text) {
        if (text.length() > Limits.FILE_BYTES) {
            throw new InputException("It is larger than the limit of " + Refusals.FILE_LIMIT + ". Paste less.");
        }
        return new Text(() -> new StringReader(text), text.length());
    }

    public static Text of(FileBytes source) throws IOException {
        Optional<Charset> marked = markedCharset(source.head(512));
        Charset charset = marked.isPresent() ? marked.get() : isUtf8(source) ? UTF_8 : Charset.forName("windows-1252");
        return new Text(() -> new InputStreamReader(source.open(), charset), source.size());
    }

    /** The encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one. */
    public static Optional<Charset> markedCharset(byte[] bytes) {
        String head = new String(bytes, ISO_8859_1);
        if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (head.startsWith("\357\273\277")) {
            return Optional.of(UTF_8);
        }
        if (head.startsWith("\377\376")) {
            return Optional.of(UTF_16LE);
        }
        if (head.startsWith("\376\377")) {
            return Optional.of(UTF_16BE);
        }
        int[] zeros = new int[2];
        for (int k = 0; k < bytes.length; k++) {
            zeros[k % 2] += bytes[k] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[1] - zeros[0]) > bytes.length / 4) {
            return Optional.of(zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE);
        }
        return Optional.empty();
    }

    private static boolean isUtf8(FileBytes source) throws IOException {
        try (Reader strict = new InputStreamReader(source.open(), UTF_8.newDecoder())) {
            char[] buffer = new char[FileBytes.BUFFER];
            while (strict.read(buffer) >= 0) {
                Cancellation.check();
            }
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    public Lines lines() throws IOException {
        return new Lines(reader.get());
    }
}

package rankone.io.picture;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import rankone.InputException;
import rankone.io.stream.FileBytes;
import rankone.io.stream.TextChunks;

/**
 * Checks the streams that PDFBox unpacks whole while it opens a PDF: those that hold objects, and those that list them.
 * The program writes neither, but an editor of PDFs may.
 */
final class PdfStreams {
    private static final int MOST_BYTES = 8 << 20;
    private static final int MOST_STREAMS = 20_000;

    /** The bytes on either side of a stream's type in which the rest of its dictionary is looked for. */
    private static final int AROUND = 2048;

    private static final Pattern FILTERS = Pattern.compile("/Filter\\s*+(\\[[^\\]]*+]|/\\w++)");

    private PdfStreams() {}

    static void check(FileBytes source) throws IOException {
        long left = MOST_BYTES;
        for (long place : places(source)) {
            long start = Math.max(0, place - AROUND);
            try (InputStream in = source.open()) {
                in.skipNBytes(start);
                in.mark(2 * AROUND);
                String near = new String(in.readNBytes(2 * AROUND), StandardCharsets.ISO_8859_1);
                int from = near.lastIndexOf("obj", (int) (place - start));
                int to = near.indexOf("stream", (int) (place - start));
                if (from >= 0 && to >= 0 && !near.substring(from, to).contains("endobj")) {
                    in.reset();
                    in.skipNBytes(near.indexOf('\n', to) + 1L);
                    left -= unpackedSize(near.substring(from, to), in, left);
                }
            }
            if (left < 0) {
                throw tooLarge();
            }
        }
    }

    private static InputException tooLarge() {
        return new InputException("Its tables of objects unpack to more than the limit of " + (MOST_BYTES >> 20)
                + " MiB. Open the figure as this program exported it.");
    }

    /** Where the types of such streams stand in the file. */
    private static Set<Long> places(FileBytes source) throws IOException {
        Set<Long> places = new TreeSet<>();
        TextChunks.read(source.open(), (chunk, start) -> {
            for (String type : List.of("/ObjStm", "/XRef")) {
                for (int at = chunk.indexOf(type); at >= 0; at = chunk.indexOf(type, at + 1)) {
                    places.add(start + at);
                }
            }
            if (places.size() > MOST_STREAMS) {
                throw tooLarge();
            }
            return true;
        });
        return places;
    }

    /** The size of a stream once it is unpacked, counted no further than just past {@code most}. */
    private static long unpackedSize(String dictionary, InputStream data, long most) throws IOException {
        Matcher filters = FILTERS.matcher(dictionary);
        if (!filters.find()) {
            long[] size = {0};
            TextChunks.read(data, (chunk, start) -> {
                int end = chunk.indexOf("endstream");
                size[0] = start + (end < 0 ? chunk.length() : end);
                return end < 0 && size[0] <= most;
            });
            return size[0];
        }
        if (!filters.group(1).replaceAll("[\\[\\]\\s]", "").equals("/FlateDecode")) {
            throw new InputException(
                    "Its tables of objects are packed in a rare way. Open the figure as this program exported it.");
        }
        Inflater inflater = new Inflater();
        try {
            return new InflaterInputStream(data, inflater).skip(most + 1);
        } catch (ZipException | EOFException e) {
            // PDFBox keeps what it has unpacked before a fault.
            return inflater.getBytesWritten();
        } finally {
            inflater.end();
        }
    }
}

package rankone.io.picture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import rankone.InputException;
import rankone.Limits;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Refusals;

/** Reads the texts that an exported PNG, SVG or PDF holds. */
public final class SavedInPicture {
    private SavedInPicture() {}

    /**
     * The kind of a file by its content: "PNG", "SVG" or "PDF". It is empty for any other file, or one that cannot be
     * read.
     */
    public static Optional<String> kind(Path file) {
        try {
            return kind(FileBytes.of(file));
        } catch (IOException | InputException e) {
            return Optional.empty();
        }
    }

    public static Optional<String> kind(FileBytes source) throws IOException {
        String head = new String(source.head(2048), StandardCharsets.ISO_8859_1);
        if (head.startsWith(PngChunks.SIGNATURE)) {
            return Optional.of("PNG");
        }
        if (head.startsWith("%PDF-")) {
            return Optional.of("PDF");
        }
        return Svg.starts(head) ? Optional.of("SVG") : Optional.empty();
    }

    public static Optional<String> text(Path file, Carried wanted) {
        return kind(file).isEmpty()
                ? Optional.empty()
                : Refusals.reading(file.toString(), () -> text(FileBytes.of(file), wanted));
    }

    public static Optional<String> text(FileBytes source, Carried wanted) throws IOException {
        return switch (kind(source).orElse("")) {
            case "PNG" -> Png.text(source, wanted.keyword());
            case "PDF" -> Pdf.text(source, wanted);
            case "SVG" -> Svg.text(source, wanted);
            default -> Optional.empty();
        };
    }

    /** The most bytes that a saved experiment may hold, and that the heap has room to parse. */
    public static int longest() {
        return (int) Math.min(Limits.FILE_BYTES, Runtime.getRuntime().maxMemory() / 12);
    }

    static InputException tooLong() {
        return new InputException("The text in it unpacks to more than the limit of " + (longest() >> 20) + " MiB."
                + (longest() < Limits.FILE_BYTES ? " A larger heap (-Xmx) raises that limit." : ""));
    }

    /** Reads a stream, but no more than {@link #longest}. */
    static byte[] bounded(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(longest() + 1);
        if (bytes.length > longest()) {
            throw tooLong();
        }
        return bytes;
    }
}

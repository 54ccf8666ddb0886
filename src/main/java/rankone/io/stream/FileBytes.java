package rankone.io.stream;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Limits;

/** A file's bytes, known to be within the limit. Readers stream them, more than once if need be, and hold none. */
public final class FileBytes {
    public static final int BUFFER = 1 << 16;

    private final Path file;
    private final boolean gzip;
    private final long size;
    /** The bytes of a file that was read out of an archive. Those of any other are on the disk. */
    private final byte @Nullable [] held;

    private FileBytes(Path file, boolean gzip, long size, byte @Nullable [] held) {
        this.file = file;
        this.gzip = gzip;
        this.size = size;
        this.held = held;
    }

    /** The bytes of a file that was read out of this archive. */
    public static FileBytes within(Path archive, byte[] bytes) {
        return new FileBytes(archive, false, bytes.length, bytes);
    }

    public static FileBytes of(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (attributes.isDirectory()) {
            throw new InputException("It is a folder. Choose a file in it.");
        }
        if (!attributes.isRegularFile()) {
            // Reading one may never end.
            throw new InputException("It is a pipe or a device. Save its content to a file first.");
        }
        if (attributes.size() > Limits.FILE_BYTES) {
            throw new InputException("It is larger than the limit of " + Refusals.FILE_LIMIT + ". Save a smaller one.");
        }
        return new FileBytes(file, false, attributes.size(), null);
    }

    /**
     * The contents of a gzip file, or else these bytes. A gzip file is unpacked once and discarded, because its stated
     * size may be false.
     */
    public FileBytes unpacked() throws IOException {
        byte[] magic = head(2);
        if (magic.length < 2 || magic[0] != 0x1f || magic[1] != (byte) 0x8b) {
            return this;
        }
        long total = 0;
        try (InputStream in = new FileBytes(file, true, 0, held).open()) {
            byte[] buffer = new byte[BUFFER];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                Cancellation.check();
                total += count;
                if (total > Limits.FILE_BYTES) {
                    throw unpacksTooFar();
                }
            }
        }
        return new FileBytes(file, true, total, held);
    }

    /** The file on the disk. For a file within an archive, it is the archive. */
    public Path file() {
        return file;
    }

    public boolean isInArchive() {
        return held != null;
    }

    public boolean gzip() {
        return gzip;
    }

    public long size() {
        return size;
    }

    public static InputException unpacksTooFar() {
        return new InputException(
                "It unpacks to more than the limit of " + Refusals.FILE_LIMIT + ". Save a smaller one.");
    }

    public InputStream open() throws IOException {
        InputStream in = held == null ? Files.newInputStream(file) : new ByteArrayInputStream(held);
        try {
            return new BufferedInputStream(gzip ? new GZIPInputStream(in, BUFFER) : in, BUFFER);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** The first bytes, or all of a shorter file. */
    public byte[] head(int count) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(count);
        }
    }
}

package rankone.homework;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Limits;
import rankone.io.picture.SavedInPicture;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Refusals;

/** Reads the files of a zip archive one at a time into memory, and those of the archives within it. Nothing is written to the disk. */
final class Zips {
    private static final int MOST_LEVELS = 5;
    private static final int MOST_INNER_FILES = 5000;

    /** The encoding of names that an archive does not mark as UTF-8. Every byte is a character in it, so no name is refused. */
    private static final Charset OLD_NAMES = Charset.forName("IBM437");

    private final Path archive;
    private final Consumer<Entry> visitor;
    private int visited;

    /** What the present inner archive has given so far, with all those within it. A small one can unpack without end. */
    private long innerBytes;

    private int innerFiles;

    Zips(Path archive, Consumer<Entry> visitor) {
        this.archive = archive;
        this.visitor = entry -> {
            visited++;
            visitor.accept(entry);
        };
    }

    static boolean isZip(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    void visit(String name) {
        guarded(name, () -> {
            try (ZipFile zip = new ZipFile(archive.toFile(), OLD_NAMES)) {
                for (ZipEntry entry : zip.stream()
                        .filter(Zips::isWanted)
                        .sorted(Comparator.comparing(Zips::name))
                        .toList()) {
                    Cancellation.check();
                    outer(name + "/" + name(entry), zip, entry);
                }
            }
        });
    }

    private void outer(String name, ZipFile zip, ZipEntry entry) {
        if (isZip(name)) {
            innerBytes = 0;
            innerFiles = 0;
            guarded(name, () -> {
                try (InputStream in = zip.getInputStream(entry)) {
                    inner(name, in, 2);
                }
            });
        } else {
            visitor.accept(new Entry(name, () -> {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    FileBytes bytes = read(in);
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw Refusals.damaged("it fails its checksum");
                    }
                    return bytes;
                }
            }));
        }
    }

    private void inner(String name, InputStream source, int level) throws IOException {
        if (level > MOST_LEVELS) {
            throw new InputException("It lies within " + MOST_LEVELS + " other archives, which is the limit.");
        }
        try (ZipInputStream zip = new CountedZip(source)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (++innerFiles > MOST_INNER_FILES) {
                    throw tooMuch();
                }
                if (isWanted(entry)) {
                    String path = name + "/" + name(entry);
                    if (isZip(path)) {
                        guarded(path, () -> inner(path, zip, level + 1));
                    } else {
                        visitor.accept(new Entry(path, () -> read(zip)));
                    }
                }
            }
        }
    }

    private static boolean isWanted(ZipEntry entry) {
        return !entry.isDirectory() && !Entry.isSystems(entry.getName());
    }

    /** The name of an entry. macOS and Linux write names in UTF-8 without marking them so. */
    private static String name(ZipEntry entry) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(OLD_NAMES.newEncoder().encode(CharBuffer.wrap(entry.getName())))
                    .toString();
        } catch (CharacterCodingException e) {
            return entry.getName();
        }
    }

    private FileBytes read(InputStream in) throws IOException {
        int most = SavedInPicture.longest();
        byte[] bytes = in.readNBytes(most + 1);
        if (bytes.length > most) {
            throw new InputException(
                    "It unpacks to more than " + (most >> 20) + " MiB, the limit for a file in an archive"
                            + (most < Limits.FILE_BYTES ? " with this heap (-Xmx)." : "."));
        }
        return FileBytes.within(archive, bytes);
    }

    private interface Listing {
        void run() throws IOException;
    }

    /** Lists an archive. If that fails or finds nothing, the archive itself becomes an entry with the reason. */
    private void guarded(String name, Listing listing) {
        int before = visited;
        try {
            listing.run();
            if (visited == before) {
                visitor.accept(Entry.refused(name, "The archive holds no file, or is no zip archive."));
            }
        } catch (InputException e) {
            visitor.accept(Entry.refused(name, e.reason()));
        } catch (IOException | IllegalArgumentException e) {
            Cancellation.check();
            visitor.accept(Entry.refused(name, cause(e)));
        }
    }

    private static String cause(Exception failure) {
        if (String.valueOf(failure.getMessage()).contains("encrypted")) {
            return "The archive has a password. Unpack it, and mark the folder.";
        }
        return failure instanceof IOException other && !(other instanceof ZipException || other instanceof EOFException)
                ? Refusals.cause(other)
                : "The archive is damaged, cut short, or packed in a rare way. Get it again, or unpack it and mark the folder.";
    }

    /** An archive within another. It counts what it unpacks, also while it passes over an entry, and leaves its source open. */
    private final class CountedZip extends ZipInputStream {
        CountedZip(InputStream source) {
            super(
                    new FilterInputStream(source) {
                        @Override
                        public void close() {
                            // The archive around this one goes on.
                        }
                    },
                    OLD_NAMES);
        }

        @Override
        public int read(byte[] buffer, int from, int length) throws IOException {
            Cancellation.check();
            int count = super.read(buffer, from, length);
            innerBytes += Math.max(0, count);
            if (innerBytes > Limits.FILE_BYTES) {
                throw tooMuch();
            }
            return count;
        }
    }

    private static InputException tooMuch() {
        return new InputException("An archive within an archive may unpack to " + Refusals.FILE_LIMIT + " and "
                + MOST_INNER_FILES + " files at most. The rest of this one was not read.");
    }
}

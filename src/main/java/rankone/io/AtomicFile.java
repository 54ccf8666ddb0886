package rankone.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import rankone.Cancellation;
import rankone.InputException;
import rankone.io.stream.FileBytes;
import rankone.io.stream.Refusals;

/** Writes a file whole or not at all. The bytes go into a draft in the same folder, which is then renamed. */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;
    private static final long LONGEST_WAIT_MILLIS = 500;

    /** Writes the bytes. It may close the stream, but need not. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    /** Finds a path in a folder that is not in use: the name, or the name with a number. */
    public static Path unused(Path folder, String name, String extension) {
        return IntStream.iterate(1, k -> k + 1)
                .mapToObj(k -> folder.resolve(name + (k == 1 ? "" : "-" + k) + extension))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    /** Writes a file. It follows a symbolic link, and keeps the permissions of a file that it replaces. */
    public static void write(Path file, Content content) {
        try {
            replace(target(file), content);
        } catch (IOException e) {
            throw failure(file, e);
        } catch (UncheckedIOException e) {
            throw failure(file, e.getCause() == null ? new IOException(e) : e.getCause());
        }
    }

    /** Refuses a file that cannot be written, as far as that shows without writing it. */
    public static void check(Path file) {
        try {
            target(file);
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private static Path target(Path file) throws IOException {
        // Not toRealPath: a link may point at a file that does not exist yet.
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw refusal(file, "Its symbolic links go round in a loop. Choose another name.", null);
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        Path folder = target.getParent();
        if (folder == null || (Files.exists(target) && !Files.isRegularFile(target))) {
            throw refusal(file, "It is a folder or a device. Give the name of a file.", null);
        }
        if (!Files.isDirectory(folder)) {
            throw refusal(file, "The folder " + folder + " does not exist. Create it, or choose another.", null);
        }
        // Renaming would get round a file's write protection.
        if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
            throw new AccessDeniedException(file.toString());
        }
        return target;
    }

    private static void replace(Path target, Content content) throws IOException {
        // Files.createTempFile would make it readable by its owner alone.
        Path draft = target.resolveSibling(
                ".rankone-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                keepPermissions(target, draft);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), FileBytes.BUFFER) {
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            rename(target, () -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE));
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** One attempt to put the draft in the file's place. */
    @FunctionalInterface
    interface Rename {
        void attempt() throws IOException;
    }

    /**
     * Renames the draft, and tries again for a moment if that fails. Windows refuses while another program has either
     * file open; a virus scanner soon closes it, and a viewer does not.
     */
    static void rename(Path target, Rename rename) throws IOException {
        for (long millis = 10; ; millis *= 2) {
            try {
                rename.attempt();
                return;
            } catch (NoSuchFileException | AtomicMoveNotSupportedException e) {
                throw e;
            } catch (FileSystemException e) {
                if (millis > LONGEST_WAIT_MILLIS) {
                    throw refusal(
                            target, "It may be open in another program. Close it there, or choose another name.", e);
                }
                LockSupport.parkNanos(millis * 1_000_000);
                Cancellation.check();
            }
        }
    }

    private static void keepPermissions(Path target, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(target)) {
            var permissions = Files.getPosixFilePermissions(target);
            // A FAT drive shows the same permissions for every file, and refuses to set any.
            if (!permissions.equals(view.readAttributes().permissions())) {
                view.setPermissions(permissions);
            }
        }
    }

    private static InputException failure(Path file, IOException cause) {
        Cancellation.check();
        return refusal(file, Refusals.cause(cause), cause);
    }

    private static InputException refusal(Path file, String reason, @Nullable Throwable cause) {
        return new InputException("Cannot write " + file + ". " + reason, cause);
    }

    /** Makes the folder of a file if there is none, and returns the file. */
    public static Path withFolder(Path file) {
        try {
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            return file;
        } catch (IOException e) {
            throw new InputException("The folder " + file.getParent() + " cannot be made.", e);
        }
    }
}

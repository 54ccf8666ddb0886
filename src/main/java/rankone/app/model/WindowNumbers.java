package rankone.app.model;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Numbers the windows that share a state folder. Each locks a file, and the system frees the lock even after a crash. */
final class WindowNumbers {
    private static final int MOST = 100;

    /** A lock lasts only as long as its channel is not collected. */
    private static final List<FileChannel> HELD = new ArrayList<>();

    private WindowNumbers() {}

    /** Takes the lowest number that is free. Where files cannot be locked, every window is the first. */
    static synchronized int take(Path folder) {
        try {
            Path locks = Files.createDirectories(folder.resolve("locks"));
            for (int number = 1; number <= MOST; number++) {
                FileChannel channel = FileChannel.open(
                        locks.resolve("window-" + number), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                // Closing a channel may free this program's other locks on its file, so it is held even if it gets no
                // lock.
                HELD.add(channel);
                if (tryLock(channel)) {
                    return number;
                }
            }
            return 1;
        } catch (IOException e) {
            return 1;
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }
}

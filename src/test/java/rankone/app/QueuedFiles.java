package rankone.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import rankone.app.view.dialogs.FilePicker;

/** File dialogs that answer from a queue, and are cancelled once it is empty. */
public final class QueuedFiles implements FilePicker {
    public final Queue<Path> answers = new ConcurrentLinkedQueue<>();

    @Override
    public Optional<Path> open(String title, List<Kind> kinds) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<Path> save(String title, String name, List<Kind> kinds) {
        return open(title, kinds);
    }

    @Override
    public Optional<Path> folder(String title) {
        return open(title, List.of());
    }
}

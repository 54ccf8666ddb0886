package rankone.cli;

import java.io.PrintWriter;
import java.util.function.Supplier;
import rankone.experiment.batch.Progress;

/** One line on standard error that rewrites itself, if the work is long and a person is watching. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long PAUSE = 300_000_000;

    private final PrintWriter err;
    private final boolean terminal = Terminal.showsErrors();
    private long last = System.nanoTime();
    private int width;

    ProgressLine(PrintWriter err) {
        this.err = err;
    }

    synchronized void show(Supplier<String> text) {
        if (terminal && System.nanoTime() - last > PAUSE) {
            last = System.nanoTime();
            print(text.get());
        }
    }

    @Override
    public void report(int done, int total) {
        show(() -> done + " of " + total);
    }

    private void print(String text) {
        err.print("\r" + text + " ".repeat(Math.max(0, width - text.length())) + "\r");
        err.flush();
        width = text.length();
    }

    @Override
    public synchronized void close() {
        if (width > 0) {
            print("");
        }
    }
}

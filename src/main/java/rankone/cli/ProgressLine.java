package rankone.cli;

import java.io.PrintWriter;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import rankone.analysis.Forecast;
import rankone.experiment.batch.Progress;
import rankone.greedy.Run;

/** One line on standard error that rewrites itself, if the work is long and a person is watching. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long PAUSE = 300_000_000;

    private final PrintWriter err;
    private final boolean terminal = Terminal.showsErrors();
    private final long start = System.nanoTime();
    private long last = start;
    private int width;

    ProgressLine(PrintWriter err) {
        this.err = err;
    }

    private synchronized void show(Supplier<String> text) {
        if (terminal && System.nanoTime() - last > PAUSE) {
            last = System.nanoTime();
            print(text.get());
        }
    }

    @Override
    public void report(int done, int total) {
        show(() -> done + " of " + total
                + left(Forecast.atEvenPace((double) done / total, (System.nanoTime() - start) * 1e-9)));
    }

    void report(Supplier<Run> soFar) {
        show(() -> {
            Run run = soFar.get();
            return "term " + (run.length() + 1) + left(Forecast.secondsLeft(run));
        });
    }

    /** Shows a text at once, for work that cannot tell its progress. */
    synchronized void announce(String text) {
        if (terminal) {
            print(text);
        }
    }

    private static String left(OptionalDouble seconds) {
        String words = Forecast.words(seconds);
        return words.isEmpty() ? "" : ", " + words;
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

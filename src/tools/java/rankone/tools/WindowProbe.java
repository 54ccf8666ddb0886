package rankone.tools;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.application.Platform;
import rankone.app.view.controls.Command;
import rankone.chart.Toolkit;
import rankone.experiment.Change;
import rankone.experiment.ProblemKind;
import rankone.experiment.Settings;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.lesson.Lessons;
import rankone.lesson.Openings;

/** Measures how soon the picture follows the hand, in the real window. */
public final class WindowProbe {
    private final DrivenWindow window;

    private WindowProbe(DrivenWindow window) {
        this.window = window;
    }

    public static void main(String[] args) throws IOException {
        WindowProbe probe = new WindowProbe(new DrivenWindow(1280, 720));
        if (List.of(args).contains("queries")) {
            probe.queries();
            probe.queries();
            System.exit(0);
        }
        if (List.of(args).contains("drags")) {
            // The first round warms the JIT, as the changes before it do in the whole benchmark.
            probe.drags();
            probe.drags();
            System.exit(0);
        }
        probe.window.act(() -> probe.window.explorer.actions().open(Workspace.DEFAULT));
        probe.window.act(() -> probe.window.explorer.actions().open(Page.PROGRESS));
        probe.report("the first changes on Progress, while the JIT warms up", probe::change);
        for (Page page : List.of(Page.PROGRESS, Page.MODES, Page.SOLUTION, Page.OVERVIEW)) {
            probe.latency(page);
        }
        probe.drags();
        probe.pauses();
        probe.growth();
        System.exit(0);
    }

    /** The changes go round d from 5 to 30, the data draw and the seed draw. */
    private double change(int k) {
        return k % 3 == 0
                ? window.change("size", 5 + k * 7 % 26)
                : window.change(k % 3 == 1 ? "data-draw" : "seed-draw", k + 2);
    }

    private void latency(Page page) {
        window.act(() -> window.explorer.actions().open(page));
        report("change to painted plots, " + page.label(), this::change);
    }

    private void drags() {
        drag("the Overview", Openings.first(), "seed", k -> 1, k -> Math.sin(0.11 * k));
        drag("the landscape", Lessons.open("saddle"), "landscape", k -> 45 + 80 * Math.sin(0.11 * k), k -> 30);
        queries();
        for (int order = 2; order <= 3; order++) {
            drag(
                    "the seed map with N = " + order,
                    Lessons.open("leaning-seed").withLesson(null).with(Change.of(Settings.DIM, order)),
                    "seed-map",
                    k -> 0.7 * Math.cos(0.11 * k),
                    k -> 0.7 * Math.sin(0.11 * k));
        }
        window.act(() -> window.explorer.actions().open(Workspace.DEFAULT));
    }

    private void drag(String where, Workspace workspace, String figure, IntToDoubleFunction x, IntToDoubleFunction y) {
        window.act(() -> window.explorer.actions().open(workspace));
        DoubleBinaryOperator hand = window.grab(figure, x.applyAsDouble(0), y.applyAsDouble(0));
        report("drag on " + where, k -> hand.applyAsDouble(x.applyAsDouble(k), y.applyAsDouble(k)));
        window.act(() -> window.explorer.actions().dragging(false));
    }

    private void report(String what, IntToDoubleFunction milliseconds) {
        double[] rendering = new double[200];
        double[] times = IntStream.range(0, 200)
                .mapToDouble(k -> {
                    // A hand does not keep time with the frames.
                    LockSupport.parkNanos((20 + k * 7L % 17) * 1_000_000);
                    double whole = milliseconds.applyAsDouble(k);
                    rendering[k] = window.rendering;
                    return whole;
                })
                .sorted()
                .toArray();
        Arrays.sort(rendering);
        System.out.printf(
                Locale.ROOT,
                "%s: median %.0f ms, 95th percentile %.0f ms; in the renderer %.0f ms%n",
                what,
                times[100],
                times[190],
                rendering[100]);
    }

    private void pauses() {
        window.act(() -> window.explorer.actions().open(Page.PROGRESS));
        Platform.runLater(() -> window.explorer.actions().set(Settings.SIZE, 1000));
        double longest = 0;
        for (long end = System.nanoTime() + 20_000_000_000L; System.nanoTime() < end; ) {
            long sent = System.nanoTime();
            longest = Math.max(longest, (Toolkit.call(System::nanoTime) - sent) * 1e-6);
            LockSupport.parkNanos(2_000_000);
        }
        int terms = Toolkit.call(window.model.plots()::length);
        long start = System.nanoTime();
        Platform.runLater(() -> window.explorer.actions().perform(Command.CANCEL));
        while (Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().endsWith(".Greedy"))) {
            LockSupport.parkNanos(1_000_000);
        }
        System.out.printf(
                Locale.ROOT,
                "d = 1000, %d terms in 20 s: longest pause of the FX thread %.0f ms; cancelled in %.0f ms%n",
                terms,
                longest,
                (System.nanoTime() - start) * 1e-6);
    }

    private void growth() {
        for (int k = 0; k <= 2600; k++) {
            change(k);
            // By then the history of undo is full.
            if (k >= 600 && k % 500 == 100) {
                window.change("size", 10);
                System.gc();
                System.out.printf(
                        Locale.ROOT,
                        "after %d changes: heap %.1f MB, %d threads%n",
                        k,
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1048576.0,
                        ManagementFactory.getThreadMXBean().getThreadCount());
            }
        }
    }

    /** The drags that need no new run. */
    private void queries() {
        drag("the time", Openings.of(ProblemKind.HEAT), "solution", k -> 0.5, k -> 0.05 + 0.048 * Math.sin(0.31 * k));
        drag(
                "the rod's conductivity",
                Lessons.open("every-conductivity"),
                "conductivity-error",
                k -> 3 + 1.9 * Math.sin(0.31 * k),
                k -> 0);
        drag(
                "a block's conductivity",
                Lessons.open("blocks"),
                "conductivities",
                k -> 1,
                k -> Math.pow(10, -0.5 + 0.48 * Math.sin(0.31 * k)));
    }
}

package rankone.tools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import rankone.Runs;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.ProblemKind;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.batch.Progress;
import rankone.experiment.batch.Survey;
import rankone.experiment.view.View;
import rankone.figure.FigureInput;
import rankone.figure.seeds.MapFigures;
import rankone.greedy.Observer;
import rankone.lesson.Lessons;
import rankone.lesson.Openings;

/** Times what a user waits for, outside the window. Each probe is meant for a JVM of its own. */
public final class NumericsProbe {
    private NumericsProbe() {}

    public static void main(String[] args) {
        switch (args[0]) {
            case "certified" -> certified();
            case "seed-map" -> seedMap();
            case "vortex" -> vortex();
            case "applications" -> applications();
            case "refit" -> refit();
            case "late-sweeps" -> lateSweeps();
            default -> survey();
        }
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) * 1e-9;
    }

    /** Prints the median seconds, over five draws and once the JIT is warm, in which the refit reaches 1% at N = 20. */
    private static void refit() {
        double[] times = IntStream.range(0, 60)
                .mapToDouble(k -> Runs.run(
                                "problem=pde",
                                "dim=20",
                                "algorithm=refit",
                                "relative=true",
                                "tolerance=0.01",
                                "seed-draw=" + (1 + k % 5))
                        .run()
                        .seconds())
                .skip(55)
                .sorted()
                .toArray();
        System.out.println(times[2]);
    }

    private static void certified() {
        for (String diffusion : List.of("linspace(1,2)", "range", "laplacian")) {
            List<Long> starts = new ArrayList<>();
            PreparedRun.of(
                            Runs.experiment(
                                    "size=30",
                                    "step=certified",
                                    "max-terms=31",
                                    "reference=off",
                                    "diffusion=" + diffusion),
                            null)
                    .run(new Observer() {
                        @Override
                        public void beforeTerm(int n) {
                            starts.add(System.nanoTime());
                        }
                    });
            double[] times = IntStream.range(1, starts.size())
                    .mapToDouble(k -> (starts.get(k) - starts.get(k - 1)) * 1e-9)
                    .sorted()
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "certified step, d = 30, D = %s: median %.3f s, longest %.3f s%n",
                    diffusion,
                    times[times.length / 2],
                    times[times.length - 1]);
        }
    }

    private static void seedMap() {
        seedMap("d = 30", Runs.run("size=30", "rhs=normal"));
        for (int order : new int[] {2, 3, 2, 3}) {
            seedMap(
                    "svd at d = 8 with N = " + order,
                    Result.of(Openings.of(ProblemKind.SVD).experiment().with(Settings.DIM, order)));
        }
    }

    private static void seedMap(String what, Result result) {
        FigureInput input = FigureInput.of(result, View.DEFAULT);
        long start = System.nanoTime();
        List<Double> drafts = new ArrayList<>();
        double whole = seconds(() ->
                MapFigures.SEED_MAP.build(input.withDrafts(draft -> drafts.add((System.nanoTime() - start) * 1e-9))));
        System.out.printf(Locale.ROOT, "seed map, %s: first picture %.3f s, last %.2f s%n", what, drafts.get(0), whole);
    }

    private static void vortex() {
        Experiment experiment =
                Lessons.open("vortex").experiment().with(Map.of("size", "127", "max-terms", "1", "reference", "off"));
        System.out.printf(Locale.ROOT, "vortex, d = 127: first term %.3f s%n", seconds(() -> Result.of(experiment)));
    }

    /** Prints the seconds and the number of the sweeps of terms 271 to 330 at N = 10, but for the first of each. */
    private static void lateSweeps() {
        var clock = new Observer() {
            int term;
            int sweeps;
            long last;
            long nanos;

            @Override
            public void beforeTerm(int n) {
                term = n;
            }

            @Override
            public void afterSweep(int sweep, double amplitude, double[][] factors, double change) {
                long now = System.nanoTime();
                if (term > 270 && sweep > 1) {
                    nanos += now - last;
                    sweeps++;
                }
                last = now;
            }
        };
        PreparedRun.of(Runs.experiment("problem=pde", "dim=10", "max-terms=330"), null)
                .run(clock);
        System.out.println(clock.nanos * 1e-9 + " " + clock.sweeps);
    }

    private static void survey() {
        Experiment experiment = Runs.experiment("size=20");
        IntToDoubleFunction time = threads -> seconds(() -> Survey.run(experiment, 300, false, threads, Progress.NONE));
        double[] ratios = IntStream.range(0, 6)
                .mapToDouble(round -> time.applyAsDouble(1) / time.applyAsDouble(2))
                .toArray();
        // The first round warms the JIT.
        Arrays.sort(ratios, 1, 6);
        System.out.printf(
                Locale.ROOT,
                "survey, two threads against one: %.2f times as fast (%.2f to %.2f)%n",
                ratios[3],
                ratios[1],
                ratios[5]);
    }

    /** With the comparison that the verdict needs. The first of each is on a cold JIT. */
    private static void applications() {
        for (String settings : List.of(
                "problem=blocks",
                "problem=blocks blocks=3x3",
                "problem=dumbbell weissenberg=20",
                "problem=dumbbell weissenberg=5",
                "problem=chain springs=20")) {
            double[] times = IntStream.range(0, 4)
                    .mapToDouble(
                            round -> seconds(() -> Runs.run(settings.split(" ")).verdict()))
                    .toArray();
            Arrays.sort(times, 1, 4);
            System.out.printf(Locale.ROOT, "%s: first %.2f s, then %.2f s%n", settings, times[0], times[2]);
        }
    }
}

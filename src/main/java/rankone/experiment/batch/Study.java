package rankone.experiment.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Parallel;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Imports;
import rankone.experiment.PreparedRun;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.greedy.Observer;
import rankone.greedy.Run;

/** A study of the terms that are needed as one setting varies. Each repeat has new data and seed draws. */
public record Study(Experiment experiment, Variation variation, int repeats, List<Row> rows) {
    /** The term counts at one value, and how many of its repeats converged. */
    public record Row(double value, int min, double median, int max, int converged) {}

    /** Runs a study. The results do not depend on the number of threads. */
    public static Study run(Experiment requested, Variation variation, int repeats, int threads, Progress progress) {
        Experiment experiment = Imports.readAll(requested, Path.of(""));
        Setting<?> setting = variation.setting();
        if (!setting.matters(experiment)) {
            throw new InputException(setting.name() + " has no effect on this experiment."
                            + setting.whyNotApplicable(experiment)
                                    .map(reason -> " " + reason)
                                    .orElse(""))
                    .about("vary");
        }
        int total = variation.values().size() * repeats;
        int[] terms = new int[total];
        boolean[] converged = new boolean[total];
        AtomicInteger done = new AtomicInteger();
        // The last values are usually the slowest; starting with them keeps all cores busy to the end.
        Parallel.forEach(total, threads, reversed -> {
            int k = total - 1 - reversed;
            Run run = prepared(experiment, setting, variation.values().get(k / repeats), k % repeats)
                    .greedy()
                    .run(Observer.NONE);
            Cancellation.check();
            terms[k] = run.length();
            converged[k] = Objects.requireNonNull(run.stop()).metRule();
            progress.report(done.incrementAndGet(), total);
        });
        List<Row> rows = new ArrayList<>();
        for (int first = 0; first < total; first += repeats) {
            int[] counts = Arrays.stream(terms, first, first + repeats).sorted().toArray();
            int successes = (int) IntStream.range(first, first + repeats)
                    .filter(k -> converged[k])
                    .count();
            rows.add(new Row(
                    variation.values().get(first / repeats),
                    counts[0],
                    median(Arrays.stream(counts).asDoubleStream().toArray()),
                    counts[repeats - 1],
                    successes));
        }
        return new Study(experiment, variation, repeats, List.copyOf(rows));
    }

    private static PreparedRun prepared(Experiment experiment, Setting<?> setting, double value, int repeat) {
        Experiment varied = experiment.with(Change.ofNumber(setting, value));
        for (Setting<Integer> draw : List.of(Settings.DATA_DRAW, Settings.SEED_DRAW)) {
            varied = varied.with(Change.ofNumber(draw, (double) varied.get(draw) + repeat));
        }
        PreparedRun prepared = PreparedRun.of(varied, null);
        if (setting.equals(Settings.SIZE)) {
            prepared.requireSize((int) value);
        }
        return prepared;
    }

    static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
    }

    /** Whether this is still a study of the other experiment, which may be one of its runs. */
    public boolean covers(Experiment other) {
        Predicate<Setting<?>> fixed = setting -> !setting.equals(variation.setting());
        return experiment.restrictedTo(fixed).equals(other.restrictedTo(fixed));
    }

    /** Whether this is the setup of the paper's Table 1, perhaps with another D or method to set against it. */
    public boolean isTableOne() {
        List<Setting<?>> free = List.of(
                Settings.SIZE,
                Settings.DIFFUSION,
                Settings.ALGORITHM,
                Settings.STEP,
                Settings.DATA_DRAW,
                Settings.SEED_DRAW,
                Settings.SEED,
                Settings.NORM,
                Settings.REFERENCE,
                Settings.MAX_TERMS);
        return variation.setting().equals(Settings.SIZE)
                && free.containsAll(experiment.differences(Experiment.DEFAULT));
    }
}

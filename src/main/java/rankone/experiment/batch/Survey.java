package rankone.experiment.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import rankone.Cancellation;
import rankone.InputException;
import rankone.Parallel;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.greedy.Observer;
import rankone.greedy.Run;
import rankone.greedy.Stop;

/**
 * A survey of seeds: whole runs for the draws K, K + 1, … of the experiment's seed, and of the standard kinds of seed.
 *
 * @param kinds the experiment's own seed first
 */
public record Survey(Experiment experiment, int draws, List<Kind> kinds) {
    /** One run. The first gain is ‖r₁⊗s₁‖², or NaN without a term. */
    public record Row(
            int seedDraw,
            Stop stop,
            int terms,
            long sweeps,
            List<Integer> missed,
            List<Integer> late,
            double firstGain) {
        public boolean converged() {
            return missed.isEmpty() && stop.metRule();
        }
    }

    /** The runs of one kind of seed. One that is not random has a single run, since all draws would be the same. */
    public record Kind(String seed, boolean random, List<Row> rows) {
        public double median(ToDoubleFunction<Row> measure) {
            return Study.median(rows.stream().mapToDouble(measure).toArray());
        }

        /** The settings that repeat one of its runs. */
        public Change settings(Row row) {
            return Change.of(Settings.SEED, seed).and(Settings.SEED_DRAW, row.seedDraw);
        }
    }

    /** Runs a survey. The results do not depend on the number of threads. */
    public static Survey run(Experiment experiment, int draws, boolean compare, int threads, Progress progress) {
        PreparedRun base = PreparedRun.of(experiment, null);
        int first = experiment.get(Settings.SEED_DRAW);
        if ((long) first + draws - 1 > Integer.MAX_VALUE) {
            throw Settings.SEED_DRAW.refusal("The last draw would pass the limit of " + Integer.MAX_VALUE + ".");
        }
        List<Experiment> variants = new ArrayList<>(List.of(base.experiment()));
        if (compare) {
            Stream.of("uniform", "normal", "ones")
                    .filter(seed -> !seed.equals(experiment.get(Settings.SEED)))
                    .map(seed -> base.experiment().with(Settings.SEED, seed))
                    .filter(variant -> isValid(variant, base))
                    .forEach(variants::add);
        }
        int total = variants.stream()
                .mapToInt(variant -> variant.hasRandomSeed() ? draws : 1)
                .sum();
        AtomicInteger done = new AtomicInteger();
        List<Kind> kinds = new ArrayList<>();
        for (Experiment variant : variants) {
            Row[] rows = new Row[variant.hasRandomSeed() ? draws : 1];
            Parallel.forEach(rows.length, threads, i -> {
                rows[i] = row(PreparedRun.of(variant.with(Settings.SEED_DRAW, first + i), base)
                        .run(Observer.NONE));
                progress.report(done.incrementAndGet(), total);
            });
            kinds.add(new Kind(variant.get(Settings.SEED), variant.hasRandomSeed(), List.of(rows)));
        }
        return new Survey(base.experiment(), draws, List.copyOf(kinds));
    }

    /** Whether a kind of seed can be used. Blinding can leave nothing of the seed of ones. */
    private static boolean isValid(Experiment variant, PreparedRun base) {
        try {
            PreparedRun.of(variant, base);
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private static Row row(Result result) {
        Cancellation.check();
        Run run = result.run();
        return new Row(
                result.experiment().get(Settings.SEED_DRAW),
                Objects.requireNonNull(run.stop()),
                run.length(),
                run.sweeps(),
                result.missed(),
                result.late(),
                run.length() == 0
                        ? Double.NaN
                        : run.term(1).norm() * run.term(1).norm());
    }

    /** The settings of the worst run: one that failed, or else the one with the most terms, and then sweeps. */
    public Change worst() {
        Comparator<Row> badness = Comparator.comparing((Row row) -> !row.converged())
                .thenComparingInt(row -> row.missed.size())
                .thenComparingInt(row -> row.late.size())
                .thenComparingInt(Row::terms)
                .thenComparingLong(Row::sweeps);
        Kind kind = Collections.max(kinds, Comparator.comparing(each -> Collections.max(each.rows, badness), badness));
        return kind.settings(Collections.max(kind.rows, badness));
    }

    /** Whether this is still a survey of the other experiment, which may be one of its runs. */
    public boolean covers(Experiment other) {
        Predicate<Setting<?>> fixed = setting -> !setting.equals(Settings.SEED) && !setting.equals(Settings.SEED_DRAW);
        return experiment.restrictedTo(fixed).equals(other.restrictedTo(fixed))
                && kinds.stream().anyMatch(kind -> kind.seed.equals(other.get(Settings.SEED)));
    }
}

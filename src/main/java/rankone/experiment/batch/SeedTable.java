package rankone.experiment.batch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.InputException;
import rankone.analysis.Analysis;
import rankone.analysis.TripletState;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.Wording;
import rankone.greedy.Observer;
import rankone.greedy.Run;

/** Runs one problem from a handful of seeds, and tabulates what each run made of the triplets. */
public final class SeedTable {
    private static final int BLINDED = 3;
    private static final int DRAWS = 3;

    /**
     * The run from one seed.
     *
     * @param states what became of each triplet
     * @param terms the term that took each triplet; 0 if none did
     * @param energies for each n from 0, as are the residuals
     */
    public record Row(
            String label,
            Experiment experiment,
            List<TripletState> states,
            int[] terms,
            double[] energies,
            double[] residuals) {
        public double[] curve(boolean energy) {
            return energy ? energies : residuals;
        }
    }

    private SeedTable() {}

    /** Makes the run's own row, and then the others. The rows so far are reported after each. */
    public static List<Row> of(Result own, List<Result> pins, Consumer<List<Row>> drafts) {
        Experiment base = own.experiment();
        List<Row> rows = new ArrayList<>(List.of(row("this run", own)));
        for (Result pin : pins) {
            if (pin.triplets() != null
                    && !pin.experiment().equals(base)
                    && Collections.disjoint(pin.experiment().differences(base), Settings.OF_PROBLEM)) {
                rows.add(row(
                        "pin: "
                                + Wording.contrast(List.of(base, pin.experiment()))
                                        .get(1),
                        pin));
            }
        }
        variants(base).forEach((label, experiment) -> {
            try {
                rows.add(own.prepared().built().memo().get(List.of(label, experiment), Row.class, () -> {
                    Result result = PreparedRun.of(experiment, own.prepared()).run(Observer.NONE);
                    Cancellation.check();
                    return row(label, result);
                }));
                drafts.accept(List.copyOf(rows));
            } catch (InputException e) {
                // G has no such triplet, or blinding leaves nothing of the seed; there is then no such row.
            }
        });
        return rows;
    }

    private static Map<String, Experiment> variants(Experiment base) {
        Experiment seeing = base.with(Change.of(Settings.BLIND, List.of()).and(Settings.LEAK, 0.0));
        Map<String, Experiment> variants = new LinkedHashMap<>();
        variants.put("ones", seeing.with(Settings.SEED, "ones"));
        IntStream.rangeClosed(1, BLINDED)
                .forEach(k -> variants.put("blind to " + k, seeing.with(Settings.BLIND, List.of(k))));
        IntStream.rangeClosed(1, DRAWS)
                .forEach(k -> variants.put(
                        "normal, draw " + k,
                        seeing.with(Settings.SEED, "normal").with(Settings.SEED_DRAW, k)));
        return variants;
    }

    private static Row row(String label, Result result) {
        Run run = result.run();
        Analysis analysis = Objects.requireNonNull(result.analysis());
        List<TripletState> states = analysis.states(run.length());
        return new Row(
                label,
                result.experiment(),
                states,
                IntStream.range(0, states.size())
                        .map(k -> analysis.takenBy(k, run.length()))
                        .toArray(),
                IntStream.rangeClosed(0, run.length())
                        .mapToDouble(n -> n == 0 ? 0 : run.term(n).energy())
                        .toArray(),
                IntStream.rangeClosed(0, run.length())
                        .mapToDouble(run::residual)
                        .toArray());
    }
}

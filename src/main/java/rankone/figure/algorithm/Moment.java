package rankone.figure.algorithm;

import java.util.List;
import java.util.Optional;
import rankone.Memo;
import rankone.Numbers;
import rankone.analysis.StepRecording;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.greedy.Replay;
import rankone.greedy.Run;
import rankone.greedy.certified.Certificate;
import rankone.problem.Product;
import rankone.problem.Residual;
import rankone.problem.plane.PlaneResidual;

/**
 * The point of the algorithm that a view has selected: a term, and how far its fixed point has come.
 *
 * @param solves the factors that have been solved for; N of them are a sweep
 * @param done whether the term has been subtracted
 * @param drawn whether the step starts from an s that was drawn by hand, and so is not the run's own
 */
public record Moment(FigureInput input, int n, StepRecording recording, int solves, boolean done, boolean drawn) {
    /** Up to this size the best step is found quickly enough to be shown while the user draws. */
    private static final int CERTIFIED_SIZE = 64;

    public static Moment of(FigureInput input) {
        int n = input.oneTerm();
        Run run = input.run();
        Memo memo = input.result().memo();
        Residual before = memo.get(List.of("residual", n), Residual.class, () -> run.residualAfter(n - 1));
        Optional<double[]> start =
                input.view().drawn(ViewSettings.DRAWN_S, input.problem().size(1));
        double sweep = input.view().get(ViewSettings.SWEEP);
        int wanted = sweep == ViewSettings.LAST
                ? Integer.MAX_VALUE
                : (int) Math.min(
                        Integer.MAX_VALUE, Math.round(sweep * input.problem().order()));
        Replay replay = start.map(run.replay()::from).orElse(run.replay());
        // While the user draws, only the first solve is wanted.
        StepRecording recording = start.isPresent() && wanted <= 1
                ? StepRecording.of(replay, before, n, 1)
                : memo.get(
                        List.of(n, input.view().get(ViewSettings.DRAWN_S)),
                        StepRecording.class,
                        () -> StepRecording.of(
                                replay, before, n, replay.method().maxSweeps()));
        return new Moment(
                input,
                n,
                recording,
                Math.min(wanted, recording.solves()),
                wanted > recording.solves(),
                start.isPresent());
    }

    int order() {
        return input.problem().order();
    }

    /** The factor that was solved for last; −1 at the start and at the end. */
    int solved() {
        return done || solves == 0 ? -1 : (solves - 1) % order();
    }

    /** The sweep that is under way, from 1. */
    int sweep() {
        return (solves + order() - 1) / order();
    }

    Product product() {
        return done && !drawn ? input.run().term(n).product() : recording.at(solves);
    }

    /** The name of a factor. */
    String name(int direction) {
        return order() == 2 ? Product.FACTOR_NAMES.get(direction) : "factor " + (direction + 1);
    }

    /** Says how good the product is, as in "the gain 3.2, which is 97% of the best possible". */
    String worth() {
        double size = recording.size(product());
        if (!input.problem().hasEnergy()) {
            return "the size " + Numbers.typeset(size, 4);
        }
        String gain = "the gain " + Numbers.typesetSquare(size, 4);
        boolean certain = input.problem().hasEigenbases()
                && Math.max(input.problem().size(0), input.problem().size(1)) <= CERTIFIED_SIZE;
        double best = certain
                ? input.result()
                        .memo()
                        .get(
                                List.of("best", n),
                                Certificate.class,
                                () -> Certificate.of(PlaneResidual.required(recording.before())))
                        .bound()
                : input.run().term(n).norm();
        double share = 100 * (size / best) * (size / best);
        // Three digits would call 99.96% the best.
        String percent = Numbers.typeset(share, share > 99.9 && share < 99.9995 ? 5 : 3) + "%";
        return gain + ", which is " + percent + (certain ? " of the best possible" : " of what the run's term gained");
    }

    /** Says where the moment is, as in "term 2, sweep 3". */
    public String position() {
        if (done) {
            return "term " + n + ", finished";
        }
        if (solves == 0) {
            return "term " + n + ", the start";
        }
        // The sweeps from a drawing are counted only once it has been played past the first solve.
        return "term " + n + ", sweep " + sweep() + " of "
                + (drawn && solves <= 1 ? "?" : recording.solves() / order());
    }
}

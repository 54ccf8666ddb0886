package rankone.experiment.remedy;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import rankone.Cancellation;
import rankone.experiment.PreparedRun;
import rankone.experiment.ReferenceMode;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.greedy.Observer;
import rankone.greedy.Stop;

/**
 * The work that trial runs may still do. It is counted from sizes and sweeps, and not read from a clock, so that a run
 * gets the same remedy on every machine. Its unit is roughly a second of one core.
 */
final class WorkLimit {
    private double left;

    WorkLimit(double seconds) {
        left = seconds;
    }

    double left() {
        return left;
    }

    /**
     * Runs an experiment to its end, unless that takes more than {@code most}, or more than is left.
     *
     * @return empty if the run was cut off
     */
    Optional<Result> run(PreparedRun prepared, double most) {
        // A run that need not be made again costs nothing.
        Optional<Result> inherited = prepared.inherited();
        if (inherited.isPresent()) {
            return inherited;
        }
        double floor = Math.max(0, left - most);
        double reference = (prepared.withoutReference().isEmpty()
                        ? prepared.built().exact().secondsLeft()
                        : 0)
                + (prepared.experiment().get(Settings.REFERENCE) == ReferenceMode.OFF
                        ? 0
                        : prepared.mesh().secondsLeft());
        if (left - reference <= floor) {
            return Optional.empty();
        }
        left -= reference;
        Result result = prepared.run(new Meter(prepared, floor));
        Cancellation.check();
        return result.run().stop() == Stop.CANCELLED ? Optional.empty() : Optional.of(result);
    }

    /**
     * Takes the work of each sweep and each term from the allowance, and cancels the run when that is down to a floor.
     */
    private final class Meter implements Observer {
        private final CostModel cost;
        private final double floor;
        private int term;

        Meter(PreparedRun prepared, double floor) {
            cost = CostModel.of(prepared);
            this.floor = floor;
        }

        @Override
        public void beforeTerm(int n) {
            term = n;
            spend(cost.ofUpdate(n));
        }

        @Override
        public void afterSweep(int sweep, double amplitude, double[][] factors, double change) {
            spend(cost.ofSweep(term));
        }

        private void spend(double work) {
            left -= work;
            if (left < floor) {
                throw new CancellationException();
            }
        }
    }
}

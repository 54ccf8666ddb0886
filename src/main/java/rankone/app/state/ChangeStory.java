package rankone.app.state;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import rankone.Numbers;
import rankone.experiment.Codec;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.Wording;
import rankone.experiment.offer.Offer;
import rankone.greedy.Run;
import rankone.greedy.Stop;
import rankone.verdict.Accuracy;
import rankone.verdict.Tone;

/** Says in one sentence what a change of settings did to the run, and in a second how the run was before. */
public final class ChangeStory {
    /** The most settings that a sentence names. */
    private static final int MOST_NAMED = 2;

    private ChangeStory() {}

    /**
     * How a run ended. It is kept in place of the run, which may be large.
     *
     * @param good whether it met its stopping rule with a green verdict, so that its terms are what the problem needs
     * @param error the largest known error, if the run was compared and is not green
     */
    public record Outline(
            Experiment experiment,
            Stop stop,
            int terms,
            long sweeps,
            boolean good,
            OptionalDouble error,
            List<Integer> missed) {
        /** The outline of a run that has ended and has its verdict. Any other has none. */
        public static Optional<Outline> of(Result result) {
            Run run = result.run();
            Stop stop = run.stop();
            if (stop == null || stop == Stop.CANCELLED || !result.hasVerdict()) {
                return Optional.empty();
            }
            Accuracy accuracy = result.verdict().accuracy();
            boolean green = result.verdict().tone() == Tone.GOOD;
            return Optional.of(new Outline(
                    result.experiment(),
                    stop,
                    run.length(),
                    run.sweeps(),
                    green && stop.metRule(),
                    accuracy.isKnown() && !accuracy.isGood()
                            ? OptionalDouble.of(accuracy.worst())
                            : OptionalDouble.empty(),
                    green ? List.of() : result.missed()));
        }
    }

    /** The story of a result. It is empty if only the seed has changed, since {@link SeedStory} tells that. */
    public static Optional<String> of(Outline before, Result result) {
        List<Setting<?>> changed = result.experiment().differences(before.experiment);
        return Outline.of(result)
                .filter(now -> !Settings.OF_SEED.containsAll(changed))
                .map(now -> "With "
                        + changed.stream()
                                .limit(MOST_NAMED)
                                .map(setting -> named(setting, now.experiment))
                                .collect(Collectors.joining(", "))
                        + (changed.size() > MOST_NAMED ? " and more" : "") + ", the run " + compared(now, before));
    }

    /** A setting with its value, under the name that the window gives it. */
    private static String named(Setting<?> setting, Experiment experiment) {
        return setting.isNumeric()
                        || (setting.codec().kind() == Codec.Kind.TEXT
                                && setting.codec().choices().isEmpty()
                                && !experiment.text(setting).equals(Settings.NONE))
                ? Wording.assignment(
                        experiment,
                        setting,
                        Offer.of(experiment).appearance(setting, experiment).label())
                : Wording.describe(experiment, List.of(setting));
    }

    private static String compared(Outline now, Outline before) {
        if (!now.good || !before.good) {
            return ending(now, false) + ". Before, it " + ending(before, true) + ".";
        }
        if (now.terms != before.terms) {
            return ending(now, false) + ". Before, it needed " + before.terms + ".";
        }
        return "still " + ending(now, false)
                + (now.sweeps == before.sweeps
                        ? " and " + Numbers.count(now.sweeps, "sweep") + "."
                        : ", but " + Numbers.count(now.sweeps, "sweep") + " in place of " + before.sweeps + ".");
    }

    private static String ending(Outline run, boolean past) {
        String verb = switch (run.stop) {
            case RESIDUAL, INCREMENT, CANCELLED ->
                run.good ? past ? "needed" : "needs" : past ? "stopped after" : "stops after";
            case MAX_TERMS -> past ? "reached its limit of" : "reaches its limit of";
            case STALLED -> past ? "stalled after" : "stalls after";
            case DIVERGED -> past ? "diverged after" : "diverges after";
        };
        String error = run.error.stream()
                .mapToObj(share -> share < 100 ? ", " + Numbers.percent(share) + " off" : ", far off")
                .findFirst()
                .orElse("");
        return verb + " " + Numbers.count(run.terms, "term") + error
                + (run.missed.isEmpty() ? "" : ", without σ" + Numbers.subscript(run.missed.get(0)));
    }
}

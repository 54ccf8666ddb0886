package rankone.experiment;

import java.util.List;
import java.util.stream.DoubleStream;
import rankone.Numbers;

/**
 * A change of settings that answers a verdict.
 *
 * @param what completes "Use …"
 */
public record Remedy(String what, Change change) {
    public static <T> Remedy of(String what, Setting<T> setting, T value) {
        return new Remedy(what, Change.of(setting, value));
    }

    /** The strength of the advection, divided by 3, 10 and 100. */
    public static List<Remedy> weakerFlows(Experiment experiment) {
        return DoubleStream.of(3, 10, 100)
                .map(divisor -> Numbers.round(experiment.get(Settings.STRENGTH) / divisor, 1))
                .mapToObj(strength -> of("a weaker flow, c = " + Numbers.exact(strength), Settings.STRENGTH, strength))
                .toList();
    }
}

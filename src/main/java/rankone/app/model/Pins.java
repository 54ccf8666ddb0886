package rankone.app.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import rankone.app.state.Notice;
import rankone.app.task.BackgroundTask;
import rankone.app.task.Scheduler;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.greedy.Stop;

/** The results of the pinned experiments. Those that come from a file are run in the background. */
final class Pins {
    private final ReadOnlyObjectWrapper<List<Result>> results = new ReadOnlyObjectWrapper<>(List.of());
    private final Map<Experiment, Result> known = new HashMap<>();
    private final Map<Experiment, BackgroundTask<Result>> running = new HashMap<>();
    private final Consumer<Notice> tell;
    private List<Experiment> pinned = List.of();

    private final Scheduler scheduler;

    Pins(Scheduler scheduler, Consumer<Notice> tell) {
        this.scheduler = scheduler;
        this.tell = tell;
    }

    /** Takes over the current result, if that is a finished run of a new pin. */
    void show(List<Experiment> pins, Optional<Result> current) {
        if (pins.equals(pinned)) {
            return;
        }
        pinned = pins;
        known.keySet().retainAll(pins);
        running.forEach((pin, task) -> BackgroundTask.abandon(pins.contains(pin) ? null : task));
        running.keySet().retainAll(pins);
        current.filter(result -> pins.contains(result.experiment()) && isComplete(result))
                .ifPresent(result -> known.put(result.experiment(), result));
        for (Experiment pin : pins) {
            if (!known.containsKey(pin) && !running.containsKey(pin)) {
                running.put(
                        pin,
                        BackgroundTask.start(
                                scheduler,
                                () -> Result.of(pin),
                                result -> {
                                    running.remove(pin);
                                    known.put(pin, result);
                                    publish();
                                },
                                refusal -> tell.accept(Notice.problem("A pinned run failed. " + refusal.reason()))));
            }
        }
        publish();
    }

    private static boolean isComplete(Result result) {
        Stop stop = result.run().stop();
        return stop != null
                && stop != Stop.CANCELLED
                && (result.analysis() != null
                        || result.prepared().withoutReference().isPresent());
    }

    private void publish() {
        results.set(pinned.stream().filter(known::containsKey).map(known::get).toList());
    }

    ReadOnlyObjectProperty<List<Result>> results() {
        return results.getReadOnlyProperty();
    }
}

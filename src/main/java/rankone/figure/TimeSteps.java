package rankone.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.experiment.Change;
import rankone.experiment.Result;
import rankone.experiment.view.View;
import rankone.experiment.view.ViewSettings;
import rankone.problem.Coordinate;

/** The times of a problem that has any. Step 0 is the start, and step {@code count} is the last time. */
public record TimeSteps(Coordinate coordinate, int count) {
    public static Optional<TimeSteps> of(Result result) {
        List<Coordinate> coordinates = result.prepared().built().coordinates();
        return IntStream.range(0, coordinates.size())
                .filter(k -> coordinates.get(k).isTime())
                .mapToObj(k -> new TimeSteps(
                        coordinates.get(k), result.prepared().problem().size(k)))
                .findFirst();
    }

    /** The step that a view selects. */
    public int selected(View view) {
        double time = view.get(ViewSettings.TIME);
        return time == ViewSettings.LAST ? count : nearest(time);
    }

    public int nearest(double time) {
        return (int) Math.max(0, Math.min(count, Math.round(count * coordinate.share(time))));
    }

    public double time(int step) {
        return Numbers.round(coordinate.node(step - 1, count), 12);
    }

    /** Writes the time of a step, as in t = 0.05. */
    public String describe(int step) {
        return coordinate.name() + " = " + Numbers.typeset(time(step), 4);
    }

    /** The change that selects a step. The last one stays selected when the duration changes. */
    public Change selecting(int step) {
        return Change.of(ViewSettings.TIME, step >= count ? ViewSettings.LAST : time(Math.max(0, step)));
    }

    /** The steps that are shown one after the other when the time is played: all, or a hundred and the start. */
    public int[] frames() {
        int frames = Math.min(count, 100);
        return IntStream.rangeClosed(0, frames).map(k -> k * count / frames).toArray();
    }
}

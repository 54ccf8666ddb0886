package rankone.experiment.remedy;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import rankone.experiment.Change;
import rankone.experiment.Experiment;
import rankone.experiment.Remedy;
import rankone.experiment.Result;
import rankone.verdict.Accuracy;

/**
 * A run with some changes to the user's settings.
 *
 * @param changes in the order in which they were made; none for the user's own run
 */
record Trial(List<Remedy> changes, Result result) {
    /** The order in which trials are changed further: by grade, and then by error. */
    static final Comparator<Trial> BEST_FIRST = Comparator.comparing(Trial::grade)
            .thenComparingDouble(trial -> trial.accuracy().worst());

    /** The order in which trials are offered: by grade, then by the number of changes, and then by error. */
    static final Comparator<Trial> SIMPLEST_FIRST = Comparator.comparing(Trial::grade)
            .thenComparingInt(trial -> trial.changes().size())
            .thenComparing(BEST_FIRST);

    /** Makes a trial and its verdict, which may need as much memory as its run did. */
    static Trial judged(List<Remedy> changes, Result result) {
        var unused = result.verdict();
        return new Trial(changes, result);
    }

    Grade grade() {
        return Grade.of(result.verdict());
    }

    Accuracy accuracy() {
        return result.verdict().accuracy();
    }

    boolean hasCoarseMesh() {
        return result.meshValueError().orElse(0) > Accuracy.GOOD;
    }

    /** The error of the values, which the mesh's own error may outweigh; {@code unknown} if the sum's is not known. */
    private double valueError(double unknown) {
        return Math.max(
                result.valueError().orElse(unknown), result.meshValueError().orElse(0));
    }

    /** The changes with one more, and without those that it replaces. */
    List<Remedy> changesWith(Remedy next) {
        return Stream.concat(
                        changes.stream()
                                .filter(earlier -> !earlier.change()
                                        .filter(setting -> !next.change().sets(setting))
                                        .isEmpty()),
                        Stream.of(next))
                .toList();
    }

    /** Whether it has a better grade than another, and no larger error. Errors that are not notable count as equal. */
    boolean improvesOn(Trial other) {
        if (grade().compareTo(other.grade()) >= 0) {
            return false;
        }
        // A residual that stands for the error cannot be compared with a true error.
        if (accuracy().isKnown() != other.accuracy().isKnown()) {
            return grade() == Grade.GOOD;
        }
        Accuracy before = other.accuracy();
        // What is shown beside the main result, and had failed already, must not keep the main result from being
        // mended.
        if (before.worst() > Math.max(Accuracy.FAILED, before.ofMainResult())) {
            return isNoLarger(accuracy().ofMainResult(), before.ofMainResult()) || grade() == Grade.GOOD;
        }
        return isNoLarger(accuracy().worst(), before.worst())
                && isNoLarger(valueError(0), other.valueError(Double.POSITIVE_INFINITY));
    }

    private static boolean isNoLarger(double error, double earlier) {
        return error <= Math.max(earlier, Accuracy.NOTABLE);
    }

    /** All its changes as one remedy, which names only the settings that differ from the user's. */
    Remedy asRemedy(Experiment start) {
        Change all = changes.stream().map(Remedy::change).reduce(Change.NONE, Change::and);
        Experiment changed = start.with(all);
        return new Remedy(
                changes.stream().map(Remedy::what).collect(Collectors.joining(" and ")),
                all.filter(setting -> !changed.get(setting).equals(start.get(setting))));
    }
}

package rankone.experiment.remedy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import rankone.InputException;
import rankone.experiment.Experiment;
import rankone.experiment.PreparedRun;
import rankone.experiment.Remedy;
import rankone.experiment.Result;
import rankone.greedy.Stop;
import rankone.verdict.Advice;
import rankone.verdict.Tone;

/**
 * Finds a remedy by trying it. The changes that a verdict advises are run one by one, and then the best of those runs
 * is changed further, until one is green or the allowance of work is spent.
 */
public final class Remedies {
    private static final int MOST_CHANGES = 3;
    private static final int MOST_TRIALS = 30;

    /** The allowance for a run that stopped where the user asked it to, in the unit of {@link WorkLimit}. */
    private static final double BRIEF = 1;

    /** The allowance for a run that went wrong. */
    private static final double USUAL = 3;

    /** The allowance for the likeliest change, if it was cut off and nothing else has helped. */
    private static final double LONG = 60;

    private final Trial start;
    private final Set<Experiment> tried = new HashSet<>();
    private final List<Trial> finished = new ArrayList<>();
    private final List<Remedy> cutOff = new ArrayList<>();

    private final List<Remedy> tooLarge = new ArrayList<>();

    private Remedies(Result result) {
        start = new Trial(List.of(), result);
        tried.add(result.experiment());
    }

    /** Whether a remedy is looked for: the run has ended by itself, and its verdict is not green. */
    public static boolean isWanted(Result result) {
        Stop stop = result.run().stop();
        return stop != null && stop != Stop.CANCELLED && result.verdict().tone() != Tone.GOOD;
    }

    /** A change that has been run and has given a better result; empty if none is needed or none is known. */
    public static Optional<Remedy> find(Result result) {
        return search(result).remedy();
    }

    /** Looks for such a change, and tells what it had to leave out. */
    public static SearchOutcome search(Result result) {
        if (!isWanted(result)) {
            return SearchOutcome.NONE;
        }
        Remedies remedies = new Remedies(result);
        Optional<Remedy> remedy = remedies.bestTrial().map(trial -> trial.asRemedy(result.experiment()));
        return new SearchOutcome(remedy, remedy.isPresent() ? Optional.empty() : remedies.leftOut());
    }

    private Optional<String> leftOut() {
        return tooLarge.stream()
                .findFirst()
                .map(change -> "There was not enough memory to try " + change.what() + ".")
                .or(() -> cutOff.stream()
                        .findFirst()
                        .map(change -> "It would take too long to try " + change.what() + "."));
    }

    private Optional<Trial> bestTrial() {
        boolean wentWrong = start.result().verdict().tone().wentWrong();
        Candidates candidates = new Candidates(start.result());
        double work = wentWrong ? USUAL : BRIEF;
        // The comparison needs no new run, and without it no other trial of an application could be judged.
        if (start.result().prepared().built().hasOutputs()) {
            explore(candidates.following(Advice.COMPARISON), new WorkLimit(USUAL));
        }
        // Any trial of the same problem takes about as long as the run itself did.
        if (wentWrong
                || CostModel.of(start.result().prepared()).ofRun(start.result().run()) < work) {
            explore(candidates.forThisProblem(), new WorkLimit(work));
        }
        if (wentWrong && (best().isEmpty() || (!isMended() && start.hasCoarseMesh()))) {
            finishLikeliest(candidates);
        }
        if (best().isEmpty()) {
            finished.clear();
            explore(candidates.following(Advice.EASIER_PROBLEM), new WorkLimit(USUAL));
        }
        return best();
    }

    private Optional<Trial> best() {
        return finished.stream().filter(trial -> trial.improvesOn(start)).min(Trial.SIMPLEST_FIRST);
    }

    private boolean isMended() {
        return best().filter(trial -> trial.grade() == Grade.GOOD).isPresent();
    }

    /** Tries these changes, and then goes on from the best trial that has not yet been changed further. */
    private void explore(List<Remedy> first, WorkLimit limit) {
        // One slow trial must leave room for others.
        double most = 0.7 * limit.left();
        Queue<Trial> open = new PriorityQueue<>(Trial.BEST_FIRST);
        Trial from = start;
        List<Remedy> changes = first;
        while (true) {
            for (Remedy change : changes) {
                if (isMended() || limit.left() <= 0 || finished.size() >= MOST_TRIALS) {
                    return;
                }
                attempt(from, change, limit, most)
                        .filter(trial -> trial.changes().size() < MOST_CHANGES)
                        .ifPresent(open::add);
            }
            from = open.poll();
            if (from == null) {
                return;
            }
            changes = new Candidates(from.result()).forThisProblem();
        }
    }

    /** A finer mesh, the field in place of a potential, and the subspace update mend most large runs, but need more time there. */
    private void finishLikeliest(Candidates candidates) {
        List<Remedy> likeliest =
                new ArrayList<>(start.hasCoarseMesh() ? candidates.following(Advice.FINER_MESH) : List.of());
        likeliest.addAll(candidates.following(Advice.OTHER_FORM));
        likeliest.add(Candidates.QUICK_SUBSPACE);
        likeliest.stream().filter(cutOff::contains).findFirst().ifPresent(change -> {
            tried.remove(start.result().experiment().with(change.change()));
            cutOff.removeIf(change::equals);
            attempt(start, change, new WorkLimit(LONG), LONG);
        });
    }

    private Optional<Trial> attempt(Trial from, Remedy change, WorkLimit limit, double most) {
        Experiment experiment = from.result().experiment().with(change.change());
        if (!tried.add(experiment)) {
            return Optional.empty();
        }
        try {
            Optional<Trial> trial = limit.run(
                            PreparedRun.of(experiment, from.result().prepared()), most)
                    .map(result -> Trial.judged(from.changesWith(change), result));
            trial.ifPresentOrElse(finished::add, () -> cutOff.add(change));
            return trial;
        } catch (InputException | OutOfMemoryError failure) {
            // Any other refusal means that the change does not suit this problem, so it is no remedy.
            if (InputException.of(failure).isForMemory()) {
                tooLarge.add(change);
            }
            return Optional.empty();
        }
    }
}

package rankone.verdict;

import java.util.ArrayList;
import java.util.List;
import rankone.Numbers;
import rankone.greedy.Candidate;
import rankone.greedy.Observer;
import rankone.greedy.Run;
import rankone.greedy.StepKind;
import rankone.greedy.Stop;
import rankone.greedy.Term;

/** Finds the terms whose step did not finish: sweeps that did not settle, and certificates that did not close. */
final class SweepFindings {
    /** An unsettled step is taken again for this many sweeps, to see whether it was only short of them. */
    private static final int TRIAL_SWEEPS = 200;

    private SweepFindings() {}

    static List<Finding> of(Evidence evidence) {
        List<Finding> found = new ArrayList<>();
        Run run = evidence.run();
        // A problem with outputs takes few sweeps a term by design.
        if (!evidence.hasOutputs()) {
            run.terms().stream()
                    .filter(term -> !term.settled())
                    .findFirst()
                    .map(first -> unsettled(evidence, first.n()))
                    .ifPresent(found::add);
        }
        long open = run.terms().stream()
                .map(Term::certificate)
                .filter(proof -> proof != null && !proof.isClosed())
                .count();
        if (open > 0) {
            found.add(Finding.of(
                    Finding.Kind.OPEN_CERTIFICATE,
                    Tone.GOOD,
                    "For " + Numbers.count(open, "term")
                            + " the certified step could not prove that no product is better.",
                    "optimality"));
        }
        return found;
    }

    private static Finding unsettled(Evidence evidence, int first) {
        Run run = evidence.run();
        String count = "The sweeps did not settle for " + Numbers.count(run.unsettled(), "term");
        if (!wanders(run, first)) {
            return Finding.of(Finding.Kind.UNSETTLED_TERMS, Tone.GOOD, count + ".", "sweeps", Advice.MORE_SWEEPS)
                    .withDetail("Term " + first + " was accepted at the limit of "
                            + Numbers.count(run.term(first).sweeps(), "sweep") + ", while it was still changing.");
        }
        String cause = evidence.whyNoEnergy();
        // One such term among many does not explain a run that stopped early for another reason.
        boolean toBlame = run.stop() != Stop.RESIDUAL && 4 * run.unsettled() >= run.length();
        return Finding.of(
                        Finding.Kind.WANDERING_SWEEPS,
                        toBlame ? evidence.accuracy().toneOfFault() : Tone.GOOD,
                        count + ", because " + cause + ".",
                        "sweeps",
                        Advice.OTHER_METHOD)
                .withDetail("The sweeps of term " + first + " do not settle, because " + cause
                        + ". There is then no energy for each sweep to lower.");
    }

    /**
     * Whether the sweeps of term n go on changing it as much as ever. A step that lowers an energy or a residual
     * cannot.
     */
    private static boolean wanders(Run run, int n) {
        if (run.problem().hasEnergy() || run.replay().method().step() != StepKind.FIXED_POINT) {
            return false;
        }
        double[] largestChange = new double[4];
        Candidate again = run.replay().step(run.residualAfter(n - 1), n, TRIAL_SWEEPS, new Observer() {
            @Override
            public void afterSweep(int sweep, double amplitude, double[][] factors, double change) {
                int quarter = 4 * (sweep - 1) / TRIAL_SWEEPS;
                largestChange[quarter] = Math.max(largestChange[quarter], change);
            }
        });
        return !again.settled() && largestChange[3] > Math.max(1e-3, largestChange[2] / 2);
    }
}

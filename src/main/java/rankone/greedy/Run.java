package rankone.greedy;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rankone.Cancellation;
import rankone.problem.Norm;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Residual;

/** An immutable snapshot of a run. It keeps factors only; Uₙ and the sweeps of a term are rebuilt on demand. */
public final class Run {
    /** Why a step gave a zero term. */
    enum Stall {
        ROUND_OFF,
        COLLAPSE,
        BLIND
    }

    private final Replay replay;
    private final StopRule rule;
    private final double rhsNorm;
    private final List<Term> terms;
    private final @Nullable Stop stop;
    private final @Nullable Stall stall;
    private final double seconds;

    Run(
            Replay replay,
            StopRule rule,
            double rhsNorm,
            List<Term> terms,
            @Nullable Stop stop,
            @Nullable Stall stall,
            double seconds) {
        this.replay = replay;
        this.rule = rule;
        this.rhsNorm = rhsNorm;
        this.terms = terms;
        this.stop = stop;
        this.stall = stall;
        this.seconds = seconds;
    }

    public Problem problem() {
        return replay.problem();
    }

    public Replay replay() {
        return replay;
    }

    public List<Term> terms() {
        return terms;
    }

    /** The number of terms. */
    public int length() {
        return terms.size();
    }

    /** Term n, counted from 1. */
    public Term term(int n) {
        return terms.get(n - 1);
    }

    /** ‖Fₙ‖ for n from 0. */
    public double residual(int n) {
        return n == 0 ? rule.measure(rhsNorm, rhsNorm) : term(n).residual();
    }

    /** Returns ‖Fₙ‖ itself, also where the run reports it relative to F. */
    public double absoluteResidual(int n) {
        return rule.relative() ? rhsNorm * residual(n) : residual(n);
    }

    public StopRule rule() {
        return rule;
    }

    /** The last residual. */
    public double residual() {
        return residual(length());
    }

    /** Uₙ as a sum of products, for n from 0. */
    public List<Product> approximation(int n) {
        return n == 0 ? List.of() : term(n).approximation();
    }

    /** Whether Uₙ is Uₙ₋₁ plus term n. */
    public boolean isPure() {
        return replay.method().update() == UpdateKind.PURE;
    }

    /** Whether Uₙ has other factors than the terms had when they were found. */
    public boolean isRefitted() {
        return replay.method().update() == UpdateKind.REFIT;
    }

    /** Brings a residual from Fₙ₋₁ to Fₙ. */
    public void advance(Residual residual, int n) {
        if (isPure()) {
            residual.add(term(n).product());
        } else if (isRefitted()) {
            residual.replace(approximation(n));
        } else {
            residual.reset(approximation(n));
        }
    }

    /** Fₙ, rebuilt by the operations of the run and so equal to the last bit. */
    public Residual residualAfter(int n) {
        Residual residual = replay.method().update().residual(problem(), Norm.FROBENIUS);
        boolean stepwise = isPure() || residual.dependsOnEarlierSums();
        for (int k = stepwise ? 1 : Math.max(n, 1); k <= n; k++) {
            Cancellation.check();
            advance(residual, k);
        }
        return residual;
    }

    /** Why the run ended; null while it goes on. */
    public @Nullable Stop stop() {
        return stop;
    }

    /** Whether the run stalled because the residual itself is round-off. */
    public boolean atRoundOff() {
        return stop == Stop.STALLED && stall == Stall.ROUND_OFF;
    }

    /** Whether the run stalled because the sweeps shrank a term to zero. That can happen only without an energy. */
    public boolean collapsed() {
        return stop == Stop.STALLED && stall == Stall.COLLAPSE;
    }

    /** Whether the run ended on a term that was lost in round-off, and so is not among its terms. */
    public boolean droppedATerm() {
        return stall != null;
    }

    public long unsettled() {
        return terms.stream().filter(term -> !term.settled()).count();
    }

    /** Whether the residual has grown past the bound at which a run counts as diverged. */
    public boolean blewUp() {
        return residual() > Greedy.DIVERGENCE * residual(0);
    }

    /** The sweeps of all terms together. */
    public long sweeps() {
        return terms.stream().mapToLong(Term::sweeps).sum();
    }

    /** The time spent in the greedy loop. */
    public double seconds() {
        return seconds;
    }

    /** Returns this run as it was after n terms, while it still went on. */
    public Run upTo(int n) {
        return new Run(replay, rule, rhsNorm, terms.subList(0, Math.min(n, length())), null, null, seconds);
    }

    /** Returns this run as one that the user has cancelled, unless it had ended already. */
    public Run cancelled() {
        return stop != null ? this : new Run(replay, rule, rhsNorm, terms, Stop.CANCELLED, null, seconds);
    }
}

package rankone.greedy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rankone.problem.Problem;
import rankone.problem.Product;
import rankone.problem.Residual;

/** The paper's numbered algorithm (sections 2.1 and 4.3): take a step, update, and test whether to stop. */
public final class Greedy {
    static final double DIVERGENCE = 1e6;

    private final Problem problem;
    private final Method method;
    private final Seeds seeds;
    private final StopRule rule;
    private final Residual residual;
    private final List<Term> terms = new ArrayList<>();
    private final double rhsNorm;
    private final long start = System.nanoTime();
    private Run.@Nullable Stall stall;

    public Greedy(Problem problem, Method method, Seeds seeds, StopRule rule) {
        this.problem = problem;
        this.method = method;
        this.seeds = seeds;
        this.rule = rule;
        this.residual = method.update().residual(problem, rule.norm());
        this.rhsNorm = residual.norm();
    }

    /** Runs to the end, once. Interrupting the thread ends the run as {@link Stop#CANCELLED}, within a sweep. */
    public Run run(Observer observer) {
        Stop stop;
        try {
            stop = iterate(observer);
        } catch (CancellationException e) {
            stop = Stop.CANCELLED;
        }
        return snapshot(stop);
    }

    private Stop iterate(Observer observer) {
        Update update = method.update().start(problem, method.passes());
        Step step = method.step().create(method);
        double current = measure(rhsNorm);
        ResidualStop smallResidual = new ResidualStop(problem, rule);
        while (!smallResidual.isMet(current, terms)) {
            if (terms.size() == rule.maxTerms()) {
                return Stop.MAX_TERMS;
            }
            int n = terms.size() + 1;
            observer.beforeTerm(n);
            long begun = System.nanoTime();

            // 1. Find r⊗s. The paper's step is FixedPoint, which solves the equations in EulerLagrange.
            Candidate found = step.find(residual, problem, seeds.start(problem, n), observer);
            if (!Double.isFinite(found.product().amplitude())) {
                return Stop.DIVERGED;
            }
            if (residual.isRoundOff(found.product())) {
                stall = whyStalled(n);
                boolean done = rule.criterion() == StopRule.Criterion.INCREMENT && current <= rule.tolerance();
                return done ? Stop.INCREMENT : Stop.STALLED;
            }
            double size = problem.norm(found.product());
            boolean small = rule.criterion() == StopRule.Criterion.INCREMENT
                    && size < rule.tolerance() * residual.approximationNorm();

            // 2. Set Fₙ = F − 𝒜Uₙ.
            Supplier<List<Product>> approximation = update.apply(found.product(), residual);
            current = measure(residual.norm());
            if (!Double.isFinite(current)) {
                return Stop.DIVERGED;
            }
            terms.add(new Term(
                    n,
                    found,
                    size,
                    current,
                    problem.hasEnergy() ? residual.energy() : Double.NaN,
                    (System.nanoTime() - begun) * 1e-9,
                    approximation));

            // 3. Stop, or go on to n + 1.
            if (current > DIVERGENCE * measure(rhsNorm)) {
                return Stop.DIVERGED;
            }
            if (small) {
                return Stop.INCREMENT;
            }
        }
        return Stop.RESIDUAL;
    }

    private Run.Stall whyStalled(int n) {
        if (residual.isRoundOff()) {
            return Run.Stall.ROUND_OFF;
        }
        return !problem.hasEnergy() && firstSolveGivesAFactor(n) ? Run.Stall.COLLAPSE : Run.Stall.BLIND;
    }

    /** Whether the first solve of step n gives anything. From a seed that is blind to the residual it does not. */
    private boolean firstSolveGivesAFactor(int n) {
        boolean[] given = {false};
        new Replay(problem, method, seeds).step(residual, n, 1, new Observer() {
            @Override
            public void afterSolve(int direction, double length, double[][] factors) {
                given[0] |= length != 0 && !residual.isRoundOff(new Product(length, factors));
            }
        });
        return given[0];
    }

    private double measure(double norm) {
        return rule.measure(norm, rhsNorm);
    }

    /** The run so far. Only the running thread may call this, from its observer. */
    public Run snapshot() {
        return snapshot(null);
    }

    private Run snapshot(@Nullable Stop stop) {
        return new Run(
                new Replay(problem, method, seeds),
                rule,
                rhsNorm,
                List.copyOf(terms),
                stop,
                stall,
                (System.nanoTime() - start) * 1e-9);
    }
}

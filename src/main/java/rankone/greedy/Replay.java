package rankone.greedy;

import rankone.problem.Problem;
import rankone.problem.Residual;

/** Takes single steps outside the greedy loop. It can repeat a step of a run, or take it from another seed. */
public record Replay(Problem problem, Method method, Seeds seeds) {
    /** The s from which step n starts. */
    public double[] seed(int n) {
        return seeds.start(problem, n)[1];
    }

    /** Takes step n again, from the residual before it, for at most this many sweeps. */
    public Candidate step(Residual before, int n, int sweeps, SweepObserver observer) {
        Method limited = new Method(method.step(), method.update(), sweeps, method.sweepTolerance(), method.passes());
        return limited.step().create(limited).find(before, problem, seeds.start(problem, n), observer);
    }

    /**
     * Returns a replay in which every step starts from this vector. The certified step would ignore a seed, so the
     * paper's step takes its place.
     */
    public Replay from(double[] start) {
        StepKind step = method.step() == StepKind.CERTIFIED ? StepKind.FIXED_POINT : method.step();
        return new Replay(
                problem,
                new Method(step, method.update(), method.maxSweeps(), method.sweepTolerance(), method.passes()),
                Seeds.fixed(start));
    }

    /** Takes the first step with other seeds and another sweep tolerance. */
    public Candidate firstStep(Residual first, Seeds others, double sweepTolerance) {
        return method.step()
                .create(method.withSweepTolerance(sweepTolerance))
                .find(first, problem, others.start(problem, 1), Observer.NONE);
    }
}

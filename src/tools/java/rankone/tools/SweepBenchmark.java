package rankone.tools;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import rankone.Runs;
import rankone.experiment.PreparedRun;
import rankone.greedy.EulerLagrange;
import rankone.greedy.Seeds;
import rankone.problem.FactorSolver;
import rankone.problem.Norm;
import rankone.problem.Problem;

/** One sweep of the paper's fixed point, once the JIT has settled. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class SweepBenchmark {
    @Param({"100", "300", "1000"})
    public int size;

    /** Diagonal, dense symmetric, and dense non-symmetric. */
    @Param({"diffusion=linspace(1,2)", "diffusion=rotated(range)", "advection=uniform"})
    public String operator;

    private FactorSolver halfSweep;
    private double[][] factors;

    @Setup
    public void prepare() {
        Problem problem =
                PreparedRun.of(Runs.experiment("size=" + size, operator), null).problem();
        halfSweep = EulerLagrange.of(problem.residual(Norm.FROBENIUS));
        factors = Seeds.uniform(1).start(problem, 1);
    }

    @Benchmark
    public double sweep() {
        return halfSweep.solve(0, factors) + halfSweep.solve(1, factors);
    }
}

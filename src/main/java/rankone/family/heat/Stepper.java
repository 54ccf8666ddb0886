package rankone.family.heat;

import java.util.List;
import rankone.Cancellation;
import rankone.linalg.Vectors;
import rankone.linalg.WeightedSolver;

/** Solves the equations exactly, one step after the other. It holds the values of one step only. */
final class Stepper {
    private final HeatEquations equations;
    private final double conductivity;
    private final WeightedSolver solver;
    private double[] values;
    private int step;

    Stepper(HeatEquations equations, double conductivity) {
        this.equations = equations;
        this.conductivity = conductivity;
        solver = WeightedSolver.of(List.of(equations.mass, equations.stiffness));
        values = new double[equations.mesh.unknowns()];
    }

    /** Takes one more step of the problem, and returns the values at the unknowns. */
    double[] next() {
        return nextFor(equations.load(step, conductivity, equations.source(step)));
    }

    /** Takes this many steps, and returns the values after the last. */
    double[] advance(int count) {
        for (int taken = 0; taken < count; taken++) {
            next();
        }
        return values;
    }

    /** Takes one more step with any load. */
    double[] nextFor(double[] load) {
        Cancellation.check();
        double[] next = equations.mass.times(values);
        Vectors.axpy(1, load, next);
        solver.solve(new double[] {1, conductivity * equations.dt}, next);
        values = next;
        step++;
        return next;
    }
}

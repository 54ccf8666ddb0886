package rankone.experiment.remedy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import rankone.Runs;
import rankone.experiment.Codec;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;

/** Draws small experiments of all the problems, with the settings that a curious user might try. */
final class PlausibleSettings {
    private final Random random;
    private final List<String> settings = new ArrayList<>();

    private PlausibleSettings(Random random) {
        this.random = random;
    }

    static Experiment draw(ProblemKind kind, long seed) {
        PlausibleSettings drawn = new PlausibleSettings(new Random(new SplittableRandom(seed).nextLong()));
        drawn.settings.add("problem=" + Codec.word(kind));
        switch (kind) {
            case MATRIX -> drawn.matrix();
            case SVD -> drawn.svd();
            case PDE -> drawn.pde();
            case HEAT -> drawn.heat();
            case BLOCKS -> drawn.blocks();
            case DUMBBELL -> drawn.dumbbell();
            case CHAIN -> drawn.chain();
        }
        return Runs.experiment(drawn.settings.toArray(String[]::new));
    }

    private void pick(String name, String... values) {
        settings.add(name + "=" + values[random.nextInt(values.length)]);
    }

    private void sometimes(String name, String... values) {
        if (random.nextInt(4) == 0) {
            pick(name, values);
        }
    }

    private void svd() {
        pick("size", "2", "4", "7");
        pick(
                "rhs",
                "uniform",
                "normal",
                "identity",
                "geometric(0.5)",
                "rotated(geometric(0.5))",
                "1/(i+j-1)",
                "1e-6*normal");
        sometimes("blind", "1", "2");
        planeMethod();
    }

    private void matrix() {
        svd();
        pick("diffusion", "linspace(1,2)", "range", "laplacian", "rotated(linspace(1,10))", "geometric(0.1)");
        if (random.nextBoolean()) {
            pick("advection", "uniform", "central");
            pick("strength", "0.2", "2", "20", "200");
        }
    }

    private void pde() {
        pick("size", "5", "7", "11");
        pick("strength", "1", "10", "30", "80");
        if (random.nextInt(4) == 0) {
            pick("dim", "3", "5");
            pick("rhs", "1", "sum(x^2)");
            sometimes("field", "wind");
            method();
            pick("max-terms", "3", "20", "40");
            return;
        }
        pick("rhs", "1", "exp(-20*((x-0.3)^2+(y-0.5)^2))", "sin(2*pi*x)*sin(pi*y)", "sin(10*x*y)");
        switch (random.nextInt(3)) {
            case 0 -> pick("field", "wind", "shear", "vortex");
            case 1 -> pick("potential", "x", "x+y", "x*y", "(x-0.5)^2+(y-0.5)^2");
            default -> sometimes("blind", "1");
        }
        planeMethod();
    }

    private void heat() {
        pick("size", "7", "15");
        pick("steps", "10", "60");
        pick("rhs", "0", "1", "exp(-50*(x-0.2-5*t)^2)");
        pick("initial", "sin(pi*x)", "x<0.5", "x");
        sometimes("left", "1", "insulated", "flux(t)");
        sometimes("conductivity", "0.2", "3");
        if (random.nextInt(4) == 0) {
            pick("conductivity-range", "1,5");
            pick("max-terms", "2", "10", "30");
        } else {
            sometimes("blind", "1");
            planeMethod();
        }
    }

    private void blocks() {
        pick("size", "5", "11");
        pick("blocks", "2x1", "2x2", "3x2");
        pick("mu", "checkerboard", "mild", "1", "0.3", "3");
        pick("max-terms", "2", "10", "30");
        sometimes("algorithm", "orthogonal");
        sometimes("tolerance", "0.1");
    }

    private void dumbbell() {
        pick("flow", "shear", "extension");
        pick("weissenberg", "0", "0.001", "0.1", "1", "3");
        sometimes("algorithm", "pure", "orthogonal");
        sometimes("tolerance", "1e-2", "1e-3");
        pick("max-terms", "3", "12", "25");
    }

    private void chain() {
        pick("springs", "2", "3");
        pick("weissenberg", "0", "0.1", "0.25", "0.5", "1");
        sometimes("algorithm", "pure");
        sometimes("tolerance", "1e-1", "1e-2");
        pick("max-terms", "3", "15", "30");
    }

    private void planeMethod() {
        method();
        sometimes("algorithm", "subspace");
        sometimes("step", "minimal-residual");
        sometimes("seed", "components(1,1,...)", "components(0,1,1,...)");
    }

    private void method() {
        pick("max-terms", "3", "60", "200");
        pick("max-sweeps", "3", "50", "200");
        sometimes("algorithm", "orthogonal");
        sometimes("seed", "normal", "ones");
        sometimes("stop", "increment");
        sometimes("tolerance", "1e-1", "1e-3", "1e-12");
        sometimes("relative", "true");
        sometimes("reference", "off");
    }
}

package rankone.family.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import rankone.Limits;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Experiment;
import rankone.experiment.Imports;
import rankone.experiment.Note;
import rankone.experiment.ProblemKind;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.Wording;
import rankone.formula.MatrixSpec;
import rankone.linalg.Cholesky;
import rankone.linalg.Matrix;
import rankone.linalg.RandomStream;
import rankone.problem.Symmetry;
import rankone.problem.plane.PlaneProblem;

/** Builds the matrix and svd problems from their settings. */
final class MatrixBuilder {
    private final Experiment experiment;
    private final Map<Setting<String>, MatrixSpec> specs = new LinkedHashMap<>();
    private final Map<Setting<?>, Matrix> matrices = new HashMap<>();
    private final List<Note> notes = new ArrayList<>();
    private final Side rows = new Side();
    private final Side columns;

    /** One side of G, and the data that fixed its length. */
    private static final class Side {
        int length;

        @Nullable
        String source;
    }

    MatrixBuilder(Experiment experiment) {
        this.experiment = experiment;
        boolean square = experiment.kind() == ProblemKind.MATRIX && !experiment.uses(Settings.RIGHT_OPERATOR);
        columns = square ? rows : new Side();
    }

    BuiltProblem build() {
        int order = experiment.get(Settings.DIM);
        if (order > TensorProblem.MOST_DIMENSIONS) {
            throw Settings.DIM.refusal(
                    order + " is too large: for the svd problem the limit is " + TensorProblem.MOST_DIMENSIONS + ".");
        }
        measure(Settings.DIFFUSION, rows, rows);
        measure(Settings.ADVECTION, rows, rows);
        measure(Settings.OPERATOR, rows, rows);
        measure(Settings.RIGHT_OPERATOR, columns, columns);
        measure(Settings.RHS, rows, columns);
        if (rows.source == null) {
            rows.length = experiment.get(Settings.SIZE);
            if (rows.length > Limits.SIDE) {
                throw Settings.SIZE.refusal(
                        rows.length + " is too large: for a matrix the limit is " + Limits.SIDE + ".");
            }
        }
        if (columns.source == null) {
            columns.length = rows.length;
        }
        double side = Math.max(rows.length, columns.length);
        boolean svd = experiment.kind() == ProblemKind.SVD;
        Settings.SIZE.checkHeap(
                8.0 * (8.0 * rows.length * columns.length + (svd ? 0 : 2 * side * side)),
                "A " + rows.length + "×" + columns.length + " problem");
        Matrix f = matrix(Settings.RHS, RandomStream.RHS, rows, columns);

        if (order > 2) {
            return TensorProblem.of(f, order, rows.source != null);
        }
        PlaneProblem problem = svd ? MatrixProblems.svd(f) : sylvester(f);
        return new BuiltProblem(problem, MatrixProblems.solution(problem), notes, matrices, rows.source != null);
    }

    private void measure(Setting<String> setting, Side down, Side across) {
        boolean optional = !setting.equals(Settings.RHS) && !setting.equals(Settings.DIFFUSION);
        if (setting.whyNotApplicable(experiment).isPresent() || (optional && !experiment.uses(setting))) {
            return;
        }
        MatrixSpec spec = setting.equals(Settings.ADVECTION) ? advection() : Imports.spec(experiment, setting);
        specs.put(setting, spec);
        spec.shape(Imports.contents(experiment, setting)).ifPresent(shape -> {
            String source = Wording.name(setting) + " is " + shape.rows() + "×" + shape.columns();
            if (down.equals(across) && down.source == null && shape.rows() != shape.columns()) {
                throw setting.refusal(source + ", but it must be square."
                        + (setting.equals(Settings.RHS)
                                ? " A rectangular F needs the svd problem, or a right operator C (flag -C)."
                                : ""));
            }
            fix(down, shape.rows(), setting, source);
            fix(across, shape.columns(), setting, source);
        });
    }

    private static void fix(Side side, int length, Setting<String> setting, String source) {
        if (side.source != null && side.length != length) {
            throw setting.refusal("The sizes do not match: " + source + ", but " + side.source + ".");
        }
        side.length = length;
        side.source = Objects.requireNonNullElse(side.source, source);
    }

    private MatrixSpec advection() {
        return switch (experiment.get(Settings.ADVECTION)) {
            case "central" ->
                new MatrixSpec.Generated(
                        request -> (i, j) -> Math.abs(j - i) == 1 ? (j - i) * (request.rows() + 1) / 2.0 : 0);
            case "uniform" ->
                new MatrixSpec.Transformed(
                        Imports.spec(experiment, Settings.ADVECTION), (w, request) -> w.plus(-1, w.transposed()));
            default -> Imports.spec(experiment, Settings.ADVECTION);
        };
    }

    private PlaneProblem sylvester(Matrix f) {
        Setting<String> source = specs.containsKey(Settings.OPERATOR) ? Settings.OPERATOR : Settings.DIFFUSION;
        Matrix b = specs.containsKey(Settings.OPERATOR)
                ? matrix(Settings.OPERATOR, RandomStream.OPERATOR, rows, rows)
                : diffusionAndAdvection();
        Matrix c = specs.containsKey(Settings.RIGHT_OPERATOR)
                ? matrix(Settings.RIGHT_OPERATOR, RandomStream.RIGHT_OPERATOR, columns, columns)
                : b;
        PlaneProblem problem = source.blame(() -> MatrixProblems.sylvester(b, c, f));
        if (problem.symmetry() == Symmetry.NEGATIVE) {
            notes.add(new Note(
                    source,
                    "The operator is negative definite. A minus sign before it, and before F, gives the same G from a positive definite problem.",
                    false));
        }
        return problem;
    }

    private Matrix diffusionAndAdvection() {
        Matrix d = matrix(Settings.DIFFUSION, RandomStream.DIFFUSION, rows, rows);
        if (!d.isSymmetric()) {
            throw Settings.DIFFUSION.refusal("D is not symmetric. Give it as the general operator B (flag -B).");
        }
        Matrix b = d.symmetricPart();
        if (!Cholesky.isPositiveDefinite(b)) {
            throw Settings.DIFFUSION.refusal(
                    Cholesky.isPositiveDefinite(b.scaled(-1))
                            ? "D is not positive definite, but negative definite. Put a minus sign before it, or give it as the general operator B (flag -B)."
                            : "D is not positive definite. Give it as the general operator B (flag -B).");
        }
        if (specs.containsKey(Settings.ADVECTION)) {
            Matrix a = matrix(Settings.ADVECTION, RandomStream.ADVECTION, rows, rows);
            if (!a.isAntisymmetric()) {
                throw Settings.ADVECTION.refusal(
                        "A is not antisymmetric. Give D + A as the general operator B (flag -B).");
            }
            b.add(experiment.get(Settings.STRENGTH) / 2, a.plus(-1, a.transposed()));
            if (!Double.isFinite(b.normBound())) {
                throw Settings.STRENGTH.refusal("D + cA is too large to represent.");
            }
        }
        return b;
    }

    private Matrix matrix(Setting<String> setting, RandomStream stream, Side down, Side across) {
        Matrix matrix = Objects.requireNonNull(specs.get(setting))
                .build(new MatrixSpec.Request(
                        down.length,
                        across.length,
                        stream.open(experiment.get(Settings.DATA_DRAW), 0),
                        !setting.equals(Settings.RHS),
                        Imports.contents(experiment, setting)));
        requireInRange(setting, matrix);
        matrices.put(setting, matrix);
        return matrix;
    }

    private static void requireInRange(Setting<String> setting, Matrix matrix) {
        double norm = matrix.norm();
        if (norm > 0 && norm < 1e-290) {
            throw setting.refusal(
                    Wording.name(setting) + " is too small to represent with full precision. Scale it up.");
        }
        if (Double.isFinite(norm)) {
            return;
        }
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                if (!Double.isFinite(matrix.get(i, j))) {
                    throw setting.refusal(
                            Wording.name(setting) + " is not finite at row " + (i + 1) + ", column " + (j + 1) + ".");
                }
            }
        }
        throw setting.refusal("The norm of " + Wording.name(setting) + " is too large to represent.");
    }
}

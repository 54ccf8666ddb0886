package rankone.family.pde;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import rankone.Numbers;
import rankone.analysis.ExactSolution;
import rankone.analysis.MeshCheck;
import rankone.experiment.BuiltProblem;
import rankone.experiment.Experiment;
import rankone.experiment.Note;
import rankone.experiment.Setting;
import rankone.linalg.Matrix;
import rankone.problem.Coordinate;
import rankone.problem.Problem;

/** The PDE on a mesh, in any number of dimensions. */
class MeshProblem extends BuiltProblem {
    private final MeshCheck mesh;

    MeshProblem(
            Experiment experiment,
            Problem problem,
            ExactSolution exact,
            List<Note> notes,
            Map<Setting<?>, Matrix> matrices) {
        super(problem, exact, notes, matrices, false);
        mesh = new PdeMeshCheck(experiment, this);
    }

    @Override
    public List<Coordinate> coordinates() {
        int order = problem().order();
        return IntStream.range(0, order)
                .mapToObj(k -> Coordinate.interior(
                        order == 2 ? List.of("x", "y").get(k) : "x" + Numbers.subscript(k + 1), 0, 1))
                .toList();
    }

    @Override
    public MeshCheck mesh() {
        return mesh;
    }
}

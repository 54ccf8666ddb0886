package rankone.verdict;

import java.util.Optional;
import rankone.Numbers;

/** Finds what the mesh's own error means for a run. The user asked about the PDE, and not about the equations of a mesh. */
final class MeshFindings {
    private static final String TWO_ERRORS =
            "A run has two errors. More terms bring the sum nearer to the exact solution on this mesh, and only a finer mesh brings that solution nearer to the PDE's. ";

    private MeshFindings() {}

    static Optional<Finding> of(Evidence evidence) {
        MeshEvidence mesh = evidence.mesh();
        if (mesh.values().isPresent()) {
            return ofValues(evidence, mesh.values().getAsDouble());
        }
        if (mesh.isNeeded()) {
            return Optional.of(Finding.of(
                    Finding.Kind.COARSE_MESH,
                    Tone.NEUTRAL,
                    "The mesh's own error was left out, because the problem could not be solved exactly on two meshes.",
                    "solution",
                    Advice.OTHER_FORM,
                    Advice.FINER_MESH));
        }
        double energy = mesh.energy().orElse(0);
        return energy <= Accuracy.FAILED
                ? Optional.empty()
                : Optional.of(
                        Finding.of(
                                        Finding.Kind.COARSE_MESH,
                                        Tone.GOOD,
                                        "The mesh itself is about " + Numbers.percent(energy)
                                                + " off the PDE, in the energy norm.",
                                        "true-error")
                                .withDetail(
                                        TWO_ERRORS
                                                + "The energy norm measures the slopes, which are usually much further off than the values. The error of the values is not known here."));
    }

    private static Optional<Finding> ofValues(Evidence evidence, double error) {
        MeshEvidence mesh = evidence.mesh();
        String detail = TWO_ERRORS + "The second error is estimated by solving the problem on another mesh.";
        String cause = mesh.cause().map(sentence -> " " + sentence).orElse("");
        if (!mesh.isTooCoarse()) {
            return error <= Accuracy.NOTABLE
                    ? Optional.empty()
                    : Optional.of(Finding.of(
                                    Finding.Kind.MESH_ERROR,
                                    Tone.GOOD,
                                    "The mesh itself adds an error of about " + Numbers.percent(error)
                                            + " to the values." + cause,
                                    "solution")
                            .withDetail(detail));
        }
        if (error <= Accuracy.GOOD) {
            return Optional.of(Finding.of(
                            Finding.Kind.COARSE_MESH,
                            Tone.WARNING,
                            "The mesh adds an error of about " + Numbers.percent(error)
                                    + ", and with it the values are about " + Numbers.percent(mesh.worst())
                                    + " off the PDE's." + cause,
                            "solution",
                            Advice.FINER_MESH,
                            Advice.MORE_TERMS,
                            Advice.TIGHTER_TOLERANCE)
                    .withDetail(detail));
        }
        String start = evidence.accuracy().isGood()
                ? "The sum matches the equations on this mesh, but the mesh is too coarse"
                : "The mesh is too coarse as well";
        String size = error < 100 ? "about " + Numbers.percent(error) + " off" : "nothing like";
        return Optional.of(Finding.of(
                        Finding.Kind.COARSE_MESH,
                        Tone.WARNING,
                        start + ": its exact values are " + size + " the PDE's." + cause,
                        "solution",
                        Advice.FINER_MESH,
                        Advice.OTHER_FORM)
                .withDetail(detail));
    }
}

package rankone.family.pde;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import rankone.Lazy;
import rankone.analysis.MeshCheck;
import rankone.experiment.Experiment;
import rankone.problem.Product;
import rankone.problem.plane.PlaneProblem;

/** The estimates of a mesh's own error. All runs of one problem share them, so dragging a seed solves no second mesh. */
final class PdeMeshCheck implements MeshCheck {
    private final Experiment experiment;
    private final MeshProblem built;
    private final Lazy<Optional<MeshValueError>> ofValues;
    private final Lazy<OptionalDouble> inEnergy;

    PdeMeshCheck(Experiment experiment, MeshProblem built) {
        this.experiment = experiment;
        this.built = built;
        ofValues = new Lazy<>(() -> isNeeded() ? MeshValueError.of(experiment, built) : Optional.empty());
        inEnergy = new Lazy<>(() -> MeshEnergyError.of(experiment, built));
    }

    @Override
    public boolean isNeeded() {
        return built.problem().isFormed();
    }

    @Override
    public double secondsLeft() {
        return ofValues.isReady() || !isNeeded() ? 0 : MeshValueError.seconds(experiment, built.size());
    }

    @Override
    public OptionalDouble valueError() {
        return ofValues.get().stream().mapToDouble(MeshValueError::error).findFirst();
    }

    @Override
    public OptionalDouble distanceFromPde(List<Product> sum) {
        return ofValues.get()
                .map(estimate -> estimate.distanceOf(
                        PlaneProblem.required(built.problem()).sum(sum), built.domain()))
                .orElseGet(OptionalDouble::empty);
    }

    @Override
    public OptionalDouble energyError() {
        return inEnergy.get();
    }
}

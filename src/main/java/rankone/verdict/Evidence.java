package rankone.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rankone.analysis.Analysis;
import rankone.analysis.Blindness;
import rankone.greedy.Run;

/**
 * What the findings of a run are drawn from.
 *
 * @param analysis the comparison with the exact solution; null if there is none
 * @param accuracy how far the run is from the exact solution on its own mesh
 * @param unchecked whether the exact solution, or the error of the mesh, is still to come
 * @param residualProvesGood whether the exact solution is not known, but the residual and the conditioning bound the error
 * @param blindness the triplets that the seed is blind to
 * @param causes why the result may be far off, as far as the problem's own family has checked it
 * @param doubts what puts the discrete problem or its exact solution in doubt, and the remarks of its family
 * @param hasOutputs whether the problem is solved for outputs, such as a stress. It then takes few sweeps a term by
 *     design
 * @param whyNoEnergy completes "because …", for a problem that has no energy
 * @param limitWasChosen whether the limit on the terms is not the default
 */
public record Evidence(
        Run run,
        @Nullable Analysis analysis,
        Accuracy accuracy,
        MeshEvidence mesh,
        boolean unchecked,
        boolean residualProvesGood,
        List<Blindness> blindness,
        List<Finding> causes,
        List<Finding> doubts,
        boolean hasOutputs,
        String whyNoEnergy,
        boolean limitWasChosen) {}

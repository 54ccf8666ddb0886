package rankone.greedy;

import rankone.greedy.certified.Certificate;
import rankone.problem.Problem;
import rankone.problem.Residual;
import rankone.problem.plane.PlaneResidual;

/** The step that the paper's theorems assume. It finds the product that lowers the energy most, whatever the seed. */
record CertifiedStep(Step polish) implements Step {
    @Override
    public Candidate find(Residual residual, Problem problem, double[][] seed, SweepObserver observer) {
        Certificate certificate = Certificate.of(PlaneResidual.required(residual));
        seed[1] = certificate.s().clone();
        problem.metric(1).normalise(seed[1]);
        Candidate found = polish.find(residual, problem, seed, observer);
        return new Candidate(found.product(), found.sweeps(), found.settled(), found.contraction(), certificate);
    }
}

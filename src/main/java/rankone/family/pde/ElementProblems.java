package rankone.family.pde;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import rankone.Lazy;
import rankone.linalg.LowRank;
import rankone.linalg.Matrix;
import rankone.linalg.Metric;
import rankone.linalg.Tridiagonal;
import rankone.problem.Symmetry;
import rankone.problem.plane.BandedPencil;
import rankone.problem.plane.Eigenbases;
import rankone.problem.plane.Eigenbasis;
import rankone.problem.plane.PlaneOperator;
import rankone.problem.plane.PlaneProblem;

/** Builds a·∇g − Δg = f on the unit square from coefficients that are separated on the quadrature points. */
public final class ElementProblems {
    private ElementProblems() {}

    /**
     * The plain form, with a = (ax, ay).
     *
     * @param divergence an upper bound of div a
     */
    public static PlaneProblem plain(Mesh mesh, LowRank f, LowRank ax, LowRank ay, double divergence) {
        List<Tridiagonal> x = new ArrayList<>(List.of(mesh.stiffness(mesh.ones()), mesh.mass(mesh.ones())));
        List<Tridiagonal> y = new ArrayList<>(x);
        for (int k = 0; k < ax.rank(); k++) {
            x.add(mesh.convection(ax.left().get(k)));
            y.add(mesh.mass(ax.right().get(k)));
        }
        for (int k = 0; k < ay.rank(); k++) {
            x.add(mesh.mass(ay.left().get(k)));
            y.add(mesh.convection(ay.right().get(k)));
        }
        Lazy<Eigenbases> laplacian = laplacian(mesh);
        if (x.size() == 2) {
            return problem(mesh, x, y, f, Symmetry.SYMMETRIC, laplacian, laplacian);
        }
        // The symmetric part is −Δ − ½ div a, and the least eigenvalue of −Δ is 2π².
        Symmetry symmetry = divergence < 4 * Math.PI * Math.PI ? Symmetry.DEFINITE_PART : Symmetry.INDEFINITE;
        return problem(mesh, x, y, f, symmetry, null, laplacian);
    }

    /** The weighted form of section 4.3.2, −div(w ∇g) = w f with w = exp(−V), which is symmetric. */
    public static PlaneProblem weighted(Mesh mesh, LowRank weightedF, LowRank weight) {
        List<Tridiagonal> x = new ArrayList<>();
        List<Tridiagonal> y = new ArrayList<>();
        for (int k = 0; k < weight.rank(); k++) {
            x.addAll(List.of(
                    mesh.stiffness(weight.left().get(k)),
                    mesh.mass(weight.left().get(k))));
            y.addAll(List.of(
                    mesh.stiffness(weight.right().get(k)),
                    mesh.mass(weight.right().get(k))));
            if (k > 0) {
                // Past the leading Kronecker sum, equal indices multiply.
                Collections.swap(y, 2 * k, 2 * k + 1);
            }
        }
        Lazy<Eigenbases> own =
                new Lazy<>(() -> new Eigenbases(Eigenbasis.of(x.get(0), x.get(1)), Eigenbasis.of(y.get(0), y.get(1))));
        return problem(mesh, x, y, weightedF, Symmetry.SYMMETRIC, weight.rank() == 1 ? own : null, laplacian(mesh));
    }

    private static Lazy<Eigenbases> laplacian(Mesh mesh) {
        return new Lazy<>(() -> {
            Eigenbasis sines = mesh.sines();
            return new Eigenbases(sines, sines);
        });
    }

    private static PlaneProblem problem(
            Mesh mesh,
            List<Tridiagonal> x,
            List<Tridiagonal> y,
            LowRank f,
            Symmetry symmetry,
            @Nullable Lazy<Eigenbases> own,
            Lazy<Eigenbases> laplacian) {
        Matrix load = Matrix.zeros(mesh.size(), mesh.size());
        for (int k = 0; k < f.rank(); k++) {
            load.addOuter(1, mesh.load(f.left().get(k)), mesh.load(f.right().get(k)));
        }
        Metric metric = Metric.of(mesh.mass(mesh.ones()));
        PlaneOperator operator = new PlaneOperator(new BandedPencil(x), new BandedPencil(y));
        return new PlaneProblem(operator, load, List.of(metric, metric), symmetry, own, laplacian);
    }
}

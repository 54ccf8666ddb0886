package rankone.problem.separated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import rankone.Cancellation;
import rankone.linalg.Vectors;
import rankone.problem.Product;
import rankone.problem.Residual;

/**
 * The residual of a problem in N directions, which is never formed as an array. For U = Σ αⱼtⱼ, both of these are
 * quadratic forms in the amplitudes:
 *
 * <pre>
 *   ‖F − 𝒜U‖² = ‖F‖² + Σ αᵢαⱼ ⟨𝒜tᵢ, 𝒜tⱼ⟩ − 2 Σ αⱼ ⟨F, 𝒜tⱼ⟩
 *       E(U)  =      ½ Σ αᵢαⱼ 𝒜tᵢ : tⱼ   −   Σ αⱼ F : tⱼ
 * </pre>
 *
 * Their sums are kept in units of the scale of F.
 */
public final class SeparatedResidual implements Residual {
    private final SeparatedProblem problem;
    private final DualNorm dual;
    private final DualNorm.Gram gram;
    private final List<Product> terms = new ArrayList<>();
    private final Form energy = new Form();
    private final Form image = new Form();

    /** The round-off in the square of the norm that comes from terms which cancel one another, as refitted ones may. */
    private double cancelled;

    /** The double sum and the single sum of one of the two forms. */
    private final class Form {
        /**
         * The inner products of each term. They are kept only for an update that resets, so that the pure algorithm's
         * memory stays linear in n.
         */
        final List<DualNorm.Row> rows = new ArrayList<>();

        double square;
        double linear;

        void add(DualNorm.Row row) {
            int j = row.withTerms().length - 1;
            double sum = 0;
            for (int i = 0; i <= j; i++) {
                sum += (i == j ? 1 : 2) * terms.get(i).amplitude() / dual.unit() * row.withTerms()[i];
            }
            square += terms.get(j).amplitude() / dual.unit() * sum;
            linear += terms.get(j).amplitude() / dual.unit() * row.withRhs();
        }

        void set(DualNorm.Table table, double[] amplitudes) {
            square = table.withTerms().form(amplitudes, amplitudes);
            linear = Vectors.dot(table.withRhs(), amplitudes);
        }

        void sumAgain() {
            square = 0;
            linear = 0;
            rows.forEach(this::add);
        }
    }

    SeparatedResidual(SeparatedProblem problem) {
        this.problem = problem;
        this.dual = problem.dual().get();
        this.gram = dual.start();
    }

    public SeparatedProblem problem() {
        return problem;
    }

    /** The products of U. */
    public List<Product> terms() {
        return List.copyOf(terms);
    }

    @Override
    public void add(Product term) {
        terms.add(term);
        DualNorm.Row row = energyRow(terms.size() - 1);
        energy.add(row);
        image.add(gram.add(term, row));
    }

    /** Replaces U. The products must extend those of the last call, with any amplitudes. */
    @Override
    public void reset(List<Product> approximation) {
        terms.clear();
        terms.addAll(approximation);
        for (int j = energy.rows.size(); j < terms.size(); j++) {
            energy.rows.add(energyRow(j));
            image.rows.add(gram.add(terms.get(j), energy.rows.get(j)));
        }
        energy.sumAgain();
        image.sumAgain();
    }

    @Override
    public void replace(List<Product> approximation) {
        terms.clear();
        terms.addAll(approximation);
        double[] amplitudes = terms.stream()
                .mapToDouble(term -> term.amplitude() / dual.unit())
                .toArray();
        DualNorm.Table couplings = new DualNorm.Table(
                new Grams(problem.operator(), terms).whole(),
                terms.stream()
                        .mapToDouble(term -> problem.load(term) / dual.unit())
                        .toArray());
        DualNorm.Table images = dual.table(terms, couplings);
        energy.set(couplings, amplitudes);
        image.set(images, amplitudes);
        double sizes = IntStream.range(0, amplitudes.length)
                .mapToDouble(j ->
                        Math.abs(amplitudes[j]) * Math.sqrt(images.withTerms().get(j, j)))
                .sum();
        cancelled = 10 * Vectors.EPS * sizes * sizes;
    }

    private DualNorm.Row energyRow(int j) {
        Product term = terms.get(j);
        double[] couplings = new double[j + 1];
        Arrays.setAll(couplings, i -> {
            Cancellation.check();
            double forward = problem.couple(terms.get(i), term);
            return problem.hasEnergy() ? forward : (forward + problem.couple(term, terms.get(i))) / 2;
        });
        return new DualNorm.Row(couplings, problem.load(term) / dual.unit());
    }

    private double squared() {
        return dual.rhsSquared() + image.square - 2 * image.linear;
    }

    private double squaredFloor() {
        return Math.max(cancelled, SeparatedProblem.FLOOR * SeparatedProblem.FLOOR * dual.rhsSquared());
    }

    @Override
    public double work(Product test) {
        return problem.load(test)
                - terms.stream()
                        .mapToDouble(term -> term.amplitude() * problem.couple(test, term))
                        .sum();
    }

    @Override
    public double norm() {
        return dual.unit() * Math.sqrt(Math.max(squared(), squaredFloor()));
    }

    @Override
    public double energy() {
        return dual.unit() * (energy.square / 2 - energy.linear) * dual.unit();
    }

    @Override
    public double approximationNorm() {
        double square = energy.square;
        if (!problem.symmetry().isDefinite()) {
            square = terms.stream()
                    .flatMapToDouble(a -> terms.stream()
                            .mapToDouble(b -> a.amplitude() / dual.unit() * a.dot(b) * b.amplitude() / dual.unit()))
                    .sum();
        }
        return dual.unit() * Math.sqrt(Math.max(0, square));
    }

    @Override
    public boolean isRoundOff(Product term) {
        // Near the floor the expanded square is noise, and so is a term that could not change it.
        double share = isRoundOff() ? SeparatedProblem.FLOOR / 1000 : 10 * Vectors.EPS;
        return squared() <= squaredFloor() || problem.norm(term) <= share * approximationNorm();
    }

    /** The bound is ten times the floor, because the stiffness cancels digits too. */
    @Override
    public boolean isRoundOff() {
        return squared() <= 100 * squaredFloor();
    }
}

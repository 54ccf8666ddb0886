package rankone.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rankone.Runs.diagnose;
import static rankone.Runs.distance;
import static rankone.Runs.gain;
import static rankone.Runs.last;
import static rankone.Runs.solution;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rankone.Memo;
import rankone.analysis.Blindness;
import rankone.analysis.Comparison;
import rankone.analysis.RateBounds;
import rankone.analysis.SweepTrace;
import rankone.analysis.Triplets;
import rankone.experiment.Experiment;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.batch.MissMap;
import rankone.experiment.batch.Progress;
import rankone.experiment.batch.Study;
import rankone.experiment.store.Lesson;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.ViewSettings;
import rankone.figure.FigureInput;
import rankone.figure.algorithm.Moment;
import rankone.figure.catalogue.Figures;
import rankone.figure.convergence.ConvergenceFigures;
import rankone.figure.terms.ModeFigures;
import rankone.greedy.Run;
import rankone.greedy.Stop;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.linalg.spectral.Svd;
import rankone.plot.Handle;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.Spot;
import rankone.render.Theme;
import rankone.verdict.Tone;

/** Runs every lesson and every "try this", and checks what it says on the numbers. */
class LessonsIT {
    /** The latest results. The tries of a lesson often share their run or their pins with its start. */
    private static final Memo RESULTS = new Memo(8);

    /** For each lesson, the check of its claim and then that of each "try this". */
    private static final Map<String, List<Consumer<FigureInput>>> CLAIMS = Map.ofEntries(
            claims(
                    "blocks",
                    s -> {
                        assertThat(output(s, 1)).isCloseTo(0.134, within(5e-4));
                        assertThat(rangeError(s.result())).isLessThan(0.02);
                        assertThat(rangeError(s.pins().get(0))).isCloseTo(0.22, within(0.005));
                    },
                    s -> assertThat(output(s, 1)).isCloseTo(0.074, within(5e-4)),
                    s -> assertThat(curve(s, "reduced basis")[19]).isLessThan(1e-3),
                    s -> assertThat(rangeError(s.result())).isCloseTo(0.15, within(0.02))),
            claims(
                    "cost",
                    s -> {
                        assertThat(terms(s)).isBetween(8, 14);
                        assertThat(curve(s, "greedy")).isNotEmpty();
                        assertThat(curve(s, "direct")).isNotEmpty();
                    },
                    s -> assertThat(terms(s)).isBetween(10, 14),
                    s -> {
                        assertThat(terms(s)).isGreaterThan(20);
                        assertThat(Result.of(s.result().experiment().with(Settings.SIZE, 63))
                                        .run()
                                        .length())
                                .isGreaterThan(terms(s));
                    }),
            claims(
                    "dumbbell",
                    s -> assertThat(output(s, 0)).isPositive(),
                    s -> assertThat(s.result().verdict().tone()).isEqualTo(Tone.GOOD),
                    s -> assertThat(new double[] {curve(s, "viscosity")[0], curve(s, "viscosity")[8]})
                            .containsExactly(new double[] {0.71, 0.29}, within(0.005)),
                    s -> assertThat(s.result().verdict().tone()).isEqualTo(Tone.BAD)),
            claims(
                    "chain",
                    s -> assertThat(off(s)).isLessThan(0.01),
                    s -> assertThat(s.term()).isEqualTo(1),
                    s -> assertThat(terms(s)).isEqualTo(100)),
            claims(
                    "chain-fails",
                    s -> {
                        assertThat(off(s)).isBetween(0.9, 1.0);
                        assertThat(s.result().verdict().text()).contains("looks right");
                    },
                    s -> assertThat(off(s)).isGreaterThan(0.5),
                    s -> assertThat(off(s)).isLessThan(0.1),
                    s -> {
                        assertThat(off(s)).isGreaterThan(0.5);
                        assertThat(s.run().unsettled()).isGreaterThan(50);
                        assertThat(s.run().residual()).isGreaterThan(1);
                    }),
            claims(
                    "how-good",
                    s -> {
                        assertThat(overBest(s.result())).isGreaterThan(500);
                        assertThat(overBest(s.pins().get(1))).isGreaterThan(200);
                    },
                    s -> assertThat(s.results()).hasSize(3),
                    s -> assertThat(s.result().meshError().orElseThrow()).isCloseTo(0.038, within(5e-4))),
            claims(
                    "plate",
                    s -> {
                        // Heat balances at an inner point, with the second differences of a grid of step 1/25.
                        Matrix g = solution(s.result());
                        double lost =
                                625 * (4 * g.get(9, 14) - g.get(8, 14) - g.get(10, 14) - g.get(9, 13) - g.get(9, 15));
                        assertThat(lost)
                                .isCloseTo(
                                        s.result()
                                                .prepared()
                                                .built()
                                                .rhs()
                                                .orElseThrow()
                                                .get(9, 14),
                                        within(1e-9));
                    },
                    s -> assertThat(solution(s.result()).maxAbs()).isPositive(),
                    s -> assertThat(figure(s).note()).contains("10 terms hold 2400", "6.3×10¹³")),
            claims(
                    "two-plateaus",
                    s -> {
                        assertThat(s.result().error().orElseThrow()).isCloseTo(0.8, within(0.005));
                        assertThat(s.pins().get(0).error().orElseThrow()).isLessThan(0.005);
                        assertThat(plateauStart(s)).isLessThan(terms(s) - 2);
                    },
                    s -> assertThat(comparison(s, terms(s)).energyGap()).isCloseTo(0.5, within(1e-3)),
                    s -> assertThat(s.run().residual()).isCloseTo(1, within(1e-3))),
            claims(
                    "flow",
                    s -> assertThat(List.of(
                                    s.result().verdict().tone(), s.problem().hasEnergy()))
                            .containsExactly(Tone.GOOD, false),
                    s -> assertThat(s.problem().hasEnergy()).isTrue(),
                    s -> assertThat(comparison(s, 8).error()).isGreaterThan(1)),
            claims("recap", s -> assertThat(order(s)).startsWith(1, 2, 3)),
            claims(
                    "product",
                    s -> assertThat(leftByTheProduct(s)).isGreaterThan(0.99),
                    s -> assertThat(leftByTheProduct(s)).isLessThan(0.01),
                    s -> assertThat(comparison(s, 1).error()).isGreaterThan(0.6)),
            claims(
                    "one-step",
                    s -> assertThat(Moment.of(s).solves()).isZero(),
                    s -> assertThat(shareOfBest(s)).isBetween(0.1, 0.9),
                    s -> {
                        assertThat(shareOfBest(s)).isGreaterThan(0.999);
                        assertThat(s.result().approximation(1).get(4, 11))
                                .isCloseTo(solution(s.result()).get(4, 11), withinPercentage(3));
                    }),
            claims(
                    "greedy-sum",
                    s -> assertThat(comparison(s, 2).error()).isCloseTo(0.4, within(0.05)),
                    s -> assertThat(comparison(s, 8).error()).isLessThan(0.01),
                    s -> assertThat(plateauStart(s)).isLessThan(terms(s) / 2)),
            claims(
                    "seed-matters",
                    s -> assertThat(order(s)).startsWith(1, 2, 3, 4),
                    s -> {
                        assertThat(s.run().stop()).isEqualTo(Stop.INCREMENT);
                        assertThat(s.result().verdict().text()).contains("σ₁ = 1 was missed", "80%");
                    },
                    s -> assertThat(order(s)).startsWith(1)),
            claims(
                    "zero-rescued",
                    s -> assertThat(s.result().missed()).containsExactly(1),
                    s -> assertThat(s.result().blindness().get(0).rescue()).hasValue(Blindness.Rescue.ROUND_OFF),
                    s -> assertThat(s.result().blindness().get(0).rescue()).hasValue(Blindness.Rescue.MIXING)),
            claims(
                    "plateau",
                    s -> {
                        assertThat(plateauStart(s)).isLessThan(terms(s) / 2);
                        assertThat(comparison(s, terms(s)).energyGap())
                                .isLessThan(1e-12 * comparison(s, 0).energyGap());
                    },
                    s -> {
                        assertThat(terms(s)).isBetween(66, 74);
                        assertThat(plateauStart(s)).isGreaterThan(plateauStart(base("plateau")));
                    },
                    s -> assertThat(terms(s)).isGreaterThan(terms(base("plateau")) + 5)),
            claims(
                    "linear-growth",
                    s -> {
                        assertThat(new double[] {median(s, 10), median(s, 20), median(s, 30)})
                                .containsExactly(new double[] {22, 45, 69}, within(2.0));
                        assertThat((median(s, 30) - median(s, 5)) / 25).isCloseTo(2.4, within(0.1));
                    },
                    s -> assertThat(median(s, 30)).isCloseTo(119, within(4.0)),
                    s -> assertThat(median(s, 30)).isCloseTo(100, within(4.0)),
                    s -> assertThat(s.study().rows())
                            .allMatch(row -> row.min() == row.value() && row.max() == row.value()),
                    s -> {
                        assertThat(termsPerSize(s, 20, "linspace(1,2)"))
                                .containsExactly(new double[] {4.0, 3.15, 2.35, 1.5}, within(0.11));
                        assertThat(termsPerSize(s, 10, "linspace(1,2)"))
                                .containsExactly(new double[] {4.0, 3.15, 2.35, 1.5}, within(0.3));
                        assertThat(termsPerSize(s, 20, "linspace(1,10)"))
                                .containsExactly(new double[] {6.35, 4.9, 3.5, 2.0}, within(0.21));
                        assertThat(termsPerSize(s, 20, "identity")).containsOnly(1);
                    }),
            claims(
                    "svd",
                    s -> {
                        assertThat(order(s)).containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
                        assertThat(largestCosine(s)).isLessThan(1e-14);
                    },
                    s -> assertThat(growth(s, 1, 10)).isCloseTo(0.49, within(1e-3)),
                    s -> assertThat(distance(
                                    s.result().approximation(5),
                                    base("svd").result().approximation(5)))
                            .isLessThan(1e-12),
                    s -> {
                        assertThat(largestCosine(s)).isGreaterThan(0.1);
                        assertThat(terms(s)).isGreaterThan(10);
                    }),
            claims(
                    "missed-triplet",
                    s -> assertThat(s.result().verdict().text()).contains("8 terms", "σ₁ = 1 was missed", "87%"),
                    s -> assertThat(s.result().missed()).containsExactly(1),
                    s -> {
                        assertThat(s.result().verdict().text()).startsWith("Stalled after 9 terms");
                        assertThat(s.run().residual()).isCloseTo(1, within(1e-9));
                    },
                    s -> assertThat(order(s)).startsWith(1, 2)),
            claims(
                    "round-off",
                    s -> {
                        assertThat(order(s)).startsWith(1);
                        assertThat(s.run().term(1).sweeps()).isBetween(37, 44);
                        assertThat(growth(s, 0, 15)).isCloseTo(4, within(0.01));
                    },
                    s -> assertThat(List.of(order(s).get(0), s.result().late())).containsExactly(2, List.of(1)),
                    s -> assertThat(s.result().missed()).containsExactly(1),
                    s -> {
                        int[][] cells = new MissMap(s.result())
                                .outcomes()
                                .fill(draft -> {})
                                .cells();
                        assertThat(Arrays.asList(cells)).allSatisfy(column -> {
                            assertThat(Arrays.stream(column)
                                            .map(outcome -> -outcome)
                                            .toArray())
                                    .isSorted()
                                    .containsOnly(-1, 0);
                        });
                    }),
            claims(
                    "symmetric-seed",
                    s -> assertThat(List.of(order(s).get(0), s.result().late())).containsExactly(2, List.of(1)),
                    s -> assertThat(s.run().term(1).norm())
                            .isCloseTo(
                                    s.result().analysis().reference().triplets().sigma(0) / 2, within(1e-9)),
                    s -> assertThat(order(s)).containsExactly(1, 2, 3),
                    s -> assertThat(order(s)).startsWith(1)),
            claims(
                    "late-oscillations",
                    s -> {
                        assertThat(terms(s)).isEqualTo(2);
                        assertThat(s.run().residual()).isLessThan(0.1);
                        assertThat(slopeError(s)).isGreaterThan(0.8);
                    },
                    s -> assertThat(distance(
                                    solution(s.result()).plus(-1, last(s.result())),
                                    Matrix.of(
                                            63,
                                            63,
                                            (i, j) -> 0.1
                                                    * Math.sin(20 * Math.PI * (i + 1) / 64)
                                                    * Math.sin(20 * Math.PI * (j + 1) / 64))))
                            .isLessThan(1e-6),
                    s -> {
                        assertThat(order(s)).containsExactly(1, 2, 3);
                        assertThat(slopeError(s)).isLessThan(1e-13);
                    },
                    s -> {
                        assertThat(order(s)).startsWith(3);
                        assertThat(distance(
                                        solution(s.result()),
                                        solution(base("late-oscillations").result())))
                                .isLessThan(0.01);
                    }),
            claims(
                    "poisson-misses-too",
                    s -> {
                        assertThat(s.result().missed()).containsExactly(1);
                        assertThat(plateauStart(s)).isLessThan(terms(s));
                        assertThat(comparison(s, terms(s)).energyGap())
                                .isGreaterThan(comparison(s, 0).energyGap() / 2);
                    },
                    s -> assertThat(comparison(s, terms(s)).shares()[0]).isZero(),
                    s -> assertThat(comparison(s, terms(s)).energyGap())
                            .isLessThan(1e-4 * comparison(s, 0).energyGap())),
            claims(
                    "saddle",
                    s -> {
                        assertFirstStep(s, 20, 1.198);
                        assertThat(List.of(s.run().stop(), terms(s))).containsExactly(Stop.STALLED, 1);
                    },
                    s -> assertFirstStep(s, 21.125, 0.8615),
                    s -> assertFirstStep(s, 24.5, 0.7429),
                    s -> assertThat(figure(s).legend())
                            .anyMatch(style -> style.label().equals("saddle"))),
            claims(
                    "local-minimum",
                    s -> assertFirstStep(s, 0.5, 0.396),
                    s -> assertThat(gain(s.result(), 1)).isCloseTo(2, within(1e-9)),
                    s -> assertThat(diagnose(s.result()).get(0).optimality()).isCloseTo(0.25, within(1e-5)),
                    s -> assertThat(s.survey().kinds().get(0).rows().stream()
                                            .filter(row -> row.firstGain() < 1)
                                            .count()
                                    / 1000.0)
                            .isCloseTo(1 / 11.0, within(0.02))),
            claims(
                    "rates",
                    s -> {
                        Result orthogonal = s.pins().get(0);
                        RateBounds bounds = RateBounds.of(orthogonal.analysis().reference());
                        assertThat(s.run().terms())
                                .allMatch(term -> comparison(s, term.n()).energyError() < bounds.pure(term.n()) / 2);
                        assertThat(orthogonal.run().terms())
                                .allMatch(term ->
                                        orthogonal.analysis().at(term.n()).energyError()
                                                < bounds.orthogonal(term.n()) / 2);
                        assertThat(terms(s)).isLessThan(orthogonal.run().length());
                    },
                    s -> assertThat(diagnose(s.result())).allMatch(step -> step.optimality() > 0.999),
                    s -> assertThat(diagnose(s.result()))
                            .filteredOn(step -> step.rho() < 1 && step.optimality() < 0.5)
                            .hasSizeGreaterThan(2)),
            claims(
                    "advection",
                    s -> {
                        List<Run> runs =
                                List.of(s.pins().get(0).run(), s.pins().get(1).run(), s.run());
                        assertThat(runs).allMatch(run -> run.stop() == Stop.RESIDUAL);
                        assertThat(runs.stream().map(Run::length).toList())
                                .isSorted()
                                .doesNotHaveDuplicates();
                        assertThat(runs.stream()
                                        .map(run -> (double) run.unsettled() / run.length())
                                        .toList())
                                .isSorted()
                                .doesNotHaveDuplicates();
                    },
                    s -> assertThat(List.of(
                                    terms(s) > 200,
                                    s.run().unsettled() > 50,
                                    s.run().stop()))
                            .containsExactly(true, true, Stop.RESIDUAL),
                    s -> assertThat(List.of(
                                    terms(s), s.run().unsettled() > 200, s.run().residual() > 0.1))
                            .containsExactly(400, true, true),
                    s -> assertThat(List.of(
                                    terms(s), s.run().unsettled() > 0, s.run().stop()))
                            .containsExactly(10, true, Stop.RESIDUAL)),
            claims(
                    "no-fixed-point",
                    s -> {
                        assertThat(trace(s).changes().subList(1, 16))
                                .allMatch(change -> Math.abs(change - Math.sqrt(2)) < 1e-9);
                        assertThat(s.run().unsettled()).isEqualTo(1);
                    },
                    s -> assertThat(List.of(
                                    s.run().term(1).sweeps(), s.run().term(1).settled()))
                            .containsExactly(200, false),
                    s -> assertThat(List.of(terms(s), s.run().stop())).containsExactly(2, Stop.RESIDUAL),
                    s -> assertThat(s.run().terms())
                            .allMatch(term -> term.residual() <= s.run().residual(term.n() - 1))),
            claims(
                    "vortex",
                    s -> {
                        assertThat(List.of(s.run().stop(), s.pins().get(0).run().stop()))
                                .containsExactly(Stop.DIVERGED, Stop.RESIDUAL);
                        assertThat(s.pins().get(0).run().length()).isBetween(90, 120);
                    },
                    s -> assertThat(terms(s)).isBetween(35, 45),
                    s -> {
                        assertThat(terms(s)).isLessThanOrEqualTo(31);
                        assertThat(figure(s).handle()).isInstanceOf(Handle.Drag.class);
                    }),
            claims(
                    "gradient-field",
                    s -> {
                        assertThat(s.run().unsettled()).isZero();
                        assertThat(s.run().terms().stream()
                                        .map(term -> -term.energy())
                                        .toList())
                                .isSorted()
                                .doesNotHaveDuplicates();
                    },
                    s -> {
                        Matrix g = solution(s.result());
                        Matrix still =
                                solution(Result.of(s.result().experiment().with("strength", "0")));
                        assertThat(figure(s)
                                        .layers(Layer.Arrows.class)
                                        .get(0)
                                        .flow()
                                        .x()
                                        .applyAsDouble(0.9, 0.5))
                                .isPositive();
                        assertThat(g.get(28, 15) / g.maxAbs())
                                .as("near the far wall")
                                .isGreaterThan(3 * still.get(28, 15) / still.maxAbs());
                    },
                    s -> {
                        assertThat(s.result().prepared().problem().hasEnergy()).isFalse();
                        assertThat(distance(
                                        last(s.result()),
                                        last(base("gradient-field").result())))
                                .isLessThan(0.01);
                    }),
            claims(
                    "high-dimension",
                    s -> {
                        assertThat(figure(s).note()).contains("24800", "6.7×10²⁹");
                        assertThat(comparison(s, 40).error()).isBetween(0.03, 0.05);
                    },
                    s -> assertThat(comparison(s, 40).error()).isLessThan(1e-4),
                    s -> assertThat(comparison(s, 40).error()).isCloseTo(0.03, within(0.005)),
                    s -> assertThat(comparison(s, 5).error())
                            .isGreaterThan(0.9 * comparison(s, 2).error()),
                    s -> assertThat(terms(s)).isEqualTo(12)),
            claims(
                    "picture",
                    s -> {
                        double[] sigma = Svd.of(solution(s.result())).values();
                        assertThat(comparison(s, 5).error())
                                .isCloseTo(
                                        Vectors.norm(Arrays.copyOfRange(sigma, 5, sigma.length)) / Vectors.norm(sigma),
                                        within(1e-9));
                    },
                    s -> assertThat(Svd.of(figure(s)
                                            .layers(Layer.Heatmap.class)
                                            .get(0)
                                            .values())
                                    .values()[1])
                            .isLessThan(1e-9),
                    s -> {
                        Matrix g = solution(s.result());
                        assertThat(100.0 * s.term() * (g.rows() + g.columns()) / (g.rows() * g.columns()))
                                .isCloseTo(36, within(0.5));
                        assertThat(comparison(s, s.term()).error()).isLessThan(0.04);
                    },
                    s -> {
                        Triplets triplets = s.result().analysis().reference().triplets();
                        assertThat(triplets.sigma(0) / triplets.sigma(10))
                                .isGreaterThan(10 * triplets.sigma(20) / triplets.sigma(30));
                    }));

    /** For each "try this", the number of the choice that the run bears out. */
    private static final Map<String, List<ToIntFunction<FigureInput>>> ANSWERS = Map.ofEntries(
            answers(
                    "blocks",
                    s -> either(output(s, 1) < output(base("blocks"), 1)),
                    s -> either(curve(s, "reduced basis")[49] < curve(s, "sum")[49]),
                    s -> among(s.result().verdict().accuracy().worst(), 0.01, 0.2)),
            answers("cost", s -> either(terms(s) < 20), s -> either(terms(s) <= 20)),
            answers(
                    "dumbbell",
                    s -> {
                        Matrix density = s.customDrawing().orElseThrow().exact();
                        return either(density.get(63, 63) > 0.9 * density.maxAbs());
                    },
                    s -> either(curve(s, "viscosity")[8] > curve(s, "viscosity")[0]),
                    s -> either(off(s) < 0.1)),
            answers(
                    "chain",
                    s -> either(
                            output(s, 0) < 0.9 * s.result().outputs(1).get(0).exact()),
                    s -> either(off(s) < 0.02)),
            answers(
                    "chain-fails",
                    s -> either(!s.result().verdict().text().contains("looks right")),
                    s -> either(off(s) > 0.1),
                    s -> either(off(s) < 0.1)),
            answers(
                    "how-good",
                    s -> among(overBest(s.result()), 2, 100),
                    s -> either(
                            comparison(s, 1).error() < s.result().meshError().orElseThrow())),
            answers(
                    "product",
                    s -> either(heatmap(s).get(11, 2) < 0),
                    s -> either(comparison(s, 1).error() < 0.1)),
            answers(
                    "one-step",
                    s -> among(shareOfBest(s), 0.1, 0.99),
                    s -> either(Math.abs(s.result().approximation(1).get(11, 4)) < 0.05)),
            answers(
                    "greedy-sum",
                    s -> either(comparison(s, 8).error() > 0.01),
                    s -> either(gain(s.result(), 1) < 2 * gain(s.result(), 5))),
            answers("seed-matters", LessonsIT::fate, LessonsIT::fate),
            answers("zero-rescued", LessonsIT::fate, LessonsIT::fate),
            answers(
                    "plate",
                    s -> either(solution(s.result()).maxAbs()
                            > solution(base("plate").result()).maxAbs()),
                    s -> among(Math.pow(s.problem().size(0), s.problem().order()), 1e10)),
            answers(
                    "two-plateaus",
                    s -> 3
                            - (int) s.results().stream()
                                    .filter(run -> run.analysis().at(10).energyGap()
                                            < run.analysis().at(8).energyGap() / 2)
                                    .count(),
                    s -> either(s.run().residual() > 100 * s.pins().get(0).run().residual())),
            answers("flow", LessonsIT::errorEverRises, LessonsIT::errorEverRises),
            answers("plateau", s -> among(terms(s), 40, 120), s -> moreTerms(s, "plateau")),
            answers(
                    "linear-growth",
                    s -> among(median(s, 30) / 69, 0.85, 1.15),
                    s -> among(median(s, 30) / 69, 0.85, 1.15),
                    s -> among(median(s, 30) / 69, 0.85, 1.15),
                    s -> either((median(s, 1e-12) - median(s, 1e-9)) / (median(s, 1e-9) - median(s, 1e-6)) < 1.3)),
            answers(
                    "svd",
                    s -> either(growth(s, 1, 10) > 0.6),
                    s -> either(distance(last(s.result()), last(base("svd").result())) > 1e-9),
                    s -> moreTerms(s, "svd")),
            answers(
                    "picture",
                    s -> either(Svd.of(heatmap(s)).values()[1] > 1e-9),
                    s -> among(comparison(s, 20).error(), 0.05, 0.4),
                    s -> either(s.triplets(31).sigma(0) / s.triplets(31).sigma(10)
                            < 2 * s.triplets(31).sigma(20) / s.triplets(31).sigma(30))),
            answers(
                    "late-oscillations",
                    s -> either(signChanges(heatmap(s).row(1)) < 10),
                    s -> among(terms(s) - 2, 1.5),
                    s -> either(signChanges(s.run().term(1).product().r()) < 10)),
            answers(
                    "rates",
                    s -> either(diagnose(s.result()).stream().allMatch(step -> step.optimality() > 0.5)),
                    s -> either(diagnose(s.result()).stream().allMatch(step -> step.optimality() > 0.5))),
            answers(
                    "missed-triplet",
                    LessonsIT::fate,
                    s -> either(s.run().stop().metRule()),
                    LessonsIT::fate),
            answers(
                    "round-off",
                    LessonsIT::fate,
                    LessonsIT::fate,
                    s -> either(new MissMap(s.result()).boundary(1e-8) < new MissMap(s.result()).boundary(1e-4))),
            answers(
                    "symmetric-seed",
                    s -> either(Math.abs(s.run().term(1).product().s()[5]
                                    - s.run().term(1).product().s()[25])
                            < 1e-6),
                    LessonsIT::fate,
                    LessonsIT::fate),
            answers(
                    "poisson-misses-too",
                    s -> either(s.result().missed().equals(List.of(1))),
                    s -> either(comparison(s, terms(s)).energyGap()
                            > 0.01 * comparison(s, 0).energyGap())),
            answers(
                    "saddle",
                    s -> among(gain(s.result(), 1), 20.5, 23),
                    s -> among(gain(s.result(), 1), 20.5, 23),
                    s -> either(diagnose(s.result()).get(0).rho() > 1)),
            answers(
                    "local-minimum",
                    s -> among(gain(s.result(), 1), 1),
                    s -> among(diagnose(s.result()).get(0).optimality(), 0.4, 0.75),
                    s -> among(
                            (double) s.survey().kinds().get(0).rows().stream()
                                    .filter(row -> row.firstGain() < 1)
                                    .count(),
                            0.5,
                            300)),
            answers(
                    "advection",
                    s -> moreTerms(s, "advection"),
                    s -> either(s.run().stop().metRule()),
                    s -> among(terms(s), 10.5, 399)),
            answers(
                    "no-fixed-point",
                    s -> either(s.run().term(1).settled()),
                    s -> among(terms(s), 2.5),
                    s -> either(s.run().terms().stream()
                            .anyMatch(term -> term.residual() > s.run().residual(term.n() - 1)))),
            answers("vortex", s -> either(s.run().stop().metRule()), s -> among(terms(s), 31.5)),
            answers(
                    "gradient-field",
                    s -> either(figure(s)
                                    .layers(Layer.Arrows.class)
                                    .get(0)
                                    .flow()
                                    .x()
                                    .applyAsDouble(0.9, 0.5)
                            < 0),
                    s -> either(distance(
                                    last(s.result()),
                                    last(base("gradient-field").result()))
                            > 0.01)),
            answers(
                    "high-dimension",
                    s -> among(comparison(s, 40).error(), 1e-4),
                    s -> among(comparison(s, 40).error(), 0.2),
                    s -> either(comparison(s, 5).error()
                            > 1.2
                                    * Result.of(s.result().experiment().with("seed", "normal"))
                                            .analysis()
                                            .at(5)
                                            .error()),
                    s -> 4 - among(comparison(s, 12).error(), 0.01, 0.06)));

    @SafeVarargs
    private static Map.Entry<String, List<ToIntFunction<FigureInput>>> answers(
            String name, ToIntFunction<FigureInput>... choices) {
        return Map.entry(name, List.of(choices));
    }

    private static int either(boolean first) {
        return first ? 1 : 2;
    }

    /** The choice whose range a value lies in, given the borders between them. */
    private static int among(double value, double... borders) {
        return 1 + (int) Arrays.stream(borders).filter(border -> value > border).count();
    }

    private static int moreTerms(FigureInput s, String lesson) {
        return among((double) terms(s) / terms(base(lesson)), 0.85, 1.15);
    }

    /** Found first, found late, or missed. */
    private static int fate(FigureInput s) {
        return s.result().missed().contains(1) ? 3 : s.analysis().takenBy(0, terms(s)) == 1 ? 1 : 2;
    }

    private static Matrix heatmap(FigureInput s) {
        return figure(s).layers(Layer.Heatmap.class).get(0).values();
    }

    private static long signChanges(double[] values) {
        return IntStream.range(1, values.length)
                .filter(i -> values[i] * values[i - 1] < 0)
                .count();
    }

    private static double leftByTheProduct(FigureInput s) {
        Matrix g = solution(s.result());
        return Math.sqrt(
                1 - Math.pow(g.inner(heatmap(s)) / g.norm() / heatmap(s).norm(), 2));
    }

    private static double shareOfBest(FigureInput s) {
        Moment moment = Moment.of(s);
        return Math.pow(moment.recording().size(moment.recording().at(moment.solves())), 2)
                / diagnose(s.result()).get(0).bestGain();
    }

    private static double[] termsPerSize(FigureInput s, int size, String diffusion) {
        return Study.run(
                        s.result().experiment().with(Settings.SIZE, size).with(Settings.DIFFUSION, diffusion),
                        s.study().variation(),
                        5,
                        2,
                        Progress.NONE)
                .rows()
                .stream()
                .mapToDouble(row -> row.median() / size)
                .toArray();
    }

    @SafeVarargs
    private static Map.Entry<String, List<Consumer<FigureInput>>> claims(String name, Consumer<FigureInput>... checks) {
        return Map.entry(name, List.of(checks));
    }

    static List<String> names() {
        return Lessons.NAMES.stream()
                .filter(name -> Lessons.open(name).lesson().goal() == null)
                .toList();
    }

    private static double rangeError(Result result) {
        return result.prepared().built().rangeError(result).orElseThrow();
    }

    private static double overBest(Result result) {
        return result.analysis().at(5).error()
                / result.reference().best().get().orElseThrow().at(5);
    }

    private static int errorEverRises(FigureInput s) {
        return either(IntStream.rangeClosed(1, terms(s))
                .anyMatch(n -> comparison(s, n).error() > comparison(s, n - 1).error()));
    }

    @Test
    void thePrimerCanBeReadInAboutTenMinutes() {
        // At 180 words a minute, that leaves time for the clicks.
        assertThat(Lessons.NAMES.stream()
                        .map(name -> Lessons.open(name).lesson())
                        .filter(Lessons::isPrimer)
                        .flatMap(lesson -> Stream.concat(
                                Stream.of(lesson.text(), lesson.look().text()),
                                lesson.attempts().stream()
                                        .flatMap(attempt -> Stream.of(
                                                attempt.label(),
                                                attempt.prediction().question(),
                                                attempt.outcome()))))
                        .mapToInt(text -> text.split("\\s+").length)
                        .sum())
                .isLessThan(1600);
    }

    @ParameterizedTest
    @MethodSource("names")
    void whatItSaysIsTrue(String name) throws IOException {
        Workspace workspace = Lessons.open(name);
        List<Workspace> stages = Stream.concat(
                        Stream.of(workspace),
                        workspace.lesson().attempts().stream().map(workspace::after))
                .toList();
        assertThat(workspace.lesson().name()).isEqualTo(name);
        assertThat(stages).hasSizeBetween(name.equals("recap") ? 1 : 3, 5).hasSameSizeAs(CLAIMS.get(name));
        for (int k = 0; k < stages.size(); k++) {
            FigureInput input = input(stages.get(k));
            assertThat(figure(input).isEmpty()).isFalse();
            CLAIMS.get(name).get(k).accept(input);
            if (k > 0) {
                Lesson.Prediction prediction =
                        workspace.lesson().attempts().get(k - 1).prediction();
                assertThat(prediction.answer())
                        .as(prediction.question())
                        .isEqualTo(ANSWERS.get(name).get(k - 1).applyAsInt(input));
            } else {
                assertThat(workspace.lesson().chapter()).isNotEmpty();
                for (Theme theme : List.of(Theme.LIGHT, Theme.DARK)) {
                    double difference = LessonPictures.difference(workspace.lesson(), figure(input), theme);
                    // Measured times are not held to those of another day, so that picture need only be there.
                    if (!name.equals("cost")) {
                        assertThat(difference)
                                .as("its picture; run src/tools/pictures")
                                .isLessThan(0.02);
                    }
                }
                assertThat(workspace.lesson().look().parts())
                        .isNotEmpty()
                        .isSubsetOf(figure(input).layers(Spot.class).stream()
                                .flatMap(spot -> spot.names().stream())
                                .toList());
            }
        }
    }

    private static FigureInput input(Workspace workspace) {
        FigureInput input = new FigureInput(
                result(workspace.experiment()),
                workspace.view(),
                workspace.pins().stream().map(LessonsIT::result).toList(),
                null,
                null,
                null,
                draft -> {});
        return Figures.prepare(Figures.named(workspace.view().get(ViewSettings.FIGURE)), input, Progress.NONE);
    }

    private static Result result(Experiment experiment) {
        return RESULTS.get(experiment, Result.class, () -> Result.of(experiment));
    }

    private static FigureInput base(String name) {
        return input(Lessons.open(name));
    }

    private static Plot figure(FigureInput s) {
        return Figures.named(s.view().get(ViewSettings.FIGURE)).build(s).plots().get(0);
    }

    private static int terms(FigureInput s) {
        return s.run().length();
    }

    private static Comparison comparison(FigureInput s, int n) {
        return s.result().analysis().at(n);
    }

    /** The triplet that each term is. */
    private static List<Integer> order(FigureInput s) {
        return s.run().terms().stream()
                .map(term -> comparison(s, term.n()).triplet())
                .toList();
    }

    private static int plateauStart(FigureInput s) {
        return (int) ConvergenceFigures.ENERGY
                .build(s)
                .plots()
                .get(0)
                .layers(Layer.Band.class)
                .get(0)
                .x()[0];
    }

    private static double median(FigureInput s, double size) {
        return s.study().rows().stream()
                .filter(row -> row.value() == size)
                .findFirst()
                .orElseThrow()
                .median();
    }

    private static double largestCosine(FigureInput s) {
        return ModeFigures.OVERLAPS
                .build(s)
                .plots()
                .get(0)
                .layers(Layer.Heatmap.class)
                .get(0)
                .values()
                .plus(-1, Matrix.identity(terms(s)))
                .maxAbs();
    }

    private static SweepTrace trace(FigureInput s) {
        return SweepTrace.of(
                s.run(),
                1,
                s.run().term(1).sweeps(),
                s.result().analysis().reference().triplets());
    }

    /** What one sweep of the first step multiplies a component by. */
    private static double growth(FigureInput s, int k, int sweep) {
        return trace(s).components().get(sweep + 1)[k] / trace(s).components().get(sweep)[k];
    }

    private static double slopeError(FigureInput s) {
        return figure(s).layers(Layer.Series.class).stream()
                .filter(series -> series.name().contains("H1"))
                .findFirst()
                .orElseThrow()
                .y()[terms(s)];
    }

    private static void assertFirstStep(FigureInput s, double gain, double rho) {
        assertThat(gain(s.result(), 1)).isCloseTo(gain, within(1e-6));
        assertThat(diagnose(s.result()).get(0).rho()).isCloseTo(rho, within(5e-4));
    }

    private static double output(FigureInput input, int index) {
        return input.result().outputs(input.term()).get(index).value();
    }

    private static double off(FigureInput input) {
        return input.result().verdict().accuracy().errors().get(0).error();
    }

    private static double[] curve(FigureInput input, String name) {
        return figure(input).layers(Layer.Series.class).stream()
                .filter(series -> series.name().equals(name))
                .findFirst()
                .orElseThrow()
                .y();
    }
}

package rankone.app.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import rankone.app.model.ExplorerModel;
import rankone.app.task.ManualScheduler;
import rankone.experiment.Appearance;
import rankone.experiment.Change;
import rankone.experiment.Codec;
import rankone.experiment.Experiment;
import rankone.experiment.ProblemKind;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.Verdict;
import rankone.experiment.offer.Offer;
import rankone.lesson.Openings;
import rankone.verdict.Tone;

/**
 * From each opening, every preset and either end of every leading slider is green, or names its cause and has a remedy
 * that makes it green.
 */
class OneClickIT {
    /** The clicks that are not green, each with words from its true cause. */
    private static final Map<String, String> CAUSES = Map.ofEntries(
            Map.entry("MATRIX {diffusion=identity}", "equal σ need different seeds"),
            Map.entry("SVD {rhs=identity}", "equal σ need different seeds"),
            Map.entry("SVD {seed=curve(0, 1, 0)}", "the seed is blind to v₁ and v₈."),
            Map.entry("SVD {blind=1}", "the seed is blind to v₁."),
            Map.entry("SVD {blind=2}", "the seed is blind to v₂."),
            Map.entry("SVD {blind=1,2}", "the seed is blind to v₁ and v₂."),
            Map.entry("PDE {dim=200}", "In 200 dimensions each term gains little"),
            Map.entry("PDE {size=1}", "The mesh does not resolve f"),
            Map.entry("HEAT {size=1}", "the mesh is too coarse"),
            Map.entry("HEAT {conductivity=10}", "Most of that comes from the time step"),
            Map.entry("HEAT {seed=curve(0, 1, 0)}", "the seed is at right angles to all that is left of F"),
            Map.entry("BLOCKS {blocks=3x2, max-terms=50}", "needs more terms"),
            Map.entry("BLOCKS {blocks=3x3, max-terms=50}", "far from the middle of the range"),
            Map.entry("CHAIN {weissenberg=2}", "This flow stretches the chain"));

    static Stream<Arguments> clicks() {
        List<Arguments> all = new ArrayList<>();
        for (ProblemKind kind : ProblemKind.values()) {
            Experiment opening = Openings.of(kind).experiment();
            // Each row has a choice that the opening has made already. The first such click stands for them all.
            Set<Experiment> reached = new HashSet<>();
            clicks(opening).stream()
                    .filter(click -> reached.add(opening.with(click)))
                    .forEach(click -> all.add(Arguments.of(kind, click)));
        }
        return all.stream();
    }

    /** The presets of all rows, and the choices and the ends of the sliders of those that are not folded away. */
    static List<Change> clicks(Experiment experiment) {
        List<Change> clicks = new ArrayList<>();
        for (Setting<?> setting : Stream.concat(Settings.OF_PROBLEM.stream().skip(1), Settings.OF_SEED.stream())
                .toList()) {
            if (!setting.belongsTo(experiment)
                    || setting.whyNoEffect(experiment).isPresent()) {
                continue;
            }
            Appearance appearance = Offer.of(experiment).appearance(setting, experiment);
            Appearance.SliderRange slider = appearance.slider();
            if (slider == null) {
                appearance
                        .presets()
                        .forEach(preset ->
                                clicks.add(Change.typed(setting, preset.text()).and(preset.with())));
                setting.codec()
                        .choices()
                        .forEach(choice -> clicks.add(Change.typed(setting, Codec.word((Enum<?>) choice))));
            } else if (!appearance.folded()) {
                clicks.add(Change.ofNumber(setting, slider.zero() ? 0 : slider.low()));
                clicks.add(Change.ofNumber(setting, slider.high()));
            }
        }
        return clicks;
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("clicks")
    void oneClickFromAnOpeningIsGreenOrHasItsCauseAndARemedy(ProblemKind kind, Change click) {
        ManualScheduler scheduler = new ManualScheduler();
        ExplorerModel model = new ExplorerModel(scheduler);
        WorkspaceEditor editor = new WorkspaceEditor(model);
        // A pinned run takes seconds, and has no part in the verdict.
        editor.commit(Openings.of(kind).withPins(List.of()), null);
        editor.change(click);
        scheduler.settle();
        assertThat(model.runner().fault().get()).isEmpty();
        String cause = CAUSES.get(kind + " " + click);
        if (cause != null) {
            Verdict verdict = model.result().orElseThrow().verdict();
            assertThat(verdict.tone()).isNotEqualTo(Tone.GOOD);
            assertThat(verdict.summary()).contains(cause);
            scheduler.elapse();
            scheduler.settle();
            editor.applyRemedy();
            scheduler.settle();
        }
        assertThat(model.result().orElseThrow().verdict().tone()).isEqualTo(Tone.GOOD);
    }
}

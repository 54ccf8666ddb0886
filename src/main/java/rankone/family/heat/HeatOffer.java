package rankone.family.heat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import rankone.InputException;
import rankone.experiment.Appearance;
import rankone.experiment.Change;
import rankone.experiment.DomainSettings;
import rankone.experiment.Experiment;
import rankone.experiment.ReferenceMode;
import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.offer.Offer;
import rankone.experiment.store.Workspace;
import rankone.experiment.view.Page;
import rankone.experiment.view.ViewSettings;
import rankone.figure.CustomDrawing;
import rankone.figure.FamilyFigures;
import rankone.figure.FigureInput;
import rankone.figure.FigureKind;
import rankone.figure.seeds.SeedFigures;
import rankone.figure.seeds.TripletFigure;
import rankone.figure.terms.SolutionFigures;
import rankone.formula.Formula;
import rankone.formula.Interval;
import rankone.formula.Side;
import rankone.plot.PlotBuilder;
import rankone.problem.Norm;

/** How the heat problem is offered, and its own figures and pages. */
public final class HeatOffer implements Offer, FamilyFigures {
    /** A hot left half gives a profile that visibly melts, and a seed of ones is a curve that can be drawn over. */
    @Override
    public Workspace opening(Workspace defaults) {
        return defaults.with(Change.of(Settings.RHS, "0")
                .and(HeatFamily.INITIAL, "x<0.5")
                .and(HeatFamily.STEPS, 200)
                .and(Settings.SEED, "ones")
                .and(Settings.MAX_SWEEPS, 30)
                .and(ViewSettings.TIME, 0.01)
                .and(Page.OVERVIEW.showing("profile")));
    }

    @Override
    public Appearance appearance(Setting<?> setting, Experiment experiment) {
        if (setting.equals(Settings.RHS)) {
            return Appearance.of("source f")
                    .preset("0", "None")
                    .preset("1", "The same everywhere")
                    .preset("sin(pi*x)*sin(60*t)", "One shape that pulses")
                    .preset(
                            "exp(-400*(x-0.2-0.6*t)^2)",
                            "A moving source",
                            Change.of(HeatFamily.DURATION, 1.0).and(HeatFamily.INITIAL, "0"));
        }
        if (setting.equals(HeatFamily.INITIAL)) {
            return setting.appearance()
                    .preset("sin(pi*x)", "One sine wave")
                    .preset("x<0.5", "A hot left half")
                    .preset("1-abs(2*x-1)", "A tent");
        }
        if (setting.equals(Settings.SEED)) {
            return Appearance.of("seed")
                    .preset("uniform", "Random, on [0, 1]")
                    .preset("normal", "Random, of both signs")
                    .preset("ones", "The same at all times")
                    .preset("t", "Growing in time")
                    .preset("curve(0, 1, 0)", "A tent");
        }
        if (setting.equals(DomainSettings.DOMAIN)) {
            return Appearance.of("domain")
                    .preset("0,1", "A rod of length 1")
                    .preset("0,2", "Twice as long")
                    .preset("-1,1", "Around the origin")
                    .fold();
        }
        if (setting.equals(DomainSettings.LEFT) || setting.equals(DomainSettings.RIGHT)) {
            return setting.appearance().preset("sin(60*t)", "Hot and cold in turn");
        }
        return setting.equals(HeatFamily.CONDUCTIVITY)
                ? range(experiment)
                        .map(range -> setting.appearance().slider(range.from(), range.to()))
                        .orElse(setting.appearance())
                : setting.appearance();
    }

    /** The range of conductivities, if there is one that can be read. */
    private static Optional<Interval> range(Experiment experiment) {
        try {
            return HeatFamily.hasRange(experiment)
                    ? Optional.of(Conductivities.parse(experiment.get(HeatFamily.RANGE))
                            .range())
                    : Optional.empty();
        } catch (InputException e) {
            // The refusal is shown beside the field.
            return Optional.empty();
        }
    }

    /** A range has no singular vectors and only the dual norm, so it takes back a seed of components and any other norm. */
    @Override
    public Experiment reconcile(Experiment before, Change change) {
        Experiment changed = before.with(change);
        if (!change.sets(HeatFamily.RANGE) || range(changed).isEmpty()) {
            return changed;
        }
        return changed.with(Change.of(Settings.NORM, Norm.DUAL)
                .and(
                        Settings.SEED,
                        changed.get(Settings.SEED).startsWith("components") ? "ones" : changed.get(Settings.SEED)));
    }

    /** Once the seed has been changed, what it did is more worth telling. */
    @Override
    public Optional<String> invitation(Result result) {
        Experiment experiment = result.experiment();
        if (HeatFamily.hasRange(experiment)) {
            return Optional.of("One run gives all times and all conductivities. Drag k: no new run is needed.");
        }
        return Optional.of(
                        "One run gives all times. Play the time under the plots, or drag it in the picture. Then draw over the seed.")
                .filter(any -> experiment.get(Settings.SEED).equals("ones")
                        && experiment.get(Settings.BLIND).isEmpty());
    }

    @Override
    public Optional<String> typeset(Setting<?> setting, Experiment experiment) {
        if (setting.equals(Settings.RHS)) {
            return Optional.of(
                    "f=" + Formula.in(experiment.text(setting), "x", "t").tex(List.of("x", "t")));
        }
        if (setting.equals(HeatFamily.INITIAL)) {
            return Optional.of(
                    "u(x,0)=" + Formula.in(experiment.text(setting), "x").tex(List.of("x")));
        }
        return DomainSettings.SIDES.contains(setting)
                ? Optional.of(Side.parse(experiment.text(setting), "t").tex("u", List.of("t")))
                : Offer.super.typeset(setting, experiment);
    }

    @Override
    public List<FigureKind> figures() {
        return List.of(HeatFigures.PROFILE, HeatFigures.CONDUCTIVITY_ERROR);
    }

    /** A run has either triplets or a range, so the Overview shows only one of those two figures. */
    @Override
    public Map<Page, List<FigureKind>> pages(Experiment experiment) {
        boolean range = HeatFamily.hasRange(experiment);
        return Map.of(
                Page.OVERVIEW,
                List.of(
                        SolutionFigures.SOLUTION,
                        HeatFigures.PROFILE,
                        TripletFigure.TRIPLETS,
                        HeatFigures.CONDUCTIVITY_ERROR,
                        range || experiment.get(Settings.REFERENCE) == ReferenceMode.OFF
                                ? SeedFigures.SEED_CURVE
                                : SeedFigures.SEED),
                Page.SOLUTION,
                List.of(HeatFigures.PROFILE, SolutionFigures.SOLUTION, SolutionFigures.EXACT, SolutionFigures.ERROR));
    }

    @Override
    public Optional<CustomDrawing> customDrawing(FigureInput input) {
        return input.result().prepared().built() instanceof RangeProblem range
                ? Optional.of(new RangeDrawing(range, input.result()))
                : Optional.empty();
    }

    @Override
    public void annotate(FigureInput input, Picture picture, PlotBuilder plot) {
        if (picture == Picture.APPROXIMATION) {
            HeatFigures.offerTime(input, plot);
        }
    }
}

package rankone.family.heat;

import java.util.List;
import rankone.elements.Mesh;
import rankone.experiment.DomainSettings;
import rankone.experiment.Experiment;
import rankone.experiment.Settings;
import rankone.formula.Formula;
import rankone.formula.Interval;
import rankone.formula.Poles;
import rankone.formula.Side;
import rankone.problem.Coordinate;

/**
 * What is given of the heat equation, apart from the conductivity and the mesh.
 *
 * @param source f, in x and t
 * @param ends the left and the right, in t
 */
record Rod(Coordinate x, Coordinate t, Formula source, Formula initial, List<Side> ends) {
    /** Reads and checks the settings. */
    static Rod of(Experiment experiment) {
        List<Side> ends = DomainSettings.SIDES.subList(0, 2).stream()
                .map(setting -> setting.blame(() -> Side.parse(experiment.get(setting), "t")))
                .toList();
        Rod rod = new Rod(
                DomainSettings.between(
                        "x", DomainSettings.intervals(experiment, 1).get(0), ends.get(0), ends.get(1)),
                Coordinate.time(experiment.get(HeatFamily.DURATION)),
                Settings.RHS.blame(() -> Formula.in(experiment.get(Settings.RHS), "x", "t")),
                HeatFamily.INITIAL.blame(() -> Formula.in(experiment.get(HeatFamily.INITIAL), "x")),
                ends);
        rod.refusePoles();
        return rod;
    }

    Interval duration() {
        return new Interval(0, t.to());
    }

    private void refusePoles() {
        Mesh mesh = new Mesh(x, 1);
        Poles.Direction time = new Poles.Direction("t", duration(), false, false);
        Settings.RHS.blameFor(() -> Poles.refuse("f", source, List.of(mesh.forPoles(), time)));
        HeatFamily.INITIAL.blameFor(() -> Poles.refuse(
                "The initial state", initial, List.of(mesh.withFreeEnds().forPoles())));
        for (int end = 0; end < 2; end++) {
            Formula formula = ends.get(end).formula();
            DomainSettings.SIDES.get(end).blameFor(() -> Poles.refuse("The formula", formula, List.of(time)));
        }
    }

    /** Whether f or an end may jump in time. */
    boolean mayJumpInTime() {
        return (source.uses(1) && source.mayJump())
                || ends.stream().anyMatch(end -> end.formula().mayJump());
    }

    /** The temperature where it is given: at the start, and later at an end that has a value. It is only drawn. */
    double given(double place, double time) {
        double value = time == 0
                ? initial.at(place)
                : ends.get(x.share(place) < 0.5 ? 0 : 1).formula().at(time);
        return Double.isFinite(value) ? value : 0;
    }
}

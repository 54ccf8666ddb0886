package rankone.family.pde;

import static rankone.family.pde.PdeFamily.isPlane;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import rankone.experiment.Appearance;
import rankone.experiment.Change;
import rankone.experiment.DomainSettings;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;
import rankone.experiment.Settings;

/** The sources, fields and potentials that the PDE problem offers in its menus. They depend on the dimension. */
final class PdePresets {
    static final String SOURCE = "exp(-100*((x-0.3)^2+(y-0.5)^2))";

    private PdePresets() {}

    static Appearance appearance(Setting<?> setting, Experiment experiment) {
        if (setting.equals(Settings.SIZE) && isPlane(experiment)) {
            boolean plain = Stream.concat(Stream.of(DomainSettings.DOMAIN), DomainSettings.SIDES.stream())
                    .allMatch(each -> experiment.get(each).equals(each.defaultValue()));
            return plain ? setting.appearance().slider(1, 100_000) : setting.appearance();
        }
        if (setting.equals(DomainSettings.DOMAIN)) {
            return Appearance.of("domain")
                    .preset("0,1", "The unit square")
                    .preset("0,2; 0,1", "Twice as wide as high")
                    .preset("0,4; 0,1", "A strip")
                    .preset("-1,1", "A square around the origin")
                    .fold();
        }
        if (setting.equals(DomainSettings.TOP)) {
            Change unheated = Change.of(Settings.RHS, "0");
            return setting.appearance()
                    .preset("1", "The only heat", unheated)
                    .preset("sin(pi*x)", "The only heat, as a sine", unheated);
        }
        if (setting.equals(Settings.RHS)) {
            Appearance f = Appearance.of("source f").preset("1", "The same everywhere");
            return isPlane(experiment)
                    ? f.preset(SOURCE, "A source to drag")
                            .preset("sin(2*pi*x)*sin(pi*y)", "One sine wave")
                            .preset("(x-0.5)^2+(y-0.5)^2<0.1", "A disc")
                            .preset("sin(10*x*y)", "Ripples")
                            .preset("0", "None, for a plate with a hot side")
                    : f.preset("prod(sin(pi*x))", "One sine wave")
                            .preset("sum(x^2)", "A sum")
                            .preset("exp(-sum((x-0.5)^2))", "A bump");
        }
        // With a constant f a flow has nothing to carry, so it brings a source too.
        Change source = isPlane(experiment) && experiment.get(Settings.RHS).equals("1")
                ? Change.of(Settings.RHS, SOURCE)
                : Change.NONE;
        DoubleFunction<Change> at = strength -> source.and(Settings.STRENGTH, strength);
        if (setting.equals(Settings.FIELD)) {
            return isPlane(experiment)
                    ? Settings.FIELD
                            .appearance()
                            .preset("wind", "(1, 1)", at.apply(20))
                            .preset("shear", "(y − ½, 0)", at.apply(40))
                            .preset("vortex", "(½ − y, x − ½)", at.apply(35))
                            .preset("sin(pi*x)*cos(pi*y); -cos(pi*x)*sin(pi*y)", "A cell", at.apply(15))
                    : Settings.FIELD.appearance().preset("wind", "(1, …, 1)", at.apply(10));
        }
        return setting.equals(Settings.POTENTIAL)
                ? Settings.POTENTIAL
                        .appearance()
                        .preset("x", "A slope", at.apply(8))
                        .preset("(x-0.5)^2+(y-0.5)^2", "A bowl", at.apply(8))
                        .preset("x*y", "A saddle", at.apply(8))
                : setting.appearance();
    }

    /** Takes back a source or a field that is a preset in two dimensions only. What the user typed stays. */
    static Experiment withoutPlanePresets(Experiment experiment) {
        Experiment suited = experiment;
        for (Setting<String> setting : List.of(Settings.RHS, Settings.FIELD)) {
            if (isPreset(setting, experiment.with(Settings.DIM, 2)) && !isPreset(setting, experiment)) {
                suited = suited.with(setting, experiment.defaultValue(setting));
            }
        }
        return suited;
    }

    private static boolean isPreset(Setting<String> setting, Experiment experiment) {
        return appearance(setting, experiment).presets().stream()
                .anyMatch(preset -> preset.text().equals(experiment.get(setting)));
    }
}

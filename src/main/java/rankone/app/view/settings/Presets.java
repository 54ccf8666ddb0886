package rankone.app.view.settings;

import java.util.List;
import java.util.stream.IntStream;
import rankone.experiment.Experiment;
import rankone.experiment.Setting;

/** The starting points in the menu of each text setting. */
final class Presets {
    /** A value, and what it is in words. */
    record Preset(String text, String meaning) {
        String label() {
            return meaning.isEmpty() ? text : meaning + ":  " + text;
        }
    }

    private Presets() {}

    static List<Preset> of(Setting<?> setting, Experiment experiment) {
        return switch (setting.name()) {
            case "diffusion" ->
                list(
                        "linspace(1,2)",
                        "As in Table 1",
                        "range",
                        "1 to d",
                        "laplacian",
                        "Second difference",
                        "identity",
                        "",
                        "rotated(linspace(1,10))",
                        "Dense",
                        "diag(1,100)",
                        "Two by two");
            case "advection" -> list("none", "", "uniform", "W − Wᵀ, random", "central", "First difference");
            case "operator", "right-operator" ->
                list(
                        "none",
                        "",
                        "laplacian",
                        "Second difference",
                        "rotated(range)",
                        "Dense",
                        "[1 2; -2 1]",
                        "A rotation");
            case "rhs" ->
                experiment.isPde()
                        ? sources(experiment.isPlane())
                        : list(
                                "uniform",
                                "Random, on [0, 1]",
                                "normal",
                                "Random, of both signs",
                                "ones",
                                "",
                                "identity",
                                "",
                                "geometric(0.5)",
                                "Diagonal, 1, ½, ¼ …",
                                "rotated(geometric(0.5))",
                                "The same, dense",
                                "1/(i+j-1)",
                                "Hilbert",
                                "exp(-20*(x-y)^2)",
                                "A ridge");
            case "field" ->
                experiment.isPlane()
                        ? list(
                                "none",
                                "",
                                "wind",
                                "(1, 1)",
                                "shear",
                                "(y − ½, 0)",
                                "vortex",
                                "(½ − y, x − ½)",
                                "sin(pi*x)*cos(pi*y); -cos(pi*x)*sin(pi*y)",
                                "A cell")
                        : list("none", "", "wind", "(1, …, 1)");
            case "potential" -> list("none", "", "x", "A slope", "(x-0.5)^2+(y-0.5)^2", "A bowl", "x*y", "A saddle");
            case "seed" ->
                list(
                        "uniform",
                        "Random, on [0, 1]",
                        "normal",
                        "Random, of both signs",
                        "ones",
                        "",
                        "sin(2*pi*y)",
                        "An odd wave",
                        "curve(0, 1, 0)",
                        "A tent");
            default -> list("none", "", "1", "The first triplet", "2", "The second", "1,2", "The first two");
        };
    }

    private static List<Preset> sources(boolean plane) {
        return plane
                ? list(
                        "1",
                        "",
                        "exp(-100*((x-0.3)^2+(y-0.5)^2))",
                        "A source to drag",
                        "sin(2*pi*x)*sin(pi*y)",
                        "One mode",
                        "(x-0.5)^2+(y-0.5)^2<0.1",
                        "A disc",
                        "sin(10*x*y)",
                        "Ripples")
                : list("1", "", "prod(sin(pi*x))", "One mode", "sum(x^2)", "A sum", "exp(-sum((x-0.5)^2))", "A bump");
    }

    private static List<Preset> list(String... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(k -> new Preset(pairs[2 * k], pairs[2 * k + 1]))
                .toList();
    }
}

package rankone.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import rankone.InputException;
import rankone.experiment.Change;
import rankone.experiment.Setting;
import rankone.experiment.Settings;
import rankone.experiment.view.ColourMap;
import rankone.formula.MatrixLiteral;
import rankone.plot.Axis;
import rankone.plot.Figure;
import rankone.plot.Gallery;
import rankone.plot.Layer;
import rankone.plot.Plot;
import rankone.plot.Style;
import rankone.render.Theme;

/**
 * Applies the user's titles, labels and ranges to a figure that is exported, and removes what only serves the window.
 * Of several plots, the first is the one that is edited.
 */
public record Edits(Change choices) {
    public Figure apply(Figure figure) {
        return edit(figure.map((k, plot) -> plot.withLayers(plot.layers().stream()
                .filter(layer -> !isCursor(layer))
                .map(layer -> layer instanceof Gallery gallery ? gallery.unselected() : layer)
                .toList())));
    }

    /** Edits a frame of an animation, which keeps the mark of the selected term. */
    Figure edit(Figure figure) {
        return figure.map((k, given) -> {
            Plot plot = given.withLayers(given.layers().stream()
                            .filter(layer -> !(layer instanceof Layer.Series series
                                    && series.style().equals(Style.HANDLE)))
                            .toList())
                    .forPrint();
            if (choices.get(ExportSettings.THEME).equals(Optional.of(Theme.BW))) {
                plot = plot.recoloured(
                        scale -> scale.styled(scale.grey() ? ColourMap.DIVERGING : ColourMap.GREY, scale.contours()));
            }
            if (plot.isEmpty()) {
                return plot;
            }
            if (k == 0) {
                return first(plot);
            }
            Plot bare = isNone(ExportSettings.SUBTITLE) ? plot.withText(plot.title(), "") : plot;
            return isNone(ExportSettings.LEGEND) ? bare.with(new Layer.Key(List.of())) : bare;
        });
    }

    static boolean isCursor(Layer layer) {
        return layer instanceof Layer.Rule rule
                && rule.vertical()
                && rule.style().equals(Style.CURSOR);
    }

    private boolean isNone(Setting<String> setting) {
        return choices.get(setting).equals(Optional.of(Settings.NONE));
    }

    private String text(Setting<String> setting, String own) {
        return isNone(setting)
                ? ""
                : ExportSettings.given(choices, setting)
                        .map(text -> text.replaceAll("\\p{Cc}", " "))
                        .orElse(own);
    }

    private Plot first(Plot plot) {
        Plot edited = plot.withText(
                        text(ExportSettings.TITLE, plot.title()), text(ExportSettings.SUBTITLE, plot.note()))
                .withAxes(
                        axis(plot.x(), ExportSettings.X_LABEL, ExportSettings.X_RANGE),
                        axis(plot.y(), ExportSettings.Y_LABEL, ExportSettings.Y_RANGE));
        if (!Double.isNaN(plot.aspect())) {
            // Cells stay square.
            edited = new Plot(
                    edited.title(),
                    edited.note(),
                    edited.x(),
                    edited.y(),
                    edited.layers(),
                    Math.max(
                            0.1,
                            Math.min(
                                    10, plot.aspect() * stretch(plot.x(), edited.x()) / stretch(plot.y(), edited.y()))),
                    null);
        }
        Optional<double[]> colours = range(ExportSettings.COLOUR_RANGE);
        if (colours.isPresent()) {
            if (plot.layers(Gallery.class).stream().anyMatch(modes -> modes.amplitudes() && !modes.shared())) {
                throw ExportSettings.COLOUR_RANGE.refusal(
                        "Each mode has its own colour scale. Give them a shared scale first.");
            }
            if (plot.colours().isEmpty()) {
                throw ExportSettings.COLOUR_RANGE.refusal("This figure has no colour bar.");
            }
            edited = edited.recoloured(scale -> scale.between(colours.get()[0], colours.get()[1]));
        }
        return ExportSettings.given(choices, ExportSettings.LEGEND).isEmpty()
                ? edited
                : edited.with(new Layer.Key(legend(plot)));
    }

    private static double stretch(Axis before, Axis after) {
        return before.fraction(after.to()) - before.fraction(after.from());
    }

    /**
     * The legend with the user's words. An empty entry keeps its own words, and "none" is left out. A lone curve has no
     * entry of its own, and can be given one.
     */
    private List<Style> legend(Plot plot) {
        if (isNone(ExportSettings.LEGEND)) {
            return List.of();
        }
        String[] words = text(ExportSettings.LEGEND, "").split(";", -1);
        List<Style> styles = new ArrayList<>(plot.legend());
        plot.layers(Layer.Series.class).stream()
                .filter(series ->
                        !series.name().isEmpty() && series.style().label().isEmpty())
                .limit(words.length > styles.size() ? 1 : 0)
                .forEach(series -> styles.add(0, series.style()));
        if (words.length > styles.size()) {
            throw ExportSettings.LEGEND.refusal(
                    "It has " + words.length + " entries, but this figure has room for " + styles.size() + ".");
        }
        return IntStream.range(0, styles.size())
                .mapToObj(k -> {
                    Style own = styles.get(k);
                    return k >= words.length || words[k].isBlank()
                            ? own
                            : new Style(words[k].strip(), own.role(), own.line(), own.marker());
                })
                .filter(style -> !style.label().isEmpty() && !style.label().equals(Settings.NONE))
                .toList();
    }

    private Axis axis(Axis own, Setting<String> label, Setting<String> range) {
        if (own.scale() == Axis.Scale.HIDDEN) {
            Stream.of(label, range)
                    .filter(setting -> ExportSettings.given(choices, setting).isPresent() && !isNone(setting))
                    .findFirst()
                    .ifPresent(setting -> {
                        throw setting.refusal("This figure has no such axis.");
                    });
            return own;
        }
        Axis named = own.labelled(text(label, own.label()));
        return range(range)
                .map(ends -> {
                    if (own.scale() == Axis.Scale.LOG && ends[0] <= 0) {
                        throw range.refusal("This axis is logarithmic, so its ends must be above zero.");
                    }
                    return named.between(ends[0], ends[1]);
                })
                .orElse(named);
    }

    private Optional<double[]> range(Setting<String> setting) {
        return ExportSettings.given(choices, setting)
                .filter(text -> !isNone(setting))
                .map(text -> {
                    double[] ends = setting.blame(
                            () -> MatrixLiteral.list(text.replace(':', ',').replaceAll("[\\[\\]]", "")));
                    if (ends.length != 2
                            || !(ends[1] - ends[0] > 1e-12 * Math.abs(ends[1]) && Double.isFinite(ends[1] - ends[0]))) {
                        throw setting.refusal(InputException.quote(text)
                                + " is not two numbers with the lesser first, such as 0,10.");
                    }
                    return ends;
                });
    }
}

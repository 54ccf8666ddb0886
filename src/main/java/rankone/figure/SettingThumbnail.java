package rankone.figure;

import rankone.experiment.Result;
import rankone.experiment.Setting;
import rankone.experiment.view.View;
import rankone.plot.ColourScale;
import rankone.plot.Plot;
import rankone.plot.PlotBuilder;

/** Makes the thumbnail of a matrix setting. */
public final class SettingThumbnail {
    private SettingThumbnail() {}

    /** Makes the thumbnail, which is empty if the setting has no matrix. It takes little time at any size. */
    public static Plot of(Result result, Setting<?> setting) {
        return result.prepared()
                .built()
                .thumbnail(setting)
                .map(values -> {
                    FigureInput input = FigureInput.of(result, View.DEFAULT);
                    boolean grey = input.isPicture(setting);
                    Heatmaps maps = new Heatmaps(input);
                    return maps.draw(new PlotBuilder(""), maps.layer("", values, ColourScale.of(grey, values)), 1)
                            .build();
                })
                .orElse(Plot.empty("", ""));
    }
}

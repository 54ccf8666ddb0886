package rankone.experiment.view;

/** The colours of heatmaps. All but the first run evenly in lightness from the lowest value to the highest. */
public enum ColourMap {
    /** Blue below zero and red above; grey for a picture. */
    DIVERGING,
    VIRIDIS,
    MAGMA,
    CIVIDIS,
    GREY
}

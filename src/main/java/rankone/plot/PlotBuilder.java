package rankone.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects layers, and fits to them the axes that are not given. */
public final class PlotBuilder {
    private String title;
    private final List<Layer> layers = new ArrayList<>();
    private final DoubleStream.Builder xs = DoubleStream.builder();
    private final DoubleStream.Builder ys = DoubleStream.builder();
    private Function<DoubleStream, Axis> x = values -> Axis.HIDDEN;
    private Function<DoubleStream, Axis> y = values -> Axis.HIDDEN;
    private String note = "";
    private final List<String> coaching = new ArrayList<>();
    private double aspect = Double.NaN;
    private @Nullable Handle handle;

    public PlotBuilder(String title) {
        this.title = title;
    }

    public PlotBuilder title(String value) {
        title = value;
        return this;
    }

    /** An empty plot with the same title, for a figure that is drawn more than once. */
    public PlotBuilder fresh() {
        return new PlotBuilder(title);
    }

    public PlotBuilder x(String label, Axis.Scale scale) {
        x = values -> Axis.fit(label, scale, values);
        return this;
    }

    public PlotBuilder y(String label, Axis.Scale scale) {
        y = values -> Axis.fit(label, scale, values);
        return this;
    }

    public PlotBuilder x(Axis axis) {
        x = values -> axis;
        return this;
    }

    public PlotBuilder y(Axis axis) {
        y = values -> axis;
        return this;
    }

    /** Adds a sentence to the note. */
    public PlotBuilder note(String sentence) {
        note = (note + " " + sentence).strip();
        return this;
    }

    /** Adds a sentence to the note that tells the user of the window what to do. An exported figure leaves it out. */
    public PlotBuilder coach(String sentence) {
        coaching.add(sentence);
        return note(sentence);
    }

    public PlotBuilder aspect(double value) {
        aspect = value;
        return this;
    }

    public PlotBuilder handle(@Nullable Handle value) {
        handle = value;
        return this;
    }

    /** Adds a layer that the axes need not hold. */
    public PlotBuilder add(Layer layer) {
        layers.add(layer);
        return this;
    }

    /** Adds an entry to the legend, with nothing to draw. */
    public PlotBuilder key(Style style) {
        return add(new Layer.Series("", style, new double[0], new double[0]));
    }

    /** Makes the axes hold a point; NaN stands for no demand. */
    public PlotBuilder include(double atX, double atY) {
        xs.add(atX);
        ys.add(atY);
        return this;
    }

    /** Adds points that the axes must hold, unless there are none. */
    public PlotBuilder series(String name, Style style, double[] atX, double[] atY) {
        Arrays.stream(atX).forEach(xs);
        Arrays.stream(atY).forEach(ys);
        return atX.length == 0 ? this : add(new Layer.Series(name, style, atX, atY));
    }

    /** Adds the values of a function at whole numbers. */
    public PlotBuilder series(String name, Style style, IntStream at, IntToDoubleFunction value) {
        int[] points = at.toArray();
        return series(
                name,
                style,
                Arrays.stream(points).asDoubleStream().toArray(),
                Arrays.stream(points).mapToDouble(value).toArray());
    }

    /** Adds a horizontal line that the axes must hold. */
    public PlotBuilder level(String name, String label, Style.Line line, double value) {
        return include(Double.NaN, value)
                .add(new Layer.Rule(name, Style.line(label, ColourRole.TEXT, line), false, value));
    }

    public Plot build() {
        return new Plot(
                title,
                note,
                x.apply(xs.build()),
                y.apply(ys.build()),
                List.copyOf(layers),
                aspect,
                handle,
                List.copyOf(coaching));
    }

    public Figure figure() {
        return Figure.of(build());
    }
}

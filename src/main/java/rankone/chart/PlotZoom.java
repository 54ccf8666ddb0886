package rankone.chart;

import io.fair_acc.chartfx.plugins.Zoomer;
import java.util.Objects;
import java.util.Optional;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import rankone.plot.Axis;
import rankone.plot.Plot;
import rankone.plot.Pointer;

/**
 * The zoom of one plot. ChartFX's {@link Zoomer} turns a box and a pan into ranges of the axes. This class adds the wheel and the pinch, keeps
 * the ranges within the data, keeps cells square, and ends the zoom when the data is gone.
 */
final class PlotZoom {
    /** A box under this many pixels a side is taken for a slip of the mouse. */
    private static final double LEAST_BOX = 12;

    private static final double LEAST_SHARE = 1e-6;

    /** JavaFX reports one notch of a mouse wheel as this many pixels. */
    private static final double NOTCH = 40;

    /** The share of each axis that is left after scrolling by one notch. */
    private static final double SCALE_OF_A_NOTCH = 0.9;

    private final PlotChart chart;
    private final Runnable changed;
    private Plot whole = Plot.empty("", "");
    private @Nullable Plot zoomed;
    private @Nullable Zoomer zoomer;
    private Point2D press = Point2D.ZERO;
    private boolean panning;
    private boolean boxing;

    PlotZoom(PlotChart chart, Runnable changed) {
        this.chart = chart;
        this.changed = changed;
    }

    /** Starts to listen to the mouse. */
    void attach() {
        Zoomer plugin = new Zoomer() {
            /** ChartFX's own buttons are not used, and would need two more icon fonts. */
            @Override
            public HBox getZoomInteractorBar() {
                return new HBox();
            }
        };
        plugin.setAddButtonsToToolBar(false);
        plugin.setSliderVisible(false);
        plugin.setDragCursor(null);
        // The zoomer would zoom by a whole notch for each of a trackpad's many small events.
        plugin.setZoomScrollFilter(event -> false);
        plugin.setZoomInMouseFilter(event -> mayZoom(event) && boxing);
        plugin.setPanMouseFilter(event -> mayZoom(event) && panning);
        plugin.setZoomOutMouseFilter(event -> false);
        plugin.setZoomOriginMouseFilter(event -> false);
        chart.on(MouseEvent.MOUSE_PRESSED, this::pressed);
        chart.getPlugins().add(plugin);
        // Even a hidden slider is tied to the x axis, and would hold its range between 0 and 1.
        plugin.getRangeSlider()
                .lowValueProperty()
                .unbindBidirectional(chart.getXAxis().minProperty());
        plugin.getRangeSlider()
                .highValueProperty()
                .unbindBidirectional(chart.getXAxis().maxProperty());
        chart.show(chart.plot());
        chart.on(ScrollEvent.SCROLL, this::scrolled);
        chart.on(ZoomEvent.ZOOM, event -> zoomAbout(event, 1 / event.getZoomFactor()));
        // These run after the zoomer's own handlers, and so see the ranges that it has set.
        chart.on(MouseEvent.MOUSE_DRAGGED, event -> {
            if (panning) {
                takeRequest(true);
            }
        });
        chart.on(MouseEvent.MOUSE_RELEASED, this::released);
        zoomer = plugin;
    }

    private void scrolled(ScrollEvent event) {
        // A finger that moves on a touch screen also drags the mouse, and that drag is what it means.
        if (!event.isDirect()) {
            zoomAbout(event, Math.pow(SCALE_OF_A_NOTCH, event.getDeltaY() / NOTCH));
        }
    }

    /** Scales the visible part about the pointer. The events that a trackpad sends after the fingers lift do nothing. */
    private void zoomAbout(GestureEvent event, double scale) {
        if (event.isInertia() || !isZoomable() || !(scale > 0 && Double.isFinite(scale))) {
            return;
        }
        event.consume();
        Pointer pointer = chart.pointer(event.getSceneX(), event.getSceneY());
        zoomTo(
                Span.of(chart.plot().x(), whole.x()).scaledAbout(pointer.across(), scale, leastShare(whole.x())),
                Span.of(chart.plot().y(), whole.y()).scaledAbout(pointer.up(), scale, leastShare(whole.y())));
    }

    /** Whether an event may zoom. ChartFX also passes on the events of the whole scene, such as those of a dialog. */
    private boolean mayZoom(Event event) {
        return chart.getPlotArea().equals(event.getSource()) && isZoomable();
    }

    boolean isZoomable() {
        return whole.x().scale() != Axis.Scale.HIDDEN;
    }

    /** A drag that grabs nothing draws a box, or pans once the plot is zoomed. With Shift it always draws a box. */
    private void pressed(MouseEvent event) {
        press = new Point2D(event.getX(), event.getY());
        boolean primary = event.getButton() == MouseButton.PRIMARY;
        boolean free = !primary || chart.plot().grab(chart.pointer(event)).isEmpty();
        boxing = primary && (event.isShiftDown() || (free && zoomed == null));
        panning = !boxing && free && zoomed != null;
    }

    private void released(MouseEvent event) {
        double side = Math.min(Math.abs(event.getX() - press.getX()), Math.abs(event.getY() - press.getY()));
        if (event.getClickCount() == 2 && event.isStillSincePress()) {
            end();
        }
        takeRequest(boxing && side >= LEAST_BOX && isZoomable());
        boxing = false;
        panning = false;
    }

    /** Zooms to the ranges that the zoomer has set, or else takes them back. */
    private void takeRequest(boolean wanted) {
        if (wanted) {
            Plot asked = chart.requested();
            zoomTo(Span.of(asked.x(), whole.x()), Span.of(asked.y(), whole.y()));
        } else {
            chart.show(chart.plot());
        }
        // The zoomer's own history is never used, and would only grow.
        Objects.requireNonNull(zoomer).clear();
    }

    /** Scales the visible part about its middle, and moves it by these shares of its width and its height. */
    void adjust(double scale, double right, double up) {
        Span x = Span.of(chart.plot().x(), whole.x());
        Span y = Span.of(chart.plot().y(), whole.y());
        zoomTo(
                new Span(x.middle + right * x.share, scale * x.share),
                new Span(y.middle + up * y.share, scale * y.share));
    }

    private void zoomTo(Span x, Span y) {
        double across = Math.max(x.share, leastShare(whole.x()));
        double up = Math.max(y.share, leastShare(whole.y()));
        if (!Double.isNaN(whole.aspect())) {
            // The same share of both axes keeps the cells square.
            across = Math.max(across, up);
            up = across;
        }
        zoomed = Math.min(across, up) < 1 - 1e-9
                ? whole.withAxes(part(whole.x(), x.middle, across), part(whole.y(), y.middle, up))
                : null;
        changed.run();
    }

    /** The least part of an axis that may be shown. On an axis of whole numbers it must hold one of them. */
    private static double leastShare(Axis axis) {
        boolean whole = axis.scale() == Axis.Scale.INDEX || axis.scale() == Axis.Scale.EXPONENT;
        return whole ? 1.5 / Math.abs(axis.to() - axis.from()) : LEAST_SHARE;
    }

    private static Axis part(Axis axis, double middle, double share) {
        double start = Math.max(0, Math.min(1 - share, middle - share / 2));
        return share >= 1 ? axis : axis.zoom(start, start + share);
    }

    /** A part of an axis, by its middle and its length as shares of the whole axis. */
    private record Span(double middle, double share) {
        static Span of(Axis part, Axis whole) {
            double from = whole.fraction(part.from());
            double to = whole.fraction(part.to());
            return new Span((from + to) / 2, Math.abs(to - from));
        }

        /** Scales this part, but not below {@code least}. The point at the share {@code fixed} of it stays in place. */
        Span scaledAbout(double fixed, double scale, double least) {
            double next = Math.max(least, scale * share);
            return new Span(middle + (fixed - 0.5) * (share - next), next);
        }

        boolean isInside() {
            return Math.abs(middle - 0.5) + share / 2 <= 0.5 + 1e-9;
        }
    }

    /** Takes note of a new plot. The zoom stays if the axes are the same, or if the same plot has only grown. */
    void follow(Plot next) {
        boolean same = next.x().equals(whole.x()) && next.y().equals(whole.y());
        if (zoomed != null && !same) {
            boolean grown =
                    next.title().equals(whole.title()) && covers(next.x(), zoomed.x()) && covers(next.y(), zoomed.y());
            zoomed = grown ? zoomed : null;
        }
        whole = next;
    }

    private static boolean covers(Axis whole, Axis part) {
        return whole.isLike(part) && Span.of(part, whole).isInside();
    }

    void end() {
        if (zoomed != null) {
            zoomed = null;
            changed.run();
        }
    }

    /** The plot with the zoomed axes, while it is zoomed. */
    Optional<Plot> zoomed() {
        return Optional.ofNullable(zoomed);
    }
}

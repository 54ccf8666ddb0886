package rankone.render;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import rankone.plot.ColourRole;
import rankone.plot.Flow;
import rankone.plot.Layer;

/** Paints a flow as evenly spaced streamlines. Each runs until it leaves the domain, closes, or comes near another. */
final class Streamlines {
    private static final int LONGEST = 900;

    private final Frame frame;
    private final Flow flow;
    private final Rectangle2D room;
    private final double gap;
    /** The points of the lines so far, by the square of side {@code gap} that they lie in. */
    private final Map<Long, List<double[]>> taken = new HashMap<>();

    Streamlines(Frame frame, Layer.Arrows arrows) {
        this.frame = frame;
        flow = arrows.flow();
        room = frame.box(arrows.extent()).createIntersection(Shapes.box(0, 0, frame.width(), frame.height()));
        gap = Math.max(
                room.getWidth() / 16,
                Math.min(room.getWidth() / 7, 24 * frame.palette().unit()));
    }

    void paint() {
        Path2D path = new Path2D.Double();
        Path2D heads = new Path2D.Double();
        for (List<double[]> line : lines()) {
            path.append(
                    Shapes.curve(
                            line.stream().mapToDouble(p -> p[0]).toArray(),
                            line.stream().mapToDouble(p -> p[1]).toArray()),
                    false);
            heads.append(head(line.get(line.size() / 2)), false);
        }
        draw(path, heads);
    }

    /** Paints the flow as a grid of short arrows, for a plot on which streamlines could not be told from contours. */
    void paintArrows() {
        Path2D path = new Path2D.Double();
        Path2D heads = new Path2D.Double();
        int count = (int) Math.max(4, room.getWidth() / (1.4 * gap));
        for (int k = 0; k < count * count; k++) {
            double x = room.getX() + (k % count + 0.5) * room.getWidth() / count;
            double y = room.getY() + (Math.floorDiv(k, count) + 0.5) * room.getHeight() / count;
            double[] way = direction(x, y);
            if (Double.isFinite(way[0])) {
                path.append(Shapes.line(x - 0.45 * gap * way[0], y - 0.45 * gap * way[1], x, y), false);
                heads.append(head(new double[] {x, y}), false);
            }
        }
        draw(path, heads);
    }

    /** The head of an arrow that points along the flow. */
    private Path2D head(double[] at) {
        double[] way = direction(at[0], at[1]);
        double size = Math.min(0.2 * gap, 4 * frame.palette().lineUnit());
        double dx = size * way[0];
        double dy = size * way[1];
        return Shapes.line(
                at[0] + dx,
                at[1] + dy,
                at[0] - dx - 0.65 * dy,
                at[1] - dy + 0.65 * dx,
                at[0] - dx + 0.65 * dy,
                at[1] - dy - 0.65 * dx);
    }

    private void draw(Path2D path, Path2D heads) {
        Palette palette = frame.palette();
        // A pale edge keeps them readable over the darkest colours.
        frame.surface().stroke(path, new Surface.Pen(palette.colour(ColourRole.PAPER, 0.35), 2.2 * palette.lineUnit()));
        frame.surface().stroke(path, new Surface.Pen(palette.colour(ColourRole.TEXT, 0.7), 0.8 * palette.lineUnit()));
        frame.surface().fill(heads, palette.colour(ColourRole.TEXT, 0.85));
    }

    /** Finds the streamlines, as points in pixels in the direction of the flow. */
    List<List<double[]>> lines() {
        List<List<double[]>> lines = new ArrayList<>();
        List<double[]> starts = new ArrayList<>();
        for (int i = -32; i <= 32; i++) {
            for (int j = -32; j <= 32; j++) {
                starts.add(new double[] {room.getCenterX() + i * gap / 4, room.getCenterY() + j * gap / 4});
            }
        }
        // From the middle outwards, so that a vortex gets whole rings.
        starts.sort(Comparator.comparingDouble(p -> Math.hypot(p[0] - room.getCenterX(), p[1] - room.getCenterY())));
        for (double[] start : starts) {
            if (room.contains(start[0], start[1]) && !isNear(start, 0.99 * gap)) {
                List<double[]> line = follow(start, 1);
                if (!isClosed(line)) {
                    List<double[]> back = follow(start, -1);
                    Collections.reverse(back);
                    line.addAll(0, back.subList(0, back.size() - 1));
                }
                if (line.size() > 12
                        && Double.isFinite(direction(line.get(line.size() / 2)[0], line.get(line.size() / 2)[1])[0])) {
                    lines.add(line);
                    line.forEach(p -> taken.computeIfAbsent(square(p[0], p[1]), absent -> new ArrayList<>())
                            .add(p));
                }
            }
        }
        return lines;
    }

    private static boolean isClosed(List<double[]> line) {
        return line.size() > 1 && Arrays.equals(line.get(0), line.get(line.size() - 1));
    }

    /** Follows the flow from a point by the midpoint rule, in steps of equal length. */
    private List<double[]> follow(double[] start, int sign) {
        List<double[]> line = new ArrayList<>(List.of(start));
        double step = sign * gap / 6;
        for (double[] at = start; line.size() < LONGEST; ) {
            double[] first = direction(at[0], at[1]);
            double[] way = direction(at[0] + step / 2 * first[0], at[1] + step / 2 * first[1]);
            double[] next = {at[0] + step * way[0], at[1] + step * way[1]};
            // A sharp turn means a point at which the flow stands still.
            if (!(first[0] * way[0] + first[1] * way[1] > 0.985) || isNear(next, gap / 2)) {
                break;
            }
            if (line.size() > 8 && Math.hypot(next[0] - start[0], next[1] - start[1]) < Math.abs(step)) {
                line.add(start);
                break;
            }
            if (!room.contains(next[0], next[1])) {
                line.add(new double[] {
                    Math.max(room.getMinX(), Math.min(room.getMaxX(), next[0])),
                    Math.max(room.getMinY(), Math.min(room.getMaxY(), next[1]))
                });
                break;
            }
            line.add(next);
            at = next;
        }
        return line;
    }

    private double[] direction(double across, double down) {
        double x = frame.xAxis().value(across / frame.width());
        double y = frame.yAxis().value(1 - down / frame.height());
        double dx = flow.x().applyAsDouble(x, y)
                * frame.width()
                / (frame.xAxis().to() - frame.xAxis().from());
        double dy = -flow.y().applyAsDouble(x, y)
                * frame.height()
                / (frame.yAxis().to() - frame.yAxis().from());
        double length = Math.hypot(dx, dy);
        return new double[] {dx / length, dy / length};
    }

    private long square(double x, double y) {
        return 1000 * (long) Math.floor(x / gap) + (long) Math.floor(y / gap);
    }

    private boolean isNear(double[] point, double distance) {
        for (int k = 0; k < 9; k++) {
            for (double[] other : taken.getOrDefault(
                    square(point[0] + (k % 3 - 1) * gap, point[1] + (Math.floorDiv(k, 3) - 1) * gap), List.of())) {
                double dx = other[0] - point[0];
                double dy = other[1] - point[1];
                if (dx * dx + dy * dy < distance * distance) {
                    return true;
                }
            }
        }
        return false;
    }
}

package rankone.render;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The shapes that painters need. */
final class Shapes {
    private Shapes() {}

    static Rectangle2D box(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x, y, width, height);
    }

    static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    /** A line through the points x₀, y₀, x₁, y₁, …. */
    static Path2D line(double... points) {
        return addLine(new Path2D.Double(), points);
    }

    static Path2D addLine(Path2D path, double... points) {
        path.moveTo(points[0], points[1]);
        for (int k = 2; k < points.length; k += 2) {
            path.lineTo(points[k], points[k + 1]);
        }
        return path;
    }

    /** Joins the points, skipping those within a fraction of a pixel of the last. NaN breaks the line. */
    static Path2D curve(double[] x, double[] y) {
        Path2D path = new Path2D.Double();
        int last = -1;
        for (int i = 0; i < x.length; i++) {
            if (Double.isNaN(x[i] + y[i])) {
                last = -1;
            } else if (last < 0) {
                path.moveTo(x[i], y[i]);
                last = i;
            } else if (Math.abs(x[i] - x[last]) + Math.abs(y[i] - y[last]) > 0.4 || i == x.length - 1) {
                path.lineTo(x[i], y[i]);
                last = i;
            }
        }
        return path;
    }
}

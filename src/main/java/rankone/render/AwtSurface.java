package rankone.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import rankone.Cancellation;

/** Draws through Java2D, on any thread and with no display. */
public final class AwtSurface implements Surface {
    private Graphics2D graphics;

    public AwtSurface(Graphics2D graphics) {
        this.graphics = graphics;
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    }

    @Override
    public void fill(Shape shape, int colour) {
        Cancellation.check();
        graphics.setColor(new Color(colour, true));
        graphics.fill(shape);
    }

    @Override
    public void stroke(Shape shape, Pen pen) {
        float[] dashes = pen.dashes().length == 0 ? null : pen.floats();
        graphics.setColor(new Color(pen.colour(), true));
        graphics.setStroke(
                new BasicStroke((float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.draw(shape);
    }

    @Override
    public void image(int[] pixels, int width, Rectangle2D box) {
        BufferedImage image = new BufferedImage(width, pixels.length / width, BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, width, image.getHeight(), pixels);
        graphics.drawImage(
                image,
                new AffineTransform(
                        box.getWidth() / width, 0, 0, box.getHeight() / image.getHeight(), box.getX(), box.getY()),
                null);
    }

    @Override
    public void text(String text, double x, double y, Type type, Anchor anchor) {
        if (!text.isEmpty()) {
            fill(Typeface.outline(text, x, y, type, anchor), type.colour());
        }
    }

    @Override
    public double width(String text, Type type) {
        return Typeface.width(text, type);
    }

    @Override
    public void within(Rectangle2D box, Runnable drawing) {
        masked(box, 0, () -> {
            graphics.translate(box.getX(), box.getY());
            drawing.run();
        });
    }

    @Override
    public void masked(Shape kept, int paper, Runnable drawing) {
        Graphics2D outer = graphics;
        graphics = (Graphics2D) outer.create();
        graphics.clip(kept);
        drawing.run();
        graphics.dispose();
        graphics = outer;
    }

    @Override
    public double density() {
        return 1;
    }
}

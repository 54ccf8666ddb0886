package rankone.io.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * Reduces a picture to 256 colours. ImageIO's own octree tints the paper differently from frame to frame. Here the
 * commonest colour is kept exactly, and then each time the one whose pixels are worst served.
 */
final class Quantiser {
    private static final int COLOURS = 256;

    private Quantiser() {}

    static BufferedImage indexed(int[] pixels, int width) {
        Map<Integer, int[]> counts = new TreeMap<>();
        int[] current = {0};
        for (int k = 0; k < pixels.length; k++) {
            current = k > 0 && pixels[k] == pixels[k - 1]
                    ? current
                    : counts.computeIfAbsent(pixels[k], absent -> new int[2]);
            current[0]++;
        }
        int[] colours = counts.keySet().stream().mapToInt(colour -> colour).toArray();
        int[][] uses = counts.values().toArray(int[][]::new);
        int[] table = new int[COLOURS];
        double[] distances = new double[colours.length];
        Arrays.fill(distances, 1e6);
        for (int index = 0; index < COLOURS; index++) {
            int worst = 0;
            for (int k = 1; k < colours.length; k++) {
                worst = distances[k] * uses[k][0] > distances[worst] * uses[worst][0] ? k : worst;
            }
            table[index] = colours[worst];
            for (int k = 0; k < colours.length; k++) {
                double distance = distance(colours[k], table[index]);
                if (distance < distances[k]) {
                    distances[k] = distance;
                    uses[k][1] = index;
                }
            }
        }
        BufferedImage image = new BufferedImage(
                width,
                pixels.length / width,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, COLOURS, table, 0, false, -1, 0));
        byte[] indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int k = 0; k < pixels.length; k++) {
            indices[k] = k > 0 && pixels[k] == pixels[k - 1]
                    ? indices[k - 1]
                    : (byte) uses[Arrays.binarySearch(colours, pixels[k])][1];
        }
        return image;
    }

    private static double distance(int a, int b) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = ((a >> shift) & 255) - ((b >> shift) & 255);
            sum += difference * difference;
        }
        return sum;
    }
}

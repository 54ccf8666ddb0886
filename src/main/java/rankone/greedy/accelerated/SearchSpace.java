package rankone.greedy.accelerated;

import java.util.Arrays;
import java.util.Collections;
import rankone.linalg.LinearMap;
import rankone.linalg.Metric;
import rankone.linalg.Tridiagonal;
import rankone.linalg.Vectors;

/**
 * The space over which the accelerated step minimises in one direction. It is spanned by the current factor, the change
 * that a plain sweep proposes, and the last change. Each vector carries its image under a linear map through every
 * combination.
 */
final class SearchSpace {
    private final Metric metric;
    private final double[][] vectors;
    private final double[][] images;
    private final double[] work;
    private int size = 1;

    SearchSpace(Metric metric, int imageLength) {
        this.metric = metric;
        vectors = new double[3][metric.size()];
        images = new double[3][imageLength];
        work = new double[metric.size()];
    }

    double[] vector(int i) {
        return vectors[i];
    }

    double[] image(int i) {
        return images[i];
    }

    /** Records and returns the change from the current factor to this one. */
    double[] propose(double[] factor) {
        System.arraycopy(factor, 0, vectors[1], 0, factor.length);
        Vectors.axpy(-1, vectors[0], vectors[1]);
        return vectors[1];
    }

    /** Where the image of the proposed change is to be written. */
    double[] imageOfProposal() {
        return images[1];
    }

    /** Sets {@code out} to the image of the proposed factor. */
    void imageOfProposed(double[] out) {
        System.arraycopy(images[0], 0, out, 0, out.length);
        Vectors.axpy(1, images[1], out);
    }

    void acceptProposal() {
        add(1, 1, 0);
    }

    /** Makes the vectors orthonormal, drops those that the others express, and returns how many are left. */
    int orthonormalise() {
        size = 1;
        for (int i = 1; i < 3; i++) {
            double before = metric.inner(vectors[i], vectors[i]);
            double after = before;
            for (int pass = 0; pass < 2 && (pass == 0 || after < 0.1 * before); pass++) {
                for (int j = 0; j < size; j++) {
                    add(-metric.inner(vectors[j], vectors[i]), j, i);
                }
                after = metric.inner(vectors[i], vectors[i]);
            }
            if (after > 1e-12 * before && after > 1e-30) {
                scale(1 / Math.sqrt(after), i);
                swap(i, size++);
            }
        }
        return size;
    }

    /** Sets {@code out} to the matrix of a symmetric map on this space. */
    void project(LinearMap map, double[][] out) {
        boolean known = map instanceof Tridiagonal banded
                && banded.isIdentity()
                && metric.mass().isIdentity();
        for (int i = 0; i < size; i++) {
            if (known) {
                Arrays.fill(out[i], 0);
                out[i][i] = 1;
                continue;
            }
            map.apply(vectors[i], work);
            for (int j = 0; j <= i; j++) {
                out[i][j] = Vectors.dot(work, vectors[j]);
                out[j][i] = out[i][j];
            }
        }
    }

    /** The coordinates of the proposed factor. It has no part along the last change. */
    double[] coordinates(double[] proposed) {
        double[] coordinates = new double[size];
        for (int i = 0; i < Math.min(2, size); i++) {
            coordinates[i] = metric.inner(vectors[i], proposed);
        }
        return coordinates;
    }

    /** Makes the combination the current factor, copies it out at length one, and returns the length it had. */
    double moveTo(double[] coordinates, double[] out) {
        scale(size > 2 ? coordinates[2] : 0, 2);
        add(size > 1 ? coordinates[1] : 0, 1, 2);
        scale(coordinates[0], 0);
        add(1, 2, 0);
        double length = Math.sqrt(metric.inner(vectors[0], vectors[0]));
        scale(1 / length, 0);
        System.arraycopy(vectors[0], 0, out, 0, out.length);
        return length;
    }

    private void add(double factor, int from, int to) {
        Vectors.axpy(factor, vectors[from], vectors[to]);
        Vectors.axpy(factor, images[from], images[to]);
    }

    private void scale(double factor, int i) {
        Vectors.scale(factor, vectors[i]);
        Vectors.scale(factor, images[i]);
    }

    private void swap(int i, int j) {
        Collections.swap(Arrays.asList(vectors), i, j);
        Collections.swap(Arrays.asList(images), i, j);
    }
}

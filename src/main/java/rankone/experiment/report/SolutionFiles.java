package rankone.experiment.report;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import rankone.InputException;
import rankone.experiment.Result;
import rankone.experiment.offer.DerivedMatrix;
import rankone.io.MatrixFiles;
import rankone.linalg.Matrix;
import rankone.problem.Product;

/** Writes what a run found, in the format of the file's extension. */
public final class SolutionFiles {
    private SolutionFiles() {}

    /** Writes Uₙ. For finite elements that is its values at the interior nodes. */
    public static void writeSolution(Path file, Result result, int n) {
        MatrixFiles.write(file, result.prepared().built().written(result, n));
    }

    /** Writes a row for each product of Uₙ: its amplitude, and then its N factors one after the other. */
    public static void writeFactors(Path file, Result result, int n) {
        List<Product> products = result.run().approximation(n);
        if (products.isEmpty()) {
            throw new InputException(file + ": There are no terms, so there are no factors to write.");
        }
        double[][] rows = products.stream()
                .map(product -> DoubleStream.concat(
                                DoubleStream.of(product.amplitude()),
                                Arrays.stream(product.factors()).flatMapToDouble(Arrays::stream))
                        .toArray())
                .toArray(double[][]::new);
        MatrixFiles.write(file, Matrix.ofRows(rows), "factors");
    }

    /** Writes a matrix that is made from Uₙ. */
    public static void write(Path file, DerivedMatrix derived, Result result, int n) {
        MatrixFiles.write(file, derived.fromSum().apply(result.approximation(n)), derived.variable());
    }
}

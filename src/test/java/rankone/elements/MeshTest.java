package rankone.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import rankone.linalg.Matrix;
import rankone.linalg.Vectors;
import rankone.problem.Coordinate;
import rankone.problem.plane.Eigenbasis;

class MeshTest {
    static Stream<Mesh> meshes() {
        return Stream.of(Coordinate.End.values())
                .flatMap(low -> Stream.of(Coordinate.End.values()).map(high -> new Coordinate("x", -1, 2, low, high)))
                .flatMap(x -> Stream.of(new Mesh(x, 1), new Mesh(x, 6)));
    }

    @ParameterizedTest
    @MethodSource("meshes")
    void theSinesAreOrthonormalEigenvectors(Mesh mesh) {
        Eigenbasis sines = mesh.sines();
        Matrix rows = sines.vectors();
        assertThat(rows.times(mesh.mass(mesh.ones()).times(rows.transposed()))
                        .plus(-1, Matrix.identity(mesh.unknowns()))
                        .maxAbs())
                .isLessThan(1e-13);
        assertThat(rows.times(mesh.stiffness(mesh.ones()).times(rows.transposed()))
                        .plus(-1, Matrix.diagonal(sines.values()))
                        .maxAbs())
                .isLessThan(1e-12);
        assertThat(sines.values()[0]).isBetween(mesh.leastEigenvalue(), 1.25 * mesh.leastEigenvalue());
    }

    @Test
    void withFreeEndsTheMatricesIntegrateOverTheWholeInterval() {
        Mesh mesh = new Mesh(Coordinate.interior("x", -1, 2), 4).withFreeEnds();
        double[] x = mesh.nodes();
        // These are the integrals from −1 to 2 of x², of 1, of x, and of x·x.
        assertThat(mesh.mass(mesh.ones()).form(x, x)).isCloseTo(3, within(1e-13));
        assertThat(mesh.stiffness(mesh.ones()).form(x, x)).isCloseTo(3, within(1e-13));
        assertThat(mesh.convection(mesh.ones()).form(x, x)).isCloseTo(1.5, within(1e-13));
        assertThat(Vectors.dot(mesh.load(mesh.points()), x)).isCloseTo(3, within(1e-13));
    }
}

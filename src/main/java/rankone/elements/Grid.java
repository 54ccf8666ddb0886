package rankone.elements;

import java.util.List;
import rankone.problem.Coordinate;

/** The nodes of a rectangle: a mesh in x and one in y, with the same d. */
public record Grid(Mesh x, Mesh y) {
    public static Grid of(List<Coordinate> coordinates, int size) {
        return new Grid(new Mesh(coordinates.get(0), size), new Mesh(coordinates.get(1), size));
    }

    public Mesh mesh(int direction) {
        return direction == 0 ? x : y;
    }

    public List<Coordinate> coordinates() {
        return List.of(x.coordinate(), y.coordinate());
    }

    /** d, the number of interior nodes in each direction. */
    public int size() {
        return x.size();
    }

    public boolean isFine() {
        return x.isFine();
    }

    public Grid withFreeEnds() {
        return new Grid(x.withFreeEnds(), y.withFreeEnds());
    }

    /** The least eigenvalue of −Δ with these sides. */
    public double leastEigenvalue() {
        return x.leastEigenvalue() + y.leastEigenvalue();
    }
}

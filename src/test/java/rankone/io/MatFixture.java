package rankone.io;

import static rankone.io.Fixtures.doubles;
import static rankone.io.Fixtures.ints;
import static rankone.io.Fixtures.join;
import static rankone.io.Fixtures.latin;

import java.io.IOException;
import java.nio.ByteOrder;

/** Builds MATLAB files byte by byte, so that a test can make faulty ones. */
record MatFixture(ByteOrder order) {
    static final int DOUBLE = 6;
    static final int SPARSE = 5;

    byte[] file(byte[]... variables) {
        String title = "MATLAB 5.0 MAT-file";
        String end = order == ByteOrder.LITTLE_ENDIAN ? "\0\1IM" : "\1\0MI";
        return join(latin(title + " ".repeat(124 - title.length()) + end), join(variables));
    }

    byte[] element(int type, byte[] data) {
        if (data.length > 0 && data.length <= 4) {
            return join(ints(order, (data.length << 16) | type), data, new byte[4 - data.length]);
        }
        return join(ints(order, type, data.length), data, new byte[-data.length & 7]);
    }

    byte[] variable(String name, int flags, int[] shape, byte[]... parts) {
        return element(
                14,
                join(
                        element(6, ints(order, flags, 0)),
                        element(5, ints(order, shape)),
                        element(1, latin(name)),
                        join(parts)));
    }

    byte[] dense(String name, int rows, int columns, double... byColumns) {
        return variable(name, DOUBLE, new int[] {rows, columns}, element(9, doubles(order, byColumns)));
    }

    byte[] sparse(String name, int rows, int[] rowOf, int[] starts, double... values) {
        return variable(
                name,
                SPARSE,
                new int[] {rows, starts.length - 1},
                element(5, ints(order, rowOf)),
                element(5, ints(order, starts)),
                element(9, doubles(order, values)));
    }

    byte[] compressed(byte[] variable) throws IOException {
        byte[] packed = Fixtures.deflate(variable);
        return join(ints(order, 15, packed.length), packed);
    }
}

package rankone.io.stream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import rankone.Cancellation;
import rankone.linalg.Matrix;

/** A part of a stream, of known length and byte order. Closing it leaves the stream open. */
public final class BinaryInput extends InputStream {
    private final InputStream in;
    private final ByteOrder order;
    private long remaining;

    public BinaryInput(InputStream in, long length, ByteOrder order) {
        this.in = in;
        this.remaining = length;
        this.order = order;
    }

    public long remaining() {
        return remaining;
    }

    public ByteOrder order() {
        return order;
    }

    /** The next bytes as an input of their own. It fails if a header claims more bytes than there are. */
    public BinaryInput part(long length) throws EOFException {
        require(length);
        return new BinaryInput(this, length, order);
    }

    void require(long length) throws EOFException {
        if (length < 0 || length > remaining) {
            throw new EOFException();
        }
    }

    public ByteBuffer bytes(int count) throws IOException {
        require(count);
        byte[] bytes = new byte[count];
        if (readNBytes(bytes, 0, count) < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    public String text(int count) throws IOException {
        require(count);
        byte[] bytes = new byte[count];
        bytes(count).get(bytes);
        return new String(bytes, ISO_8859_1);
    }

    public long unsignedInt() throws IOException {
        return Integer.toUnsignedLong(bytes(4).getInt());
    }

    /** Reads a matrix whose shape is within the limits. */
    public Matrix matrix(int rows, int columns, NumberType type, boolean byColumns) throws IOException {
        require((long) rows * columns * type.bytes);
        Matrix matrix = Matrix.zeros(rows, columns);
        int length = byColumns ? rows : columns;
        for (int outer = 0; outer < (byColumns ? columns : rows); outer++) {
            ByteBuffer buffer = bytes(length * type.bytes);
            for (int inner = 0; inner < length; inner++) {
                int i = byColumns ? inner : outer;
                int j = byColumns ? outer : inner;
                matrix.row(i)[j] = Refusals.finite(type.next(buffer), i, j);
            }
        }
        return matrix;
    }

    public void skipRest() throws IOException {
        skipNBytes(remaining);
    }

    @Override
    public int read() throws IOException {
        int value = remaining == 0 ? -1 : in.read();
        remaining -= value < 0 ? 0 : 1;
        return value;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        Cancellation.check();
        if (length == 0) {
            return 0;
        }
        int count = remaining == 0 ? -1 : in.read(bytes, offset, (int) Math.min(length, remaining));
        remaining -= Math.max(count, 0);
        return count;
    }

    @Override
    public long skip(long count) throws IOException {
        Cancellation.check();
        long skipped = in.skip(Math.max(0, Math.min(Math.min(count, remaining), 1 << 24)));
        remaining -= skipped;
        return skipped;
    }
}

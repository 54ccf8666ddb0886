package rankone.io.matlab;

import java.io.IOException;
import java.nio.ByteBuffer;
import rankone.io.stream.BinaryInput;
import rankone.io.stream.NumberType;
import rankone.io.stream.Refusals;

/**
 * One tagged part of a MATLAB variable.
 *
 * @param padding the bytes between its data and the next tag
 */
record MatElement(int type, long size, BinaryInput data, int padding) {
    static MatElement next(BinaryInput in) throws IOException {
        long first = in.unsignedInt();
        // Up to four bytes of data share the tag's eight, and then the size is in the upper half of the type.
        boolean small = first >> 16 != 0;
        long size = small ? first >> 16 : in.unsignedInt();
        if (small && size > 4) {
            throw Refusals.damaged("a tag in it is not valid");
        }
        return new MatElement((int) (first & 0xFFFF), size, in.part(size), (int) (small ? 4 - size : -size & 7));
    }

    /** Moves {@code in} to the next tag. */
    void finish(BinaryInput in) throws IOException {
        data.skipRest();
        in.skipNBytes(Math.min(padding, in.remaining()));
    }

    /**
     * The type of the stored numbers. MATLAB stores doubles in the smallest type that holds them, whatever the
     * variable's class.
     */
    NumberType numberType() {
        return switch (type) {
            case 1 -> NumberType.INT8;
            case 2 -> NumberType.UINT8;
            case 3 -> NumberType.INT16;
            case 4 -> NumberType.UINT16;
            case 5 -> NumberType.INT32;
            case 6 -> NumberType.UINT32;
            case 7 -> NumberType.FLOAT32;
            case 9 -> NumberType.FLOAT64;
            case 12 -> NumberType.INT64;
            case 13 -> NumberType.UINT64;
            default -> throw Refusals.damaged("its numbers are of an unknown type");
        };
    }

    /** Reads the next element as integers, and keeps at most so many. */
    static int[] integers(BinaryInput in, long most) throws IOException {
        MatElement element = next(in);
        NumberType type = element.numberType();
        int[] values = new int[(int) Math.min(element.size / type.bytes, most)];
        for (int from = 0; from < values.length; from += 4096) {
            int count = Math.min(4096, values.length - from);
            ByteBuffer buffer = element.data.bytes(count * type.bytes);
            for (int k = 0; k < count; k++) {
                values[from + k] = (int) type.next(buffer);
            }
        }
        element.finish(in);
        return values;
    }
}

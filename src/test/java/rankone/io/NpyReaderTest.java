package rankone.io;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static rankone.io.Fixtures.doubles;
import static rankone.io.Fixtures.join;
import static rankone.io.Fixtures.matrix;
import static rankone.io.Fixtures.npy;
import static rankone.io.Fixtures.read;
import static rankone.io.Fixtures.refusal;

import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NpyReaderTest {
    private static final byte[] SIX = doubles(LITTLE_ENDIAN, 1, 2, 3, 4, 5, 6);

    @Test
    void readsEitherOrderAndVectors() throws IOException {
        assertThat(read(npy("<f8", false, "2, 3", SIX)).matrix()).isEqualTo(matrix("1 2 3; 4 5 6"));
        assertThat(read(npy("<f8", true, "2L, 3L", SIX)).matrix()).isEqualTo(matrix("1 3 5; 2 4 6"));
        assertThat(read(npy("<f8", false, "6,", SIX)).matrix()).isEqualTo(matrix("1; 2; 3; 4; 5; 6"));
    }

    @ParameterizedTest
    @CsvSource({
        "|i1,ff,-1",
        "|u1,ff,255",
        "|b1,01,1",
        "<i2,feff,-2",
        ">u2,fffe,65534",
        ">i4,fffffffe,-2",
        "<u4,feffffff,4294967294",
        ">i8,fffffffffffffffe,-2",
        "<u8,ffffffffffffffff,18446744073709551615",
        ">f2,c100,-2.5",
        "<f2,0100,0x1p-24",
        ">f4,3fc00000,1.5",
        ">f8,3ff8000000000000,1.5"
    })
    void readsEveryRealType(String type, String hex, String expected) throws IOException {
        assertThat(read(npy(type, false, "", HexFormat.of().parseHex(hex))).matrix())
                .isEqualTo(matrix(expected));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "<c16; 3,; complex",
                "<f8; 1, 2, 3; 3 dimensions",
                "|O; 6,; Python objects",
                "<U2; 6,; astype",
                "<f8; 900000, 900000; limit is 4096",
                "<f8; 4096, 4096; ends too early",
                "<f8; 0, 3; empty",
                "<f8; 2, 2; more data",
                "<f8; -2, 3; header"
            })
    void aFaultyFileIsRefusedWithItsCause(String type, String shape, String cause) {
        assertThat(refusal(() -> read(npy(type, false, shape, SIX)))).contains(cause);
    }

    @Test
    void placesAnEntryThatIsNotFinite() {
        byte[] file = npy("<f8", true, "2, 2", doubles(LITTLE_ENDIAN, 1, Double.NaN, 3, 4));
        assertThat(refusal(() -> read(file))).contains("row 2, column 1", "NaN");
    }

    @Test
    void saysThatMoreArraysFollow() throws IOException {
        byte[] one = npy("<f8", false, "2, 3", SIX);
        assertThat(read(join(one, one)).notes()).containsExactly("Read the first of several arrays.");
    }
}

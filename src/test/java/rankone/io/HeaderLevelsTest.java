package rankone.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.io.stream.Imported;

/** Columns with several levels of names, as pandas writes them. */
class HeaderLevelsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                ",left,left,right\n,10,20,10\n0,0.5,1,1.5\n1,3,2.25,8",
                ",left,left,right\n,10,20,10\na,0.5,1,1.5\nb,3,2.25,8",
                ",1,1,2\n,10,20,10\n0,0.5,1,1.5\n1,3,2.25,8",
                ",left,left,right\n,10,20,10\n,1,1,2\n0,0.5,1,1.5\n1,3,2.25,8",
                ",left,left,right\n,10,20,10\nid,,,\n7,0.5,1,1.5\n9,3,2.25,8",
                "side,left,left,right\nsize,10,20,10\n0,0.5,1,1.5\n1,3,2.25,8"
            })
    void everyLevelIsAHeader(String text) {
        Imported table = MatrixFiles.parse(text);
        assertThat(table.matrix().shape()).isEqualTo("2×3");
        assertThat(table.matrix().row(0)).containsExactly(0.5, 1, 1.5);
        assertThat(table.notes()).anyMatch(note -> note.contains("header rows"));
    }

    @Test
    void withoutAnIndexASecondLevelOfNumbersCannotBeToldAndGetsANote() {
        Imported table = MatrixFiles.parse("left,left,right\n10,20,10\n0.5,1,1.5\n3,2.25,8");
        assertThat(table.matrix().rows()).isEqualTo(3);
        assertThat(table.notes()).anyMatch(note -> note.contains("second level"));
    }
}

package rankone.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.experiment.store.SavedFile;
import rankone.experiment.store.WorkspaceFiles;

class ForeignFilesTest {
    @TempDir
    Path root;

    private Path lesson;

    @BeforeEach
    void files() throws IOException {
        Path folder = Files.createDirectories(root.resolve("class/data")).getParent();
        Files.writeString(root.resolve("private.csv"), "1 2\n3 4");
        Files.writeString(folder.resolve("data/own.csv"), "5 6\n7 8");

        lesson = folder.resolve("lesson.json");
    }

    private SavedFile saved(String keys) throws IOException {
        return WorkspaceFiles.parse(Files.writeString(
                lesson,
                "{\"format\":1,"
                        + keys.replace('\'', '"')
                                .replace("ROOT", root.toString().replace('\\', '/')) + "}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'experiment':{'rhs':'../private.csv'}",
                "'experiment':{'rhs':'2*ROOT/private.csv'}",
                "'experiment':{'operator':'data/../../private.csv'}",
                "'experiment':{},'pins':[{'experiment':{'rhs':'../private.csv'}}]",
                "'experiment':{'problem':'pde','seed':'ROOT/private.csv'}",
                "'experiment':{'problem':'pde','rhs':'ROOT/private.csv'},'data':{'rhs':{'name':'ROOT/private.csv','rows':[[1]]}}",
                "'experiment':{'rhs':'../private.csv'},'data':{'rhs':{'name':'other.csv','rows':[[1]]}}",
                "'experiment':{},'lesson':{'title':'t','text':'t','try':[{'label':'l','outcome':'o','settings':{'rhs':'ROOT/private.csv'}}]}"
            })
    void aFileOutsideTheFolderIsNotReadUnasked(String keys) throws IOException {
        assertThat(saved(keys).foreign())
                .singleElement()
                .matches(foreign -> foreign.path().endsWith(".csv") && !foreign.onNetwork());
        assertThatThrownBy(() -> WorkspaceFiles.open(lesson)).hasMessageContaining("outside its own folder");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'experiment':{'rhs':'data/own.csv'}",
                "'experiment':{'problem':'pde','rhs':'x/y'}",
                "'experiment':{'rhs':'../gone.csv'},'data':{'rhs':{'name':'../gone.csv','rows':[[1]]}}"
            })
    void itsOwnDataNeedNoConsent(String keys) throws IOException {
        assertThat(saved(keys).foreign()).isEmpty();
        assertThat(WorkspaceFiles.open(lesson).pins()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\\\\\\\server.invalid\\\\share\\\\f.csv",
                "//server.invalid/share/f",
                "smb://server.invalid/f.csv"
            })
    void aNetworkPathIsKnownByItsName(String path) throws IOException {
        assertThat(saved("'experiment':{'rhs':'" + path + "'}").foreign())
                .singleElement()
                .matches(SavedFile.Foreign::onNetwork);
    }

    @Test
    void aFileBehindASymbolicLinkIsNotReadUnasked() throws IOException {
        try {
            Files.createSymbolicLink(lesson.resolveSibling("link.csv"), root.resolve("private.csv"));
        } catch (FileSystemException e) {
            Assumptions.abort("Windows lets only some users make a symbolic link.");
        }
        assumeTrue(
                Files.isSymbolicLink(lesson.resolveSibling("link.csv")), "Wine reports a link that it has not made.");
        aFileOutsideTheFolderIsNotReadUnasked("'experiment':{'rhs':'link.csv'}");
    }

    @Test
    void consentOpensIt() throws IOException {
        assertThat(Imports.contents(
                                saved("'experiment':{'rhs':'../private.csv'}")
                                        .open()
                                        .experiment(),
                                Settings.RHS)
                        .get(1, 0))
                .isEqualTo(3);
    }
}

package rankone.app.view.dialogs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javafx.collections.FXCollections;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import rankone.Version;
import rankone.app.view.controls.Controls;

/** The dialog that gives the program's version, and shows the licences of the libraries that it includes. */
public final class AboutDialog {
    private static final String FOLDER = "META-INF/licences/";
    private static final String TEX_FONTS = "org/scilab/forge/jlatexmath/fonts/licences/";

    /** A text to read, and the resources that it is made of. */
    private record Document(String title, List<String> resources) {
        Document(String title, String... resources) {
            this(title, List.of(resources));
        }

        @Override
        public String toString() {
            return title;
        }
    }

    private static final List<Document> DOCUMENTS = List.of(
            new Document("The libraries", FOLDER + "Libraries.txt"),
            new Document("LGPL 3", FOLDER + "LGPL-3.0.txt"),
            new Document("GPL 3", FOLDER + "GPL-3.0.txt"),
            new Document("GPL 2", FOLDER + "GPL-2.0.txt"),
            new Document("Classpath Exception", FOLDER + "Classpath-exception.txt"),
            new Document("Apache 2.0", FOLDER + "Apache-2.0.txt"),
            new Document("MIT", FOLDER + "MIT.txt"),
            new Document("BSD 3-Clause", FOLDER + "BSD-3-Clause.txt"),
            new Document("CC0 1.0", FOLDER + "CC0-1.0.txt"),
            new Document("Open Font License", "rankone/render/fonts/OFL.txt"),
            new Document(
                    "The libraries’ notices",
                    "META-INF/NOTICE",
                    "META-INF/NOTICE.txt",
                    "NOTICE.txt",
                    "META-INF/LICENSE",
                    "META-INF/LICENSE.txt",
                    "META-INF/FastDoubleParser-LICENSE",
                    "META-INF/FastDoubleParser-ThirdParty-LICENSE",
                    "META-INF/Schubfach-LICENSE",
                    TEX_FONTS + "Knuth_License.txt",
                    TEX_FONTS + "License_for_dsrom.txt",
                    TEX_FONTS + "OFL.txt"));

    private AboutDialog() {}

    public static void open(Dialogs dialogs) {
        TextArea text = new TextArea();
        text.setId("licence-text");
        text.setEditable(false);
        text.setWrapText(true);
        text.setAccessibleText("The chosen text");
        ListView<Document> list = new ListView<>(FXCollections.observableArrayList(DOCUMENTS));
        list.setId("licences");
        list.setAccessibleText("The licences");
        list.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, old, chosen) -> text.setText(chosen == null ? "" : read(chosen)));
        list.getSelectionModel().selectFirst();
        HBox documents = Controls.styled(new HBox(list, text), "documents");
        HBox.setHgrow(text, Priority.ALWAYS);
        VBox.setVgrow(documents, Priority.ALWAYS);
        dialogs.open(
                "About RankOne Explorer",
                Controls.styled(
                        new VBox(
                                Controls.paragraph(
                                        "This is " + Version.text()
                                                + ". It explores the greedy rank-one algorithms of Le Bris, Lelièvre and Maday."),
                                Controls.paragraph(String.join(". ", Version.platform()) + ".", "hint"),
                                documents),
                        "about"),
                () -> {});
        list.requestFocus();
    }

    /** Joins the resources. Outside the single jar, several libraries have one of the same name. */
    private static String read(Document document) {
        Set<String> texts = new LinkedHashSet<>();
        for (URL url : document.resources.stream()
                .flatMap(AboutDialog.class.getClassLoader()::resources)
                .toList()) {
            try (InputStream in = url.openStream()) {
                texts.add(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return String.join("\n\n", texts);
    }
}

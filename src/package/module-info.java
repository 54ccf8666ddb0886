/**
 * The whole jar as one module, for the self-contained application only. Linked into the runtime, its classes stay valid in
 * the class-data archive wherever the folder is moved. Those of a jar are tied to its path and its date.
 */
open module rankone {
    requires java.desktop;
    requires java.logging;
    requires java.management;
    requires java.naming;
    requires java.sql;
    requires jdk.charsets;
    requires jdk.unsupported;

    uses org.apache.commons.logging.LogFactory;
    uses org.controlsfx.glyphfont.GlyphFont;
    uses org.kordamp.ikonli.IkonHandler;
    uses org.slf4j.spi.SLF4JServiceProvider;

    provides org.controlsfx.glyphfont.GlyphFont with org.controlsfx.glyphfont.FontAwesome;
    provides org.kordamp.ikonli.IkonHandler with
            org.kordamp.ikonli.IkonliIkonResolver,
            org.kordamp.ikonli.feather.FeatherIkonHandler;
    provides org.slf4j.spi.SLF4JServiceProvider with org.slf4j.nop.NOPServiceProvider;
}

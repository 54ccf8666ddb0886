/** The panel of settings. */
@org.jspecify.annotations.NullMarked
package rankone.app.view.settings;

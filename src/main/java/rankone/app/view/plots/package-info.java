/** The tabs, and the figures on them. */
@org.jspecify.annotations.NullMarked
package rankone.app.view.plots;

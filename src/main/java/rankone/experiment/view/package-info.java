/** How a result is shown. Nothing here changes a run. */
@org.jspecify.annotations.NullMarked
package rankone.experiment.view;

/** What is saved: a workspace, and its file format. */
@org.jspecify.annotations.NullMarked
package rankone.experiment.store;

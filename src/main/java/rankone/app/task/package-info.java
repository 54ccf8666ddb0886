/** Work on other threads, whose results come back to the thread of the model. */
@org.jspecify.annotations.NullMarked
package rankone.app.task;

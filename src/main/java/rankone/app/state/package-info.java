/** What a view may know of the model: interfaces with read-only properties, and immutable values. */
@org.jspecify.annotations.NullMarked
package rankone.app.state;

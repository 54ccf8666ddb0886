/** Every figure, by name. */
@org.jspecify.annotations.NullMarked
package rankone.figure.catalogue;

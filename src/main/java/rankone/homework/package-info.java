/** Marks the files that a class has handed in. */
@org.jspecify.annotations.NullMarked
package rankone.homework;

/** The thermal block, solved once for all its conductivities. */
@NullMarked
package rankone.family.blocks;

import org.jspecify.annotations.NullMarked;

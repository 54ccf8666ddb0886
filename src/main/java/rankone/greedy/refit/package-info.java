/** The refit: solving for all the factors of one direction together, with those of the other directions held. */
@NullMarked
package rankone.greedy.refit;

import org.jspecify.annotations.NullMarked;

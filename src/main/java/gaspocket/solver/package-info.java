/** The machinery behind {@code gaspocket.physics}. None of it is promised API. */
@NullMarked
package gaspocket.solver;

import org.jspecify.annotations.NullMarked;

/** What a session asks of the solver, gathered for each tab and figure. */
@NullMarked
package gaspocket.study.result;

import org.jspecify.annotations.NullMarked;

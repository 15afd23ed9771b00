/** The commands. Data goes to standard output; warnings, progress and refusals go to standard error. */
@NullMarked
package gaspocket.cli;

import org.jspecify.annotations.NullMarked;

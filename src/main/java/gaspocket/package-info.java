/** The entry point, which chooses between the window and the command line. */
@NullMarked
package gaspocket;

import org.jspecify.annotations.NullMarked;

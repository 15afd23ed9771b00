/** What all reading and writing shares: safe file replacement, the error log and the system. */
@NullMarked
package gaspocket.io;

import org.jspecify.annotations.NullMarked;

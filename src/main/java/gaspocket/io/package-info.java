/** Tables, session files, and image and movie writers. */
@NullMarked
package gaspocket.io;

import org.jspecify.annotations.NullMarked;

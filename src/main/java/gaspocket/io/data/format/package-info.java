/** A reader for each format that has a specification. */
@NullMarked
package gaspocket.io.data.format;

import org.jspecify.annotations.NullMarked;

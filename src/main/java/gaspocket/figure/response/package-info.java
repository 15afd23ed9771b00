/** The figures of the Response tab. */
@NullMarked
package gaspocket.figure.response;

import org.jspecify.annotations.NullMarked;

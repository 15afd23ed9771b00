/** Opens a file of measurements, and chooses the columns and units that make its points. */
@NullMarked
package gaspocket.io.data;

import org.jspecify.annotations.NullMarked;

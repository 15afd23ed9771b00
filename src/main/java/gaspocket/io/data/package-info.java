/** Tables of measurements, as instruments and people write them. */
@NullMarked
package gaspocket.io.data;

import org.jspecify.annotations.NullMarked;

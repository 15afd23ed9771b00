/** The figures of the Streaming view: tracers over the pit, and the jet against the frequency. */
@NullMarked
package gaspocket.figure.streaming;

import org.jspecify.annotations.NullMarked;

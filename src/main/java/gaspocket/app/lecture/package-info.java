/** The scenes of a lecture in the window: stepping through them, editing them, and their small pictures. */
@NullMarked
package gaspocket.app.lecture;

import org.jspecify.annotations.NullMarked;

/** The export dialog, and the clipboard that it copies to. */
@NullMarked
package gaspocket.app.export;

import org.jspecify.annotations.NullMarked;

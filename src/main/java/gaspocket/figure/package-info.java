/** Results as drawings. One painter serves the screen and every export. */
@NullMarked
package gaspocket.figure;

import org.jspecify.annotations.NullMarked;

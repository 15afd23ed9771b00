/** Charts of curves and points, with legends, a cursor and a read-out under the mouse. */
@NullMarked
package gaspocket.figure.chart;

import org.jspecify.annotations.NullMarked;

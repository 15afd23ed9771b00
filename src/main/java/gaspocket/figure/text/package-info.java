/** Texts with mathematics between dollar signs, as spans that a figure or a web page can set. It knows no font. */
@NullMarked
package gaspocket.figure.text;

import org.jspecify.annotations.NullMarked;

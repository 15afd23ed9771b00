/** The lecture as one web page: figures as compact SVG in two themes, and the page around them. */
@NullMarked
package gaspocket.io.export.web;

import org.jspecify.annotations.NullMarked;

/** Taking the samples that a curve or a picture is drawn from, and keeping the reason wherever one is missing. */
@NullMarked
package gaspocket.study.sampling;

import org.jspecify.annotations.NullMarked;

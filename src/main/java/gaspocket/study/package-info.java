/** What the user has set up, as an immutable {@link gaspocket.study.Session}, and the results that it asks for. */
@NullMarked
package gaspocket.study;

import org.jspecify.annotations.NullMarked;

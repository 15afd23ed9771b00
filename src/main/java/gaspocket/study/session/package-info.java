/** What the user has set up, as an immutable {@link gaspocket.study.session.Session}. */
@NullMarked
package gaspocket.study.session;

import org.jspecify.annotations.NullMarked;

/** The failures that a user is told about in one sentence, by cause. */
@NullMarked
package gaspocket.errors;

import org.jspecify.annotations.NullMarked;

/** What a user could change: the remedies for a refusal or a remark, and the losses that a result leaves out. */
@NullMarked
package gaspocket.study.advice;

import org.jspecify.annotations.NullMarked;

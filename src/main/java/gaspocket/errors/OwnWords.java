package gaspocket.errors;

/** The kind of a reason that has no values, and that nothing has to recognise. */
record OwnWords(String statement, Failure failure) implements ReasonKind {}

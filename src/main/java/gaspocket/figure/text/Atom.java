package gaspocket.figure.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A part of a formula, as TeX counts them: a sign with its scripts, a root or a fraction.
 *
 * @param closed the form to write where a neighbour would otherwise seem to be part of the root or the fraction
 */
record Atom(Role role, List<Span> spans, List<Span> closed) {
    /** What decides the room around an atom, and whether it needs brackets. */
    enum Role {
        OPERAND,
        FRACTION,
        FUNCTION,
        OPERATOR,
        RELATION,
        OPENING,
        CLOSING,
        COMMA,
        SLASH,
        SPACE
    }

    private static final Set<Role> STARTING_A_FACTOR = Set.of(Role.OPERAND, Role.FRACTION, Role.FUNCTION, Role.OPENING);
    private static final Set<Role> ENDING_A_FACTOR = Set.of(Role.OPERAND, Role.FRACTION, Role.CLOSING);
    private static final Span SPACE = new Span(" ", Span.Kind.UPRIGHT);

    Atom(Role role, List<Span> spans) {
        this(role, spans, spans);
    }

    static Atom upright(Role role, String text) {
        return new Atom(role, List.of(new Span(text, Span.Kind.UPRIGHT)));
    }

    /** A fraction on one line, with the brackets that keep its meaning. */
    static Atom fraction(List<Atom> above, List<Atom> below, boolean spaced) {
        boolean product =
                above.stream().skip(1).noneMatch(atom -> atom.role == Role.OPERATOR || atom.role == Role.RELATION)
                        && above.stream().noneMatch(atom -> atom.role == Role.FRACTION || atom.role == Role.SLASH);
        List<Atom> parts = List.of(
                new Atom(Role.OPERAND, product ? row(above, spaced) : bracketed(row(above, spaced))),
                upright(Role.SLASH, "/"),
                new Atom(
                        Role.OPERAND,
                        isSingle(below) || isDifferential(below) ? row(below, spaced) : bracketed(row(below, spaced))));
        List<Span> spans = row(parts, spaced);
        return new Atom(Role.FRACTION, spans, bracketed(spans));
    }

    /** A root has no bar, so brackets say how far it reaches. */
    static Atom root(List<Atom> under, boolean spaced) {
        List<Span> sign = List.of(new Span("√", Span.Kind.UPRIGHT));
        List<Span> closed = concat(sign, bracketed(row(under, spaced)));
        return new Atom(Role.OPERAND, isSingle(under) ? concat(sign, row(under, spaced)) : closed, closed);
    }

    /** Whether some atoms are one symbol or one number. */
    private static boolean isSingle(List<Atom> atoms) {
        return (atoms.size() == 1 && atoms.get(0).role == Role.OPERAND)
                || atoms.stream()
                        .flatMap(atom -> atom.spans.stream())
                        .allMatch(span -> span.text().matches("[\\d.]"));
    }

    /** Whether some atoms are such as the dt of dV/dt, which nobody puts in brackets. */
    private static boolean isDifferential(List<Atom> atoms) {
        return atoms.size() == 2
                && atoms.get(0).spans.stream()
                        .map(Span::text)
                        .collect(Collectors.joining())
                        .matches("[d∂]")
                && atoms.get(1).role == Role.OPERAND;
    }

    Atom withoutItalics() {
        return new Atom(
                role,
                spans.stream().map(Span::upright).toList(),
                closed.stream().map(Span::upright).toList());
    }

    /** This atom with a superscript, for the sign ^, or a subscript. */
    Atom withScript(char sign, List<Atom> script) {
        // The font's prime is small and raised already.
        List<Span> small = row(script, false).stream()
                .map(span -> span.text().equals("′") && sign == '^' ? span : span.inScript(sign))
                .toList();
        return new Atom(role == Role.FRACTION ? Role.OPERAND : role, concat(closed, small));
    }

    /** Atoms side by side. As in TeX, signs have room around them only where {@code spaced}, which is outside scripts. */
    static List<Span> row(List<Atom> atoms, boolean spaced) {
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < atoms.size(); i++) {
            Atom atom = atoms.get(i);
            if (spaced && i > 0 && hasRoomBefore(atoms, i)) {
                spans.add(SPACE);
            }
            Role before = roleAt(atoms, i - 1);
            // A thin space is too narrow to end a root or a denominator.
            Role after = roleAt(atoms, roleAt(atoms, i + 1) == Role.SPACE ? i + 2 : i + 1);
            boolean touches = STARTING_A_FACTOR.contains(after)
                    || (atom.role == Role.FRACTION
                            && (ENDING_A_FACTOR.contains(before) || before == Role.SLASH || before == Role.FUNCTION));
            spans.addAll(touches ? atom.closed : atom.spans);
        }
        return spans;
    }

    private static boolean hasRoomBefore(List<Atom> atoms, int index) {
        Role left = roleAt(atoms, index - 1);
        Role right = roleAt(atoms, index);
        return left != Role.SPACE
                && right != Role.SPACE
                && ((left == Role.RELATION) != (right == Role.RELATION)
                        || joinsTwoTerms(atoms, index - 1)
                        || joinsTwoTerms(atoms, index)
                        || left == Role.COMMA
                        || (left == Role.FUNCTION && right == Role.OPERAND)
                        || (right == Role.FUNCTION && ENDING_A_FACTOR.contains(left)));
    }

    /** Whether an atom is an operator with a term before it, as in a − b. In −1 the minus is only a sign. */
    private static boolean joinsTwoTerms(List<Atom> atoms, int index) {
        return roleAt(atoms, index) == Role.OPERATOR && ENDING_A_FACTOR.contains(roleAt(atoms, index - 1));
    }

    private static Role roleAt(List<Atom> atoms, int index) {
        return index < 0 || index >= atoms.size() ? Role.SPACE : atoms.get(index).role;
    }

    private static List<Span> bracketed(List<Span> spans) {
        return concat(
                concat(List.of(new Span("(", Span.Kind.UPRIGHT)), spans), List.of(new Span(")", Span.Kind.UPRIGHT)));
    }

    private static List<Span> concat(List<Span> first, List<Span> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

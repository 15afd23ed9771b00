package gaspocket.figure.text;

import gaspocket.errors.Note;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the small part of TeX's mathematics that can be set on one line. */
final class FormulaParser {
    /** A command, or else one sign. */
    private static final Pattern TOKEN = Pattern.compile("\\\\[A-Za-z]+|\\\\.|\\X");

    private final Deque<String> tokens;
    private final List<ShownAsTyped> unknown = new ArrayList<>();
    private boolean broken;
    private boolean withinBars;

    /** How many scripts deep the parser is. */
    private int depth;

    private FormulaParser(String formula) {
        tokens = TOKEN.matcher(formula)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Reads what stands between two dollar signs. It is empty if a brace or an argument is missing. */
    static Optional<RichText> parse(String formula) {

        FormulaParser parser = new FormulaParser(formula);
        List<Span> spans = Atom.row(parser.restOfGroup(), true);
        return parser.broken || !parser.tokens.isEmpty()
                ? Optional.empty()
                : Optional.of(new RichText(RichText.joined(spans), List.copyOf(parser.unknown)));
    }

    /** The next token that is not a space, which stays to be taken; empty at the end. */
    private String peek() {
        while (!tokens.isEmpty() && tokens.getFirst().isBlank()) {
            tokens.removeFirst();
        }
        return tokens.isEmpty() ? "" : tokens.getFirst();
    }

    private List<Atom> restOfGroup() {
        List<Atom> atoms = new ArrayList<>();
        while (!peek().isEmpty() && !peek().equals("}")) {
            if (peek().equals("^") || peek().equals("_")) {
                char sign = tokens.removeFirst().charAt(0);
                Atom base = atoms.isEmpty() ? Atom.upright(Atom.Role.OPERAND, "") : atoms.remove(atoms.size() - 1);
                depth++;
                atoms.add(base.withScript(sign, argument()));
                depth--;
            } else {
                atoms.addAll(argument());
            }
        }
        return atoms;
    }

    /** A group in braces, a command with its arguments, or one sign. */
    private List<Atom> argument() {
        if (List.of("", "}", "^", "_").contains(peek())) {
            broken = true;
            return List.of();
        }
        String token = tokens.removeFirst();
        if (token.equals("{")) {
            List<Atom> group = restOfGroup();
            broken |= tokens.pollFirst() == null;
            return group;
        }
        if (token.equals("|")) {
            withinBars = !withinBars;
            return List.of(Atom.upright(withinBars ? Atom.Role.OPENING : Atom.Role.CLOSING, token));
        }
        return token.startsWith("\\") ? command(token) : List.of(MathCommands.ofSign(token));
    }

    private List<Atom> command(String token) {
        return switch (token) {
            case "\\frac", "\\tfrac", "\\dfrac" -> List.of(Atom.fraction(argument(), argument(), depth == 0));
            // A cube root must not be drawn as a square root.
            case "\\sqrt" -> peek().equals("[") ? asTyped(token) : List.of(Atom.root(argument(), depth == 0));
            case "\\mathrm", "\\operatorname" -> upright(argument());
            case "\\rm" -> upright(restOfGroup());
            case "\\text", "\\textrm" -> List.of(Atom.upright(Atom.Role.OPERAND, words()));
            default -> MathCommands.named(token.substring(1)).orElseGet(() -> asTyped(token));
        };
    }

    private static List<Atom> upright(List<Atom> atoms) {
        List<Atom> upright = atoms.stream().map(Atom::withoutItalics).toList();
        // A name such as Oh is one symbol, which needs no brackets under a stroke or a root.
        return atoms.stream().allMatch(atom -> atom.role() == Atom.Role.OPERAND)
                ? List.of(new Atom(Atom.Role.OPERAND, Atom.row(upright, false)))
                : upright;
    }

    /** The words in the braces that come next, with their spaces. */
    private String words() {
        String group = peek().equals("{") ? typedGroup() : "";
        broken |= group.length() < 2;
        return broken ? "" : group.substring(1, group.length() - 1).replaceAll("\\\\([^A-Za-z])", "$1");
    }

    /** An unknown command keeps its backslash, and its arguments their braces. */
    private List<Atom> asTyped(String command) {
        StringBuilder typed = new StringBuilder(command);
        if (command.equals("\\sqrt")) {
            while (!tokens.isEmpty() && !tokens.getFirst().equals("{")) {
                typed.append(tokens.removeFirst());
            }
        }
        unknown.add(new ShownAsTyped(typed.toString(), Note.UNKNOWN_COMMAND));
        while ("{".equals(tokens.peekFirst())) {
            typed.append(typedGroup());
        }
        // As after the name of a function, a space parts a bare command from a letter that follows.
        Atom.Role role = typed.indexOf("{") < 0 ? Atom.Role.FUNCTION : Atom.Role.OPERAND;
        return List.of(Atom.upright(role, typed.toString()));
    }

    /** Takes the group that comes next, with its braces, as it was typed. */
    private String typedGroup() {
        StringBuilder typed = new StringBuilder();
        int open = 0;
        do {
            String token = tokens.removeFirst();
            open += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
            typed.append(token);
        } while (open > 0 && !tokens.isEmpty());
        broken |= open > 0;
        return typed.toString();
    }
}

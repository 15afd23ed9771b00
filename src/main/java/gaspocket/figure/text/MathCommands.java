package gaspocket.figure.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The commands of TeX that stand for a sign or a name, and the part that each sign plays in a formula. */
final class MathCommands {
    private static final String GREEK = """
            alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ varkappa ϰ
            lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ
            omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
            """;
    private static final String RELATIONS = """
            le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ approx ≈ sim ∼ simeq ≃ equiv ≡ propto ∝ ll ≪ gg ≫ lesssim ≲ gtrsim ≳ in ∈
            to → rightarrow → gets ← leftarrow ← leftrightarrow ↔ Rightarrow ⇒ implies ⇒ Leftarrow ⇐ Leftrightarrow ⇔ iff ⇔
            uparrow ↑ downarrow ↓
            """;
    private static final String OPERATORS = "pm ± mp ∓ times × cdot · div ÷";
    private static final String OTHERS = """
            infty ∞ partial ∂ nabla ∇ int ∫ sum ∑ ell ℓ hbar ℏ circ ∘ prime ′ perp ⊥ parallel ∥ langle ⟨ rangle ⟩
            dots … ldots … cdots ⋯ { { } } % % $ $ & & # # _ _
            """;
    private static final List<String> FUNCTIONS = List.of(
            "sin", "cos", "tan", "sinh", "cosh", "tanh", "arctan", "exp", "ln", "log", "min", "max", "lim", "Re", "Im");
    private static final List<String> SPACES = List.of(",", ":", ";", " ", "quad", "qquad");

    /** These only size a bracket or tighten a gap, which a formula on one line does without. */
    private static final List<String> IGNORED = List.of("left", "right", "!");

    private static final Map<String, String> SIGNS = table(String.join(" ", GREEK, RELATIONS, OPERATORS, OTHERS));
    private static final String RELATION_SIGNS =
            "=<>" + String.join("", table(RELATIONS).values());
    private static final String OPERATOR_SIGNS =
            "+−" + String.join("", table(OPERATORS).values());

    private MathCommands() {}

    private static Map<String, String> table(String pairs) {
        String[] words = pairs.strip().split("\\s+", -1);
        Map<String, String> table = new HashMap<>();
        for (int i = 0; i < words.length; i += 2) {
            table.put(words[i], words[i + 1]);
        }
        return table;
    }

    /** Every sign that a command stands for. */
    static String allSigns() {
        return String.join("", SIGNS.values());
    }

    /** What a command, given without its backslash, stands for; empty if it is unknown. */
    static Optional<List<Atom>> named(String name) {
        if (IGNORED.contains(name)) {
            return Optional.of(List.of());
        }
        Optional<Atom> atom = FUNCTIONS.contains(name)
                ? Optional.of(Atom.upright(Atom.Role.FUNCTION, name))
                : Optional.ofNullable(SPACES.contains(name) ? "~" : SIGNS.get(name))
                        .map(MathCommands::ofSign);
        return atom.map(List::of);
    }

    /** One sign as it is typed. As in TeX, letters are italic unless they are Greek capitals. */
    static Atom ofSign(String typed) {
        String sign = typed.replace('-', '−').replace('\'', '′');
        int code = sign.codePointAt(0);
        boolean greekCapital =
                Character.isUpperCase(code) && Character.UnicodeScript.of(code) == Character.UnicodeScript.GREEK;
        if (Character.isLetter(code) && !greekCapital) {
            return new Atom(Atom.Role.OPERAND, List.of(new Span(sign, Span.Kind.VARIABLE)));
        }
        return Atom.upright(role(sign), sign.equals("~") ? " " : sign);
    }

    private static Atom.Role role(String sign) {
        if (RELATION_SIGNS.contains(sign)) {
            return Atom.Role.RELATION;
        }
        if (OPERATOR_SIGNS.contains(sign)) {
            return Atom.Role.OPERATOR;
        }
        return switch (sign) {
            case "(", "[", "{", "⟨" -> Atom.Role.OPENING;
            case ")", "]", "}", "⟩" -> Atom.Role.CLOSING;
            case ",", ";" -> Atom.Role.COMMA;
            case "/" -> Atom.Role.SLASH;
            case "~" -> Atom.Role.SPACE;
            default -> Atom.Role.OPERAND;
        };
    }
}

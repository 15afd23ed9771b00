package gaspocket.figure.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gaspocket.figure.paint.Fonts;
import gaspocket.figure.paint.TextStyle;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RichTextTest {
    /** The spans of a text, with stars around what is italic and braces around each script. */
    private static String written(String typed) {
        return RichText.parse(typed).spans().stream()
                .map(span -> {
                    String text = span.kind() == Span.Kind.VARIABLE ? "*" + span.text() + "*" : span.text();
                    return span.scripts().isEmpty() ? text : span.scripts() + "{" + text + "}";
                })
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            $\\omega_0^2$                    ; *ω*_{0}^{2}
            $\\Delta p$ and $Ω$              ; Δ*p* and Ω
            $P\\gg1$, so $f\\to f_\\infty$   ; *P* ≫ 1, so *f* → *f*_{∞}
            $a=-b + c$                       ; *a* = −*b* + *c*
            $e^{-t/\\tau_0}$                 ; *e*^{−}^{*t*}^{/}^{*τ*}^_{0}
            $x_{n+1}$                        ; *x*_{*n*}_{+1}
            $p_{\\rm gas}$, $\\mathrm{Oh}$   ; *p*_{gas}, Oh
            $f_\\text{no slip}$              ; *f*_{no slip}
            $2\\cos\\theta$                  ; 2 cos *θ*
            $\\left(a,b\\right)'$            ; (*a*, *b*)′
            $15\\,\\mu\\mathrm{m}$           ; 15 *μ*m
            $$x$$                            ; *x*
            """)
    void aFormulaIsSetAsTeXWouldOnOneLine(String typed, String expected) {
        assertEquals(expected, written(typed));
        assertEquals(List.of(), RichText.parse(typed).notUnderstood());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            \\frac{a}{b}                      ; a/b
            \\frac12                          ; 1/2
            \\frac{2\\sigma}{10.5}            ; 2σ/10.5
            \\frac{a+b}{2\\pi}                ; (a + b)/(2π)
            \\frac{1}{2}mv^2                  ; (1/2)mv^2
            \\frac{1}{2}\\,m                  ; (1/2) m
            2\\frac{1}{2}                     ; 2(1/2)
            a/\\frac{b}{c}                    ; a/(b/c)
            \\frac{a}{b}^2                    ; (a/b)^2
            \\frac{\\frac{a}{b}}{\\frac{c}{d}}; (a/b)/(c/d)
            \\frac{1}{\\mathrm{Oh}} = x       ; 1/Oh = x
            \\frac{d^2x}{dt^2}                ; d^2x/dt^2
            \\left|\\frac{A}{B}\\right|^2     ; |A/B|^2
            \\frac{1}{2}|A| - f^\\prime       ; (1/2)|A| − f′
            \\sqrt{P} + \\sqrt2               ; √P + √2
            \\sqrt{2}\\pi                     ; √(2)π
            \\sqrt{\\frac{\\sigma}{\\rho a^3}}; √(σ/(ρa^3))
            """)
    void bracketsKeepTheMeaningOfAFractionAndARoot(String formula, String expected) {
        assertEquals(expected, RichText.plain("$" + formula + "$"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"$5 or $6", "$5-$6", "$20,000 and $30,000", "$ x$", "$x $", "5 $", "$$", "a_b^c *d* C:\\data"})
    void whatPandocTakesForTextStaysText(String typed) {
        assertEquals(new RichText(List.of(new Span(typed, Span.Kind.WORDS)), List.of()), RichText.parse(typed));
    }

    @Test
    void aPriceLeavesTheNextFormulaAloneAndABackslashKeepsADollarSign() {
        assertEquals("$5 for *x*", written("$5 for $x$"));
        assertEquals("$x$", written("\\$x\\$"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            $\\foo{x y}+\\alpha$ ; \\foo{x y} + α ; \\foo
            $\\sqrt[3]{x}$       ; \\sqrt[3]{x}   ; \\sqrt[3]
            $\\omega_2           ; $\\omega_2     ; \\omega
            $x^{2$               ; $x^{2$         ; $x^{2$
            $x}$                 ; $x}$           ; $x}$
            $\\frac{a}$          ; $\\frac{a}$    ; $\\frac{a}$
            """)
    void whatIsNotUnderstoodIsShownAsTypedAndNamed(String typed, String shown, String named) {
        assertEquals(shown, RichText.plain(typed));
        assertEquals(
                List.of(named),
                RichText.parse(typed).notUnderstood().stream()
                        .map(ShownAsTyped::text)
                        .toList());
    }

    @Test
    void everyCommandIsDrawnInOurOwnFonts() {
        TextStyle.BODY
                .line(MathCommands.allSigns())
                .runs()
                .forEach(run -> assertTrue(Fonts.faceOf(run.font()).isPresent(), run::text));
    }

    @Test
    void anyTextCanBeReadAndLosesNoneOfItsLetters() {
        List<String> pieces = List.of(
                "$", "$", "{", "}", "^", "_", "\\", " ", "Ж", "1", "-", "[", "\\frac ", "\\sqrt ", "\\text ", "\\rm ",
                "\\foo ");
        Random random = new Random(37);
        for (int i = 0; i < 20_000; i++) {
            String typed =
                    random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            assertEquals(typed.replaceAll("[^Ж]", ""), RichText.plain(typed).replaceAll("[^Ж]", ""), typed);
        }
        assertEquals("x", RichText.plain("$" + "{".repeat(298) + "x" + "}".repeat(298) + "$"));
    }
}

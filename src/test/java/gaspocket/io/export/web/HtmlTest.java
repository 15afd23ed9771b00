package gaspocket.io.export.web;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class HtmlTest {
    @Test
    void aFormulaIsLiveTextAndNothingInItBecomesMarkup() {
        assertEquals(
                "&#60;b&#62; <span class=\"formula\" dir=\"ltr\"><i>ω</i><sub>0</sub> &#60; &#60;/i&#62;</span> $5",
                Html.richText("<b> $\\omega_0 < \\text{</i>}$ $5"));
    }
}

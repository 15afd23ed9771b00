package gaspocket.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JacobiPolynomialsTest {
    @ParameterizedTest
    @CsvSource({"0, 1, -0.3", "1, 0, 0.8", "1, 2, 0.1", "6, 1, -1"})
    void theRecurrenceGivesTheExactPolynomials(int a, int b, double x) {
        double[] values = JacobiPolynomials.values(a, b, x, 9);
        for (int n = 0; n < values.length; n++) {
            assertEquals(PolynomialsUtils.createJacobiPolynomial(n, a, b).value(x), values[n], 1e-9);
        }
    }
}

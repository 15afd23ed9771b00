package gaspocket.io.data.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FortranFieldsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "1.2345678E+002.5000000E+00|2.5",
                "  1.00000E+00  2.50000-100|2.5e-100",
                "  1.00000E+00  2.50000E 01|25",
                "  1.00000E+00*************|NaN",
                "1 2.5|2.5"
            })
    void theSecondOfTwoFieldsIsReadByItsWidthOrElseByTheGap(String line, double second) {
        NumberSequence numbers = new FortranFields(13).read(line, 1);
        assertEquals(2, numbers.size());
        assertEquals(second, numbers.get(1));
    }
}

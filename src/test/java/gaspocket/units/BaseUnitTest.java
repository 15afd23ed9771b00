package gaspocket.units;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaseUnitTest {
    @ParameterizedTest
    @CsvSource({
        "PRESSURE, psi, 6894.757293168",
        "PRESSURE, mmHg, 133.322387415",
        "TENSION, dyne/cm, 1e-3",
        "DENSITY, g/mL, 1e3",
        "VISCOSITY, P, 0.1",
        "FREQUENCY, 1/s, 1",
        "FREQUENCY, rad/s, 0.15915494309189535",
        "FREQUENCY, krad/s, 159.15494309189535",
        "ANGLE, deg, 1",
        "ANGLE, rad, 57.29577951308232",
        "ANGLE, mrad, 0.05729577951308232",
        "VOLUME, µm³, 1e-18",
        "FLOW_RATE, nL/s, 1e-12"
    })
    void theSizeOfAListedUnitFollowsFromTheTable(Quantity kind, String symbol, double size) {
        assertEquals(size, kind.unit(symbol).orElseThrow().size().doubleValue(), Math.ulp(size));
    }

    @Test
    void onlyANameThatNoOtherUnitHasIsReadInAnyCase() {
        assertEquals(Optional.of(BaseUnit.VOLT), BaseUnit.ofName("Volts"));
        assertEquals(Optional.empty(), BaseUnit.ofName("pa"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"patm", "dpsi", "cmmHg"})
    void aUnitOutsideSiTakesNoPrefix(String text) {
        assertEquals(Optional.empty(), Quantity.PRESSURE.unit(text));
    }
}

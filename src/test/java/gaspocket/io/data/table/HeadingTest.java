package gaspocket.io.data.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.units.Quantity;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Frequency (kHz)           | FREQUENCY | 1e3
            Frequency..kHz.           | FREQUENCY | 1e3
            Frequency_kHz_            | FREQUENCY | 1e3
            FrequencykHz              | FREQUENCY | 1e3
            freqKHz                   | FREQUENCY | 1e3
            frequency_m_hz            | FREQUENCY | 1e6
            freq_kHz_run2             | FREQUENCY | 1e3
            f/MHz                     | FREQUENCY | 1e6
            f in kHz                  | FREQUENCY | 1e3
            f (10³ Hz)                | FREQUENCY | 1e3
            Frequency [kHz] (set)     | FREQUENCY | 1e3
            Frequency (kHz, nominal)  | FREQUENCY | 1e3
            周波数（kHz）             | FREQUENCY | 1e3
            kHz                       | FREQUENCY | 1e3
            $\\omega$ (krad/s)        | FREQUENCY | 159.154943
            omega_rad_s               | FREQUENCY | 0.159154943
            Radius..µm.               | RADIUS    | 1e-6
            a ($\\mu$m)               | RADIUS    | 1e-6
            R (Âµm)                   | RADIUS    | 1e-6
            Radius (?m)               | RADIUS    | 1e-6
            radius_um                 | RADIUS    | 1e-6
            Diameter / mm             | DIAMETER  | 1e-3
            Pressure (bar)            | PRESSURE  | 1e5
            Sound pressure (Pa)       | AMPLITUDE | 1
            Velocity..mm.s.           | AMPLITUDE | 1e-3
            v_mm_per_s                | AMPLITUDE | 1e-3
            R (mV)                    | AMPLITUDE | 1e-3
            R (Ω)                     | UNKNOWN   | 1
            Frequency response (dB)   | AMPLITUDE | NaN
            Gain at 100 kHz           | AMPLITUDE | NaN
            Channel A                 | UNKNOWN   | NaN
            Theta (rad)               | PHASE     | 57.2957795
            In-phase (V)              | REAL      | 1
            rstddev                   | ERROR     | NaN
            fHz                       | FREQUENCY | 1
            Signal_US                 | AMPLITUDE | NaN
            amplitude_l               | AMPLITUDE | NaN
            Amplitude (nl)            | AMPLITUDE | 1e-12
            Velocity (MM/S)           | AMPLITUDE | 1e-3
            Time (ms)                 | TIME      | 1e-3
            <Y                        | PHASE     | NaN
            ∠Z (rad)                  | PHASE     | 57.2957795
            """)
    void aNameGivesItsRoleAndTheSizeOfItsUnit(String name, ColumnRole role, double size) {
        Heading heading = Heading.of(name, "");
        assertEquals(role, heading.role(), heading::toString);
        assertEquals(size, heading.unit().size(), Double.isNaN(size) ? 0 : 1e-8 * size, heading::toString);
    }

    @Test
    void aSpectralDensityIsNotTakenForTheQuantityOfItsDimension() {
        assertEquals(Quantity.SPEED, Heading.of("PSD", "mm/s/Hz").unit().kind());
        assertEquals(Quantity.ACCELERATION, Heading.of("PSD", "m/s²/Hz").unit().kind());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            V/√Hz         | VOLTAGE      | LINEAR
            nm/sqrt(Hz)   | LENGTH       | LINEAR
            Vrms/rtHz     | VOLTAGE      | LINEAR
            m Hz^-1/2     | LENGTH       | LINEAR
            V²/Hz         | VOLTAGE      | POWER
            (m/s)^2/Hz    | SPEED        | POWER
            m²/s²         | SPEED        | POWER
            mW            | POWER        | POWER
            m/s²          | ACCELERATION | LINEAR
            ms⁻¹          | SPEED        | LINEAR
            pA            | CURRENT      | LINEAR
            dB re 10⁻⁹ m/s | SPEED       | DB
            mm/s/V        | SPEED        | LINEAR
            µm³           | VOLUME       | LINEAR
            dBµV          | VOLTAGE      | DB
            dBm           | POWER        | DB
            dB re 1 µPa   | PRESSURE     | DB
            dB(m/s)       | SPEED        | DB
            dBV/√Hz       | VOLTAGE      | DB
            """)
    void aUnitGivesWhatIsMeasuredAndItsScale(String unit, Quantity kind, AmplitudeScale scale) {
        for (Heading heading : List.of(Heading.of("PSD [" + unit + "]", ""), Heading.of("PSD", unit))) {
            assertEquals(kind, heading.unit().kind(), heading::toString);
            assertEquals(scale, heading.unit().scale().orElseThrow());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "f / 103 Hz, / 103",
        "f (Hz) ×10³, ×10^3",
        "Frequency x1000, x1000",
        "f / 10³ Hz, ''",
        "ω/2π (kHz), ''",
        "Run 12/10 (kHz), ''"
    })
    void aFactorThatIsNoPartOfTheUnitIsKeptAsUnread(String name, String unread) {
        assertEquals(unread, Heading.of(name, "").unreadUnit());
    }
}

package gaspocket.sealed;

import gaspocket.errors.Refusal;
import gaspocket.units.EnumNames;
import java.util.stream.Stream;

/** How a gas dissolves in water at 20 °C. The sources of the values are listed in docs/model.md. */
public enum Solubility {
    AIR(0.0206, 1.83e-9),
    NITROGEN(0.0170, 1.72e-9),
    ARGON(0.0370, 2.38e-9),
    HELIUM(0.0095, 6.73e-9);

    /** The Ostwald coefficient L: the gas's concentration in the water over that in the pocket, when they are in balance. */
    final double ostwald;

    /** D, in m²/s. */
    final double diffusivity;

    Solubility(double ostwald, double diffusivity) {
        this.ostwald = ostwald;
        this.diffusivity = diffusivity;
    }

    /** For a liquid and a gas, by the names of their constants. A pair that has no row is refused. */
    public static Solubility of(Enum<?> liquid, Enum<?> gas) {
        if (!liquid.name().equals("WATER")) {
            throw Refusal.SOLUBILITY_NOT_KNOWN.exception(EnumNames.of(liquid));
        }
        return Stream.of(values())
                .filter(row -> row.name().equals(gas.name()))
                .findFirst()
                .orElseThrow(() ->
                        Refusal.GAS_TOO_SOLUBLE.exception(EnumNames.of(gas).replace('-', ' ')));
    }
}

package gaspocket.study;

import gaspocket.errors.InvalidInputException;
import gaspocket.physics.Gas;
import gaspocket.physics.Liquid;
import gaspocket.physics.Pocket;
import gaspocket.units.Keys;
import gaspocket.units.Numbers;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Checking pockets, and storing them as plain data. */
public final class Pockets {
    private static final List<Input> STORED =
            Arrays.stream(Input.values()).filter(input -> input.sets() == input).toList();
    private static final String LIQUID = "liquid";
    private static final String GAS = "gas";

    static final Codec<Pocket> CODEC = new Codec<>(Pockets::write, Pockets::read);

    private Pockets() {}

    /** Refuses a pocket whose P or Oh is past every model's limit. */
    static void check(Pocket pocket) {
        for (Input input : List.of(Input.P, Input.OH)) {
            double most = input.parameter().most();
            if (input.in(pocket) > most * (1 + 1e-12)) {
                throw new InvalidInputException("That makes " + input.equation(pocket) + ", and the most allowed is "
                        + Numbers.brief(most) + ".");
            }
        }
    }

    /** The listed liquid whose properties the pocket has exactly, if any. */
    public static Optional<Liquid> pureLiquid(Pocket pocket) {
        return pocket.with(pocket.liquid()).equals(pocket) ? Optional.of(pocket.liquid()) : Optional.empty();
    }

    private static Object write(Pocket pocket) {
        Map<String, Object> data = new LinkedHashMap<>();
        STORED.forEach(input -> data.put(input.column(), input.in(pocket)));
        data.put(LIQUID, Keys.of(pocket.liquid()));
        data.put(GAS, Keys.of(pocket.gas()));
        return data;
    }

    private static Pocket read(String name, Object data) {
        List<String> keys = Stream.concat(STORED.stream().map(Input::column), Stream.of(LIQUID, GAS))
                .toList();
        Map<?, ?> map = Codec.map(name, data, keys);
        Pocket pocket = Codec.choice(Liquid.class)
                .readIn(map, LIQUID)
                .map(Pocket.DEFAULT::with)
                .orElse(Pocket.DEFAULT)
                .with(Codec.choice(Gas.class).readIn(map, GAS).orElse(Gas.AIR));
        Codec<Double> anyNumber = Codec.number(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (Input input : STORED) {
            pocket = pocket.with(
                    input.parameter(), anyNumber.readIn(map, input.column()).orElse(input.in(pocket)));
        }
        return pocket;
    }
}

package gaspocket.study.session;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PocketInputTest {
    @ParameterizedTest
    @EnumSource
    void settingAnInputChangesTheOneThatItIsStoredAsAndNoOther(Parameter parameter) {
        PocketInput input = PocketInput.of(parameter);
        assertEquals(parameter, input.parameter());
        double value = input.valueIn(Pocket.DEFAULT) == 0
                ? input.usualRange(Pocket.DEFAULT).max() / 2
                : 1.5 * input.valueIn(Pocket.DEFAULT);
        Pocket changed = Session.INITIAL.with(input, value).pocket();
        assertEquals(
                List.of(input.storedAs()),
                Stream.of(PocketInput.values())
                        .filter(each ->
                                each.storedAs() == each && each.valueIn(changed) != each.valueIn(Pocket.DEFAULT))
                        .toList());
        assertEquals(value, input.parse(input.format(changed)), 1e-3 * value);
    }
}

package gaspocket.study.session;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gaspocket.physics.Parameter;
import gaspocket.physics.Pocket;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CapTest {
    @ParameterizedTest
    @ValueSource(doubles = {-60, 0, 25, 90})
    void placesAndPointsAreEachOthersInverses(double degrees) {
        Cap cap = Cap.of(Pocket.DEFAULT.with(Parameter.BULGE, degrees));
        assertArrayEquals(
                new double[] {1, 0, cap.height()}, new double[] {cap.r(1, 0), cap.z(1, 0), cap.z(0, 0)}, 1e-12);
        assertEquals(0.4, cap.placeAt(cap.r(0.4, 0)), 1e-12);
        assertEquals(0.4, cap.nearestPlace(cap.r(0.4, 0.1), cap.z(0.4, 0.1)), 1e-12);
        assertEquals(0.1, cap.displacementTo(cap.r(0.4, 0.1), cap.z(0.4, 0.1)), 1e-12);
        assertEquals(0.4, cap.placeOfFinger(cap.fingerAt(0.4)), 1e-12);
    }
}

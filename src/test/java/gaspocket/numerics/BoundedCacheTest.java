package gaspocket.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class BoundedCacheTest {
    private final BoundedCache<Integer, String> cache = new BoundedCache<>(5, String::length);

    @Test
    void theLeastRecentlyUsedGoesWhenTheWeightPassesTheBound() {
        cache.get(1, key -> "aa");
        cache.get(2, key -> "bb");
        assertEquals("aa", cache.get(1, key -> "new"));
        cache.get(3, key -> "cc");
        assertEquals("aa", cache.get(1, key -> "new"));
        assertEquals("new", cache.get(2, key -> "new"));
    }

    @Test
    void aReplacedValueGivesBackItsWeight() {
        cache.put(1, "aaaa");
        cache.put(1, "a");
        cache.put(2, "bbbb");
        assertEquals("a", cache.get(1, key -> "new"));
    }

    @Test
    void oneValueIsKeptEvenIfItIsTooHeavy() {
        cache.put(1, "too heavy");
        assertEquals("too heavy", cache.get(1, key -> "new"));
    }

    @Test
    void anUpdateIsGivenThePresentValue() {
        assertEquals("a", cache.update(1, known -> known.orElse("") + "a"));
        assertEquals("ab", cache.update(1, known -> known.orElse("") + "b"));
        assertEquals("ab", cache.get(1, key -> "new"));
    }
}

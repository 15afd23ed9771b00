package gaspocket.numerics;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** A cache of pure results that forgets the least recently used once their total weight passes a bound. */
public final class BoundedCache<K, V> {
    private final Map<K, V> entries = new LinkedHashMap<>(64, 0.75f, true);
    private final long capacity;
    private final ToLongFunction<V> weigher;
    private long weight;

    /** A cache of at most {@code count} entries. */
    public BoundedCache(int count) {
        this(count, value -> 1);
    }

    public BoundedCache(long capacity, ToLongFunction<V> weigher) {
        this.capacity = capacity;
        this.weigher = weigher;
    }

    /** The value for a key. It is computed outside the lock, so two threads may both compute it. */
    public V get(K key, Function<K, V> compute) {
        synchronized (this) {
            V known = entries.get(key);
            if (known != null) {
                return known;
            }
        }
        return keep(key, compute.apply(key));
    }

    /** Gives a key the value that {@code next} makes of its present one, if it has any. That too is computed outside the lock. */
    public V update(K key, Function<Optional<V>, V> next) {
        Optional<V> known;
        synchronized (this) {
            known = Optional.ofNullable(entries.get(key));
        }
        V value = next.apply(known);
        put(key, value);
        return value;
    }

    /** Replaces the value for a key with a better one. */
    public synchronized void put(K key, V value) {
        V earlier = entries.remove(key);
        weight -= earlier == null ? 0 : weigher.applyAsLong(earlier);
        keep(key, value);
    }

    private synchronized V keep(K key, V value) {
        V earlier = entries.putIfAbsent(key, value);
        if (earlier != null) {
            return earlier;
        }
        weight += weigher.applyAsLong(value);
        Iterator<V> oldest = entries.values().iterator();
        while (weight > capacity && entries.size() > 1) {
            weight -= weigher.applyAsLong(oldest.next());
            oldest.remove();
        }
        return value;
    }
}

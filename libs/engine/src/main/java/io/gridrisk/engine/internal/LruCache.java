package io.gridrisk.engine.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map of bounded size for one thread, which drops the least recently used entry. */
public final class LruCache<K, V> {
  private final int capacity;
  private final Map<K, V> entries = new LinkedHashMap<>(64, 0.75f, true);

  /** An empty cache. */
  public LruCache(int capacity) {
    this.capacity = capacity;
  }

  /** The value, or null if it is not kept. */
  public @Nullable V get(K key) {
    return entries.get(key);
  }

  /** Keeps a value, and returns it. */
  public V put(K key, V value) {
    entries.put(key, value);
    if (entries.size() > capacity) {
      entries.remove(entries.keySet().iterator().next());
    }
    return value;
  }
}

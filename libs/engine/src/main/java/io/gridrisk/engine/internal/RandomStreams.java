package io.gridrisk.engine.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** One random stream for each shard of a seeded study. */
public final class RandomStreams {
  private RandomStreams() {}

  /** Streams of one seed lie 2^128 draws apart, so they never overlap. */
  public static UniformRandomProvider of(long seed, int stream) {
    SplitMix64 seeder = new SplitMix64(seed);
    XoShiRo256PlusPlus random =
        new XoShiRo256PlusPlus(seeder.next(), seeder.next(), seeder.next(), seeder.next());
    for (int i = 0; i < stream; i++) {
      random.jump();
    }
    return random;
  }
}

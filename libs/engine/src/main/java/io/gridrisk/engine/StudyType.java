package io.gridrisk.engine;

import java.util.List;
import java.util.Map;

/**
 * A question that can be asked about one kind of model.
 *
 * @param <S> a shard: a record that survives a round trip through JSON
 * @param <P> a shard's partial result, likewise
 * @param <R> the result
 */
public interface StudyType<S, P, R extends StudyResult> {
  /** The name in study files and routes, such as {@code nodal}. */
  String name();

  /** The {@link Model#kind()} that it studies. */
  String modelKind();

  /** The options that it takes. */
  List<Option> options();

  /** The class to read a shard back into. */
  Class<S> shardClass();

  /** The class to read a partial back into. */
  Class<P> partialClass();

  /**
   * Checks the input and does the work that all shards share.
   *
   * @param referenced the models named by {@link Model#references()}, by id
   * @param options values as text, by name; absent ones take their defaults
   * @throws InvalidInputException if the model or an option is bad, or the study is too large
   */
  Study<S, P, R> prepare(Model model, Map<String, Model> referenced, Map<String, String> options);

  /** An option as help text describes it. */
  record Option(String name, String defaultValue, String description) {}
}

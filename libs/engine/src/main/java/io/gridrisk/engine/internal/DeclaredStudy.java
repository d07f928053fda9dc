package io.gridrisk.engine.internal;

import io.gridrisk.engine.Model;
import io.gridrisk.engine.Study;
import io.gridrisk.engine.StudyResult;
import io.gridrisk.engine.StudyType;
import java.util.List;
import java.util.Map;

/** A study type given by its parts. */
public record DeclaredStudy<S, P, R extends StudyResult>(
    String name,
    String modelKind,
    List<Option> options,
    Class<S> shardClass,
    Class<P> partialClass,
    Preparation<S, P, R> preparation)
    implements StudyType<S, P, R> {

  /** As {@link StudyType#prepare}. */
  public interface Preparation<S, P, R extends StudyResult> {
    Study<S, P, R> prepare(Model model, Map<String, Model> referenced, Map<String, String> options);
  }

  @Override
  public Study<S, P, R> prepare(
      Model model, Map<String, Model> referenced, Map<String, String> given) {
    return preparation.prepare(model, referenced, given);
  }
}
